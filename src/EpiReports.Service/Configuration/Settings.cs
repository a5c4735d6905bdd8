using EpiReports.Postgres.Connections;
using EpiReports.Postgres.Extraction;
using EpiReports.Postgres.Store;

namespace EpiReports.Service.Configuration;

/// <summary>Where things are, from the command line, and how the work is done, from the environment.</summary>
/// <param name="Database">The store; null for the private server.</param>
/// <param name="Source">Where queries run; null for the store's database.</param>
/// <param name="Templates">The folder of definitions.</param>
/// <param name="Home">The folder of the private server.</param>
public sealed record Settings(DatabaseAddress? Database, DatabaseAddress? Source, string Templates, string Home)
{
    public static string DefaultHome => Path.Combine(
        Environment.GetFolderPath(Environment.SpecialFolder.LocalApplicationData, Environment.SpecialFolderOption.DoNotVerify),
        "epireports");

    /// <summary>Null takes the first installed of the usual fonts.</summary>
    internal string? Font { get; } = Variable.Text("EPIREPORTS_FONT");

    internal ExtractionLimits Limits { get; } = ReadLimits(new ExtractionLimits());

    internal MailSettings? Mail { get; } = MailSettings.FromEnvironment();

    /// <summary>Null keeps runs for ever.</summary>
    internal int? KeepDays { get; } = Variable.Whole("EPIREPORTS_KEEP_DAYS", most: 36_500);

    internal int RunsAtOnce { get; } = Variable.Whole("EPIREPORTS_RUNS_AT_ONCE", most: 16) ?? 2;

    internal BackOff BackOff { get; } = new(Variable.Seconds("EPIREPORTS_RETRY_SECONDS") ?? TimeSpan.FromSeconds(5));

    internal IReadOnlyList<Destination> Alerts =>
        [.. (Mail?.Operators ?? []).Select(to => new Destination(DeliveryKind.Alert, to))];

    public Databases OpenDatabases() => new(Database, Source, Home);

    private static ExtractionLimits ReadLimits(ExtractionLimits usual) => new()
    {
        QueryTime = Variable.Seconds("EPIREPORTS_QUERY_SECONDS") ?? usual.QueryTime,
        Rows = Variable.Whole("EPIREPORTS_MAX_ROWS") ?? usual.Rows,
    };
}
