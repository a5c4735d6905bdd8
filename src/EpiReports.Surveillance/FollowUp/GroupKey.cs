namespace EpiReports.Surveillance.FollowUp;

/// <summary>A person's values in the columns that set groups apart. Keys with the same values are equal.</summary>
public sealed class GroupKey(params string[] values) : IEquatable<GroupKey>
{
    private readonly string[] values = values;

    public IReadOnlyList<string> Values => values;

    public string this[int column] => values[column];

    public bool Equals(GroupKey? other) => other is not null && values.AsSpan().SequenceEqual(other.values);

    public override bool Equals(object? obj) => Equals(obj as GroupKey);

    public override int GetHashCode()
    {
        int hash = 0;
        foreach (string value in values)
        {
            hash = (31 * hash) + value.GetHashCode();
        }

        return hash;
    }

    public override string ToString() => string.Join(", ", values);

    /// <summary>Natural order, column by column.</summary>
    internal static int Compare(GroupKey first, GroupKey second)
    {
        int order = 0;
        for (int column = 0; order == 0 && column < first.values.Length; column++)
        {
            order = NaturalOrder.Instance.Compare(first[column], second[column]);
        }

        return order;
    }

    internal GroupKey Take(int columns) => new(values[..columns]);
}
