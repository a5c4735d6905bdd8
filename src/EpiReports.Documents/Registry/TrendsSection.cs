using EpiReports.Documents.Composing;
using EpiReports.Documents.Content;
using EpiReports.Documents.Wording;
using EpiReports.Surveillance.Definitions;
using EpiReports.Surveillance.Registry;

namespace EpiReports.Documents.Registry;

/// <summary>The standardised rate by year, and its annual percent change.</summary>
internal sealed class TrendsSection(RegistryView view)
{
    private const int MostSexesAcross = 3;

    private readonly TrendCharts charts = new(view);

    public static bool HasPopulation(TrendYear year) => year.StandardizedRate.IsHidden || year.StandardizedRate.Value is not null;

    /// <summary>The years that the annual percent change is fitted to.</summary>
    public static string CompleteYears(RegistryView view, Trend trend) =>
        Complete(view, trend) is [var first, ..] years ? Words.Years(first.Year, years[^1].Year) : "none";

    public IEnumerable<Block> Blocks()
    {
        if (view.Registry.Trend(group: view.Group) is not { } total || total.Years.Count(HasPopulation) < 2)
        {
            return [];
        }

        bool overallIsOnFirstPage = !view.ComparesGroups && view.Shows(Section.Summary);
        Chart? overall = overallIsOnFirstPage ? null : charts.Overall();
        Block?[] blocks = view.IsOverview
            ? [overall, charts.BySex(), ByYear(total), charts.ByOutcome(), ChangeByOutcome(total), ChangeByGroup()]
            : [overall, ByYear(total)];
        return [Introduction(total), .. blocks.OfType<Block>()];
    }

    private static TrendYear[] Complete(RegistryView view, Trend trend) =>
        [.. trend.Years.Where(year => HasPopulation(year) && !(year.Year > view.Definition.CompleteThrough))];

    private Paragraph Introduction(Trend total)
    {
        string provisional = total.Years[^1].Year > view.Definition.CompleteThrough
            ? $" The rate of a provisional year will probably rise as more {view.Phrases.Cases} are registered."
            : "";
        return new Paragraph(
            $"{Verdict(total)}Rates are standardised for age, so an ageing population does not raise them.{provisional}",
            ParagraphStyle.Introduction);
    }

    private string Verdict(Trend total)
    {
        if (total.AnnualPercentChange is not { Value: { } change, Lower: { } lower, Upper: { } upper })
        {
            return "";
        }

        NumberFormat format = view.Numbers.Change;
        string verdict = format.Printed(lower) > 0 ? "rose" : format.Printed(upper) < 0 ? "fell" : "showed no clear change";
        return $"From {CompleteYears(view, total)} the rate {verdict}: {format.Text(change)} a year "
            + $"({view.Phrases.Interval} {format.Interval(lower, upper)}). ";
    }

    private Table? ChangeByOutcome(Trend total)
    {
        if (view.Registry.Outcomes.Count < 2 && view.Sexes.Count < 2)
        {
            return null;
        }

        Row[] rows =
        [
            .. view.Registry.Outcomes.Append("").Select(outcome => new Row(
                [view.Outcome(outcome), .. view.Sexes.SelectMany(sex => ChangeCells(view.Registry.Trend(outcome, sex: sex)))],
                outcome.Length == 0 ? RowKind.Total : RowKind.Plain)),
        ];
        Column[] columns = [new("Outcome", ColumnKind.Text), .. view.Sexes.SelectMany(sex => ChangeColumns(view.Sex(sex)))];
        return new Table("Annual percent change, by outcome", columns, rows)
        {
            Subtitle = Words.Capitalised($"{view.Scope}complete years: {CompleteYears(view, total)}"),
        };
    }

    private Table? ChangeByGroup()
    {
        Trend[] trends = [.. view.Registry.Groups.Select(group => view.Registry.Trend(group: group)).OfType<Trend>()];
        if (trends.Length < 2 || trends.All(trend => trend.AnnualPercentChange.Value is null))
        {
            return null;
        }

        Column[] columns =
        [
            new(Words.Capitalised(view.GroupNoun), ColumnKind.Text),
            new("Year", Group: "First complete year"),
            new("Rate", Group: "First complete year"),
            new("Year", Group: "Last complete year"),
            new("Rate", Group: "Last complete year"),
            .. ChangeColumns("Change"),
        ];
        return new Table($"Annual percent change, by {view.GroupNoun}", columns, [.. trends.Select(RowOfGroup)])
        {
            Subtitle = $"{view.Outcome("")}, standardised rates {view.Phrases.Per}",
        };
    }

    private Row RowOfGroup(Trend trend) => Complete(view, trend) is [var first, ..] years
        ? new Row([trend.Group, .. YearAndRate(first), .. YearAndRate(years[^1]), .. ChangeCells(trend)])
        : new Row([trend.Group, "", "", "", "", .. ChangeCells(trend)]);

    private Cell[] YearAndRate(TrendYear year) => [$"{year.Year}", RateColumns.Rate(view, year.StandardizedRate, year.Marks)];

    private Column[] ChangeColumns(string group) =>
        [new("A year", Group: group), new(view.Phrases.Interval, ColumnKind.Interval, group)];

    private Cell[] ChangeCells(Trend? trend) => trend?.AnnualPercentChange is { } change
        ? [FigureCells.Value(change, view.Numbers.Change), FigureCells.Limits(change, view.Numbers.Change)]
        : [Cell.Empty, Cell.Empty];

    private Table ByYear(Trend total)
    {
        Trend[] trends = view.IsOverview && view.Sexes.Count <= MostSexesAcross
            ? [.. view.Sexes.Select(sex => view.Registry.Trend(sex: sex)).OfType<Trend>()]
            : [total];
        var rates = new RateColumns(view, [.. trends.Select(trend => trend.Sex)]);
        Row[] rows =
        [
            .. total.Years.Index().Where(year => HasPopulation(year.Item)).Select(year => new Row(
            [
                new Cell($"{year.Item.Year}", year.Item.Year > view.Definition.CompleteThrough ? FigureCells.Provisional : null),
                .. trends.Select(trend => trend.Years[year.Index])
                    .SelectMany(own => rates.Cells(own.Cases, own.StandardizedRate, own.Marks)),
            ])),
        ];
        return new Table($"{view.Outcome("")}, by year", [new("Year", ColumnKind.Text), .. rates.Columns], rows)
        {
            Subtitle = Words.Capitalised($"{view.Scope}standardised rates {view.Phrases.Per}, {view.Definition.Standard.Name}"),
        };
    }
}
