using EpiReports.Files.Tables;

namespace EpiReports.Files.Import;

/// <summary>Overrides for what an import would work out from the file.</summary>
public sealed record ImportOptions
{
    /// <summary>The word that turns off <see cref="Across"/> or <see cref="AgeColumn"/>.</summary>
    public const string None = "none";

    public TableOptions Reading { get; init; } = new();

    /// <summary>What the headings of the columns of numbers are: age, year, sex or any other name.</summary>
    public string? Across { get; init; }

    /// <summary>The name of the column that takes the cells of such a layout.</summary>
    public string? ValueColumn { get; init; }

    public string? AgeColumn { get; init; }

    /// <summary>Columns that stay text, whatever they hold.</summary>
    public IReadOnlyList<string> TextColumns { get; init; } = [];

    /// <summary>More texts that stand for a withheld number.</summary>
    public IReadOnlyList<string> Withheld { get; init; } = [];

    public bool? DashIsZero { get; init; }

    /// <summary>More labels that mark a total.</summary>
    public IReadOnlyList<string> Totals { get; init; } = [];

    public bool KeepTotals { get; init; }

    /// <summary>Whether a blank label means "as above".</summary>
    public bool? FillDown { get; init; }
}
