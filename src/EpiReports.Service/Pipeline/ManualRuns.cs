using EpiReports.Postgres.Connections;
using EpiReports.Postgres.Store;
using EpiReports.Service.Configuration;
using EpiReports.Service.Definitions;
using EpiReports.Service.Delivering;
using EpiReports.Surveillance.Snapshots;
using Npgsql;

namespace EpiReports.Service.Pipeline;

/// <summary>Runs that a command does itself, at once and without retries.</summary>
public sealed class ManualRuns(Databases databases, Settings settings)
{
    /// <summary>Runs a report. Its files reach <paramref name="output"/> only if it succeeds.</summary>
    public async Task<Run> RunAsync(
        DefinitionFile file, RunRequest request, StagedFiles? output, RunListener listener, CancellationToken cancellation)
    {
        // The source takes longest, so it starts first.
        var pipeline = new RunPipeline(databases, settings);
        Task<Snapshot> extraction = pipeline.ExtractAsync(file, request.AsOf, cancellation);
        NpgsqlDataSource prepared = await databases.PrepareStoreAsync(cancellation);
        await using ClaimedRun claim = await new RunQueue(prepared).BeginAsync(request, cancellation);
        Run run;
        try
        {
            RunListener copying = output is null ? listener : listener with { File = output.Add };
            run = await pipeline.RunAsync(claim, file, extraction, copying, cancellation);
        }
        catch (Exception fault)
        {
            await RecordAsync(claim, Faults.Describe(fault, file), listener);
            if (fault is NpgsqlException store)
            {
                throw Faults.StoreFailed(store);
            }

            throw;
        }

        output?.Commit();
        return run;
    }

    /// <summary>Tries each of a run's deliveries once, and returns those that failed. A worker will try them again.</summary>
    public async Task<IReadOnlyList<RunDelivery>> DeliverAsync(Run run, CancellationToken cancellation)
    {
        var dispatcher = new Dispatcher(databases.Store, settings);
        List<RunDelivery> tried = [];
        while (await dispatcher.TryNextAsync(run.Id, cancellation) is { } delivery)
        {
            tried.Add(delivery);
        }

        return [.. tried.Where(delivery => delivery.Status != DeliveryStatus.Delivered)];
    }

    private static async Task RecordAsync(ClaimedRun claim, RunFailure failure, RunListener listener)
    {
        try
        {
            Run failed = await claim.FailAsync(failure);
            listener.Failed?.Invoke(failed);
        }
        catch (Exception lost) when (lost is NpgsqlException or InvalidOperationException)
        {
            // The store itself has gone. The first fault is the one to report, and the run will be found abandoned.
        }
    }
}
