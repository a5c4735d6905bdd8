using System.Globalization;
using EpiReports.Postgres.Connections;
using EpiReports.Surveillance;
using EpiReports.Surveillance.Definitions;
using Npgsql;

namespace EpiReports.Postgres.Extraction;

/// <summary>One read-only, repeatable-read transaction on the source, so that queries agree and none can write.</summary>
internal sealed class SourceSession : IAsyncDisposable
{
    private readonly NpgsqlConnection connection;
    private readonly DateOnly asOf;
    private readonly ExtractionLimits limits;
    private readonly CancellationToken cancellation;

    private SourceSession(NpgsqlConnection connection, DateOnly asOf, ExtractionLimits limits, CancellationToken cancellation)
    {
        this.connection = connection;
        this.asOf = asOf;
        this.limits = limits;
        this.cancellation = cancellation;
    }

    public static async Task<SourceSession> OpenAsync(
        NpgsqlDataSource source,
        DateOnly asOf,
        ExtractionLimits limits,
        CancellationToken cancellation)
    {
        var session = new SourceSession(await source.ConnectAsync(cancellation), asOf, limits, cancellation);
        try
        {
            await session.BeginAsync();
            return session;
        }
        catch
        {
            await session.DisposeAsync();
            throw;
        }
    }

    /// <summary>Finds a query's columns without reading its rows.</summary>
    public async Task<QueryColumns> DescribeAsync(SourceQuery query)
    {
        var columns = new List<QueryColumn>();
        await ExecuteAsync(query, "select *", "limit 0", reader =>
        {
            for (int i = 0; i < reader.FieldCount; i++)
            {
                columns.Add(new QueryColumn(reader.GetName(i), reader.GetDataTypeName(i)));
            }
        });
        return new QueryColumns(query, columns);
    }

    /// <summary>Runs <c>SELECT from (the user's query) as q CLAUSES</c> and hands over each row.</summary>
    public Task ReadAsync(SourceQuery query, string select, string clauses, Action<NpgsqlDataReader> readRow) =>
        ExecuteAsync(query, select, clauses, reader =>
        {
            for (long rows = 1; reader.Read(); rows++)
            {
                cancellation.ThrowIfCancellationRequested();
                if (rows > limits.Rows)
                {
                    throw new BadInputException(
                        query.Place,
                        $"It returns more than the limit of {limits.Rows:N0} rows. Narrow it, or raise EPIREPORTS_MAX_ROWS.");
                }

                readRow(reader);
            }
        });

    /// <summary>Closing the connection rolls the transaction back.</summary>
    public ValueTask DisposeAsync() => connection.DisposeAsync();

    private async Task BeginAsync()
    {
        long milliseconds = (long)Math.Clamp(limits.QueryTime.TotalMilliseconds, 1, int.MaxValue);

        // The sums fit in this work_mem, and compiling them takes longer than it saves.
        string settings = string.Create(CultureInfo.InvariantCulture, $"""
            set transaction read only;
            set local statement_timeout = {milliseconds};
            set local work_mem = '128MB';
            set local jit = off;
            set local standard_conforming_strings = on;
            set local extra_float_digits = 1;
            set local datestyle = 'ISO'
            """);
        await connection.BeginTransactionAsync(System.Data.IsolationLevel.RepeatableRead, cancellation);
        await using var command = new NpgsqlCommand(settings, connection);
        await command.ExecuteNonQueryAsync(cancellation);
    }

    private async Task ExecuteAsync(SourceQuery query, string select, string clauses, Action<NpgsqlDataReader> read)
    {
        string opening = $"{select} from (\n";
        string sql = UserSql.AsSubquery(query);
        await using var command = new NpgsqlCommand($"{opening}{sql}\n) as q {clauses}", connection);

        // The server's limit comes first; this one is for a server that no longer answers.
        command.CommandTimeout = (int)Math.Min(limits.QueryTime.TotalSeconds + 60, int.MaxValue / 1000);

        // With a positional parameter Npgsql sends the text as it is, and the server takes only one statement.
        command.Parameters.Add(new NpgsqlParameter<DateOnly> { TypedValue = asOf });
        try
        {
            await using NpgsqlDataReader reader = await command.ExecuteReaderAsync(cancellation);
            ReadOrCancel(command, reader, read);
        }
        catch (NpgsqlException fault)
        {
            cancellation.ThrowIfCancellationRequested();
            throw QueryFault.Explain(query, fault, sql, opening.Length, limits);
        }
    }

    /// <summary>Closing a reader drains it, so a query that we give up on is cancelled first.</summary>
    private void ReadOrCancel(NpgsqlCommand command, NpgsqlDataReader reader, Action<NpgsqlDataReader> read)
    {
        using CancellationTokenRegistration stop = cancellation.Register(command.Cancel);
        try
        {
            read(reader);
        }
        catch (BadInputException)
        {
            command.Cancel();
            throw;
        }
    }
}
