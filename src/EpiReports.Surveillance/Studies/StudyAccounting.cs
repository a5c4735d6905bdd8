using EpiReports.Surveillance.Definitions;
using EpiReports.Surveillance.Disclosure;
using EpiReports.Surveillance.FollowUp;
using EpiReports.Surveillance.Publishing;

namespace EpiReports.Surveillance.Studies;

/// <summary>Declares the lines that account for a study's cases, time and people, and publishes them once protected.</summary>
internal sealed class StudyAccounting
{
    private readonly StudyDefinition definition;
    private readonly CohortRecord? cohort;
    private readonly LinkedCounts linked;
    private readonly List<DeclaredLine> lines = [];
    private readonly DeclaredLine total;
    private readonly int outcomeCount;
    private readonly CountId? allPeople;
    private readonly CountId? peopleWithoutFollowUp;

    public StudyAccounting(StudyDefinition definition, CohortRecord? cohort, List<StudyCounts> outcomes, LinkedCounts linked)
    {
        this.definition = definition;
        this.cohort = cohort;
        this.linked = linked;
        outcomeCount = outcomes.Count;
        bool hasTime = definition.Design == Design.PersonTime;
        CountId inTables = linked.Sum(outcomes.Select(outcome => outcome.All.Cases));
        Add("in-tables", "In the tables", inTables, hasTime ? outcomes.Sum(outcome => outcome.All.Denominator) : null);
        AddLeftOut("before-first-break", "Before the first break", cohort?.BeforeFirstBreak);
        AddLeftOut("unknown-key", $"Unknown {KeyNames}", cohort?.UnknownGroup);
        CountId[] nonCasesWithoutTime = [];
        if (cohort is { PeopleWithoutFollowUp: > 0 })
        {
            CountId cases = Add("no-follow-up", "No follow-up time", linked.Cell(cohort.CasesWithoutFollowUp), personYears: 0);
            nonCasesWithoutTime = [linked.Imply(linked.Cell(cohort.PeopleWithoutFollowUp - cohort.CasesWithoutFollowUp))];
            peopleWithoutFollowUp = linked.Print(linked.Sum([cases, .. nonCasesWithoutTime]), DeclaredLine.Worth);
        }

        CountId returned = linked.Print(linked.Sum(lines.Select(line => line.Cases)), DeclaredLine.Worth);
        double? allPersonYears = hasTime ? lines.Sum(line => line.PersonYears) : null;
        total = new DeclaredLine("returned", "Returned by the query", returned, allPersonYears);
        allPeople = cohort is null ? null : DeclarePeople(cohort.People, nonCasesWithoutTime);
    }

    private string KeyNames => string.Join(" or ", definition.Reference is null ? AdjustFor : AdjustFor.Prepend("exposure"));

    private IEnumerable<string> AdjustFor => definition.FollowUp?.AdjustFor ?? [];

    public Accounting Publish(Protection protection) =>
        new(total.Publish(protection), [.. lines.Select(line => line.Publish(protection))]);

    public Figure? People(Protection protection) => allPeople is { } people ? protection.FigureOf(people) : null;

    /// <summary>This goes by person-years, which are printed, so that it tells nothing about a hidden count.</summary>
    public IEnumerable<string> Warnings()
    {
        if (100 * cohort?.UnknownGroup.PersonYears > total.PersonYears)
        {
            yield return $"More than 1% of the person-years are of people with no {KeyNames}, and are in no table.";
        }
    }

    public IEnumerable<string> Notes(Protection protection)
    {
        if (outcomeCount > 1)
        {
            yield return "Each outcome is analysed alone, and the accounting adds them up. "
                + "What they share is counted once for each.";
        }

        if (peopleWithoutFollowUp is { } people)
        {
            string who = protection.FigureOf(people).Value switch
            {
                null => "Some records end",
                1 => "One record ends",
                double count => $"{count:N0} records end",
            };
            yield return $"{who} at entry, with no follow-up time, and so cannot be in the tables.";
        }

        if (cohort is { PersonYearsBeyondRates: > 0 })
        {
            yield return $"{cohort.PersonYearsBeyondRates:N1} person-years lie in {cohort.EndOfRates} or later, "
                + "beyond the outside rates. The last period’s rates are carried forward for them.";
        }
    }

    // Readers who know the people and the cases also know how many were not cases.
    private CountId DeclarePeople(long people, CountId[] nonCasesWithoutTime)
    {
        CountId followed = linked.Cell(people - linked.ValueOf(total.Cases) - nonCasesWithoutTime.Sum(linked.ValueOf));
        CountId nonCases = linked.Imply(linked.Sum([linked.Imply(followed), .. nonCasesWithoutTime]));
        return linked.Print(linked.Sum(total.Cases, nonCases), DeclaredLine.Worth);
    }

    private void AddLeftOut(string id, string label, Experience? experience)
    {
        if (experience is { IsEmpty: false } leftOut)
        {
            Add(id, label, linked.Cell(leftOut.Cases), leftOut.PersonYears);
        }
    }

    private CountId Add(string id, string label, CountId cases, double? personYears)
    {
        lines.Add(new DeclaredLine(id, label, linked.Print(cases, DeclaredLine.Worth), personYears));
        return cases;
    }
}
