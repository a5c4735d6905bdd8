using EpiReports.Surveillance.Snapshots;
using Npgsql;

namespace EpiReports.Postgres.Extraction;

/// <summary>Reads one key column into a table's codes. Labels are trimmed, and a blank one is unknown.</summary>
internal sealed class LabelCodes(CodedTableBuilder table, int column)
{
    private int? ofNoColumn;

    public int OfNoColumn => ofNoColumn ??= table.CodeOf(column, "");

    public int Read(NpgsqlDataReader row)
    {
        string label = row.IsDBNull(column) ? "" : row.GetString(column).Trim();
        return table.CodeOf(column, label.Length > 0 ? label : null);
    }
}
