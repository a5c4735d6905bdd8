using EpiReports.Surveillance.Definitions;

namespace EpiReports.Surveillance.Registry;

/// <summary>A registry's counts as its analysis needs them. Nothing here is protected yet.</summary>
internal sealed class RegistryTables
{
    public RegistryTables(RegistryDefinition definition, RegistrySnapshot snapshot)
    {
        Layout = new RegistryLayout(definition, snapshot);
        Population = new PopulationTally(Layout);
        Cases = new CaseTally(Layout, Population);
        OutsideRates = snapshot.ReferenceRates is { } rates ? new OutsideRates(Layout, rates) : null;
        Expected = new ExpectedCases(Layout, Cases, Population, OutsideRates);
        Rows = [.. Layout.Rows()];
    }

    public RegistryLayout Layout { get; }

    public PopulationTally Population { get; }

    public CaseTally Cases { get; }

    public OutsideRates? OutsideRates { get; }

    public ExpectedCases Expected { get; }

    public IReadOnlyList<RegistryRow> Rows { get; }

    /// <summary>A row's cases and person-years in the window, pooled over sex within age.</summary>
    public AgeProfile ProfileOf(RegistryRow row)
    {
        ReadOnlySpan<int> sexes = Layout.SexesOf(row.Outcome, row.Sex);
        return new AgeProfile(Cases.Window.Pool(row.Outcome, row.Group, sexes), Population.Pooled(row.Group, sexes));
    }
}
