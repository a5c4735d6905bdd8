using EpiReports.Files.Import.Layout;
using EpiReports.Files.Tables.Cells;
using EpiReports.Files.Tables.Layout;

namespace EpiReports.Files.Import.Columns;

/// <summary>What a cell turns out to be when it is read as a number.</summary>
internal enum Reading
{
    Number,

    /// <summary>A number with a mark such as p, for provisional.</summary>
    Flagged,

    /// <summary>A dash that the publisher uses for zero.</summary>
    DashForZero,

    /// <summary>A dash that may or may not be zero.</summary>
    Dash,
    Withheld,
    Missing,
    Other,
}

/// <summary>Reads cells as numbers, with the signs that this file's publisher uses for absent ones.</summary>
internal sealed class CellReader(Arrangement arrangement, ImportOptions options)
{
    private static readonly string[] SignsOfDashForZero =
    [
        "destatis", "genesis", "statistisches", "statistik_code", "statistics_code", "insgesamt", "männlich", "weiblich",
        "nichts vorhanden", "- = zero", "- zero", "- = nil", "- nil", "- = 0",
    ];

    private readonly bool dashIsZero = options.DashIsZero ?? SaysDashIsZero(arrangement.Sheets.Outlines[0]);
    private readonly HashSet<string> withheld = new(options.Withheld, StringComparer.OrdinalIgnoreCase);
    private readonly bool[] mustBeNumber = [.. arrangement.Fields.Select(field => field.MustBeNumber)];

    public static bool HasNumber(Reading reading) => reading <= Reading.DashForZero;

    public Reading Read(LongRows row, int field, out double number)
    {
        ReadOnlySpan<byte> cell = row[field];
        number = 0;
        if (cell.IsEmpty)
        {
            return Reading.Missing;
        }

        bool isMeasure = arrangement.Fields[field].IsMeasure;
        if (isMeasure && withheld.Count > 0 && withheld.Contains(CellText.Decode(cell)))
        {
            return Reading.Withheld;
        }

        if (row.Table.TryNumber(cell, row.ColumnOf(field), out number))
        {
            return Reading.Number;
        }

        if (isMeasure)
        {
            return ReadMark(row, field, out number);
        }

        // Among labels only the nulls of R, SQL and SAS count: an X may be a stage.
        return CellText.Decode(cell) is "NA" or "NULL" or "." or @"\N" ? Reading.Missing : Reading.Other;
    }

    public double? NumberOrNull(LongRows row, int field) => HasNumber(Read(row, field, out double number)) ? number : null;

    /// <summary>German statistics offices write a dash for an exact zero; others must say so in their notes.</summary>
    private static bool SaysDashIsZero(TableOutline outline) =>
        outline.Titles.Concat(outline.Footnotes).Select(row => row.ToString()).Concat(outline.Header.Rows.SelectMany(row => row))
            .Any(text => SignsOfDashForZero.Any(sign => text.Contains(sign, StringComparison.OrdinalIgnoreCase)));

    /// <summary>A count given as "1-9".</summary>
    private static bool IsRange(ReadOnlySpan<byte> cell) =>
        CellText.Decode(cell).Split(['-', '–'], StringSplitOptions.TrimEntries) is [var low, var high]
        && int.TryParse(low, out int least) && int.TryParse(high, out int most) && least < most;

    private Reading ReadMark(LongRows row, int field, out double number)
    {
        ReadOnlySpan<byte> cell = row[field];
        bool takesFlags = mustBeNumber[field] || Words.NamesFigure(arrangement.Fields[field].Name);
        if (takesFlags && row.Table.TryNumber(Placeholders.WithoutFlag(cell), row.ColumnOf(field), out number))
        {
            return Reading.Flagged;
        }

        number = 0;
        return Placeholders.Of(cell) switch
        {
            Placeholder.Dash => dashIsZero ? Reading.DashForZero : Reading.Dash,
            Placeholder.Withheld => Reading.Withheld,
            Placeholder.Missing => Reading.Missing,
            _ => mustBeNumber[field] && IsRange(cell) ? Reading.Withheld : Reading.Other,
        };
    }
}
