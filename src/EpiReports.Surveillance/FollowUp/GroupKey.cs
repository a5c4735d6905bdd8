namespace EpiReports.Surveillance.FollowUp;

/// <summary>A person's values in the columns that set groups apart. Keys with the same values are equal.</summary>
public sealed class GroupKey(params string[] values) : IEquatable<GroupKey>
{
    private readonly string[] values = values;

    public IReadOnlyList<string> Values => values;

    public string this[int column] => values[column];

    public bool Equals(GroupKey? other) => other is not null && values.AsSpan().SequenceEqual(other.values);

    public override bool Equals(object? obj) => Equals(obj as GroupKey);

    public override int GetHashCode() => values.Aggregate(0, HashCode.Combine);

    public override string ToString() => string.Join(", ", values);

    internal GroupKey Select(IEnumerable<int> columns) => new([.. columns.Select(column => values[column])]);
}
