using Npgsql;

namespace EpiReports.Postgres.Store;

/// <summary>Which of a report's runs to list, newest first.</summary>
/// <param name="Before">Only runs with a lower id.</param>
/// <param name="Until">Only runs as of this date or earlier.</param>
/// <param name="Limit">At most this many.</param>
public sealed record HistoryPage(long? Before, DateOnly? Until, int Limit);

/// <summary>A run that succeeded, with its protected summary as JSON.</summary>
public sealed record DigestedRun(Run Run, string Digest);

/// <summary>The lists of the web pages. Each is one query, however many reports there are.</summary>
public sealed class RunHistory(NpgsqlDataSource store)
{
    /// <summary>Every report that has a run.</summary>
    public async Task<IReadOnlyList<string>> ReportsAsync(CancellationToken cancellation) =>
        await store.ListAsync("SELECT DISTINCT report FROM epireports.runs", [], row => row.GetString(0), cancellation);

    /// <summary>Each report's newest run that succeeded and is not back-dated.</summary>
    public async Task<IReadOnlyList<DigestedRun>> LatestAsync(string[] reports, CancellationToken cancellation) =>
        await store.ListAsync(
            NewestOfEach("status = 'succeeded' AND NOT back_dated"),
            [reports],
            row => new DigestedRun(Run.Read(row), row.Get<string>("digest")),
            cancellation);

    /// <summary>Each report's newest run that is not back-dated, whatever came of it.</summary>
    public async Task<IReadOnlyList<Run>> LastTriedAsync(string[] reports, CancellationToken cancellation) =>
        await store.ListAsync(NewestOfEach("NOT back_dated"), [reports], Run.Read, cancellation);

    /// <summary>Each report's newest run that could read its definition, and so knows its title and roles.</summary>
    public async Task<IReadOnlyList<Run>> LastDefinedAsync(string[] reports, CancellationToken cancellation) =>
        await store.ListAsync(NewestOfEach("title IS NOT NULL"), [reports], Run.Read, cancellation);

    /// <param name="report">The report's name.</param>
    /// <param name="roles">Leaves out runs that ask for a role and none of these; null leaves out none.</param>
    /// <param name="page">Which runs.</param>
    /// <param name="cancellation">Stops the query.</param>
    public async Task<IReadOnlyList<Run>> ListAsync(
        string report, string[]? roles, HistoryPage page, CancellationToken cancellation) =>
        await store.ListAsync(
            $"""
            SELECT {Run.Columns} FROM epireports.runs
            WHERE report = $1 AND id < $2 AND ($3::date IS NULL OR as_of <= $3)
                AND ($4::text[] IS NULL OR cardinality(roles) = 0 OR roles && $4)
            ORDER BY id DESC LIMIT $5
            """,
            [report, page.Before ?? long.MaxValue, page.Until, roles, page.Limit],
            Run.Read,
            cancellation);

    private static string NewestOfEach(string condition) => $"""
        SELECT {Run.Columns}, runs.digest FROM unnest($1) AS wanted (report)
        JOIN epireports.runs ON runs.id = (
            SELECT id FROM epireports.runs WHERE report = wanted.report AND {condition} ORDER BY id DESC LIMIT 1)
        """;
}
