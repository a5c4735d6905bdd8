using System.Globalization;
using EpiReports.Postgres.Connections;
using EpiReports.Service.Configuration;
using EpiReports.Service.Hosting;
using EpiReports.Service.Web;

// The real worker in a process of its own, with a clock that starts at a chosen time.
// Arguments: the time, the store's address, and the folder of definitions.
var clock = new ShiftedClock(DateTimeOffset.Parse(args[0], CultureInfo.InvariantCulture) - DateTimeOffset.UtcNow);
var settings = new Settings(DatabaseAddress.Parse("store", args[1]), Source: null, args[2], Settings.DefaultHome);
await using Databases databases = settings.OpenDatabases();
await Worker.RunAsync(settings, databases, WebSettings.FromEnvironment("http://127.0.0.1:0"), clock, CancellationToken.None);

internal sealed class ShiftedClock(TimeSpan shift) : TimeProvider
{
    public override DateTimeOffset GetUtcNow() => base.GetUtcNow() + shift;
}
