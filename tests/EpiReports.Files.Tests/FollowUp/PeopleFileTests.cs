using EpiReports.Files.FollowUp;
using EpiReports.Files.Tables;
using EpiReports.Surveillance;
using EpiReports.Surveillance.FollowUp;

namespace EpiReports.Files.Tests.FollowUp;

public sealed class PeopleFileTests : IDisposable
{
    private const string Header = "birth,entry,exit,event\n";

    private readonly ScratchFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("1950-04-03,2000-02-01,2000-03-02,1\n1950-04-23,2000-01-23,2000-01-24,0")]
    [InlineData("03/04/1950,01/02/2000,02/03/2000,1\n23/04/1950,23/01/2000,24/01/2000,0")]
    [InlineData("04/03/1950,02/01/2000,03/02/2000,TRUE\n04/23/1950,01/23/2000,01/24/2000,FALSE")]
    [InlineData("03.04.1950,01.02.2000,02.03.2000,1.0\n23.04.1950,23.01.2000,24.01.2000,0.0")]
    public void Dates_are_read_in_the_order_that_the_file_settles(string rows) =>
        Assert.Equal(new Experience(31 / 365.25, 1), Tabulate(Header + rows).InTable);

    [Fact]
    public void Dates_that_could_be_either_need_the_option()
    {
        const string People = Header + "03/04/1950,01/02/2000,02/03/2000,1";

        Assert.Contains("--dates day-first", Assert.Throws<BadInputException>(() => Tabulate(People)).Message);
        Assert.Equal(32 / 365.25, Tabulate(People, options: new() { DateOrder = DateOrder.MonthFirst }).InTable.PersonYears);
    }

    [Theory]
    [InlineData("1950,2000,1999,0", "exit is before entry")]
    [InlineData("1950,1949,2001,0", "entry is before birth")]
    [InlineData("1950,2000,,0", "The cell is empty")]
    [InlineData("1950,2000,36892,0", "neither a date nor a year")]
    [InlineData("1950,2000,2001-01-01,0", "Dates and decimal years are mixed")]
    [InlineData("1950,2000,2001,2", "neither 0 nor 1")]
    public void A_faulty_person_is_refused_by_line(string row, string message)
    {
        var fault = Assert.Throws<BadInputException>(() => Tabulate($"{Header}1950,2000,2001,0\n{row}\n1950,2000,2001,0\n"));

        Assert.Contains("people.csv:3", fault.Place);
        Assert.Contains(message, fault.Problem);
    }

    [Fact]
    public void A_file_of_many_parts_is_counted_once_and_in_its_groups()
    {
        IEnumerable<string> rows = Enumerable.Range(0, 120_000).Select(i => $"1950.5,2000.25,2002.75,{i % 2},{i % 3},{i % 4}\n");

        FollowUpTable table = Tabulate("birth,entry,exit,event,plant,shift\n" + string.Concat(rows), by: ["plant", "shift"]);

        Assert.Equal(12, table.Cells.Count);
        Assert.All(table.Cells, cell => Assert.Equal(25_000, cell.PersonYears));
        Assert.All(table.Cells, cell => Assert.Equal(cell.Group[1] is "1" or "3" ? 10_000 : 0, cell.Cases));
    }

    [Theory]
    [InlineData("sex,age,period,rate\nF,0,1900,0.1", "has no 'sex'")]
    [InlineData("age,period,rate\n0,1.960,0.1", "The period '1.96' cannot be read")]
    [InlineData("age,period,rate\n0-9,1960,0.1\n5-9,1960,0.1", "overlaps")]
    [InlineData("age,period,rate\n0,1960,-0.1", "0 or more")]
    public void Faulty_rates_are_refused(string text, string message)
    {
        using TableReader people = TableReader.Open(folder.Write("people.csv", Header + "1950,2000,2001,0"));
        using TableReader rates = TableReader.Open(folder.Write("rates.csv", text));

        Assert.Contains(message, Assert.Throws<BadInputException>(() => RatesFile.Read(rates, people)).Message);
    }

    private FollowUpTable Tabulate(string text, string[]? by = null, TableOptions? options = null)
    {
        using TableReader people = TableReader.Open(folder.Write("people.csv", text), options);
        return PeopleFile.Tabulate(people, new FollowUpPlan(people.Name, new Breaks([0], [1900], []), by ?? []));
    }
}
