using EpiReports.Surveillance.Ages;
using EpiReports.Surveillance.Definitions;
using EpiReports.Surveillance.Snapshots;

namespace EpiReports.Surveillance.Registry;

/// <summary>The outcomes, groups, sexes, years and age bands of a registry report, from its definition and data.</summary>
internal sealed class RegistryLayout
{
    /// <summary>The most outcomes × groups × sexes × (bands + years); 1,000 areas of thirty sites have 1.7 million.</summary>
    public const long MostCells = 50_000_000;

    private readonly int[][] sexesAtRisk;
    private readonly bool[] inTotal;

    public RegistryLayout(RegistryDefinition definition, RegistrySnapshot snapshot)
    {
        Definition = definition;
        Snapshot = snapshot;

        // With no cases to name the outcomes, those of the rates are the ones expected.
        CodedTable naming = snapshot.Cases.RowCount > 0 ? snapshot.Cases : snapshot.ReferenceRates ?? snapshot.Cases;
        Outcomes = new Dimension(naming.Labels(RegistryKey.Outcome));
        Groups = new Dimension(snapshot.GroupColumn is null ? [] : LabelsOfBoth(RegistryKey.Group));
        Sexes = new Dimension(snapshot.Cases.Labels(RegistryKey.Sex).Contains("") ? [] : LabelsOfBoth(RegistryKey.Sex));

        CaseYears = RegistryYears.Read(snapshot.Cases.Labels(RegistryKey.Year), definition.Cases.Place);
        PopulationYears = RegistryYears.Read(snapshot.Population.Labels(RegistryKey.Year), definition.Population.Place);
        HashSet<int> yearsWithCases = YearsAboveZero(snapshot.Cases, CaseYears);
        Years = new RegistryYears(definition, yearsWithCases, PopulationYears.OfType<int>().ToHashSet());

        CaseAges = AgeColumn.ReadAges(snapshot.Cases.Labels(RegistryKey.Age), definition.Cases.Place);
        PopulationAges = AgeColumn.ReadBands(snapshot.Population.Labels(RegistryKey.Age), definition.Population.Place);
        Ages = new SharedBands(definition, CaseAges.OfType<AgeBand>(), PopulationAges.OfType<AgeBand>());
        RefuseTooLarge();

        OutcomeRule?[] rules = [.. Outcomes.Parts.Select(part => definition.Outcomes.GetValueOrDefault(Outcomes.LabelOf(part)))];
        sexesAtRisk = [.. rules.Select(rule => rule?.Sex is { } sex ? [FindSex(sex)] : Sexes.Parts), Sexes.Parts];
        inTotal = [.. rules.Select(rule => rule?.InTotal ?? true)];
        Reference = definition.Reference is { } reference ? FindReference(reference) : null;
    }

    public RegistryDefinition Definition { get; }

    public RegistrySnapshot Snapshot { get; }

    public Dimension Outcomes { get; }

    public Dimension Groups { get; }

    public Dimension Sexes { get; }

    public RegistryYears Years { get; }

    public SharedBands Ages { get; }

    public int BandCount => Ages.Bands.Count;

    /// <summary>The group that the others are compared with; null for all other groups together.</summary>
    public int? Reference { get; }

    /// <summary>What each year label of the cases stands for. The next three are alike.</summary>
    public int?[] CaseYears { get; }

    public int?[] PopulationYears { get; }

    public AgeBand?[] CaseAges { get; }

    public AgeBand?[] PopulationAges { get; }

    public bool IsProvisional => Years.Last > Definition.CompleteThrough;

    public bool IsInTotal(int outcome) => inTotal[outcome];

    public bool IsAtRisk(int outcome, int sex) => sex == Sexes.Total || sexesAtRisk[outcome].Contains(sex);

    public (string Outcome, string Group, string Sex) LabelsOf(RegistryRow row) =>
        (Outcomes.LabelOf(row.Outcome), Groups.LabelOf(row.Group), Sexes.LabelOf(row.Sex));

    /// <summary>The sexes that make up a row of this outcome and sex, either of which may be a total.</summary>
    public ReadOnlySpan<int> SexesOf(int outcome, int sex) =>
        sex == Sexes.Total ? sexesAtRisk[outcome] : Sexes.Parts.AsSpan(sex, 1);

    /// <summary>Every outcome, group and sex that has a row, totals first.</summary>
    public IEnumerable<RegistryRow> Rows() =>
        from outcome in Outcomes.Published
        from area in Groups.Published
        from sex in Sexes.Published
        where IsAtRisk(outcome, sex)
        select new RegistryRow(outcome, area, sex);

    private static HashSet<int> YearsAboveZero(CodedTable table, int?[] years)
    {
        var isUsed = new bool[years.Length];
        for (int row = 0; row < table.RowCount; row++)
        {
            isUsed[table.Codes(row)[RegistryKey.Year]] |= table.Value(row) > 0;
        }

        return [.. years.Where((_, code) => isUsed[code]).OfType<int>()];
    }

    private IEnumerable<string?> LabelsOfBoth(int key) => Snapshot.Cases.Labels(key).Concat(Snapshot.Population.Labels(key));

    private void RefuseTooLarge()
    {
        double rows = (double)Outcomes.Total * Groups.Total * Sexes.Total;
        double cells = Math.Max(
            rows * (BandCount + Years.All.Count),
            (double)Math.Max(Outcomes.Total, Groups.Total) * Sexes.Total * BandCount * Years.All.Count);
        if (cells > MostCells)
        {
            throw new BadInputException(
                Definition.Cases.Place,
                $"{Outcomes.Total} outcomes, {Groups.Total} groups and {Sexes.Total} sexes over {BandCount} age bands and "
                    + $"{Years.All.Count} years pass the limit of {MostCells:N0} cells. Merge some, or divide the report.");
        }
    }

    private int FindSex(string sex) => Sexes.Find(sex) ?? throw new BadInputException(
        Definition.PlaceOf("outcomes"),
        Sexes.IsPresent
            ? $"The sex '{sex}' is not in the data, which have {Wording.Some(Sexes.Labels)}. Spell it as they do."
            : $"An outcome is limited to the sex '{sex}', but the queries return no column 'sex'. Return it from both.");

    private int FindReference(string reference) => Groups.Find(reference) ?? throw new BadInputException(
        Definition.PlaceOf("reference"),
        Groups.IsPresent
            ? $"The reference '{reference}' is not among the groups, which are {Wording.Some(Groups.Labels)}. Name one of them."
            : $"The reference '{reference}' cannot be found, because there is a single group. Set 'compare_by'.");
}

/// <summary>An outcome, group and sex, as indexes of their dimensions.</summary>
internal readonly record struct RegistryRow(int Outcome, int Group, int Sex);
