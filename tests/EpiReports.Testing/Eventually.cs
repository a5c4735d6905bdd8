using System.Diagnostics;
using System.Runtime.CompilerServices;

namespace EpiReports.Testing;

/// <summary>Waits for what another process will bring about. The limit only ends a test that would otherwise hang.</summary>
public static class Eventually
{
    private static readonly TimeSpan Limit = TimeSpan.FromSeconds(90);

    public static Task TrueAsync(Func<bool> condition, [CallerArgumentExpression(nameof(condition))] string text = "") =>
        TrueAsync(() => Task.FromResult(condition()), text);

    public static async Task TrueAsync(Func<Task<bool>> condition, [CallerArgumentExpression(nameof(condition))] string text = "")
    {
        var waited = Stopwatch.StartNew();
        while (!await condition())
        {
            Assert.True(waited.Elapsed < Limit, $"This never came true: {text}");
            await Task.Delay(100);
        }
    }
}
