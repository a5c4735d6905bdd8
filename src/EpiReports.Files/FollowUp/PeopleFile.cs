using System.Collections.Concurrent;
using EpiReports.Files.Tables;
using EpiReports.Surveillance;
using EpiReports.Surveillance.FollowUp;

namespace EpiReports.Files.FollowUp;

/// <summary>Follows up the people of a file, one a row, on all cores and without holding them in memory.</summary>
public static class PeopleFile
{
    public static FollowUpTable Tabulate(TableReader people, FollowUpPlan plan)
    {
        var columns = new PeopleColumns(
            people.Require("birth"),
            people.Require("entry"),
            people.Require("exit"),
            people.Require("event"),
            Array.ConvertAll([.. plan.KeyColumns], people.Require));
        if (!people.Read())
        {
            throw new BadInputException(people.Name, "There is a header but no people. Give one row for each person.");
        }

        TimeScale scale = people.TryDate(columns.Birth, out _) ? TimeScale.Dates : TimeScale.DecimalYears;
        var idle = new ConcurrentQueue<PeopleCounter>();
        PeopleCounter[] counters = [.. people.ReadInParts(CountPart).Distinct()];
        foreach (PeopleCounter other in counters.Skip(1))
        {
            counters[0].Tally.Add(other.Tally);
        }

        return counters[0].Tally.ToTable();

        PeopleCounter CountPart(TableRows rows)
        {
            PeopleCounter counter = idle.TryDequeue(out PeopleCounter? free) ? free : new PeopleCounter(columns, plan, scale);
            counter.Count(rows);
            idle.Enqueue(counter);
            return counter;
        }
    }
}

/// <summary>Where a person's values stand in a row.</summary>
internal sealed record PeopleColumns(int Birth, int Entry, int Exit, int Event, int[] Keys);
