using EpiReports.Surveillance.Ages;
using EpiReports.Surveillance.Publishing;

namespace EpiReports.Surveillance.Registry;

/// <summary>The rate of one sex and age band, for all outcomes and groups. It has no marks if its cases are hidden.</summary>
public sealed record AgeSpecificRate(string Sex, AgeBand Band, Figure Cases, Figure PersonYears, Figure Rate, Marks Marks)
{
    internal ResultRow[] Rows()
    {
        var key = new ResultKey(Sex: Sex, Stratum: Band.ToString());
        return
        [
            new(key, "cases", "", Cases, Marks & Marks.Provisional),
            new(key, "person-years", "", PersonYears, Marks & Marks.Provisional),
            new(key, "rate", "exact", Rate, Marks),
        ];
    }
}
