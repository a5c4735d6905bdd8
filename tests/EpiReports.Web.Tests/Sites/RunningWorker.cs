using System.Collections.Concurrent;
using System.Diagnostics;
using System.Text.RegularExpressions;

namespace EpiReports.Web.Tests.Sites;

/// <summary>The built program, serving on a free loopback port.</summary>
public sealed partial class RunningWorker : IAsyncDisposable
{
    private readonly Process process;
    private readonly ConcurrentQueue<string> log = new();

    private RunningWorker(Process process) => this.process = process;

    public Uri Address { get; private set; } = null!;

    public IReadOnlyCollection<string> Log => log;

    public static async Task<RunningWorker> StartAsync(BuiltProgram program)
    {
        var worker = new RunningWorker(program.Start("serve", "--urls", "http://127.0.0.1:0"));
        worker.process.ErrorDataReceived += (_, line) => worker.log.Enqueue(line.Data ?? "");
        worker.process.BeginErrorReadLine();
        await Eventually.TrueAsync(() => worker.process.HasExited || worker.Log.Any(Listening().IsMatch));
        string log = string.Join('\n', worker.Log);
        Assert.False(worker.process.HasExited, log);
        worker.Address = new Uri(Listening().Match(log).Groups[1].Value);
        return worker;
    }

    public async ValueTask DisposeAsync()
    {
        process.Kill();
        await process.WaitForExitAsync();
        process.Dispose();
    }

    [GeneratedRegex(@"listening on: (http://[\d.:]+)")]
    private static partial Regex Listening();
}
