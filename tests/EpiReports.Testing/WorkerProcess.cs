using System.Collections.Concurrent;
using System.Diagnostics;
using System.Net;
using System.Text.Json;

namespace EpiReports.Testing;

/// <summary>A worker in a process of its own, on a free loopback port.</summary>
public sealed class WorkerProcess : IAsyncDisposable
{
    private const string Listening = "Now listening on: ";

    private readonly Process process;
    private readonly ConcurrentQueue<string> lines = new();

    private WorkerProcess(Process process)
    {
        this.process = process;
        process.ErrorDataReceived += (_, line) => lines.Enqueue(line.Data ?? "");
        process.BeginErrorReadLine();
    }

    public HttpClient Http { get; } = new(new HttpClientHandler { UseProxy = false });

    public string Log => string.Join('\n', lines);

    /// <summary>Starts <c>epireports serve</c>.</summary>
    public static Task<WorkerProcess> StartAsync(BuiltProgram program, HttpStatusCode readiness = HttpStatusCode.OK) =>
        WatchAsync(program.Start("serve", "--urls", "http://127.0.0.1:0"), readiness);

    /// <summary>Takes charge of a worker that has been started, and waits until /health/ready gives this answer.</summary>
    public static async Task<WorkerProcess> WatchAsync(Process process, HttpStatusCode readiness = HttpStatusCode.OK)
    {
        var worker = new WorkerProcess(process);
        try
        {
            await Eventually.TrueAsync(() => process.HasExited || worker.Log.Contains(Listening, StringComparison.Ordinal));
            worker.Http.BaseAddress = new Uri(worker.Log.Split(Listening)[1].Split('"')[0]);
            await Eventually.TrueAsync(async () => await worker.StatusOfAsync("/health/ready") == readiness);
            return worker;
        }
        catch (Exception fault)
        {
            await worker.DisposeAsync();
            throw new InvalidOperationException($"The worker did not start:\n{worker.Log}", fault);
        }
    }

    /// <summary>The fields of each log line with this event id.</summary>
    public IEnumerable<JsonElement> Events(int id) => lines
        .Where(line => line.StartsWith('{'))
        .Select(line => JsonElement.Parse(line))
        .Where(line => line.GetProperty("EventId").GetInt32() == id)
        .Select(line => line.GetProperty("State"));

    public async Task<HttpStatusCode> StatusOfAsync(string path)
    {
        using HttpResponseMessage response = await Http.GetAsync(path);
        return response.StatusCode;
    }

    /// <summary>Sends SIGTERM, and gives the exit status.</summary>
    public async Task<int> StopAsync()
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "Windows has no SIGTERM.");
        using Process signal = Process.Start("/bin/sh", ["-c", $"kill -TERM {process.Id}"]);
        await process.WaitForExitAsync();
        return process.ExitCode;
    }

    /// <summary>Sends SIGKILL.</summary>
    public Task KillAsync()
    {
        process.Kill();
        return process.WaitForExitAsync();
    }

    public async ValueTask DisposeAsync()
    {
        await KillAsync();
        process.Dispose();
        Http.Dispose();
    }
}
