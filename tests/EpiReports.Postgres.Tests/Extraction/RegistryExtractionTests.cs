using EpiReports.Postgres.Extraction;
using EpiReports.Surveillance;
using EpiReports.Surveillance.Definitions;
using EpiReports.Surveillance.Publishing;
using EpiReports.Surveillance.Registry;
using EpiReports.Surveillance.Snapshots;
using EpiReports.Testing.Database;

namespace EpiReports.Postgres.Tests.Extraction;

public sealed class RegistryExtractionTests : IAsyncLifetime
{
    private const string Population = "select 0 as age, 2020 as year, 1000 as person_years";

    private TestDatabase database = null!;

    public async ValueTask InitializeAsync() => database = await TestDatabase.CreateAsync("""
        create table tumours (age numeric, diagnosed date);
        insert into tumours values (63.9, '2020-03-01'), (63.2, '2020-06-01'), (null, '2020-09-01'), (70, '2020-12-01');
        create sequence counter;
        """);

    public ValueTask DisposeAsync() => database.DisposeAsync();

    [Fact]
    public async Task A_row_is_one_case_and_the_query_sees_the_date_of_the_run()
    {
        const string Cases = """
            -- @as_of; in a comment
            select age as "AGE", extract(year from diagnosed) as "Year", '@as_of;' as remark, $x$ ; $x$
            from tumours where diagnosed <= @AS_OF; /* done /* ; */ */
            """;

        RegistryFinding finding = (await PublishAsync(Cases, asOf: new DateOnly(2020, 10, 1))).Finding()!;

        Assert.Equal((3, 2), (finding.Cases.Value, finding.Observed.Value));
    }

    [Fact]
    public async Task Rows_with_the_same_keys_are_summed_whatever_their_type_or_padding()
    {
        const string Cases = """
            select * from (values ('A', '3', 2020.0), ('A ', '4', 2020), (' ', '9', 2020)) as c (area, cases, year),
                (select 5 as age) as a
            """;
        const string Residents = """
            select 'A'::char(5) as area, '0+' as age, '2020' as year, 1234567::real as person_years from generate_series(1, 2)
            """;

        PublishedRegistry report = await PublishAsync(Cases, Residents);

        Assert.Equal((7, 2 * 1234567), (report.Finding(group: "A")!.Cases.Value, report.Finding()!.PersonYears.Value));
        Assert.Equal(16, report.Accounting.Returned.Cases.Value);
    }

    [Fact]
    public async Task An_outcome_with_only_zeros_keeps_its_rows()
    {
        PublishedRegistry report = await PublishAsync("select 'Rare' as outcome, 0 as age, 2020 as year, 0 as cases");

        Assert.Equal(0, report.Finding("Rare")!.Cases.Value);
    }

    [Fact]
    public async Task A_long_label_arrives_whole()
    {
        PublishedRegistry report = await PublishAsync("select repeat('ż', 700) as outcome, 0 as age, 2020 as year");

        Assert.Equal([new string('ż', 700)], report.Outcomes);
    }

    [Fact]
    public async Task Sums_pass_32_bits()
    {
        const string Cases = "select 0 as age, 2020 as year, 2000000000 as cases from generate_series(1, 3)";

        Assert.Equal(6e9, (await PublishAsync(Cases)).Finding()!.Cases.Value);
    }

    [Theory]
    [InlineData("selec 1", "syntax error")]
    [InlineData("select 1 as age\nfrom nowhere", "\"nowhere\" does not exist (line 2 of the query)")]
    [InlineData("select 1 as age", "no column 'year', only age")]
    [InlineData("select 1 as age, 2 as \"AGE\", 2020 as year", "'age' twice")]
    [InlineData("select 1 as age, 2020 as year, null::int as cases", "null, negative or not whole for year 2020, age 1")]
    [InlineData("select 1 as age, 2020 as year, unnest(array[5, -1]) as cases", "null, negative or not whole")]
    [InlineData("select 1 as age, 2020 as year, 1.5 as cases", "null, negative or not whole")]
    [InlineData("select 1 as age, 2020 as year, '<5' as cases", "invalid input")]
    [InlineData("select 999 as age, 2020 as year", "above 125")]
    [InlineData("select 1 as age, diagnosed as year from tumours", "extract(year")]
    [InlineData("select 1 as age, 2020 as year, 'F' as sex", "no column 'sex'")]
    public async Task A_faulty_query_is_named_with_the_cause(string cases, string cause)
    {
        var fault = await Assert.ThrowsAsync<BadInputException>(() => PublishAsync(cases));

        Assert.Contains("query '", fault.Place);
        Assert.Contains(cause, fault.Problem);
    }

    [Theory]
    [InlineData("null::float8")]
    [InlineData("-1")]
    [InlineData("'NaN'::float8")]
    public async Task Person_years_must_be_an_amount(string value)
    {
        string population = $"select 0 as age, 2020 as year, {value} as person_years";

        var fault = await Assert.ThrowsAsync<BadInputException>(() => PublishAsync("select 0 as age, 2020 as year", population));

        Assert.Contains("person-years are null, negative or not a number for year 2020, age 0", fault.Problem);
    }

    [Theory]
    [InlineData("delete from tumours returning age, 2020 as year")]
    [InlineData("with gone as (delete from tumours returning age) select age, 2020 as year from gone")]
    [InlineData("select 1 as age, 2020 as year) as q; commit; delete from tumours; select * from (select 1")]
    [InlineData("select nextval('counter') as age, 2020 as year")]
    public async Task A_query_cannot_write(string cases)
    {
        var fault = await Assert.ThrowsAsync<BadInputException>(() => PublishAsync(cases));

        Assert.Contains("read-only", fault.Problem);
        Assert.Equal(4, await database.ScalarAsync<long>("select count(*) from tumours"));
    }

    [Fact]
    public async Task Past_its_limits_a_query_is_stopped()
    {
        RegistryDefinition slow = Define("select 0 as age, 2020 as year from pg_sleep(30)", Population);
        RegistryDefinition wide = Define("select generate_series(0, 99) as age, 2020 as year", Population);

        var late = await Assert.ThrowsAsync<WorkFailedException>(
            () => ReadAsync(slow, new() { QueryTime = TimeSpan.FromSeconds(0.5) }));
        var many = await Assert.ThrowsAsync<BadInputException>(() => ReadAsync(wide, new() { Rows = 10 }));

        Assert.Contains("EPIREPORTS_QUERY_SECONDS", late.Message);
        Assert.Contains("limit of 10 rows", many.Problem);
    }

    private static RegistryDefinition Define(string cases, string population) => RegistryData.Definition with
    {
        Cases = RegistryData.Definition.Cases with { Sql = cases },
        Population = RegistryData.Definition.Population with { Sql = population },
    };

    private Task<Snapshot> ReadAsync(RegistryDefinition definition, ExtractionLimits limits, DateOnly asOf = default) =>
        SourceExtraction.ReadAsync(database.DataSource, definition, asOf, limits, CancellationToken.None);

    private async Task<PublishedRegistry> PublishAsync(string cases, string population = Population, DateOnly asOf = default)
    {
        RegistryDefinition definition = Define(cases, population);
        return (PublishedRegistry)Publication.Publish(definition, await ReadAsync(definition, new ExtractionLimits(), asOf));
    }
}
