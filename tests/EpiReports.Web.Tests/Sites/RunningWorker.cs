using System.Collections.Concurrent;
using System.Diagnostics;
using System.Text.RegularExpressions;

namespace EpiReports.Web.Tests.Sites;

/// <summary>The built program, serving on a free loopback port.</summary>
public sealed partial class RunningWorker : IAsyncDisposable
{
    private readonly Process _process;
    private readonly ConcurrentQueue<string> _log = new();

    private RunningWorker(Process process) => _process = process;

    public Uri Address { get; private set; } = null!;

    public IReadOnlyCollection<string> Log => _log;

    public static async Task<RunningWorker> StartAsync(BuiltProgram program)
    {
        var worker = new RunningWorker(program.Start("serve", "--urls", "http://127.0.0.1:0"));
        worker._process.ErrorDataReceived += (_, line) => worker._log.Enqueue(line.Data ?? "");
        worker._process.BeginErrorReadLine();
        await Eventually.TrueAsync(() => worker._process.HasExited || worker.Log.Any(Listening().IsMatch));
        string log = string.Join('\n', worker.Log);
        Assert.False(worker._process.HasExited, log);
        worker.Address = new Uri(Listening().Match(log).Groups[1].Value);
        return worker;
    }

    public async ValueTask DisposeAsync()
    {
        _process.Kill();
        await _process.WaitForExitAsync();
        _process.Dispose();
    }

    [GeneratedRegex(@"listening on: (http://[\d.:]+)")]
    private static partial Regex Listening();
}
