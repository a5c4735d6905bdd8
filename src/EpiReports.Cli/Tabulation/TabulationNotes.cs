using EpiReports.Surveillance.FollowUp;

namespace EpiReports.Cli.Tabulation;

/// <summary>Says where all of a cohort's time and events went.</summary>
internal static class TabulationNotes
{
    public static IEnumerable<string> Of(FollowUpTable table)
    {
        yield return $"Read {People(table.People)}. In the table: {Describe(table.InTable)}.";
        if (!table.BeforeFirstBreak.IsEmpty)
        {
            yield return $"Left out, before the first break: {Describe(table.BeforeFirstBreak)}.";
        }

        if (table.PeopleWithoutFollowUp > 0)
        {
            yield return "Left out, with no follow-up time as exit equals entry: "
                + $"{People(table.PeopleWithoutFollowUp)} and {Cases(table.CasesWithoutFollowUp)}.";
        }

        if (table is { PersonYearsBeyondRates: > 0, Plan.Rates: { } rates })
        {
            yield return $"{Years(table.PersonYearsBeyondRates)} lie in {rates.End} or later, beyond the rates. "
                + "The last period's rates were carried forward; --beyond-rates refuse makes this an error.";
        }

        if (table.Cells.Any(cell => cell.Expected > cell.PersonYears))
        {
            yield return "Some rates are above 1 per person-year. If they are per 1,000 or per 100,000, divide them first.";
        }
    }

    private static string Describe(Experience experience) => $"{Years(experience.PersonYears)} and {Cases(experience.Cases)}";

    private static string Years(double personYears) => $"{personYears:#,0.####} person-years";

    private static string Cases(long count) => count == 1 ? "1 case" : $"{count:N0} cases";

    private static string People(long count) => count == 1 ? "1 person" : $"{count:N0} people";
}
