using System.Diagnostics;
using EpiReports.Postgres.Store;
using EpiReports.Service.Configuration;
using EpiReports.Service.Definitions;
using EpiReports.Service.Pipeline;
using EpiReports.Surveillance;
using EpiReports.Surveillance.Snapshots;
using Microsoft.Extensions.Logging;

namespace EpiReports.Service.Hosting;

/// <summary>Takes runs from the queue, one at a time.</summary>
internal sealed class Runner(
    RunQueue queue,
    RunPipeline pipeline,
    Catalogue catalogue,
    Settings settings,
    Readiness readiness,
    WorkerMetrics metrics,
    ILogger<Runner> log) : Routine(TimeSpan.FromMilliseconds(500), log)
{
    protected override async Task<bool> StepAsync(CancellationToken stopping)
    {
        await readiness.WaitForStoreAsync(stopping);
        await using ClaimedRun? claim = await queue.ClaimNextAsync(stopping);
        if (claim is null)
        {
            return false;
        }

        Log.RunStarted(claim.Run.Id, claim.Run.Report, claim.Run.Attempts);
        using var grace = new Grace(stopping);
        DefinitionFile? file = null;
        try
        {
            file = catalogue.Find(claim.Run.Report);
            await RunAsync(claim, file, grace.Token);
        }
        catch (Exception) when (grace.Token.IsCancellationRequested)
        {
            await PostponeAsync(claim, TimeSpan.Zero, "Its worker was stopped.");
        }
        catch (Exception fault)
        {
            await SettleAsync(claim, file, fault);
        }

        return true;
    }

    private async Task RunAsync(ClaimedRun claim, DefinitionFile? file, CancellationToken cancellation)
    {
        if (claim.Run.Attempts > Faults.MostAttempts)
        {
            throw new WorkFailedException(
                "Its worker died each time that it was tried. See whether the worker has enough memory.");
        }

        if (file is null)
        {
            // This may pass: the folder may be mounted again, or another worker may already have a new file.
            throw new WorkFailedException($"{claim.Run.Report}.yaml is not in the worker's folder of definitions. Put it back.");
        }

        long started = Stopwatch.GetTimestamp();
        await using var progress = new StoredProgress(queue, claim.Run.Id);
        var listener = new RunListener { Progress = progress.Report, Warning = text => Log.RunWarning(claim.Run.Id, text) };
        Task<Snapshot> extraction = pipeline.ExtractAsync(file, claim.Run.AsOf, cancellation);
        Run run = await pipeline.RunAsync(claim, file, extraction, listener, cancellation);
        TimeSpan took = Stopwatch.GetElapsedTime(started);
        Log.RunSucceeded(run.Id, run.Report, took.TotalSeconds);
        metrics.RunSucceeded(run, took);
    }

    /// <summary>
    /// If the store is what failed, so does this; but then the lock has gone too, and the run is taken up again.
    /// </summary>
    private async Task SettleAsync(ClaimedRun claim, DefinitionFile? file, Exception fault)
    {
        RunFailure failure = Faults.Describe(fault, file) with { Alerts = settings.Alerts };
        if (claim.Run.Attempts < Faults.AttemptsAllowed(fault, claim.Run.Trigger))
        {
            await PostponeAsync(claim, settings.BackOff.After(claim.Run.Attempts), failure.Error);
            return;
        }

        await claim.FailAsync(failure);
        Log.RunFailed(claim.Run.Id, claim.Run.Report, failure.Error);
        metrics.RunFailed(claim.Run.Report);
    }

    private Task PostponeAsync(ClaimedRun claim, TimeSpan delay, string error)
    {
        Log.RunPostponed(claim.Run.Id, claim.Run.Report, delay.TotalSeconds, error);
        return claim.PostponeAsync(delay, error);
    }
}
