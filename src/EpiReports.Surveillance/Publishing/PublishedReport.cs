using EpiReports.Surveillance.Definitions;
using EpiReports.Surveillance.Snapshots;

namespace EpiReports.Surveillance.Publishing;

/// <summary>Everything that a run may show. It is all that documents are built from, and it gives out no hidden count.</summary>
public abstract class PublishedReport
{
    private protected PublishedReport(ReportDefinition definition, Snapshot snapshot)
    {
        Definition = definition;
        Snapshot = snapshot;
    }

    public ReportDefinition Definition { get; }

    public required Accounting Accounting { get; init; }

    /// <summary>Sentences for the first page about faults in the data.</summary>
    public required IReadOnlyList<string> Warnings { get; init; }

    /// <summary>Sentences for the data section about what was done to the data, such as merging bands.</summary>
    public required IReadOnlyList<string> Notes { get; init; }

    /// <summary>Internal, so that the other layers cannot reach the unprotected counts through a report.</summary>
    internal Snapshot Snapshot { get; }

    /// <summary>The lines of results.csv in their order, the accounting last. They are made as they are read.</summary>
    public IEnumerable<ResultRow> Rows() =>
        FindingRows().Concat(Accounting.Lines.Prepend(Accounting.Returned).SelectMany(line => line.Rows()));

    private protected abstract IEnumerable<ResultRow> FindingRows();
}
