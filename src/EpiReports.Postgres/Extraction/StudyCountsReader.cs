using EpiReports.Surveillance;
using EpiReports.Surveillance.Definitions;
using EpiReports.Surveillance.Studies;
using Npgsql;

namespace EpiReports.Postgres.Extraction;

/// <summary>Has the server sum a study's counts by outcome, level and stratum, and check each row on the way.</summary>
internal sealed class StudyCountsReader
{
    private readonly SourceQuery query;
    private readonly QueryColumn? outcomeColumn;
    private readonly QueryColumn exposureColumn;
    private readonly QueryColumn stratumColumn;
    private readonly QueryColumn cases;
    private readonly QueryColumn denominator;
    private readonly QueryColumn? referenceRate;
    private readonly QueryColumn? sourceCases;
    private readonly QueryColumn? sourcePersonYears;
    private readonly QueryColumn? widthColumn;
    private readonly List<(string Sql, string Problem)> checks = [];
    private readonly List<StudyCount> counts = [];
    private readonly Dictionary<(string Outcome, string Stratum), SourceCount> sources = [];

    public StudyCountsReader(QueryColumns columns, Design design)
    {
        query = columns.Query;
        outcomeColumn = columns.Find("outcome");
        exposureColumn = columns.Require("exposure");
        stratumColumn = columns.Require("stratum");
        cases = Count(columns.Require("cases"));
        denominator = design switch
        {
            Design.PersonTime => Amount(columns.Require("person_years")),
            Design.ClosedCohort => Count(columns.Require("total")),
            _ => Count(columns.Require("controls")),
        };
        if (design == Design.ClosedCohort)
        {
            checks.Add(($"bool_or({cases.DecimalSql} > {denominator.DecimalSql})", "The cases exceed the total"));
        }

        if (design == Design.PersonTime)
        {
            checks.Add((
                $"sum({cases.DecimalSql}) > 0 and sum({denominator.DecimalSql}) = 0", "There are cases but no person-years"));
            referenceRate = columns.Find("reference_rate") is { } rate ? Amount(rate) : null;
        }

        if (design == Design.CaseControl && (columns.Find("source_cases") ?? columns.Find("source_person_years")) is not null)
        {
            sourceCases = OfStratum(Count(columns.Require("source_cases")));
            sourcePersonYears = OfStratum(Positive(columns.Require("source_person_years")));
            widthColumn = columns.Find("width") is { } width ? OfStratum(Positive(width)) : null;
        }
    }

    private enum Field
    {
        Outcome,
        Level,
        Stratum,
        Fault,
        Cases,
        Denominator,
        Expected,
        SourceCases,
        SourcePersonYears,
        Width,
    }

    public async Task<StudySnapshot> ReadAsync(SourceSession session)
    {
        string[] fields =
        [
            outcomeColumn?.LabelSql ?? "''::text",
            exposureColumn.LabelSql,
            stratumColumn.LabelSql,
            $"case {string.Concat(checks.Select((check, i) => $"when {check.Sql} then {i} "))}end",
            $"sum({cases.DecimalSql})::float8",
            $"sum({denominator.DecimalSql})::float8",
            $"sum({denominator.DecimalSql} * {referenceRate?.DecimalSql ?? "0"})::float8",
            .. new[] { sourceCases, sourcePersonYears, widthColumn }
                .Select(column => $"max({column?.DecimalSql ?? "null::int"})::float8"),
        ];
        await session.ReadAsync(query, $"select {string.Join(", ", fields)}", "group by 1, 2, 3", Add);
        return new StudySnapshot(counts, referenceRate is not null, sources.Values);
    }

    private void Add(NpgsqlDataReader row)
    {
        string Label(Field field, QueryColumn? column) => row.IsDBNull((int)field)
            ? throw new BadInputException(
                query.Place,
                $"A value of '{column?.Name}' is null or blank. Name it with coalesce(), or leave such rows out with 'where'.")
            : row.GetString((int)field);

        double Number(Field field) => row.GetDouble((int)field);

        string outcome = Label(Field.Outcome, outcomeColumn);
        string stratum = Label(Field.Stratum, stratumColumn);
        var count = new StudyCount(outcome, Label(Field.Level, exposureColumn), stratum, Cases: 0, Denominator: 0);
        if (!row.IsDBNull((int)Field.Fault))
        {
            throw Fault(count, checks[row.GetInt32((int)Field.Fault)].Problem);
        }

        counts.Add(count with
        {
            Cases = (long)Number(Field.Cases),
            Denominator = Number(Field.Denominator),
            Expected = Number(Field.Expected),
        });
        if (sourceCases is not null)
        {
            double? width = widthColumn is null ? null : Number(Field.Width);
            long allCases = (long)Number(Field.SourceCases);
            var source = new SourceCount(outcome, stratum, allCases, Number(Field.SourcePersonYears), width);
            if (!sources.TryAdd((outcome, stratum), source) && sources[(outcome, stratum)] != source)
            {
                throw Fault(count, "The source's counts or the width differ from those of the stratum's other levels");
            }
        }
    }

    private BadInputException Fault(StudyCount count, string problem)
    {
        string outcome = outcomeColumn is null ? "" : $"outcome '{count.Outcome}', ";
        return new BadInputException(
            query.Place,
            $"{problem} for {outcome}stratum '{count.Stratum}', exposure '{count.Level}'. Correct the source or the query.");
    }

    private QueryColumn Count(QueryColumn column) => Require(
        column,
        $"{column.DecimalSql} between 0 and 1e15 and {column.DecimalSql} = trunc({column.DecimalSql})",
        "null, negative or not whole");

    private QueryColumn Amount(QueryColumn column) =>
        Require(column, $"{column.DecimalSql} between 0 and 1e100", "null, negative or not a number");

    private QueryColumn Positive(QueryColumn column) =>
        Require(column, $"{column.DecimalSql} between 1e-100 and 1e100", "null or not above zero");

    private QueryColumn Require(QueryColumn column, string condition, string otherwise)
    {
        checks.Add(($"bool_or(({condition}) is not true)", $"A value of '{column.Name}' is {otherwise}"));
        return column;
    }

    private QueryColumn OfStratum(QueryColumn column)
    {
        checks.Add(($"min({column.DecimalSql}) <> max({column.DecimalSql})", $"The values of '{column.Name}' differ"));
        return column;
    }
}
