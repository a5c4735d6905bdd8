using System.Text;
using EpiReports.Files.Tables;
using EpiReports.Files.Tables.Cells;
using EpiReports.Surveillance;
using EpiReports.Surveillance.FollowUp;

namespace EpiReports.Files.FollowUp;

/// <summary>Adds rows of people to a tally of its own, for one thread at a time. It allocates nothing for a row.</summary>
internal sealed class PeopleCounter(PeopleColumns columns, FollowUpPlan plan, TimeScale scale)
{
    private readonly LabelIndex labels = new();
    private readonly Branch root = new();

    public CohortTally Tally { get; } = new(plan, scale);

    public void Count(TableRows rows)
    {
        while (rows.Read())
        {
            var person = new Person(Time(rows, columns.Birth), Time(rows, columns.Entry), Time(rows, columns.Exit), Event(rows));
            if (person.Fault is { } fault)
            {
                throw OutOfOrder(rows, fault);
            }

            GroupOf(rows).Add(person);
        }
    }

    private long Time(TableRows rows, int column) => scale switch
    {
        TimeScale.Dates when rows.TryDate(column, out DateOnly date) => Timeline.Of(date),
        TimeScale.DecimalYears when rows.TryNumber(column, out double year) && Timeline.IsYear(year) => Timeline.OfYears(year),
        _ => throw NoTime(rows, column),
    };

    private bool Event(TableRows rows) => rows.Cell(columns.Event) is [(byte)'0' or (byte)'1'] digit
        ? digit[0] == '1'
        : EventInOtherWords(rows, columns.Event);

    private GroupTally GroupOf(TableRows rows)
    {
        Branch branch = root;
        foreach (int column in columns.Keys)
        {
            branch = branch.Follow(labels.IndexOf(rows.Cell(column)));
        }

        return branch.Group ??= Tally.Group(KeyOf(rows));
    }

    private GroupKey KeyOf(TableRows rows) => new(Array.ConvertAll(columns.Keys, rows.Text));

    private static bool EventInOtherWords(TableRows rows, int column) => rows.Cell(column) switch
    {
        var cell when Ascii.EqualsIgnoreCase(cell, "true"u8) => true,
        var cell when Ascii.EqualsIgnoreCase(cell, "false"u8) => false,
        _ when rows.TryNumber(column, out double number) && number is 0 or 1 => number == 1,
        _ => throw rows.Fault(column, $"{Quoted(rows, column)} is neither 0 nor 1. Write 1 for the event, and otherwise 0."),
    };

    private static BadInputException NoTime(TableRows rows, int column) => rows.Fault(column, true switch
    {
        _ when rows.IsEmpty(column) => "The cell is empty. Fill it in; for someone still followed, exit is the end of the study.",
        _ when rows.TryDate(column, out _) || (rows.TryNumber(column, out double year) && Timeline.IsYear(year)) =>
            "Dates and decimal years are mixed. Write birth, entry and exit all as dates, or all as years.",
        _ => $"{Quoted(rows, column)} is neither a date nor a year. Write it as 1960-03-21 or 1960.22, with a four-digit year.",
    });

    private BadInputException OutOfOrder(TableRows rows, string fault) => new(
        rows.Place,
        $"The {fault} (birth {rows.Text(columns.Birth)}, entry {rows.Text(columns.Entry)}, exit {rows.Text(columns.Exit)}). "
        + "Correct the times, or take the row out.");

    private static string Quoted(TableRows rows, int column) => CellText.Quoted(rows.Text(column));

    /// <summary>A group is found from the root, with one step for each of its labels.</summary>
    private sealed class Branch
    {
        private Dictionary<int, Branch>? next;

        public GroupTally? Group { get; set; }

        public Branch Follow(int label) => (next ??= []).TryGetValue(label, out Branch? branch) ? branch : next[label] = new();
    }
}
