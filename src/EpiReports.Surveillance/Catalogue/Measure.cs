using System.Collections;
using EpiReports.Statistics;

namespace EpiReports.Surveillance.Catalogue;

/// <summary>Which exposures a measure has rows for.</summary>
internal enum Exposures
{
    EveryLevel,

    /// <summary>Each level but the reference.</summary>
    IndexLevels,

    /// <summary>Each index level, all of them together, and the joint levels of the request.</summary>
    LevelSets,

    /// <summary>One row for the whole table.</summary>
    Whole,
}

/// <summary>Which strata a measure has rows for.</summary>
internal enum Spread
{
    /// <summary>The collapsed table, and each stratum.</summary>
    Tables,
    Summary,
    SummaryAndStrata,
    Strata,
}

/// <summary>One way to compute a measure. It gives an estimate or a test.</summary>
internal sealed record Method(string Id, bool IsDefault, Func<Subject, Estimate>? Estimate, Func<Subject, ChiSquareTest>? Test);

/// <summary>
/// An entry of the catalogue. The first method added is the recommended one, unless the entry continues another.
/// </summary>
internal sealed class Measure(string id, string title, Exposures exposures, Spread spread) : IEnumerable<Method>
{
    private readonly List<Method> methods = [];
    private readonly List<Need> needs = exposures is Exposures.IndexLevels or Exposures.LevelSets ? [Need.TwoLevels] : [];

    public string Id => id;

    public string Title => title;

    public Exposures Exposures => exposures;

    public Spread Spread => spread;

    public RowBasis Basis { get; private set; } = exposures switch
    {
        Exposures.EveryLevel => RowBasis.Level,
        Exposures.IndexLevels => RowBasis.LevelAndReference,
        _ => RowBasis.AllLevels,
    };

    /// <summary>What the measure needs and the table lacks, or null.</summary>
    public Need? Unmet(CountTable table) => needs.Find(need => !need.IsMetBy(table));

    public void Add(string method, Func<Subject, Estimate> estimate) =>
        methods.Add(new Method(method, methods.Count == 0, estimate, null));

    public void Add(string method, Func<Subject, ChiSquareTest> test) =>
        methods.Add(new Method(method, methods.Count == 0, null, test));

    public Measure Needing(params Need[] more)
    {
        needs.AddRange(more);
        return this;
    }

    /// <summary>Says that levels other than the row's own and the reference enter too.</summary>
    public Measure UsingAllLevels()
    {
        Basis = RowBasis.AllLevels;
        return this;
    }

    /// <summary>Says that an earlier entry with the same id holds the recommended method.</summary>
    public Measure WithoutDefault()
    {
        methods[0] = methods[0] with { IsDefault = false };
        return this;
    }

    public IEnumerator<Method> GetEnumerator() => methods.GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}
