using EpiReports.Postgres.Import;
using EpiReports.Surveillance;
using EpiReports.Surveillance.Importing;
using EpiReports.Testing.Database;

namespace EpiReports.Postgres.Tests.Import;

public class TableLoaderTests
{
    private const string OldTable = "CREATE SCHEMA data; CREATE TABLE data.t (n bigint); INSERT INTO data.t VALUES (1);";

    private static readonly TableColumn[] SameColumns = [new("n", ColumnType.Whole)];
    private static readonly TableColumn[] OtherColumns = [new("m", ColumnType.Whole)];

    [Fact]
    public async Task Names_and_values_of_every_type_arrive_as_they_are()
    {
        await using var database = await TestDatabase.CreateAsync();
        const string Name = "My \"t\"; select 1";
        TableColumn[] columns =
        [
            new("select", ColumnType.Text), new("1", ColumnType.SmallWhole), new("größe", ColumnType.Whole),
            new("x", ColumnType.Fraction), new("day", ColumnType.Date),
        ];
        object?[][] rows = [["0'1", 2, 6_746_356_647L, 0.25, new DateOnly(2024, 2, 29)], new object?[5]];

        await new TableLoader(DataTableName.Parse("--into", Name), columns).LoadAsync(database.DataSource, rows, false, default);

        Assert.Equal(
            ["(0'1,2,6746356647,0.25,2024-02-29)", "(,,,,)"],
            await database.QueryAsync<string>("""SELECT t::text FROM data."My ""t""; select 1" t"""));
    }

    [Fact]
    public async Task A_table_is_replaced_only_when_asked_and_keeps_its_views()
    {
        await using var database = await TestDatabase.CreateAsync(OldTable + "CREATE VIEW v AS SELECT n FROM data.t");

        var exists = await Assert.ThrowsAsync<BadInputException>(() => LoadAsync(database, SameColumns, [[2L]], replace: false));
        await LoadAsync(database, SameColumns, [[3L]]);
        var depended = await Assert.ThrowsAsync<BadInputException>(() => LoadAsync(database, OtherColumns, [[4L]]));

        Assert.Contains("--replace", exists.Problem);
        Assert.Contains("a view", depended.Problem);
        Assert.Equal(3, await database.ScalarAsync<long>("SELECT n FROM v"));
    }

    [Fact]
    public async Task A_table_with_other_columns_keeps_its_readers()
    {
        await using var database = await TestDatabase.CreateAsync(OldTable + "GRANT SELECT ON data.t TO pg_monitor");

        await LoadAsync(database, OtherColumns, [[2L]]);

        Assert.Equal(2, await database.ScalarAsync<long>("SELECT m FROM data.t"));
        Assert.True(await database.ScalarAsync<bool>("SELECT has_table_privilege('pg_monitor', 'data.t', 'SELECT')"));
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public async Task A_failure_half_way_leaves_the_table_as_it_was(bool sameColumns)
    {
        await using var database = await TestDatabase.CreateAsync(OldTable);
        var rows = Enumerable.Range(0, 20_000).Select(i => i < 10_000 ? new object?[] { (long)i } : throw new IOException());

        await Assert.ThrowsAsync<IOException>(() => LoadAsync(database, sameColumns ? SameColumns : OtherColumns, rows));

        Assert.Equal(1, await database.ScalarAsync<long>("SELECT n FROM data.t"));
    }

    [Fact]
    public void A_name_that_the_server_would_cut_is_refused() =>
        Assert.Throws<BadInputException>(() => DataTableName.Parse("--into", new string('ä', 32)));

    private static Task LoadAsync(
        TestDatabase database, TableColumn[] columns, IEnumerable<object?[]> rows, bool replace = true) =>
        new TableLoader(DataTableName.Parse("--into", "data.t"), columns).LoadAsync(database.DataSource, rows, replace, default);
}
