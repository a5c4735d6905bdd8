using EpiReports.Surveillance;
using EpiReports.Surveillance.Definitions;
using EpiReports.Surveillance.Studies;
using Npgsql;

namespace EpiReports.Postgres.Extraction;

/// <summary>Has the server sum a study's counts by outcome, level and stratum, and check each row on the way.</summary>
internal sealed class StudyCountsReader
{
    private readonly SourceQuery _query;
    private readonly QueryColumn? _outcome;
    private readonly QueryColumn _exposure;
    private readonly QueryColumn _stratum;
    private readonly QueryColumn _cases;
    private readonly QueryColumn _denominator;
    private readonly QueryColumn? _referenceRate;
    private readonly QueryColumn? _sourceCases;
    private readonly QueryColumn? _sourcePersonYears;
    private readonly QueryColumn? _width;
    private readonly List<(string Sql, string Problem)> _checks = [];
    private readonly List<StudyCount> _counts = [];
    private readonly Dictionary<(string Outcome, string Stratum), SourceCount> _sources = [];

    public StudyCountsReader(QueryColumns columns, Design design)
    {
        _query = columns.Query;
        _outcome = columns.Find("outcome");
        _exposure = columns.Require("exposure");
        _stratum = columns.Require("stratum");
        _cases = Count(columns.Require("cases"));
        _denominator = design switch
        {
            Design.PersonTime => Amount(columns.Require("person_years")),
            Design.ClosedCohort => Count(columns.Require("total")),
            _ => Count(columns.Require("controls")),
        };
        if (design == Design.ClosedCohort)
        {
            _checks.Add(($"bool_or({_cases.DecimalSql} > {_denominator.DecimalSql})", "The cases exceed the total"));
        }

        if (design == Design.PersonTime)
        {
            _checks.Add(($"sum({_cases.DecimalSql}) > 0 and sum({_denominator.DecimalSql}) = 0", "There are cases but no person-years"));
            _referenceRate = columns.Find("reference_rate") is { } rate ? Amount(rate) : null;
        }

        if (design == Design.CaseControl && (columns.Find("source_cases") ?? columns.Find("source_person_years")) is not null)
        {
            _sourceCases = OfStratum(Count(columns.Require("source_cases")));
            _sourcePersonYears = OfStratum(Positive(columns.Require("source_person_years")));
            _width = columns.Find("width") is { } width ? OfStratum(Positive(width)) : null;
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
            _outcome?.LabelSql ?? "''::text",
            _exposure.LabelSql,
            _stratum.LabelSql,
            $"case {string.Concat(_checks.Select((check, i) => $"when {check.Sql} then {i} "))}end",
            $"sum({_cases.DecimalSql})::float8",
            $"sum({_denominator.DecimalSql})::float8",
            $"sum({_denominator.DecimalSql} * {_referenceRate?.DecimalSql ?? "0"})::float8",
            .. new[] { _sourceCases, _sourcePersonYears, _width }.Select(column => $"max({column?.DecimalSql ?? "null::int"})::float8"),
        ];
        await session.ReadAsync(_query, $"select {string.Join(", ", fields)}", "group by 1, 2, 3", Add);
        return new StudySnapshot(_counts, _referenceRate is not null, _sources.Values);
    }

    private void Add(NpgsqlDataReader row)
    {
        string Label(Field field, QueryColumn? column) => row.IsDBNull((int)field)
            ? throw new BadInputException(
                _query.Place,
                $"A value of '{column?.Name}' is null or blank. Name it with coalesce(), or leave such rows out with 'where'.")
            : row.GetString((int)field);

        double Number(Field field) => row.GetDouble((int)field);

        var count = new StudyCount(Label(Field.Outcome, _outcome), Label(Field.Level, _exposure), Label(Field.Stratum, _stratum), 0, 0);
        if (!row.IsDBNull((int)Field.Fault))
        {
            throw Fault(count, _checks[row.GetInt32((int)Field.Fault)].Problem);
        }

        _counts.Add(count with
        {
            Cases = (long)Number(Field.Cases),
            Denominator = Number(Field.Denominator),
            Expected = Number(Field.Expected),
        });
        if (_sourceCases is not null)
        {
            var (outcome, stratum) = (count.Outcome, count.Stratum);
            double? width = _width is null ? null : Number(Field.Width);
            var source = new SourceCount(outcome, stratum, (long)Number(Field.SourceCases), Number(Field.SourcePersonYears), width);
            if (!_sources.TryAdd((outcome, stratum), source) && _sources[(outcome, stratum)] != source)
            {
                throw Fault(count, "The source's counts or the width differ from those of the stratum's other levels");
            }
        }
    }

    private BadInputException Fault(StudyCount count, string problem)
    {
        string outcome = _outcome is null ? "" : $"outcome '{count.Outcome}', ";
        return new BadInputException(
            _query.Place,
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
        _checks.Add(($"bool_or(({condition}) is not true)", $"A value of '{column.Name}' is {otherwise}"));
        return column;
    }

    private QueryColumn OfStratum(QueryColumn column)
    {
        _checks.Add(($"min({column.DecimalSql}) <> max({column.DecimalSql})", $"The values of '{column.Name}' differ"));
        return column;
    }
}
