using EpiReports.Surveillance.Definitions;

namespace EpiReports.Documents.Content;

/// <summary>What one PDF says, with nothing about where on a page it goes.</summary>
internal sealed record Document(string Title, string Subtitle, IReadOnlyList<Block> Blocks)
{
    public string? Organisation { get; init; }

    /// <summary>The data's date and the run, for the foot of each page.</summary>
    public string Edition { get; init; } = "";

    /// <summary>A warning that every page carries.</summary>
    public string? Caution { get; init; }

    public Paper Paper { get; init; }

    public DateTimeOffset Created { get; init; }

    public string Producer { get; init; } = "";
}
