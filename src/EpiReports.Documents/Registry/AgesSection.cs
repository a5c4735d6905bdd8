using EpiReports.Documents.Content;
using EpiReports.Documents.Wording;
using EpiReports.Surveillance.Ages;
using EpiReports.Surveillance.Registry;

namespace EpiReports.Documents.Registry;

/// <summary>Age-specific rates by sex. They are of all groups together, so a group's PDF leaves them out.</summary>
internal sealed class AgesSection(RegistryView view)
{
    /// <summary>Lines differ in dashes and markers as well as in shade, so that they can be told apart in grey.</summary>
    private static readonly (Stroke Stroke, Marker Marker)[] Looks =
    [
        (new(Ink.Accent, 1.2), Marker.Dot),
        (new(Ink.Text, 1, Dashed: true), Marker.Diamond),
        (new(Ink.Faint, 1.2), Marker.HollowDot),
    ];

    private readonly ILookup<string, AgeSpecificRate> bySex = view.Registry.AgeSpecificRates.ToLookup(rate => rate.Sex);

    private string Subtitle => Words.Capitalised($"{view.Scope}{view.Period}, {view.Phrases.Per} a year");

    public IEnumerable<Block> Blocks()
    {
        if (!view.IsOverview || view.Registry.Bands.Count < 2)
        {
            return [];
        }

        Block?[] blocks = [Chart(), Table()];
        return blocks.OfType<Block>();
    }

    private static double Middle(AgeBand band) => band.To is { } end ? (band.From + end) / 2.0 : band.From + 2.5;

    private Chart? Chart()
    {
        string[] sexes = view.Sexes.Count > 1 && view.Sexes.Count <= Looks.Length + 1 ? [.. view.Sexes.Skip(1)] : [""];
        Point[][] points = [.. sexes.Select(sex => bySex[sex].Select(PointOf).ToArray())];
        double highest = points.SelectMany(line => line).Select(point => point.Y).Where(double.IsFinite).DefaultIfEmpty().Max();
        if (highest == 0)
        {
            return null;
        }

        Axis ages = Axes.Linear(view.Registry.Bands[0].From, Middle(view.Registry.Bands[^1]), 10) with { Title = "Age in years" };
        var plot = new Plot(ages, Axes.Linear(0, highest, 6))
        {
            Lines = [.. points.SelectMany((line, i) => Stretches(line).Select(part => new PlotLine(part, Looks[i].Stroke)))],
            Points =
            [
                .. points.SelectMany((line, i) => line.Where(point => double.IsFinite(point.Y))
                    .Select(point => new PlotPoint(point, Looks[i].Marker, Looks[i].Stroke.Ink) { Radius = 2 })),
            ],
        };
        bool gaps = sexes.Any(sex => bySex[sex].Any(rate => rate.Rate.IsHidden));
        const string Description = "Line chart of the rate by age. The table below has its figures.";
        return new Chart($"{view.Outcome("")}: the rate at each age", Description, [plot])
        {
            Subtitle = Subtitle,
            PlotHeight = 175,
            Legend = sexes.Length < 2
                ? []
                : [.. sexes.Zip(Looks, (sex, look) => new LegendEntry(view.Sex(sex), look.Stroke, look.Marker, look.Stroke.Ink))],
            Notes = gaps ? ["A gap is an age band whose count is withheld."] : [],
        };
    }

    /// <summary>A rate that is withheld or undefined is NaN.</summary>
    private Point PointOf(AgeSpecificRate rate) =>
        new(Middle(rate.Band), view.Numbers.Rate.Printed(rate.Rate.Value ?? double.NaN));

    private static List<List<Point>> Stretches(Point[] points)
    {
        List<List<Point>> stretches = [[]];
        foreach (Point point in points)
        {
            if (double.IsNaN(point.Y))
            {
                stretches.Add([]);
            }
            else
            {
                stretches[^1].Add(point);
            }
        }

        return stretches;
    }

    private Table Table()
    {
        var rates = new RateColumns(view, view.Sexes);
        ILookup<AgeBand, Cell> cells = view.Sexes.SelectMany(sex => bySex[sex])
            .SelectMany(rate => rates.Cells(rate.Cases, rate.Rate, rate.Marks), (rate, cell) => (rate.Band, Cell: cell))
            .ToLookup(entry => entry.Band, entry => entry.Cell);
        Row[] rows = [.. view.Registry.Bands.Select(band => new Row([Labels.Band(band), .. cells[band]]))];
        Column[] columns = [new("Age", ColumnKind.Text), .. rates.Columns];
        return new Table($"{view.Outcome("")}, by age", columns, rows) { Subtitle = Subtitle };
    }
}
