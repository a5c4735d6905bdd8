using EpiReports.Postgres.Connections;
using EpiReports.Postgres.Store;
using EpiReports.Surveillance;
using EpiReports.Surveillance.Importing;
using Npgsql;

namespace EpiReports.Postgres.Import;

/// <summary>Loads rows into a table with binary COPY, in one transaction: all of them, or nothing changes.</summary>
public sealed class TableLoader(DataTableName table, IReadOnlyList<TableColumn> columns)
{
    private const string ColumnsSql = """
        SELECT attname || ' ' || format_type(atttypid, atttypmod) FROM pg_attribute JOIN pg_class ON oid = attrelid
        WHERE oid = $1::regclass AND relkind = 'r' AND attnum > 0 AND NOT attisdropped ORDER BY attnum
        """;

    private const string ReadersSql = """
        SELECT CASE grantee WHEN 0 THEN 'PUBLIC' ELSE grantee::regrole::text END FROM pg_class, aclexplode(relacl)
        WHERE oid = $1::regclass AND privilege_type = 'SELECT'
        """;

    /// <param name="database">Where the table is made.</param>
    /// <param name="rows">For each row, a value for each column.</param>
    /// <param name="replace">Whether a table of the same name may be replaced.</param>
    /// <param name="cancellation">Stops the load and undoes it.</param>
    public async Task LoadAsync(
        NpgsqlDataSource database, IEnumerable<object?[]> rows, bool replace, CancellationToken cancellation)
    {
        await using NpgsqlConnection connection = await database.ConnectAsync(cancellation);
        try
        {
            await using NpgsqlTransaction transaction = await connection.BeginTransactionAsync(cancellation);
            await PrepareAsync(connection, replace, cancellation);
            Copy(connection, rows, cancellation);
            await RunAsync(connection, $"ANALYZE {table.Sql}", cancellation);
            await transaction.CommitAsync(cancellation);
        }
        catch (PostgresException fault)
        {
            throw Explained(fault);
        }
    }

    /// <summary>These statements may wait for another import, or for a report that is reading the table.</summary>
    private static async Task RunAsync(NpgsqlConnection connection, string sql, CancellationToken cancellation)
    {
        await using var command = new NpgsqlCommand(sql, connection) { CommandTimeout = 0 };
        await command.ExecuteNonQueryAsync(cancellation);
    }

    private static async Task<bool> ExistsAsync(
        NpgsqlConnection connection, string lookup, string name, CancellationToken cancellation) =>
        (await connection.ListAsync($"SELECT {lookup}($1) IS NOT NULL", [name], row => row.GetBoolean(0), cancellation))[0];

    private async Task PrepareAsync(NpgsqlConnection connection, bool replace, CancellationToken cancellation)
    {
        await RunAsync(connection, $"SELECT pg_advisory_xact_lock({AdvisoryLocks.Import})", cancellation);

        // IF NOT EXISTS would ask for the right to create a schema even where it is there already.
        if (!await ExistsAsync(connection, "to_regnamespace", DataTableName.Schema, cancellation))
        {
            await RunAsync(connection, $"CREATE SCHEMA {DataTableName.Schema}", cancellation);
        }

        if (!await ExistsAsync(connection, "to_regclass", table.Sql, cancellation))
        {
            await CreateAsync(connection, cancellation);
        }
        else if (replace)
        {
            await EmptyAsync(connection, cancellation);
        }
        else
        {
            throw new BadInputException($"{table}", "The table exists. Give --replace to replace it, or another name.");
        }
    }

    private Task CreateAsync(NpgsqlConnection connection, CancellationToken cancellation)
    {
        IEnumerable<string> definitions = columns.Select(column => $"{DataTableName.Quote(column.Name)} {column.SqlType}");
        return RunAsync(connection, $"CREATE TABLE {table.Sql} ({string.Join(", ", definitions)})", cancellation);
    }

    private async Task EmptyAsync(NpgsqlConnection connection, CancellationToken cancellation)
    {
        List<string> present = await connection.ListAsync(ColumnsSql, [table.Sql], row => row.GetString(0), cancellation);
        if (present.SequenceEqual(columns.Select(column => $"{column.Name} {column.SqlType}")))
        {
            // Views, indexes and rights stay. Unlike TRUNCATE, this leaves the old rows visible to a report under way.
            await RunAsync(connection, $"DELETE FROM {table.Sql}", cancellation);
            return;
        }

        List<string> readers = await connection.ListAsync(ReadersSql, [table.Sql], row => row.GetString(0), cancellation);
        await RunAsync(connection, $"DROP TABLE {table.Sql}", cancellation);
        await CreateAsync(connection, cancellation);
        foreach (string reader in readers)
        {
            await RunAsync(connection, $"GRANT SELECT ON {table.Sql} TO {reader}", cancellation);
        }
    }

    private void Copy(NpgsqlConnection connection, IEnumerable<object?[]> rows, CancellationToken cancellation)
    {
        using NpgsqlRawCopyStream server = connection.BeginRawBinaryCopy($"COPY {table.Sql} FROM STDIN (FORMAT BINARY)");
        server.ReadTimeout = server.WriteTimeout = (int)TimeSpan.FromMinutes(10).TotalMilliseconds;
        new BinaryCopy().Write(server, rows, cancellation);
    }

    private Exception Explained(PostgresException fault) => fault.SqlState switch
    {
        PostgresErrorCodes.DependentObjectsStillExist => new BadInputException(
            $"{table}",
            "The file has other columns than the table, and a view or the like depends on the table. "
                + "Drop that first, or give another name. Nothing was changed.",
            fault),
        PostgresErrorCodes.WrongObjectType or PostgresErrorCodes.DuplicateObject =>
            new BadInputException($"{table}", "Something that is no table has this name. Give another name.", fault),
        PostgresErrorCodes.InsufficientPrivilege or PostgresErrorCodes.ReadOnlySqlTransaction => new WorkFailedException(
            $"{table}: {fault.MessageText}. Imports go to the database that queries run on, so give --source a login that "
                + $"may create tables in its schema {DataTableName.Schema}. Nothing was changed.",
            fault),
        _ => new WorkFailedException($"{table}: {fault.MessageText}. Nothing was changed.", fault),
    };
}
