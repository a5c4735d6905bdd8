using EpiReports.Postgres.Connections;
using Npgsql;

namespace EpiReports.Postgres.Store;

/// <summary>Statements with positional parameters ($1, $2), for the path of a run, where start-up time counts.</summary>
internal static class Statements
{
    public static async Task<int> ChangeAsync(
        this NpgsqlConnection connection, string sql, object?[] values, CancellationToken cancellation)
    {
        await using NpgsqlCommand command = Command(connection, sql, values);
        return await command.ExecuteNonQueryAsync(cancellation);
    }

    public static async Task<List<T>> ListAsync<T>(
        this NpgsqlConnection connection,
        string sql,
        object?[] values,
        Func<NpgsqlDataReader, T> read,
        CancellationToken cancellation)
    {
        await using NpgsqlCommand command = Command(connection, sql, values);
        await using NpgsqlDataReader reader = await command.ExecuteReaderAsync(cancellation);
        List<T> rows = [];
        while (await reader.ReadAsync(cancellation))
        {
            rows.Add(read(reader));
        }

        return rows;
    }

    public static async Task<int> ChangeAsync(
        this NpgsqlDataSource database, string sql, object?[] values, CancellationToken cancellation)
    {
        await using NpgsqlConnection connection = await database.ConnectAsync(cancellation);
        return await connection.ChangeAsync(sql, values, cancellation);
    }

    public static async Task<List<T>> ListAsync<T>(
        this NpgsqlDataSource database,
        string sql,
        object?[] values,
        Func<NpgsqlDataReader, T> read,
        CancellationToken cancellation)
    {
        await using NpgsqlConnection connection = await database.ConnectAsync(cancellation);
        return await connection.ListAsync(sql, values, read, cancellation);
    }

    public static NpgsqlCommand Command(NpgsqlConnection connection, string sql, object?[] values)
    {
        var command = new NpgsqlCommand(sql, connection);
        foreach (object? value in values)
        {
            command.Parameters.Add(new NpgsqlParameter { Value = value ?? DBNull.Value });
        }

        return command;
    }

    public static T Get<T>(this NpgsqlDataReader row, string column) => row.GetFieldValue<T>(row.GetOrdinal(column));

    public static T? Find<T>(this NpgsqlDataReader row, string column)
        where T : class => row.IsDBNull(row.GetOrdinal(column)) ? null : row.Get<T>(column);

    public static DateTimeOffset? FindTime(this NpgsqlDataReader row, string column) =>
        row.IsDBNull(row.GetOrdinal(column)) ? null : row.Get<DateTime>(column);
}
