using EpiReports.Surveillance;
using EpiReports.Surveillance.Definitions;
using EpiReports.Surveillance.FollowUp;
using EpiReports.Surveillance.Studies;
using Npgsql;

namespace EpiReports.Postgres.Extraction;

/// <summary>
/// Streams a cohort's people into a table of follow-up. Its errors may be mailed, so they give no one's dates, only the row.
/// </summary>
internal static class StudyPeopleReader
{
    private static readonly string[] TimeColumns = ["birth", "entry", "exit"];
    private static readonly string[] RateColumns = ["age", "period", "rate"];

    public static async Task<StudySnapshot> ReadAsync(SourceSession session, StudyDefinition study, FollowUpDefinition followUp)
    {
        QueryColumns people = await session.DescribeAsync(followUp.People);
        bool hasExposure = study.Reference is not null || people.Find("exposure") is not null;
        var plan = new FollowUpPlan(
            followUp.People.Place,
            new Breaks(followUp.AgeBreaks, followUp.PeriodBreaks, followUp.SinceEntryBreaks),
            hasExposure ? ["exposure", .. followUp.AdjustFor] : followUp.AdjustFor,
            followUp.ReferenceRates is { } rates ? await ReadRatesAsync(session, rates, people) : null,
            followUp.RefuseBeyondRates);
        return CohortSnapshot.Of(await FollowAsync(session, people, plan), hasExposure);
    }

    private static async Task<FollowUpTable> FollowAsync(SourceSession session, QueryColumns people, FollowUpPlan plan)
    {
        QueryColumn[] times = [.. TimeColumns.Select(people.Require)];
        TimeScale scale = ScaleOf(times, plan.Place);
        string[] fields =
        [
            .. times.Select(TimeSql),
            EventSql(people.Require("event")),
            .. plan.KeyColumns.Select(name => KeySql(people.Require(name))),
        ];
        var tally = new CohortTally(plan, scale);
        long rows = 0;
        await session.ReadAsync(people.Query, $"select {string.Join(", ", fields)}", "", row =>
        {
            Person person = PersonOf(row, scale, plan.Place, ++rows);
            tally.Group(KeyOf(row, from: TimeColumns.Length + 1)).Add(person);
        });
        return tally.ToTable();
    }

    private static Person PersonOf(NpgsqlDataReader row, TimeScale scale, string place, long number)
    {
        BadInputException Fault(string problem) =>
            new(place, $"In row {number:N0}, {problem}. Correct such rows in the source, or leave them out with 'where'.");

        long Time(int column) => scale switch
        {
            _ when row.IsDBNull(column) => throw Fault($"{TimeColumns[column]} is null, or is no date or year"),
            TimeScale.Dates => Timeline.Of(row.GetFieldValue<DateOnly>(column)),
            _ => Timeline.OfYears(row.GetDouble(column)),
        };

        int eventColumn = TimeColumns.Length;
        bool hasEvent = row.IsDBNull(eventColumn) ? throw Fault("event is neither 0 nor 1") : row.GetBoolean(eventColumn);
        var person = new Person(Time(0), Time(1), Time(2), hasEvent);
        return person.Fault is { } fault ? throw Fault(fault) : person;
    }

    private static TimeScale ScaleOf(QueryColumn[] times, string place) => times.Count(column => column.IsNumber) switch
    {
        0 => TimeScale.Dates,
        3 => TimeScale.DecimalYears,
        _ => throw new BadInputException(
            place,
            $"It mixes dates and years: {string.Join(", ", times.Select(column => $"{column.Name} is {column.Type}"))}. "
            + "Return all three as dates, or all as decimal years."),
    };

    // Text must be an ISO date: the server would read 03/04/1960 in its own order of day and month, without a word.
    private static string TimeSql(QueryColumn column) => column switch
    {
        { IsNumber: true } => $"case when abs({column.Sql}) <= {Timeline.LastYear} then {column.Sql}::float8 end",
        _ when column.Type == "date" || column.Type.StartsWith("timestamp", StringComparison.Ordinal) =>
            $"case when {column.Sql}::date between '0001-01-01' and '9999-12-31' then {column.Sql}::date end",
        _ => $"substring({column.LabelSql} from '^[0-9]{{4}}-[0-9]{{2}}-[0-9]{{2}}')::date",
    };

    private static string EventSql(QueryColumn column) => column.IsNumber
        ? $"case {column.Sql} when 1 then true when 0 then false end"
        : $"case when {column.LabelSql} in ('1', 'true') then true when {column.LabelSql} in ('0', 'false') then false end";

    private static string KeySql(QueryColumn column) => $"coalesce({column.LabelSql}, '')";

    private static GroupKey KeyOf(NpgsqlDataReader row, int from)
    {
        string[] values = new string[row.FieldCount - from];
        for (int i = 0; i < values.Length; i++)
        {
            values[i] = row.GetString(from + i);
        }

        return new GroupKey(values);
    }

    private static async Task<ReferenceRates> ReadRatesAsync(SourceSession session, SourceQuery query, QueryColumns people)
    {
        QueryColumns columns = await session.DescribeAsync(query);
        QueryColumn[] matched = [.. columns.All.Except(RateColumns.Select(columns.Require))];
        if (Array.Find(matched, column => people.Find(column.Name) is null) is { } stray)
        {
            throw new BadInputException(
                query.Place,
                $"Rates are matched on each column besides age, period and rate, but the people have no '{stray.Name}'. "
                + "Return it from both queries or from neither.");
        }

        string[] fields =
        [
            KeySql(columns.Require("age")),
            KeySql(columns.Require("period")),
            $"{columns.Require("rate").Sql}::float8",
            .. matched.Select(KeySql),
        ];
        var rows = new List<RateRow>();
        await session.ReadAsync(query, $"select {string.Join(", ", fields)}", "", row => rows.Add(RateOf(row, query.Place)));
        return new ReferenceRates(query.Place, [.. matched.Select(column => column.Name)], rows);
    }

    private static RateRow RateOf(NpgsqlDataReader row, string query)
    {
        var (age, period) = (row.GetString(0), row.GetString(1));
        string place = $"{query}, age {age}, period {period}";
        double rate = row.IsDBNull(2) ? throw new BadInputException(place, "The rate is null. Fill it in.") : row.GetDouble(2);
        GroupKey key = KeyOf(row, from: RateColumns.Length);
        return new RateRow(key, RateBand.OfAge(age, place), RateBand.OfPeriod(period, place), rate, place);
    }
}
