using EpiReports.Files.Tables;
using EpiReports.Surveillance;
using EpiReports.Surveillance.Catalogue;
using EpiReports.Surveillance.Definitions;

namespace EpiReports.Files.Strata;

/// <summary>Where the columns of a file of counts are, and the design that they stand for.</summary>
internal sealed class StrataColumns
{
    private readonly int? weight;
    private readonly int? referenceRate;
    private readonly int? width;
    private readonly int? sourceCases;
    private readonly int? sourcePersonYears;

    public StrataColumns(TableReader table, Design? design, IReadOnlyList<string> by)
    {
        Cases = table.Require(CountColumns.Cases);
        Stratum = table.Find(CountColumns.Stratum);
        Exposure = table.Find(CountColumns.Exposure);
        weight = table.Find(CountColumns.Weight);
        referenceRate = table.Find(CountColumns.ReferenceRate);
        width = table.Find(CountColumns.Width);
        sourceCases = table.Find(CountColumns.SourceCases);
        sourcePersonYears = table.Find(CountColumns.SourcePersonYears);
        Design = design ?? DesignOf(table);
        Size = table.Require(CountColumns.SizeOf(Design));
        if (Design == Design.CaseControl)
        {
            table.Require(CountColumns.Exposure);
        }

        By = new int[by.Count];
        for (int i = 0; i < By.Length; i++)
        {
            By[i] = table.Require(by[i]);
        }
    }

    public Design Design { get; }

    public int Cases { get; }

    public int Size { get; }

    public int? Stratum { get; }

    public int? Exposure { get; }

    public int[] By { get; }

    public bool HasStratumValues => (weight ?? referenceRate ?? width ?? sourceCases ?? sourcePersonYears) is not null;

    public StratumValues ValuesOf(TableRows row) => new()
    {
        Weight = Optional(row, weight),
        ReferenceRate = Optional(row, referenceRate),
        Width = Optional(row, width),
        SourceCases = Optional(row, sourceCases),
        SourcePersonYears = Optional(row, sourcePersonYears),
    };

    private static double? Optional(TableRows row, int? column) => column is int at && !row.IsEmpty(at) ? row.Number(at) : null;

    private Design DesignOf(TableReader table)
    {
        bool Has(string column) => table.Find(column) is not null;

        bool outsideStandard = (weight ?? referenceRate ?? width) is not null;
        return (Has(CountColumns.PersonYears), Has(CountColumns.Total), Has(CountColumns.Controls)) switch
        {
            (true, false, false) => outsideStandard || Exposure is null ? Design.Registry : Design.PersonTime,
            (false, true, false) => Design.ClosedCohort,
            (false, false, true) => Design.CaseControl,
            (false, false, false) => throw new BadInputException(
                table.HeaderPlace, "There is no column 'person_years', 'total' or 'controls'. Add one of them."),
            _ => throw new BadInputException(
                table.HeaderPlace, "More than one of 'person_years', 'total' and 'controls' is here. Choose with --design."),
        };
    }
}
