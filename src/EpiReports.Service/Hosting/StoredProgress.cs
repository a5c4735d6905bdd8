using EpiReports.Postgres.Store;
using EpiReports.Service.Pipeline;
using EpiReports.Surveillance;
using Npgsql;

namespace EpiReports.Service.Hosting;

/// <summary>Copies a run's progress to the store a few times a second, for the web page of whichever worker.</summary>
internal sealed class StoredProgress : IAsyncDisposable
{
    private readonly PeriodicTimer timer = new(TimeSpan.FromMilliseconds(250));
    private readonly Task copying;
    private volatile RunProgress? latest;

    public StoredProgress(RunQueue queue, long runId) => copying = CopyAsync(queue, runId);

    public void Report(RunProgress value) => latest = value;

    public async ValueTask DisposeAsync()
    {
        timer.Dispose();
        await copying;
    }

    private async Task CopyAsync(RunQueue queue, long runId)
    {
        RunProgress? stored = null;
        while (await timer.WaitForNextTickAsync())
        {
            if (latest is not { } now || now == stored)
            {
                continue;
            }

            try
            {
                await queue.ReportProgressAsync(runId, now.Stage, now.Percent, CancellationToken.None);
                stored = now;
            }
            catch (Exception fault) when (fault is WorkFailedException or NpgsqlException)
            {
                // A progress bar is not worth a run. If the store is down, the run will find out for itself.
            }
        }
    }
}
