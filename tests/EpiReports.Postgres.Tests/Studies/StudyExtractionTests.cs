using EpiReports.Postgres.Extraction;
using EpiReports.Surveillance;
using EpiReports.Surveillance.Definitions;
using EpiReports.Surveillance.Publishing;
using EpiReports.Surveillance.Snapshots;
using EpiReports.Surveillance.Studies;
using EpiReports.Testing.Database;

namespace EpiReports.Postgres.Tests.Studies;

public sealed class StudyExtractionTests(StudyExtractionTests.Source source) : IClassFixture<StudyExtractionTests.Source>
{
    private const string Counts = "as t (stratum, exposure, cases, person_years, total, controls)";
    private const string People = "as t (birth, entry, exit, event)";

    [Fact]
    public async Task Rows_with_the_same_keys_are_summed_whatever_the_case_of_the_columns()
    {
        StudyAnalysis study = await AnalyseAsync(OfCounts(Design.PersonTime, """
            select * from (values (1, 'no', 2, 0.1, 2), (1, ' no', 3, 0.2, 2), (1, 'yes', 4, 5, 2))
            as t ("Stratum", "EXPOSURE", cases, person_years, reference_rate)
            """));

        Assert.Equal(5, Count(study, "cases", "no"));
        Assert.Equal((0.3, 0.6), (Count(study, "person-years", "no"), Count(study, "expected", "no")));
    }

    [Theory]
    [InlineData(Design.PersonTime, "'a', 'no', null::int, 9, 0, 0", "null, negative or not whole for stratum 'a', exposure 'no'")]
    [InlineData(Design.PersonTime, "'a', 'no', 5, 9, 0, 0), ('a', 'no', -1, 9, 0, 0", "'cases' is null, negative")]
    [InlineData(Design.PersonTime, "'a', 'no', 1.5, 9, 0, 0", "not whole")]
    [InlineData(Design.PersonTime, "'a', 'no', 1, 'NaN'::float8, 0, 0", "'person_years' is null, negative or not a number")]
    [InlineData(Design.PersonTime, "'a', 'no', 2, 0, 0, 0", "cases but no person-years for stratum 'a'")]
    [InlineData(Design.PersonTime, "null, 'no', 2, 9, 0, 0", "'stratum' is null or blank")]
    [InlineData(Design.ClosedCohort, "'a', 'no', 2, 0, 1, 0", "The cases exceed the total")]
    [InlineData(Design.CaseControl, "'a', 'no', 2, 0, 0, -1", "'controls' is null, negative")]
    public async Task Faulty_counts_are_refused_by_query_and_stratum(Design design, string row, string message)
    {
        string refusal = await RefusalAsync(OfCounts(design, $"select * from (values ({row})) {Counts}"));

        Assert.StartsWith("study.yaml:5: query 'counts'", refusal);
        Assert.Contains(message, refusal);
    }

    [Fact]
    public async Task A_source_population_must_be_the_same_throughout_its_stratum() => Assert.Contains(
        "differ from those of the stratum's other levels",
        await RefusalAsync(OfCounts(Design.CaseControl, """
            select * from (values ('a', 'no', 1, 1, 7, 100), ('a', 'yes', 1, 1, 8, 100))
            as t (stratum, exposure, cases, controls, source_cases, source_person_years)
            """)));

    [Theory]
    [InlineData("date '1950-01-01', date '2000-01-01', date '2004-01-01', 1")]
    [InlineData("'1950-01-01', timestamp '2000-01-01 09:30', '2004-01-01', true")]
    [InlineData("1950, 2000.0, 2004::real, 1.0")]
    public async Task People_may_have_dates_timestamps_text_or_years(string person)
    {
        StudyAnalysis study = await AnalyseAsync(OfPeople($"select * from (values ({person})) {People}"));

        Assert.Equal((1, 4), (Count(study, "cases"), Count(study, "person-years")));
    }

    [Theory]
    [InlineData("1950, 2000, 1999, 0", "In row 1, exit is before entry")]
    [InlineData("1950, 2000, 2001, 0), (1950, 1949, 2001, 0", "In row 2, entry is before birth")]
    [InlineData("1950, 2000, null::int, 0", "exit is null")]
    [InlineData("1950, 2000, 2001, 2", "event is neither 0 nor 1")]
    [InlineData("1950, date '2000-01-01', date '2001-01-01', 0", "mixes dates and years")]
    [InlineData("'03/04/1950', '2000-01-01', '2001-01-01', 0", "birth is null, or is no date")]
    [InlineData("date '1950-01-01', date '2000-01-01', date 'infinity', 0", "exit is null, or is no date")]
    public async Task Faulty_people_are_refused_without_their_dates(string person, string message)
    {
        string refusal = await RefusalAsync(OfPeople($"select * from (values ({person})) {People}"));

        Assert.Contains(message, refusal);
        Assert.DoesNotContain("1950", refusal);
    }

    [Fact]
    public async Task Rates_are_matched_on_their_other_columns_and_may_have_labels()
    {
        StudyDefinition definition = OfPeople(
            $"select *, 'F' as sex from (values (1950, 2000, 2004, 0)) {People}",
            "select sex, '50+' as age, '2000-2004' as period, rate from (values ('F', 0.25), ('M', 9)) as t (sex, rate)");

        Assert.Equal(1, Count(await AnalyseAsync(definition), "expected"));
    }

    [Fact]
    public async Task Rates_that_look_like_rates_per_100_000_are_warned_of()
    {
        StudyDefinition definition = OfPeople(
            $"select * from (values (1950, 2000, 2004, 0)) {People}", "select 0 as age, 2000 as period, 85.2 as rate");

        PublishedReport report = Publication.Publish(definition, await ReadAsync(definition));

        Assert.Contains("above 1 per person-year", Assert.Single(report.Warnings));
    }

    [Fact]
    public async Task A_snapshot_does_not_depend_on_the_order_or_grow_with_the_number_of_people()
    {
        async Task<byte[]> BytesAsync(int people, string order) => SnapshotFormat.ToBytes(await ReadAsync(OfPeople(
            "select 1950 as birth, 2000 as entry, 2000 + i / 977.0 as exit, i % 2 as event "
            + $"from generate_series(1, {people}) as i order by {order}")));

        byte[] many = await BytesAsync(20_000, "i");

        Assert.Equal(many, await BytesAsync(20_000, "md5(i::text)"));
        Assert.InRange(many.Length - (await BytesAsync(20, "i")).Length, 0, 8);
    }

    private static StudyDefinition OfCounts(Design design, string sql) =>
        new StudyData(design).Definition with { Reference = "no", HideBelow = 0, Counts = new("counts", sql, "study.yaml:5") };

    private static StudyDefinition OfPeople(string sql, string? rates = null) => OfCounts(Design.PersonTime, "") with
    {
        Reference = null,
        Counts = null,
        FollowUp = new FollowUpDefinition
        {
            People = new("people", sql, "study.yaml:5"),
            ReferenceRates = rates is null ? null : new("reference_rates", rates, "study.yaml:6"),
            AgeBreaks = [0],
            PeriodBreaks = [1900],
        },
    };

    private static double Count(StudyAnalysis study, string measure, string level = "") =>
        study.Find(measure, "", level)!.Value.Figure.Value!.Value;

    private Task<Snapshot> ReadAsync(StudyDefinition definition) => SourceExtraction.ReadAsync(
        source.Database.DataSource, definition, new DateOnly(2026, 1, 1), new ExtractionLimits(), CancellationToken.None);

    private async Task<StudyAnalysis> AnalyseAsync(StudyDefinition definition) =>
        Assert.Single(((PublishedStudy)Publication.Publish(definition, await ReadAsync(definition))).Analyses);

    private async Task<string> RefusalAsync(StudyDefinition definition) =>
        (await Assert.ThrowsAsync<BadInputException>(() => ReadAsync(definition))).Message;

    /// <summary>The queries bring their own rows, so one empty database serves them all.</summary>
    public sealed class Source : IAsyncLifetime
    {
        public TestDatabase Database { get; private set; } = null!;

        public async ValueTask InitializeAsync() => Database = await TestDatabase.CreateAsync();

        public ValueTask DisposeAsync() => Database.DisposeAsync();
    }
}
