using EpiReports.Statistics;
using EpiReports.Surveillance.Definitions;

namespace EpiReports.Surveillance.Catalogue;

/// <summary>
/// Computes the rows that a request asks for, by measure and method id. One instance serves many tables and threads.
/// </summary>
public sealed class MethodCatalogue
{
    private readonly CatalogueRequest request;
    private readonly List<Choice> chosen = [];

    public MethodCatalogue(Design design, CatalogueRequest request)
    {
        this.request = request;
        foreach (Measure measure in MeasuresOf(design))
        {
            if (request.Measures?.Contains(measure.Id) != false && measure.Where(IsWanted).ToArray() is [_, ..] methods)
            {
                chosen.Add(new Choice(measure, methods));
            }
        }
    }

    /// <summary>The rows of one table, computed as they are read.</summary>
    public static IEnumerable<CatalogueRow> Compute(CountTable table, CatalogueRequest request) =>
        new MethodCatalogue(table.Design, request).Compute(table);

    /// <summary>The ids of a design's measures, each with the ids of its methods, the recommended one first.</summary>
    public static ILookup<string, string> IdsOf(Design design) => MeasuresOf(design)
        .SelectMany(measure => measure.Select(method => new KeyValuePair<string, string>(measure.Id, method.Id)))
        .ToLookup(pair => pair.Key, pair => pair.Value);

    /// <summary>Whether the request leaves any method of this measure.</summary>
    public bool HasMeasure(string id) => chosen.Exists(choice => choice.Measure.Id == id);

    /// <summary>Whether the request leaves any measure with this method.</summary>
    public bool HasMethod(string id) => chosen.Exists(choice => Array.Exists(choice.Methods, method => method.Id == id));

    /// <summary>What a table lacks for one of the chosen measures, in words, or null.</summary>
    public string? Lack(string measure, CountTable table) =>
        chosen.Find(choice => choice.Measure.Id == measure)?.Measure.Unmet(table)?.What;

    /// <summary>The rows of one table of the catalogue's design, computed as they are read.</summary>
    public IEnumerable<CatalogueRow> Compute(CountTable table)
    {
        foreach (var (measure, methods) in chosen)
        {
            if (measure.Unmet(table) is not null)
            {
                continue;
            }

            foreach (ExposureGroup group in ExposureGroup.Of(measure.Exposures, table, request.JointLevels))
            {
                foreach (Subject subject in SubjectsOf(measure, table, group))
                {
                    foreach (Method method in methods)
                    {
                        yield return Row(measure, method, group.Label, subject);
                    }
                }
            }
        }
    }

    private static Measure[] MeasuresOf(Design design) => design switch
    {
        Design.Registry => RegistryMeasures.All(),
        Design.PersonTime => PersonTimeMeasures.All(),
        Design.ClosedCohort => CohortMeasures.All(),
        _ => CaseControlMeasures.All(),
    };

    private static CatalogueRow Row(Measure measure, Method method, string? exposure, Subject subject) =>
        new(measure.Id, method.Id, exposure, subject.Stratum < 0 ? null : subject.Source.Strata[subject.Stratum])
        {
            Estimate = method.Estimate?.Invoke(subject),
            Test = method.Test?.Invoke(subject),
            Title = measure.Title,
            IsDefault = method.IsDefault,
            Basis = measure.Basis,
            IsCrude = subject.Stratum < 0 && (measure.Spread == Spread.Tables || method.Id == SharedMeasures.CrudeTest),
        };

    private bool IsWanted(Method method) =>
        request.Methods?.Contains(method.Id) != false && (method.IsDefault || !request.DefaultMethodsOnly);

    private IEnumerable<Subject> SubjectsOf(Measure measure, CountTable table, ExposureGroup group)
    {
        Spread spread = measure.Spread;
        var (counts, level) = group.Levels switch
        {
            [int one] when spread != Spread.Summary && measure.Basis != RowBasis.AllLevels => (table.Pair(one), 1),
            [0] => (table.Counts, 0),
            [int one] => (table.Counts.Comparing(one), one),
            [] => (table.Counts, -1),
            _ => (table.Counts.Comparing(group.Levels), -1),
        };
        if (spread != Spread.Strata)
        {
            yield return new Subject(table, request, spread == Spread.Tables ? counts.Collapsed() : counts, level, Stratum: -1);
        }

        if (spread == Spread.Summary || !request.EachStratum)
        {
            yield break;
        }

        for (int stratum = 0; stratum < counts.StratumCount; stratum++)
        {
            if (group.IsPresent(table.Counts, stratum))
            {
                yield return new Subject(table, request, counts.Stratum(stratum), level, stratum);
            }
        }
    }

    private sealed record Choice(Measure Measure, Method[] Methods);
}
