namespace EpiReports.Service.Hosting;

/// <summary>Lets work in hand go on for a while after the worker is asked to stop.</summary>
internal sealed class Grace : IDisposable
{
    public static readonly TimeSpan Period = TimeSpan.FromSeconds(20);

    private readonly CancellationTokenSource over = new();
    private readonly CancellationTokenRegistration countdown;

    public Grace(CancellationToken stopping) => countdown = stopping.Register(() => over.CancelAfter(Period));

    public CancellationToken Token => over.Token;

    public void Dispose()
    {
        countdown.Dispose();
        over.Dispose();
    }
}
