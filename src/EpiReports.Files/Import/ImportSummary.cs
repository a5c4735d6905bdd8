using EpiReports.Files.Tables;
using EpiReports.Surveillance.Ages;
using EpiReports.Surveillance.Importing;

namespace EpiReports.Files.Import;

/// <summary>A column with what it holds. Only columns of numbers have a sum; withheld cells are among the nulls.</summary>
public sealed record ImportedColumn(string Name, ColumnType Type, long Nulls, double? Sum = null, long Withheld = 0)
    : TableColumn(Name, Type);

/// <summary>What an import understood of a file.</summary>
public sealed record ImportSummary
{
    /// <summary>Null for a workbook.</summary>
    public required string? Encoding { get; init; }

    /// <summary>Null for a workbook.</summary>
    public required Separator? Separator { get; init; }

    /// <summary>Empty for a text file.</summary>
    public required IReadOnlyList<string> Sheets { get; init; }

    public required int HeaderLine { get; init; }

    public required long Rows { get; init; }

    /// <summary>How many rows the totals and subtotals would have added.</summary>
    public required long TotalsLeftOut { get; init; }

    public required IReadOnlyList<ImportedColumn> Columns { get; init; }

    public required IReadOnlyList<AgeBand> AgeBands { get; init; }

    /// <summary>What was assumed, rearranged or left out, as sentences.</summary>
    public required IReadOnlyList<string> Notes { get; init; }
}
