namespace EpiReports.Surveillance.Publishing;

/// <summary>Where every case and person-year that the queries returned has gone.</summary>
/// <param name="Returned">What the queries returned.</param>
/// <param name="Lines">What is in the tables, and then each reason for leaving something out. They add up to it.</param>
public sealed record Accounting(AccountingLine Returned, IReadOnlyList<AccountingLine> Lines);

/// <summary>One line of the accounting.</summary>
/// <param name="Id">Its name in results.csv, where the measures are <c>cases-ID</c> and <c>person-years-ID</c>.</param>
/// <param name="Label">Its name on a page, such as "Outside the years".</param>
/// <param name="Cases">The cases or deaths.</param>
/// <param name="PersonYears">Null where the line or the design has none.</param>
public sealed record AccountingLine(string Id, string Label, Figure Cases, Figure? PersonYears = null)
{
    internal IEnumerable<ResultRow> Rows()
    {
        yield return new ResultRow(new ResultKey(), $"cases-{Id}", "", Cases);
        if (PersonYears is { } personYears)
        {
            yield return new ResultRow(new ResultKey(), $"person-years-{Id}", "", personYears);
        }
    }
}
