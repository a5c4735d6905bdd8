using EpiReports.Surveillance;
using EpiReports.Surveillance.Definitions;
using Npgsql;

namespace EpiReports.Postgres.Extraction;

/// <summary>Turns the server's complaint about a query into one for its author, or for the operator.</summary>
internal static class QueryFault
{
    /// <param name="query">The query that failed.</param>
    /// <param name="fault">What Npgsql threw.</param>
    /// <param name="sql">The user's part of the statement.</param>
    /// <param name="offset">Where that part starts.</param>
    /// <param name="limits">The limits that were in force.</param>
    public static Exception Explain(SourceQuery query, NpgsqlException fault, string sql, int offset, ExtractionLimits limits)
    {
        if (fault is not PostgresException server)
        {
            return new WorkFailedException($"{query.Place}: The connection to the database broke: {fault.Message}", fault);
        }

        if (server.SqlState == PostgresErrorCodes.QueryCanceled)
        {
            return new WorkFailedException(
                $"{query.Place}: The database stopped it ({server.MessageText}). The limit is "
                    + $"{limits.QueryTime.TotalSeconds:0.###} seconds: make the query faster, or raise EPIREPORTS_QUERY_SECONDS.",
                fault);
        }

        if (server.IsTransient || server.SqlState[..2] is "08" or "53" or "57" or "58" or "XX")
        {
            return new WorkFailedException($"{query.Place}: The database failed: {server.MessageText}.", fault);
        }

        string cure = server.SqlState switch
        {
            PostgresErrorCodes.ReadOnlySqlTransaction or PostgresErrorCodes.FeatureNotSupported => UserSql.Rule,
            PostgresErrorCodes.InsufficientPrivilege => "Grant the source's role the right to read it.",
            _ => server.Hint ?? "Correct the query.",
        };
        string line = Line(sql, server.Position - 1 - offset);
        return new BadInputException(query.Place, $"{server.MessageText}{line}. {cure}", fault);
    }

    private static string Line(string sql, int position) => position >= 0 && position < sql.Length && sql.Contains('\n')
        ? $" (line {sql.AsSpan(0, position).Count('\n') + 1} of the query)"
        : "";
}
