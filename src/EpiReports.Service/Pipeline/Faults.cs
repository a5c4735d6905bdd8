using EpiReports.Postgres.Store;
using EpiReports.Service.Definitions;
using EpiReports.Surveillance;
using Npgsql;

namespace EpiReports.Service.Pipeline;

/// <summary>What becomes of a fault in a run: how often it is tried again, and what readers are told.</summary>
internal static class Faults
{
    /// <summary>With the usual back-off, a scheduled run is tried for about three hours.</summary>
    public const int MostAttempts = 15;

    public static int AttemptsAllowed(Exception fault, RunTrigger trigger) => fault switch
    {
        // A query that ran out of time may have waited for a load's lock, but each try costs the source dearly.
        WorkFailedException { InnerException: PostgresException { SqlState: PostgresErrorCodes.QueryCanceled } } => 3,
        WorkFailedException or NpgsqlException or IOException or TimeoutException =>
            trigger == RunTrigger.Schedule ? MostAttempts : 6,
        _ => 1,
    };

    /// <summary>The source's faults are explained where they arise, so a bare one is the store's.</summary>
    public static WorkFailedException StoreFailed(NpgsqlException fault) =>
        new($"The store failed in mid-run: {fault.Message}. Check that its server is up and has room.", fault);

    public static RunFailure Describe(Exception fault, DefinitionFile? file) => new(ForReaders(fault))
    {
        Definition = file?.Text,
        Title = file?.Definition?.Title,
        Roles = file?.Definition?.Roles ?? [],
    };

    /// <summary>
    /// PostgreSQL quotes the offending value in data exceptions (class 22), and functions raise what they like (P0).
    /// </summary>
    private static string ForReaders(Exception fault) => fault switch
    {
        BadInputException { InnerException: PostgresException { SqlState: ['2', '2' or '3', ..] or ['P', '0', ..] } cause } bad =>
            $"{bad.Place}: The database refused a value (error {cause.SqlState}). Its message may quote a record, "
            + "so it is not kept. Run 'epireports check' to read it.",
        NpgsqlException store => StoreFailed(store).Message,
        OperationCanceledException => "It was stopped before it was done. Run it again.",
        _ => fault.Message,
    };
}
