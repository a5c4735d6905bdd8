using EpiReports.Statistics;
using EpiReports.Surveillance.Definitions;
using EpiReports.Surveillance.Disclosure;
using EpiReports.Surveillance.Publishing;

namespace EpiReports.Surveillance.Registry;

/// <summary>Computes a registry's yearly figures and annual percent changes.</summary>
internal sealed class TrendFigures(RegistryTables tables, RegistryCounts counts, Protection protection)
{
    private readonly RegistryLayout layout = tables.Layout;
    private readonly RegistryDefinition definition = tables.Layout.Definition;
    private readonly AgeAdjustment adjustment = new(tables.Layout);

    public bool HasTrend(RegistryRow row) =>
        row.Group == layout.Groups.Total || (row.Outcome == layout.Outcomes.Total && row.Sex == layout.Sexes.Total);

    public Trend TrendOf(RegistryRow row)
    {
        var years = new List<TrendYear>();
        var completeCells = new List<TrendCell>();
        Basis completeYears = Basis.NoCases;
        foreach (var (index, year) in layout.Years.All.Index())
        {
            AgeProfile profile = ProfileOf(row, index);
            Basis cases = protection.RestingOn(counts.OfYear(row, index));

            // The year's cases of known age are not printed, but a rate on very few of them would tell how many.
            Basis rate = cases.Unless(protection.IsSmall((long)profile.CasesOfKnownAge));
            if (year == layout.Years.First && year == layout.Years.Last)
            {
                // This is the very rate of the main tables.
                rate = rate.And(protection.RestingOn(counts.Of(row).KnownAge));
            }

            bool isProvisional = year > definition.CompleteThrough;
            Marks marks = rate.Show(profile.CasesOfKnownAge < definition.UnreliableBelow ? Marks.Unreliable : Marks.None)
                | cases.Show(isProvisional ? Marks.Provisional : Marks.None);
            Figure standardized = profile.HasCasesWithoutPersonYears()
                ? rate.Show(Estimate.Undefined(UndefinedReason.MissingRate))
                : adjustment.StandardizedRate(profile, rate);
            years.Add(new TrendYear(year, cases.Show(profile.AllCases), standardized, marks));
            if (!isProvisional)
            {
                completeYears = completeYears.And(rate);
                AddCells(profile, year, completeCells);
            }
        }

        Figure change = completeCells.Exists(cell => cell.Year != completeCells[0].Year)
            ? completeYears.Show(AnnualPercentChange.QuasiPoisson([.. completeCells], definition.Confidence))
            : Basis.NoCases.Undefined("fewer than two complete years");
        var (outcome, group, sex) = layout.LabelsOf(row);
        return new Trend(outcome, group, sex, years, change);
    }

    private static void AddCells(AgeProfile profile, int year, List<TrendCell> cells)
    {
        for (int band = 0; band < profile.PersonYears.Length; band++)
        {
            if (profile.PersonYears[band] > 0)
            {
                cells.Add(new TrendCell(band, year, profile.Cases[band], profile.PersonYears[band]));
            }
        }
    }

    private AgeProfile ProfileOf(RegistryRow row, int year)
    {
        ReadOnlySpan<int> sexes = layout.SexesOf(row.Outcome, row.Sex);
        double[] cases = row.Group == layout.Groups.Total
            ? tables.Cases.YearlyByOutcome.Pool(row.Outcome, year, sexes)
            : [.. tables.Cases.YearlyByGroup[0, row.Group, year]];
        return new AgeProfile(cases, tables.Population.Yearly.Pool(row.Group, year, sexes));
    }
}
