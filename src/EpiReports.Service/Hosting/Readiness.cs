using EpiReports.Postgres.Connections;
using EpiReports.Surveillance;
using Npgsql;

namespace EpiReports.Service.Hosting;

/// <summary>Whether this worker can do its work.</summary>
public sealed class Readiness(NpgsqlDataSource store, TimeProvider clock)
{
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(3);

    private readonly TaskCompletionSource storePrepared = new(TaskCreationOptions.RunContinuationsAsynchronously);

    internal DateTimeOffset StartedAt { get; } = clock.GetUtcNow();

    internal bool Scheduling { get; set; }

    /// <summary>Why the worker is not ready, in words that anyone may read; null if it is.</summary>
    public async Task<string?> FaultAsync(CancellationToken cancellation)
    {
        try
        {
            await PingAsync(cancellation).WaitAsync(Patience, cancellation);
            return Scheduling ? null : "The scheduler has not started.";
        }
        catch (Exception fault) when (fault is WorkFailedException or NpgsqlException or TimeoutException)
        {
            return "The store does not answer.";
        }
    }

    internal void MarkStorePrepared() => storePrepared.TrySetResult();

    internal Task WaitForStoreAsync(CancellationToken cancellation) => storePrepared.Task.WaitAsync(cancellation);

    private async Task PingAsync(CancellationToken cancellation)
    {
        await using NpgsqlConnection connection = await store.ConnectAsync(cancellation);
        await using var ping = new NpgsqlCommand("SELECT 1", connection);
        await ping.ExecuteNonQueryAsync(cancellation);
    }
}
