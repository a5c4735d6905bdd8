using Microsoft.Extensions.DependencyInjection;
using Npgsql;
using Quartz;

namespace EpiReports.Service.Scheduling;

internal static class QuartzCluster
{
    /// <summary>How late a trigger may be before Quartz fires it once for all the times that it has missed.</summary>
    public static readonly TimeSpan MisfireThreshold = TimeSpan.FromMinutes(1);

    /// <summary>Makes this worker one of the cluster that shares the store.</summary>
    public static void AddQuartzCluster(this IServiceCollection services, NpgsqlDataSource store, TimeProvider clock) =>
        services.AddQuartz(quartz =>
        {
            quartz.UseTimeProvider(clock);
            quartz.UseDefaultThreadPool(4);
            quartz.ConfigureScheduler(scheduler =>
            {
                scheduler.InstanceName = "epireports";
                scheduler.GenerateInstanceId = true;
                scheduler.ShutdownJobInterruption = ShutdownJobInterruption.Always;

                // How long a trigger that another worker stored may go unseen.
                scheduler.IdleWaitTime = TimeSpan.FromSeconds(1);
            });
            quartz.UsePersistentStore(jobs => UseStore(jobs, store));
        });

    private static void UseStore(IPersistentStoreBuilder jobs, NpgsqlDataSource store)
    {
        jobs.UsePostgres(source => source.DataSourceFactory = _ => store);

        // Quartz creates its tables but never upgrades them: a version of it that changes them needs a migration of ours.
        jobs.ProvisionSchema();
        jobs.UseClustering(cluster =>
        {
            // Taking a live worker for dead does no harm: the store refuses a second run for one time.
            cluster.CheckinInterval = TimeSpan.FromSeconds(2);
            cluster.CheckinMisfireThreshold = TimeSpan.FromSeconds(5);
        });
        jobs.ConfigureStore(options =>
        {
            options.TablePrefix = "epireports.qrtz_";
            options.StoreJobDataAsStrings = true;
            options.RecoverFiringsCancelledByShutdown = true;
            options.MisfireThreshold = MisfireThreshold;
            options.MisfireHandlerFrequency = TimeSpan.FromSeconds(2);
            options.DbRetryInterval = TimeSpan.FromSeconds(2);

            // A trigger must never be set aside as broken until someone resets it.
            options.MaxConsecutiveFireFailures = 0;
        });
    }
}
