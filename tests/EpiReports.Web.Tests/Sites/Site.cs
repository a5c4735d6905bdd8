using System.Net;
using System.Net.Http.Json;
using System.Text.Json;
using EpiReports.Testing.Database;

namespace EpiReports.Web.Tests.Sites;

/// <summary>A store, the sample's definitions, the workers that serve them, and three finished runs.</summary>
public abstract class Site : IAsyncLifetime
{
    public ScratchFolder Templates { get; } = new();

    public TestDatabase Database { get; private set; } = null!;

    public List<WorkerProcess> Workers { get; } = [];

    /// <summary>A client that may see and do everything.</summary>
    public HttpClient Client { get; private set; } = null!;

    public long CancerRun { get; private set; }

    public long RestrictedRun { get; private set; }

    public long FailedRun { get; private set; }

    public async ValueTask InitializeAsync()
    {
        Database = await TestDatabase.CreateAsync(SampleRegistry.Tables);
        SampleRegistry.WriteDefinitions(Templates);
        Client = await StartAsync();
        CancerRun = await RunAsync("cancer");
        RestrictedRun = await RunAsync("restricted");
        FailedRun = await RunAsync("failing", "failed");
    }

    public virtual async ValueTask DisposeAsync()
    {
        foreach (WorkerProcess worker in Workers)
        {
            await worker.DisposeAsync();
        }

        await Database.DisposeAsync();
        Templates.Dispose();
        GC.SuppressFinalize(this);
    }

    /// <summary>A client of one worker that follows no redirect and keeps no cookie.</summary>
    public HttpClient NewClient(string? token = null, int worker = 0) =>
        new(new SocketsHttpHandler { AllowAutoRedirect = false, UseCookies = false, UseProxy = false })
        {
            BaseAddress = Workers[worker].Http.BaseAddress!,
            DefaultRequestHeaders = { Authorization = token is null ? null : new("Bearer", token) },
        };

    /// <summary>Puts runs' ids in the place of {cancer}, {restricted} and {failed}.</summary>
    public string Fill(string path) => path
        .Replace("{cancer}", $"{CancerRun}")
        .Replace("{restricted}", $"{RestrictedRun}")
        .Replace("{failed}", $"{FailedRun}");

    /// <summary>Runs a report through the API to its end, and returns the run's id.</summary>
    public async Task<long> RunAsync(string report, string expected = "succeeded")
    {
        using HttpResponseMessage accepted = await Client.PostAsync($"api/reports/{report}/runs", null);
        Assert.Equal(HttpStatusCode.Accepted, accepted.StatusCode);
        long id = (await accepted.Content.ReadFromJsonAsync<JsonElement>()).GetProperty("id").GetInt64();
        JsonElement run = await WaitForEndAsync(id);
        Assert.True(run.GetProperty("status").GetString() == expected, run.ToString());
        return id;
    }

    public async Task<JsonElement> WaitForEndAsync(long id)
    {
        JsonElement run = default;
        await Eventually.TrueAsync(async () =>
        {
            run = await Client.GetFromJsonAsync<JsonElement>($"api/runs/{id}");
            return run.GetProperty("status").GetString() is "succeeded" or "failed";
        });
        return run;
    }

    /// <summary>Defines a report whose runs wait until the gate is disposed.</summary>
    public async Task<IAsyncDisposable> DefineGatedAsync(string report)
    {
        Templates.Write($"{report}.yaml", SampleRegistry.Study(report, query: "select study.* from study, gate"));
        var connection = await Database.DataSource.OpenConnectionAsync();
        await connection.BeginTransactionAsync();
        await using var close = connection.CreateCommand();
        close.CommandText = "LOCK TABLE gate";
        await close.ExecuteNonQueryAsync();
        return connection;
    }

    protected abstract Task<HttpClient> StartAsync();

    public BuiltProgram ProgramWith(Dictionary<string, string> settings) => new()
    {
        Environment = new Dictionary<string, string>(Database.Program.Environment.Concat(settings))
        {
            ["EPIREPORTS_TEMPLATES"] = Templates.Path,
        },
    };
}
