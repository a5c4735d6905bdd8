using EpiReports.Documents.Content;
using EpiReports.Documents.Wording;
using EpiReports.Surveillance.Publishing;
using EpiReports.Surveillance.Registry;

namespace EpiReports.Documents.Registry;

/// <summary>The standardised rate by year, with its band. A year that is withheld is a gap.</summary>
internal sealed class TrendCharts(RegistryView view)
{
    private static readonly Stroke Line = new(Ink.Accent, 1.2);
    private static readonly Stroke Context = new(Ink.Muted, 0.8, Dashed: true);

    /// <summary>All outcomes and sexes. In a group's PDF, all groups together are drawn behind it.</summary>
    public Chart? Overall()
    {
        Series[] series = Drawable([view.Registry.Trend(group: view.Group)]);
        Series[] context = view.IsOverview || !view.ComparesGroups ? [] : Drawable([view.Registry.Trend()]);
        if (series is not [var own])
        {
            return null;
        }

        Plot plot = PlotOf(own, RateAxis([own, .. context], 6), mostLabels: 14);
        IEnumerable<PlotLine> behind = context.SelectMany(all => all.Stretches).Select(run => new PlotLine(Rates(run), Context));
        plot = plot with { Lines = [.. behind, .. plot.Lines] };
        Chart chart = ChartOf($"{view.Outcome("")}: the rate by year", series, [plot]) with { PlotHeight = 160 };
        var allGroups = new LegendEntry(Words.Capitalised(view.AllGroups), Context);
        return context.Length == 0 ? chart : chart with { Legend = [.. chart.Legend, allGroups] };
    }

    public Chart? BySex()
    {
        Series[] series = Drawable(view.Sexes.Skip(1).Select(sex => view.Registry.Trend(sex: sex)));
        if (series.Length == 0)
        {
            return null;
        }

        Axis rates = RateAxis(series, 6);
        Plot[] plots = [.. series.Select(one => PlotOf(one, rates, mostLabels: 7) with { Title = view.Sex(one.Trend.Sex) })];
        return ChartOf($"{view.Outcome("")}: the rate by year and sex", series, plots) with { PlotsAcross = 2, PlotHeight = 125 };
    }

    public Chart? ByOutcome()
    {
        Series[] series = Drawable(view.Registry.Outcomes.Select(outcome => view.Registry.Trend(outcome)));
        if (series.Length < 2)
        {
            return null;
        }

        Plot[] plots = [.. series.Select(SmallPlot)];
        Chart chart = ChartOf("Each outcome: the rate by year", series, plots);
        return chart with
        {
            PlotsAcross = series.Length is 2 or 3 or 5 or 6 or 9 ? 3 : 4,
            PlotHeight = 78,
            Notes = ["Each plot has its own scale, from zero.", .. chart.Notes],
        };
    }

    private static Point[] Rates(Year[] years) => [.. years.Select(year => year.Point)];

    /// <summary>Always from zero, so that a small change looks small.</summary>
    private static Axis RateAxis(Series[] series, int mostSteps) =>
        Axes.Linear(0, series.SelectMany(one => one.Years).Max(year => year.Upper), mostSteps);

    private static Plot PlotOf(Series series, Axis rates, int mostLabels)
    {
        Year[] years = [.. series.Years];
        bool small = mostLabels < 5;
        double radius = small || years.Length > 3 * mostLabels ? 1.3 : 2.3;
        return new Plot(Axes.Years(series.First, series.Last, mostLabels), rates)
        {
            Bands = [.. series.Stretches.Select(BandOf)],
            Lines = [.. series.Stretches.Select(run => new PlotLine(Rates(run), small ? Line with { Width = 0.9 } : Line))],
            Points =
            [
                .. years.Where(year => year.IsProvisional || years.Length <= 5 * mostLabels || series.Stretches.Count > 1)
                    .Select(year => new PlotPoint(year.Point, year.IsProvisional ? Marker.HollowDot : Marker.Dot)
                    {
                        Radius = year.IsProvisional ? Math.Max(2, radius) : radius,
                    }),
            ],
        };
    }

    /// <summary>A year with no neighbours gets a narrow bar, since a band needs width.</summary>
    private static PlotBand BandOf(Year[] years)
    {
        (double X, Year Year)[] edges = years is [var alone]
            ? [(alone.Number - 0.2, alone), (alone.Number + 0.2, alone)]
            : [.. years.Select(year => ((double)year.Number, year))];
        return new PlotBand(
            [.. edges.Select(edge => new Point(edge.X, edge.Year.Lower))],
            [.. edges.Select(edge => new Point(edge.X, edge.Year.Upper))]);
    }

    private Plot SmallPlot(Series series)
    {
        Plot plot = PlotOf(series, RateAxis([series], 4), mostLabels: 3);
        Tick[] ends = [new(series.First, $"{series.First}"), new(series.Last, $"{series.Last}")];
        return plot with { Title = view.OutcomeOfAllSexes(series.Trend.Outcome), X = plot.X with { Ticks = ends } };
    }

    private Series[] Drawable(IEnumerable<Trend?> trends) =>
        [.. trends.OfType<Trend>().Select(SeriesOf).Where(one => one.Years.Count() > 1 && one.Years.Any(year => year.Rate > 0))];

    private Series SeriesOf(Trend trend)
    {
        NumberFormat format = view.Numbers.Rate;
        List<List<Year>> stretches = [[]];
        foreach (TrendYear year in trend.Years)
        {
            if (year.StandardizedRate is { Value: { } rate, Lower: { } lower, Upper: { } upper })
            {
                bool provisional = year.Marks.HasFlag(Marks.Provisional);
                stretches[^1].Add(
                    new Year(year.Year, format.Printed(rate), format.Printed(lower), format.Printed(upper), provisional));
            }
            else
            {
                stretches.Add([]);
            }
        }

        return new Series(trend, [.. stretches.Where(years => years.Count > 0).Select(years => years.ToArray())]);
    }

    private Chart ChartOf(string title, Series[] series, Plot[] plots)
    {
        LegendEntry?[] legend =
        [
            new("Standardised rate", Line, Marker.Dot),
            new(view.Phrases.Interval, Ink: Ink.Band),
            series.Any(one => one.Years.Any(year => year.IsProvisional)) ? new("Provisional", Marker: Marker.HollowDot) : null,
        ];
        bool gaps = series.Any(one => one.Trend.Years.Any(year => year.StandardizedRate.IsHidden));
        string description = $"Line chart of the standardised rate by year. {string.Join(' ', series.Select(Describe))}";
        return new Chart(title, description, plots)
        {
            Subtitle = Words.Capitalised($"{view.Scope}{view.Phrases.Per} a year, {view.Definition.Standard.Name}"),
            Legend = [.. legend.OfType<LegendEntry>()],
            Notes = gaps ? ["A gap is a year whose count is withheld."] : [],
        };
    }

    private string Describe(Series series)
    {
        NumberFormat printed = new(view.Numbers.Rate.Decimals);
        var (first, last) = (series.Years.First(), series.Years.Last());
        string name = Labels.Result(view.Outcome(series.Trend.Outcome), "", series.Trend.Sex);
        return $"{name}: {printed.Text(first.Rate)} in {first.Number} and {printed.Text(last.Rate)} in {last.Number}.";
    }

    /// <summary>A year's figures as they are printed.</summary>
    private sealed record Year(int Number, double Rate, double Lower, double Upper, bool IsProvisional)
    {
        public Point Point => new(Number, Rate);
    }

    /// <summary>A trend's years that can be drawn, in unbroken stretches.</summary>
    private sealed record Series(Trend Trend, IReadOnlyList<Year[]> Stretches)
    {
        public IEnumerable<Year> Years => Stretches.SelectMany(years => years);

        public int First => Trend.Years.First(TrendsSection.HasPopulation).Year;

        public int Last => Trend.Years.Last(TrendsSection.HasPopulation).Year;
    }
}
