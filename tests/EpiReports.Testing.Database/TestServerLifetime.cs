namespace EpiReports.Testing.Database;

/// <summary>
/// The assembly fixture that stops the tests' server after the last test. At the process's exit it would be too late, since
/// xunit fails a run that takes over ten seconds to end.
/// </summary>
public sealed class TestServerLifetime : IDisposable
{
    internal static Stack<IDisposable> Owned { get; } = new();

    public void Dispose()
    {
        while (Owned.TryPop(out IDisposable? part))
        {
            part.Dispose();
        }
    }
}
