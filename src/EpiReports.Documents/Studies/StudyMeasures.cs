using EpiReports.Documents.Wording;
using EpiReports.Surveillance.Definitions;

namespace EpiReports.Documents.Studies;

/// <summary>A measure with its recommended method, by their ids in results.csv, and its name on a page.</summary>
internal sealed record Measure(string Id, string Method, string Name)
{
    public bool IsRatio => Id is "smr" or "srr" || Id.EndsWith("ratio", StringComparison.Ordinal);
}

/// <summary>What the pages of one design print.</summary>
/// <param name="Quantity">What is compared: "rate", "risk" or "odds".</param>
/// <param name="Denominator">The count beside the cases.</param>
/// <param name="Frequency">One level's own rate or risk; a case-control study has none.</param>
/// <param name="Crude">The ratio of one table: a stratum, or all of them collapsed.</param>
/// <param name="Main">The adjusted ratio that leads the report.</param>
/// <param name="Fraction">The etiologic fraction.</param>
/// <param name="Comparisons">The estimates of a level against the reference, under their subheadings.</param>
internal sealed record StudyMeasures(
    string Quantity,
    Measure Denominator,
    Measure? Frequency,
    Measure Crude,
    Measure Main,
    Measure Fraction,
    (string Heading, Measure[] Measures)[] Comparisons)
{
    public const string TestBased = "test-based";

    public static Measure Cases { get; } = new("cases", "", "Cases");

    public static Measure Expected { get; } = new("expected", "", "Expected");

    public static Measure ExternalSmr { get; } = new("external-smr", "exact", "SMR");

    public static Measure PreventiveFraction { get; } = new("preventive-fraction", TestBased, "Preventive fraction");

    public static Measure Association { get; } = new("association", "mantel-haenszel", "No difference, within strata");

    public static Measure Homogeneity { get; } = new("homogeneity", "tarone", "The same ratio in every stratum");

    public static Measure Trend { get; } = new("trend", "mantel", "No trend over the levels");

    public static StudyMeasures Of(Design design, string smr) => design switch
    {
        Design.PersonTime => OfCohort("rate", new("person-years", "", "Person-years"), smr),
        Design.ClosedCohort => OfCohort("risk", new("total", "", "People"), smr),
        _ => OfCaseControl(),
    };

    private static Measure OddsRatio => new("mh-odds-ratio", "fieller", "Mantel-Haenszel odds ratio");

    private static Measure Etiologic(string method) => new("etiologic-fraction", method, "Etiologic fraction");

    private static StudyMeasures OfCohort(string quantity, Measure denominator, string smr)
    {
        bool isRate = quantity == "rate";
        string ofOneTable = isRate ? "exact" : "score";
        Measure[] odds = isRate ? [] : [OddsRatio];
        string name = Words.Capitalised(quantity);
        var crude = new Measure($"{quantity}-ratio", ofOneTable, $"{name} ratio");
        var main = new Measure($"mh-{quantity}-ratio", "fieller", $"Mantel-Haenszel {quantity} ratio");
        Measure[] ratios =
        [
            new("smr", "fieller", $"{smr} against the reference"),
            new("srr", isRate ? "wald" : "fieller", "SRR"),
            main,
            new($"mn-{quantity}-ratio", "score", $"Miettinen-Nurminen {quantity} ratio"),
            .. odds,
        ];
        Measure[] differences =
        [
            new($"mh-{quantity}-difference", "fieller", "Mantel-Haenszel"),
            new($"mn-{quantity}-difference", "score", "Miettinen-Nurminen"),
        ];
        return new StudyMeasures(
            quantity,
            denominator,
            new Measure(quantity, ofOneTable, name),
            crude,
            main,
            Etiologic("fieller"),
            [
                ("Crude", [crude, new($"{quantity}-difference", "score", $"{name} difference")]),
                ("Adjusted ratios", ratios),
                ($"Adjusted {quantity} differences", differences),
            ]);
    }

    private static StudyMeasures OfCaseControl()
    {
        var crude = new Measure("odds-ratio", "score", "Odds ratio");
        return new StudyMeasures(
            "odds",
            new Measure("controls", "", "Controls"),
            Frequency: null,
            crude,
            OddsRatio,
            Etiologic(TestBased),
            [("Crude", [crude]), ("Adjusted", [OddsRatio, new("mn-odds-ratio", "score", "Miettinen-Nurminen odds ratio")])]);
    }
}
