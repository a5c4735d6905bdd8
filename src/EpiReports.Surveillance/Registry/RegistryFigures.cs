using EpiReports.Statistics;
using EpiReports.Surveillance.Definitions;
using EpiReports.Surveillance.Disclosure;
using EpiReports.Surveillance.Publishing;

namespace EpiReports.Surveillance.Registry;

/// <summary>Computes the figures of a registry's main tables, each on the basis of the counts that it would give back.</summary>
internal sealed class RegistryFigures(RegistryTables tables, RegistryCounts counts, Protection protection, Review review)
{
    private readonly RegistryLayout layout = tables.Layout;
    private readonly RegistryDefinition definition = tables.Layout.Definition;
    private readonly AgeAdjustment adjustment = new(tables.Layout);

    public RegistryFinding FindingOf(RegistryRow row)
    {
        AgeProfile profile = tables.ProfileOf(row);
        RowCounts cases = counts.Of(row);
        Basis all = protection.RestingOn(cases.All);
        Basis known = protection.RestingOn(cases.KnownAge);
        Basis adjusted = definition.UnknownAge == UnknownAgePolicy.Scale ? known.And(all) : known;

        // Expected cases taken from all groups add up to their observed total.
        Basis expectation = tables.OutsideRates is null
            ? protection.RestingOn(counts.Of(row with { Group = layout.Groups.Total }).KnownAge)
            : Basis.NoCases;
        double expected = tables.Expected.Of(row);
        Marks forReview = known.And(expectation).Show(review.IsMarked(row) ? Marks.Review : Marks.None);
        var (outcome, group, sex) = layout.LabelsOf(row);
        return new RegistryFinding(outcome, group, sex)
        {
            Cases = all.Show(profile.AllCases),
            CasesOfKnownAge = cases.UnknownAge is null ? null : known.Show(profile.CasesOfKnownAge),
            PersonYears = Basis.NoCases.Show(profile.AllPersonYears),
            Expected = expectation.Show(expected),
            CrudeRate = all.Show(OneGroup.Rate(profile.AllCases, profile.AllPersonYears).Exact(definition.Confidence)),
            StandardizedRate = adjustment.StandardizedRate(profile, adjusted),
            CumulativeRisk = adjustment.CumulativeRisk(profile, adjusted),
            Smr = known.And(expectation).Show(Smr(profile, expected)),
            Comparison = IsCompared(row.Group) ? Compare(row, profile) : null,
            Marks = known.Show(MarksOf(profile.CasesOfKnownAge)) | forReview,
            CrudeMarks = all.Show(MarksOf(profile.AllCases)),
        };
    }

    public IEnumerable<AgeSpecificRate> AgeSpecificRates()
    {
        foreach (int sex in layout.Sexes.Published)
        {
            AgeProfile profile = tables.ProfileOf(new RegistryRow(layout.Outcomes.Total, layout.Groups.Total, sex));
            for (int band = 0; band < layout.BandCount; band++)
            {
                Basis basis = protection.RestingOn(counts.OfAge(sex, band));
                double cases = profile.Cases[band];
                double personYears = profile.PersonYears[band];
                yield return new AgeSpecificRate(
                    layout.Sexes.LabelOf(sex),
                    layout.Ages.Bands[band],
                    basis.Show(cases),
                    Basis.NoCases.Show(personYears),
                    basis.Show(OneGroup.Rate(cases, personYears).Exact(definition.Confidence)),
                    basis.Show(MarksOf(cases)));
            }
        }
    }

    private Estimate Smr(AgeProfile profile, double expected) => profile.AllPersonYears > 0
        ? OneGroup.Smr(profile.CasesOfKnownAge, expected).Exact(definition.Confidence)
        : Estimate.Undefined(UndefinedReason.NoPopulation);

    private Marks MarksOf(double cases) =>
        (cases < definition.UnreliableBelow ? Marks.Unreliable : Marks.None)
        | (layout.IsProvisional ? Marks.Provisional : Marks.None);

    private bool IsCompared(int group) => layout.Groups.Total > 1 && group != layout.Groups.Total && group != layout.Reference;

    private GroupComparison Compare(RegistryRow row, AgeProfile profile)
    {
        RegistryRow other = row with { Group = layout.Reference ?? layout.Groups.Total };
        AgeProfile reference = layout.Reference is null ? tables.ProfileOf(other).Without(profile) : tables.ProfileOf(other);
        Basis basis = protection.RestingOn(counts.Of(row).KnownAge, counts.Of(other).KnownAge)
            .Unless(protection.IsSmall((long)reference.CasesOfKnownAge));

        ConfidenceLevel level = definition.Confidence;
        PersonTimeTable table = TableOf(row, other.Group);
        MantelHaenszelRateRatio ratio = MantelHaenszel.RateRatio(table);
        PersonTimeEtiologicFraction fraction = Fractions.Etiologic(table);
        return new GroupComparison
        {
            Srr = basis.Show(adjustment.Ratio(profile, reference)),
            RateRatio = basis.Show(ratio.Fieller(level)),
            RateRatioTestBased = basis.Show(ratio.TestBased(level)),
            EtiologicFraction = basis.Show(fraction.Fieller(level)),
            EtiologicFractionTestBased = basis.Show(fraction.TestBased(level)),
            Association = basis.Show(MantelHaenszel.Test(table)),
            Marks = basis.Show(MarksOf(Math.Min(profile.CasesOfKnownAge, reference.CasesOfKnownAge))),
        };
    }

    /// <summary>A group against another, or against the total less itself, in strata of age and sex.</summary>
    private PersonTimeTable TableOf(RegistryRow row, int otherGroup)
    {
        ReadOnlySpan<int> sexes = layout.SexesOf(row.Outcome, row.Sex);
        int overlap = otherGroup == layout.Groups.Total ? 1 : 0;
        Span<PersonTimeStratum> strata = new PersonTimeStratum[sexes.Length * layout.BandCount];
        int next = 0;
        foreach (int sex in sexes)
        {
            ReadOnlySpan<double> cases = tables.Cases.Window[row.Outcome, row.Group, sex];
            ReadOnlySpan<double> otherCases = tables.Cases.Window[row.Outcome, otherGroup, sex];
            ReadOnlySpan<double> personYears = tables.Population.ByBand(row.Group, sex);
            ReadOnlySpan<double> otherPersonYears = tables.Population.ByBand(otherGroup, sex);
            for (int band = 0; band < personYears.Length; band++)
            {
                strata[next++] = new PersonTimeStratum(
                    cases[band],
                    personYears[band],
                    otherCases[band] - (overlap * cases[band]),
                    otherPersonYears[band] - (overlap * personYears[band]));
            }
        }

        return new PersonTimeTable(strata);
    }
}
