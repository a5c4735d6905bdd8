using EpiReports.Files.Import.Layout;
using EpiReports.Files.Tables;
using EpiReports.Files.Tables.Cells;

namespace EpiReports.Files.Import.Totals;

/// <summary>Gathers the labels of one field, and then knows which of them mark totals.</summary>
internal sealed class TotalLabels(ImportOptions options, bool isListing)
{
    private const int MostLabels = 5000;

    private readonly LabelIndex labels = new();
    private HashSet<string> totals = [];
    private bool hasNumbers;

    /// <summary>The labels that mark totals.</summary>
    public IReadOnlyCollection<string> Totals => totals;

    /// <summary>Labels that are worded like totals, but may be anything.</summary>
    public IEnumerable<string> Doubtful => isListing || options.KeepTotals || labels.Count == 1
        ? []
        : labels.Where(label => TotalWords.MayBeTotal(label) && !totals.Contains(label));

    public void See(ReadOnlySpan<byte> cell)
    {
        if (cell is [>= (byte)'0' and <= (byte)'9', ..] && cell[^1] <= '9' && options.Totals.Count == 0)
        {
            hasNumbers = true;
        }
        else if (labels.Count < MostLabels || IsMarked(CellText.Decode(cell)))
        {
            labels.IndexOf(cell);
        }
    }

    /// <summary>A total with no parts beside it is all that the file has, and stays.</summary>
    public void Settle()
    {
        bool areSexes = Words.AreSexes(labels);
        totals = [.. labels.Where(label => IsMarked(label) || (areSexes && Words.IsBothSexes(label)))];
        if (labels.Any(label => label is "AML" or "CLL" or "CML"))
        {
            // Acute lymphoblastic leukaemia.
            totals.Remove("ALL");
        }

        // In a listing, "Total" among other words is a kind of operation or the like.
        if (options.KeepTotals || (!hasNumbers && (totals.Count == labels.Count || isListing)))
        {
            totals.RemoveWhere(label => !IsNamed(label));
        }
    }

    public bool IsTotal(ReadOnlySpan<byte> cell) => totals.Count > 0 && totals.Contains(CellText.Decode(cell));

    private bool IsMarked(string label) => TotalWords.IsTotal(label) || IsNamed(label);

    private bool IsNamed(string label) => options.Totals.Contains(label, StringComparer.OrdinalIgnoreCase);
}
