using EpiReports.Postgres.Connections;
using EpiReports.Postgres.Store;
using EpiReports.Service.Configuration;
using EpiReports.Service.Definitions;
using EpiReports.Service.Delivering;
using EpiReports.Service.Pipeline;
using EpiReports.Service.Scheduling;
using EpiReports.Service.Web;
using EpiReports.Surveillance;
using Microsoft.AspNetCore.Builder;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;
using Npgsql;

namespace EpiReports.Service.Hosting;

/// <summary>The host behind <c>serve</c>: schedules, the queue, deliveries and the web page.</summary>
public static class Worker
{
    /// <summary>Serves until the process is told to stop, and then finishes the work in hand.</summary>
    public static async Task RunAsync(
        Settings settings, Databases databases, WebSettings web, TimeProvider clock, CancellationToken cancellation)
    {
        // Rendering keeps a thread busy on every core, and pages and check-ins must not wait behind it.
        ThreadPool.SetMinThreads((Environment.ProcessorCount * settings.RunsAtOnce) + 8, 1);

        await using WebApplication app = Build(settings, web, databases, clock);
        await PrepareAsync(app, databases.Store, cancellation);
        await app.StartAsync(cancellation);
        await app.WaitForShutdownAsync(cancellation);
    }

    internal static WebApplication Build(Settings settings, WebSettings web, Databases databases, TimeProvider clock)
    {
        // The empty builder reads no appsettings.json and no ASPNETCORE_ variables: the documented settings are the only ones.
        WebApplicationBuilder builder = WebApplication.CreateEmptyBuilder(new WebApplicationOptions
        {
            ApplicationName = typeof(Worker).Assembly.GetName().Name,
            ContentRootPath = AppContext.BaseDirectory,
        });
        builder.AddTelemetry();
        builder.AddWeb(web);
        AddParts(builder.Services, settings, databases, clock);
        AddRoutines(builder.Services, settings);
        builder.Services.AddQuartzCluster(databases.Store, clock);

        WebApplication app = builder.Build();
        app.MapWeb();
        return app;
    }

    private static void AddParts(IServiceCollection services, Settings settings, Databases databases, TimeProvider clock)
    {
        services.AddSingleton(settings);
        services.AddSingleton(clock);
        services.AddSingleton(databases);
        services.AddSingleton(databases.Store);
        services.AddSingleton(new Catalogue(settings.Templates));
        services.AddSingleton<RunStore>();
        services.AddSingleton<RunQueue>();
        services.AddSingleton<Outbox>();
        services.AddSingleton<RegenerationLog>();
        services.AddSingleton<Upkeep>();
        services.AddSingleton<RunPipeline>();
        services.AddSingleton<Regenerator>();
        services.AddSingleton<Dispatcher>();
        services.AddSingleton<Readiness>();
        services.AddSingleton<WorkerMetrics>();
    }

    private static void AddRoutines(IServiceCollection services, Settings settings)
    {
        services.Configure<HostOptions>(host =>
        {
            host.ServicesStopConcurrently = true;
            host.ShutdownTimeout = Grace.Period + TimeSpan.FromSeconds(5);
        });
        services.AddHostedService<ScheduleKeeper>().AddHostedService<Courier>().AddHostedService<Housekeeper>();
        for (int i = 0; i < settings.RunsAtOnce; i++)
        {
            services.AddSingleton<IHostedService, Runner>();
        }
    }

    /// <summary>
    /// A refused login ends the worker at once. A store that is only not up yet, as after a power cut, is waited for.
    /// </summary>
    private static async Task PrepareAsync(WebApplication app, NpgsqlDataSource store, CancellationToken cancellation)
    {
        ILogger log = app.Services.GetRequiredService<ILoggerFactory>().CreateLogger(typeof(Worker));
        if (app.Services.GetRequiredService<Catalogue>() is { Exists: false } catalogue)
        {
            log.FolderMissing(catalogue.Folder);
        }

        try
        {
            await Migrations.ApplyAsync(store, cancellation);
        }
        catch (WorkFailedException fault) when (fault.InnerException is NpgsqlException { IsTransient: true })
        {
            log.Interrupted(nameof(Worker), fault.Message);
        }
    }
}
