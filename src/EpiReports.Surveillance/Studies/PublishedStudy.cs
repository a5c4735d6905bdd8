using EpiReports.Surveillance.Definitions;
using EpiReports.Surveillance.Publishing;

namespace EpiReports.Surveillance.Studies;

/// <summary>The protected results of a study.</summary>
public sealed class PublishedStudy : PublishedReport
{
    internal PublishedStudy(StudyDefinition definition, StudySnapshot snapshot)
        : base(definition, snapshot)
    {
        Definition = definition;
        HasExpected = snapshot.HasExpected;
    }

    public new StudyDefinition Definition { get; }

    /// <summary>Whether there are outside rates, and so expected cases.</summary>
    public bool HasExpected { get; }

    /// <summary>One for each outcome, in natural order.</summary>
    public required IReadOnlyList<StudyAnalysis> Analyses { get; init; }

    /// <summary>The people of a cohort that was followed up; null for a study from counts.</summary>
    public required Figure? People { get; init; }

    private protected override IEnumerable<ResultRow> FindingRows()
    {
        IEnumerable<ResultRow> rows = Analyses.SelectMany(analysis => analysis.Rows);
        return People is { } people ? rows.Append(new ResultRow(new ResultKey(""), "people", "", people)) : rows;
    }
}

/// <summary>The results for one outcome. Pages look up its rows, so they cannot differ from results.csv.</summary>
public sealed class StudyAnalysis
{
    /// <summary>With more strata than this, each has its counts but no estimates of its own.</summary>
    public const int MostStrataEstimated = 500;

    private readonly Dictionary<(string Measure, string Method, string Level, string Stratum), ResultRow> byKey;

    internal StudyAnalysis(StudyTable table, IReadOnlyList<ResultRow> rows)
    {
        Outcome = table.Outcome;
        Levels = table.Levels;
        Reference = table.Reference;
        Strata = table.Strata;
        SinceEntryBands = table.SinceEntryBands;
        Rows = rows;
        byKey = rows.ToDictionary(row => (row.Measure, row.Method, row.Key.Group, row.Key.Stratum));
    }

    /// <summary>Empty if the study has only one.</summary>
    public string Outcome { get; }

    /// <summary>In the definition's order, or else the reference and then natural order. None for one group.</summary>
    public IReadOnlyList<string> Levels { get; }

    /// <summary>Empty if the cohort is one group.</summary>
    public string Reference { get; }

    /// <summary>The levels that are compared with the reference.</summary>
    public IEnumerable<string> IndexLevels => Levels.Where(level => level != Reference);

    public IReadOnlyList<string> Strata { get; }

    /// <summary>Such as "10-19". In a row the band's stratum is <see cref="SinceEntry"/>.</summary>
    public IReadOnlyList<string> SinceEntryBands { get; }

    internal IReadOnlyList<ResultRow> Rows { get; }

    public static string SinceEntry(string band) => $"since entry {band}";

    /// <summary>A row, if there is one. An empty level or stratum is all together, and a count's method is empty.</summary>
    public ResultRow? Find(string measure, string method, string level = "", string stratum = "") =>
        byKey.TryGetValue((measure, method, level, stratum), out ResultRow row) ? row : null;
}
