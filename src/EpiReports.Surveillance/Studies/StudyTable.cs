using EpiReports.Surveillance.Ages;
using EpiReports.Surveillance.Catalogue;
using EpiReports.Surveillance.Definitions;

namespace EpiReports.Surveillance.Studies;

/// <summary>One outcome's counts, checked against the definition. No count decides the order of levels or strata.</summary>
internal sealed class StudyTable
{
    private const int MostLevels = 100;

    private readonly StudyDefinition definition;
    private readonly Dictionary<string, SourceCount> sources;
    private readonly Dictionary<(string Level, string Stratum), StudyCount> occupied;

    private StudyTable(StudyDefinition definition, StudySnapshot snapshot, IGrouping<string, StudyCount> counts)
    {
        this.definition = definition;
        sources = snapshot.Sources.Where(source => source.Outcome == counts.Key).ToDictionary(source => source.Stratum);
        Outcome = counts.Key;
        Counts = [.. counts];
        occupied = counts.Where(count => count.Cases + count.Denominator > 0).ToDictionary(count => (count.Level, count.Stratum));
        SinceEntry = snapshot.Cohort?.SinceEntry ?? [];
        Reference = definition.Reference ?? "";
        Levels = OrderLevels([.. Counts.Select(count => count.Level).Where(level => level.Length > 0).Distinct()]);
        Strata = OrderStrata(Counts);
        SinceEntryBands = OrderStrata(SinceEntry);
    }

    public Design Design => definition.Design;

    public string Outcome { get; }

    public IReadOnlyList<StudyCount> Counts { get; }

    public IReadOnlyList<StudyCount> SinceEntry { get; }

    public IReadOnlyList<string> Levels { get; }

    public string Reference { get; }

    public IReadOnlyList<string> Strata { get; }

    public IReadOnlyList<string> SinceEntryBands { get; }

    public IReadOnlyDictionary<string, SourceCount> Sources => sources;

    private string Place => PlaceOf(definition) + (Outcome.Length > 0 ? $", outcome '{Outcome}'" : "");

    public static StudyTable[] Of(StudyDefinition definition, StudySnapshot snapshot)
    {
        if (snapshot.Counts.Count == 0)
        {
            throw new BadInputException(
                PlaceOf(definition),
                snapshot.Cohort is { People: > 0 }
                    ? "None of its follow-up lies in the table. Check the breaks, and that no column is all null."
                    : "It returns no rows. Check the query, and that the source is loaded.");
        }

        return
        [
            .. snapshot.Counts.GroupBy(count => count.Outcome)
                .OrderBy(outcome => outcome.Key, NaturalOrder.Instance)
                .Select(outcome => new StudyTable(definition, snapshot, outcome)),
        ];
    }

    /// <summary>The input of the catalogue. A level with nobody in it keeps its counts, but cannot be compared.</summary>
    public CountTable ForCatalogue()
    {
        var compared = occupied.Keys.Select(cell => cell.Level).Append(Reference).ToHashSet();
        CountRow[] rows = [.. Counts.Where(count => compared.Contains(count.Level)).Select(RowOf)];
        return CountTable.From(Design, rows, definition.Reference, _ => Place);
    }

    /// <summary>A level's counts in a stratum, or null if it has nobody there.</summary>
    public StudyCount? Occupied(string level, string stratum) => occupied.GetValueOrDefault((level, stratum));

    /// <summary>The strata that hold the level and one of the others, with both cases and non-cases among them.</summary>
    public IEnumerable<string> InformativeStrata(string level, string[] others) =>
        from stratum in Strata
        where Occupied(level, stratum) is not null
        let cells = others.Append(level).Select(each => Occupied(each, stratum)).OfType<StudyCount>().ToList()
        where cells.Count > 1 && cells.Exists(cell => cell.Cases > 0)
        where cells.Exists(cell => cell.Denominator > (Design == Design.ClosedCohort ? cell.Cases : 0))
        select stratum;

    public IEnumerable<string> Warnings() => Counts.Any(count => count.Expected > count.Denominator)
        ? TotalsAmongLabels().Append("Some outside rates are above 1 per person-year. If they are per 100,000, divide them.")
        : TotalsAmongLabels();

    private IEnumerable<string> TotalsAmongLabels() =>
        from labels in new[] { Strata, Levels }
        where labels.Count > 1
        from label in labels
        where AgeLabel.TryParse(label, out AgeLabel meaning, out _) && meaning.Kind == AgeKind.Total
        select $"“{label}” looks like a total of other rows. If it is, they are counted twice: leave it out of the query.";

    private static string PlaceOf(StudyDefinition definition) => (definition.Counts ?? definition.FollowUp!.People).Place;

    private CountRow RowOf(StudyCount count) =>
        new(count.Stratum, count.Level.Length > 0 ? count.Level : null, count.Cases, count.Denominator)
        {
            Values = sources.TryGetValue(count.Stratum, out SourceCount? source)
                ? new StratumValues { SourceCases = source.Cases, SourcePersonYears = source.PersonYears, Width = source.Width }
                : null,
        };

    private string[] OrderLevels(string[] found)
    {
        Array.Sort(found, NaturalOrder.Instance);
        if (found.Length > MostLevels)
        {
            throw new BadInputException(Place, $"The exposure has over {MostLevels} values. Group them in the query.");
        }

        string names = Wording.Some([.. found.Select(level => $"'{level}'")]);
        string whose = Outcome.Length > 0 ? $"The exposure levels for '{Outcome}'" : "The exposure levels";
        if (found.Length > 0 && !found.Contains(Reference))
        {
            string problem = Reference.Length > 0 ? $"The data have no level '{Reference}'" : "The key 'reference' is missing";
            throw new BadInputException(
                definition.PlaceOf("reference"), $"{problem}. {whose} are {names}: name the one to compare the others with.");
        }

        if (definition.Levels is not { } rising)
        {
            return [.. found.OrderBy(level => level != Reference)];
        }

        return found.Except(rising).FirstOrDefault() is { } unlisted
            ? throw new BadInputException(
                definition.PlaceOf("levels"), $"'{unlisted}' is not among the levels. {whose} are {names}: list them all.")
            : [.. rising.Intersect(found)];
    }

    // Natural order alone would put "<40" after "75+".
    private static string[] OrderStrata(IEnumerable<StudyCount> counts)
    {
        string[] strata = [.. counts.Select(count => count.Stratum).Distinct().Order(NaturalOrder.Instance)];
        return strata.All(stratum => FirstAge(stratum) is not null) ? [.. strata.OrderBy(FirstAge)] : strata;
    }

    private static int? FirstAge(string stratum) =>
        AgeLabel.TryParse(stratum, out AgeLabel label, out _) && label.HasBand ? label.Band.From : null;
}
