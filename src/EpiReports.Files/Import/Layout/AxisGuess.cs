using EpiReports.Files.Tables.Cells;
using EpiReports.Files.Tables.Layout;
using EpiReports.Surveillance;

namespace EpiReports.Files.Import.Layout;

/// <summary>A row of the header whose cells are values of one thing, such as age.</summary>
/// <param name="Row">Which row of the header.</param>
/// <param name="Name">What the cells are; empty if they are years, periods or dates, which name themselves.</param>
/// <param name="Labels">For each column, its label, or null.</param>
internal sealed record HeaderAxis(int Row, string Name, AxisLabel?[] Labels);

/// <summary>Finds what runs across the columns.</summary>
internal sealed class AxisGuess(TableOutline outline, string? across)
{
    private const string Age = "age";

    private readonly Header header = outline.Header;

    public List<HeaderAxis> Find()
    {
        if (across == ImportOptions.None || (across is null && header.Names.Any(Words.NamesRecord)))
        {
            return [];
        }

        List<HeaderAxis> axes = [.. header.Rows.Select(AxisIn).OfType<HeaderAxis>()];

        // Eurostat's corner cell, such as "sex,age,time\geo", says what runs across.
        string? named = across
            ?? (axes.Count == 0 && header.Headings[0].Split('\\') is [_, var name] ? CellText.Name(name) : null);
        bool found = axes.Exists(axis => axis.Name == named || (axis.Name == "" && named is "year" or "period" or "date"));
        return named is null || found ? axes : [.. axes.Where(axis => axis.Row != RowOf(named)), Named(named)];
    }

    private static string[] Texts(AxisLabel?[] labels) => [.. labels.OfType<AxisLabel>().Select(label => label.Label).Distinct()];

    private HeaderAxis? AxisIn(string[] cells, int row)
    {
        AxisLabel?[] years = Axis.Years(cells);
        if (Texts(years).Length > 0 && years.Where((_, column) => outline.HoldsValues(column)).Any(year => year is not null))
        {
            return new HeaderAxis(row, "", years);
        }

        AxisLabel?[] ages = Axis.Ages(cells);
        AxisLabel?[] ranges = Axis.ShortRanges(cells);
        bool onlyRanges = Texts(ranges).Length > 1 && Texts(ages).All(Texts(ranges).Contains);
        if (across is not null && onlyRanges && across != "sex")
        {
            return new HeaderAxis(row, across, across == Age ? ages : ranges);
        }

        if (across != Age && RowsHoldAges())
        {
            return onlyRanges ? new HeaderAxis(row, "period", ranges) : null;
        }

        bool saidToBeAges = across == Age
            || header.Rows.Take(row).Any(above => above.Skip(1).Select(CellText.Name).Any(Words.NamesAge));
        if (Texts(ages).Length > 1 && (saidToBeAges || Axis.AreClearlyAges(Texts(ages)) || (onlyRanges && RowsHoldYears())))
        {
            return new HeaderAxis(row, Age, ages);
        }

        return onlyRanges ? throw Ambiguous(Texts(ranges)[0]) : null;
    }

    private BadInputException Ambiguous(string heading) => new(
        $"{outline.Text.Name}:{header.Line}",
        $"Headings such as '{heading}' could be ages or years, and the rest of the file does not tell. "
            + "Give --across age, --across year, or --across none to keep them as columns.");

    private bool RowsHoldAges() => LabelColumns().Any(column => Arrangement.IsNameless(header.Names[column])
        ? Axis.AreClearlyAges(Sample(column))
        : Words.NamesAge(header.Names[column]) && Sample(column).Any(Axis.IsAge));

    private bool RowsHoldYears() => LabelColumns().Any(column => Sample(column).Any(label => Axis.YearsIn(label) is not null));

    private IEnumerable<int> LabelColumns() => Enumerable.Range(0, header.Names.Length)
        .Where(column => column == 0 || !outline.HoldsValues(column) || Words.NamesLabel(header.Names[column]))
        .Where(column => !Axis.IsAge(header.Headings[column]));

    private IReadOnlyCollection<string> Sample(int column) => Field.SampleOf(outline.FirstRows.Select(row => row[column]));

    private int RowOf(string name) =>
        name == "sex" && header.Rows.FindIndex(row => row.Any(Words.IsSex)) is >= 0 and int row ? row : header.NamingRow;

    /// <summary>The user says what the headings are, so every column of amounts has one.</summary>
    private HeaderAxis Named(string name)
    {
        string[] cells = header.Rows[RowOf(name)];
        int lastLabel = LabelColumns().Where(column => column == 0 || Sample(column).Count > 0).DefaultIfEmpty(-1).Max();
        bool bySex = name == "sex" && cells.Any(Words.IsSex);
        AxisLabel?[] labels = [.. cells.Select((cell, column) =>
            cell != "" && (bySex ? Words.IsSex(cell) : column > lastLabel) ? new AxisLabel(cell) : null)];
        return labels.Any(label => label is not null)
            ? new HeaderAxis(RowOf(name), name, labels)
            : throw new BadInputException(
                $"{outline.Text.Name}:{header.Line}", "No columns of numbers follow the labels. Leave out --across.");
    }
}
