using EpiReports.Surveillance.Definitions;
using EpiReports.Surveillance.Publishing;

namespace EpiReports.Documents.Wording;

/// <summary>The words and phrases that depend on a report's definition.</summary>
internal sealed class Phrasing(ReportDefinition definition, NumberStyle numbers)
{
    public string Case { get; } = CaseOf(definition.Event);

    public string Cases => Words.Plural(Case);

    /// <summary>"SIR" or "SMR".</summary>
    public string Smr { get; } = definition.Event == EventKind.Mortality ? "SMR" : "SIR";

    public string SmrInFull { get; } =
        definition.Event == EventKind.Mortality ? "standardised mortality ratio" : "standardised incidence ratio";

    /// <summary>"95% interval".</summary>
    public string Interval { get; } = $"{Words.Plain(100 * definition.Confidence.Value)}% interval";

    /// <summary>"per 100,000".</summary>
    public string Per { get; } = $"per {Words.Plain(definition.Per)}";

    /// <summary>"case" or "death".</summary>
    public static string CaseOf(EventKind kind) => kind == EventKind.Mortality ? "death" : "case";

    /// <summary>"1.61 (95% interval 1.28 to 1.99)", "withheld" or "undefined".</summary>
    public string Estimate(Figure figure, NumberFormat format) => figure switch
    {
        { IsHidden: true } => "withheld",
        { Value: { } value, Lower: { } lower, Upper: { } upper } =>
            $"{format.Text(value)} ({Interval} {format.Interval(lower, upper)})",
        { Value: { } value } => format.Text(value),
        _ => "undefined",
    };

    /// <summary>
    /// "84 cases where 52.3 were expected, 61% more (95% interval 28% to 99% more)", for figures that are shown.
    /// </summary>
    public string ObservedAgainstExpected(double observed, double expected, Figure ratio)
    {
        string counted = observed == 0 ? $"No {Cases}" : Words.Count(observed, Case);
        string few = numbers.Expected.TextAboveZero(expected).Replace("<", "fewer than ", StringComparison.Ordinal);
        string counts = $"{counted} where {few} were expected";
        return ratio is { Value: > 0 and < double.PositiveInfinity } ? $"{counts}, {Excess(ratio)}" : counts;
    }

    /// <summary>A shown ratio as "61% more (95% interval 28% to 99% more)", or from 2 up as "3.33 times as many (…)".</summary>
    private string Excess(Figure ratio)
    {
        double value = numbers.Ratio.Round(ratio.Value ?? double.NaN);
        if (value >= 2 || ratio is not { Lower: { } lower, Upper: { } upper } || double.IsInfinity(upper))
        {
            string limits = ratio is { Lower: { } from, Upper: { } to }
                ? $" ({Interval} {numbers.Ratio.Interval(from, to)})"
                : "";
            return $"{numbers.Ratio.Text(value)} times as many{limits}";
        }

        string estimate = Percent(value) == "0%" ? "about as many" : $"{Percent(value)} {Direction(value)}";
        string range = (Direction(lower), Direction(upper)) switch
        {
            ("more", _) => $"{Percent(lower)} to {Percent(upper)} more",
            (_, "fewer") => $"{Percent(upper)} to {Percent(lower)} fewer",
            _ => $"{Percent(lower)} fewer to {Percent(upper)} more",
        };
        return $"{estimate} ({Interval} {range})";
    }

    private string Percent(double ratio) => $"{NumberFormat.Whole.Text(100 * Math.Abs(numbers.Ratio.Round(ratio) - 1))}%";

    private string Direction(double ratio) => numbers.Ratio.Round(ratio) < 1 ? "fewer" : "more";
}
