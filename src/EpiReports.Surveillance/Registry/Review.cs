using EpiReports.Statistics;

namespace EpiReports.Surveillance.Registry;

/// <summary>The rows whose observed cases differ from the expected by more than so many comparisons explain.</summary>
internal sealed class Review
{
    private const double FalseDiscoveryRate = 0.05;

    private readonly HashSet<RegistryRow> marked;

    public Review(RegistryTables tables)
    {
        IEnumerable<RegistryRow> rows = tables.Rows.Where(row => IsInFamily(tables, row));
        Comparison[] family = [.. rows.Select(row => Compare(tables, row)).OfType<Comparison>()];
        double? threshold = BenjaminiHochberg.Threshold([.. family.Select(test => test.P)], FalseDiscoveryRate);
        Comparisons = family.Length;

        // Cases still to be registered would explain a deficit.
        IEnumerable<Comparison> markable = family.Where(test => test.IsExcess || !tables.Layout.IsProvisional);
        marked = [.. markable.Where(test => test.P <= threshold).Select(test => test.Row)];
    }

    public int Comparisons { get; }

    public bool IsMarked(RegistryRow row) => marked.Contains(row);

    /// <summary>At their own rates, all groups together expect just what they have.</summary>
    private static bool IsInFamily(RegistryTables tables, RegistryRow row) =>
        tables.OutsideRates is not null || row.Group != tables.Layout.Groups.Total;

    private static Comparison? Compare(RegistryTables tables, RegistryRow row)
    {
        AgeProfile profile = tables.ProfileOf(row);
        double observed = profile.CasesOfKnownAge;
        double expected = tables.Expected.Of(row);
        double p = OneGroup.ExactP(observed, expected) ?? (observed > 0 ? 0 : 1);
        return profile.AllPersonYears > 0 ? new Comparison(row, p, observed > expected) : null;
    }

    private sealed record Comparison(RegistryRow Row, double P, bool IsExcess);
}
