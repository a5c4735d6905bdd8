using EpiReports.Surveillance.Publishing;

namespace EpiReports.Surveillance.Registry;

/// <summary>The yearly figures of one outcome, group and sex, over all the years with data.</summary>
/// <param name="Outcome">Empty for the total, as are the group and the sex.</param>
/// <param name="Group">The group.</param>
/// <param name="Sex">The sex.</param>
/// <param name="Years">In order. A year for which the group has no population has an undefined rate.</param>
/// <param name="AnnualPercentChange">In per cent, over the complete years. Hidden if one of those is.</param>
public sealed record Trend(string Outcome, string Group, string Sex, IReadOnlyList<TrendYear> Years, Figure AnnualPercentChange)
{
    internal IEnumerable<ResultRow> Rows()
    {
        var key = new ResultKey(Outcome, Group, Sex);
        foreach (TrendYear year in Years)
        {
            ResultKey ofYear = key with { Year = year.Year };
            yield return new ResultRow(ofYear, "cases", "", year.Cases, year.Marks & Marks.Provisional);
            yield return new ResultRow(ofYear, "standardized-rate", "gamma", year.StandardizedRate, year.Marks);
        }

        yield return new ResultRow(key, "annual-percent-change", "quasi-poisson", AnnualPercentChange);
    }
}

/// <summary>One year of a trend. It has no marks if its cases are hidden.</summary>
public readonly record struct TrendYear(int Year, Figure Cases, Figure StandardizedRate, Marks Marks);
