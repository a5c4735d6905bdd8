using EpiReports.Statistics;

namespace EpiReports.Surveillance.Catalogue;

/// <summary>What one row is about: some levels, in one stratum or in all.</summary>
/// <param name="Source">The whole table.</param>
/// <param name="Request">The options.</param>
/// <param name="Table">The row's strata, with its levels as the exposed.</param>
/// <param name="Level">The position of the row's level in that table, where it has a single one.</param>
/// <param name="Stratum">The row's stratum, where it has a single one.</param>
internal sealed record Subject(CountTable Source, CatalogueRequest Request, StratifiedTable Table, int Level, int Stratum)
{
    public ConfidenceLevel Confidence => Request.Confidence;

    public PersonTimeTable PersonTime => (PersonTimeTable)Table;

    public CohortTable Cohort => (CohortTable)Table;

    public CaseControlTable CaseControl => (CaseControlTable)Table;

    public BinomialTable Persons => (BinomialTable)Table;

    public StandardizedLevels Standardized => Source.StandardizedBy(Request.Standard);

    /// <summary>The counts of the row's level over the row's strata.</summary>
    public Counts Own => Table.LevelTotal(Level);
}
