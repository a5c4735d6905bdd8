using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;

namespace EpiReports.Service.Hosting;

/// <summary>A step that a worker repeats until it stops. No fault ends it: the store may be back in a moment.</summary>
internal abstract class Routine(TimeSpan pause, ILogger log) : BackgroundService
{
    protected ILogger Log => log;

    /// <returns>Whether there may be more to do at once.</returns>
    protected abstract Task<bool> StepAsync(CancellationToken stopping);

    protected sealed override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        string? lastFault = null;
        while (!stoppingToken.IsCancellationRequested)
        {
            bool more = false;
            try
            {
                more = await StepAsync(stoppingToken);
                lastFault = null;
            }
            catch (Exception fault)
            {
                // An outage is logged once, not on every look.
                if (fault.Message != lastFault && !stoppingToken.IsCancellationRequested)
                {
                    log.Interrupted(GetType().Name, fault.Message);
                }

                lastFault = fault.Message;
            }

            if (!more)
            {
                await Task.Delay(pause, stoppingToken).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
            }
        }
    }
}
