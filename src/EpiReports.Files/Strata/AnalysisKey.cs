using EpiReports.Files.Tables;

namespace EpiReports.Files.Strata;

/// <summary>Follows, from row to row, the columns that split a file into analyses.</summary>
internal sealed class AnalysisKey(int[] columns)
{
    private readonly LabelIndex labels = new();

    /// <summary>The values in the last row seen. An array is never changed once it is given out.</summary>
    public string[] Values { get; private set; } = new string[columns.Length];

    public bool ChangesAt(TableRows row)
    {
        string[] before = Values;
        for (int i = 0; i < columns.Length; i++)
        {
            string label = labels[labels.IndexOf(row.Cell(columns[i]))];
            if (!ReferenceEquals(label, before[i]))
            {
                Values = Values == before ? [.. before] : Values;
                Values[i] = label;
            }
        }

        return Values != before;
    }
}
