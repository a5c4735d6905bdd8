namespace EpiReports.Surveillance.Catalogue;

/// <summary>
/// Numbers labels in order of first appearance. A file can hold thousands of small tables, so few are not hashed.
/// </summary>
internal sealed class Numbering
{
    private const int MostSearched = 24;

    private Dictionary<string, int>? numbers;

    public List<string?> Labels { get; } = new(MostSearched);

    public int NumberOf(string? label)
    {
        int number = numbers is null ? Search(label) : numbers.GetValueOrDefault(label ?? "", -1);
        if (number >= 0)
        {
            return number;
        }

        Labels.Add(label);
        if (Labels.Count > MostSearched)
        {
            numbers ??= [];
            while (numbers.Count < Labels.Count)
            {
                numbers.Add(Labels[numbers.Count] ?? "", numbers.Count);
            }
        }

        return Labels.Count - 1;
    }

    /// <summary>From the end, since a stratum's rows tend to stand together.</summary>
    private int Search(string? label)
    {
        int number = Labels.Count - 1;
        while (number >= 0 && Labels[number] != label)
        {
            number--;
        }

        return number;
    }
}
