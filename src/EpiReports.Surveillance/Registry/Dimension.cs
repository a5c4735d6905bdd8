namespace EpiReports.Surveillance.Registry;

/// <summary>
/// The outcomes, groups or sexes of a registry. Its parts have the indexes below <see cref="Total"/>. Data without the column
/// have one part, and only the total is published.
/// </summary>
internal sealed class Dimension
{
    /// <summary>The index of a null label.</summary>
    public const int Unknown = -1;

    private readonly Dictionary<string, int> indexes;

    public Dimension(IEnumerable<string?> labels)
    {
        Labels = [.. labels.OfType<string>().Where(label => label.Length > 0).Distinct().Order(NaturalOrder.Instance)];
        indexes = Labels.Index().ToDictionary(label => label.Item, label => label.Index);
        Parts = [.. Enumerable.Range(0, Total)];
        Published = IsPresent ? [Total, .. Parts] : [Total];
    }

    public IReadOnlyList<string> Labels { get; }

    public bool IsPresent => Labels.Count > 0;

    /// <summary>The index of all together, which is also the number of parts.</summary>
    public int Total => Math.Max(Labels.Count, 1);

    public int[] Parts { get; }

    /// <summary>The indexes that have rows, the total first.</summary>
    public int[] Published { get; }

    public string LabelOf(int index) => index < Labels.Count ? Labels[index] : "";

    public int? Find(string label) => indexes.TryGetValue(label, out int index) ? index : null;

    /// <summary>The part that each label of a table's column belongs to.</summary>
    public int[] IndexesOf(IReadOnlyList<string?> labels) =>
        [.. labels.Select(label => label is null ? Unknown : indexes.GetValueOrDefault(label))];
}
