using System.Globalization;
using System.IO.Compression;
using System.Text;
using EpiReports.Files.Tables;
using EpiReports.Files.Tables.Cells;
using EpiReports.Surveillance;

namespace EpiReports.Files.Tests.Tables;

public sealed class TableReaderTests : IDisposable
{
    private readonly ScratchFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("a;n\nx;1,234\ny;2,5", 1.234)]
    [InlineData("a;n\nx;1,234\ny;1,000,000", 1234)]
    [InlineData("a;n;rate\nx;1.234;0,5", 1234)]
    [InlineData("a;n\nx;1.234\ny;987\nz;4.560", 1234)]
    [InlineData("a,n\nx,1.234", 1.234)]
    [InlineData("a,n\nx,-1.234", -1.234)]
    public void The_rest_of_the_file_settles_a_number(string text, double first) => Assert.Equal(first, Numbers(text)[0]);

    [Theory]
    [InlineData("a;n\nx;1,234\ny;5", ":2", "--decimal")]
    [InlineData("a,n\nx,\"1,234\"", ":2", "--decimal")]
    [InlineData("a,n\nx,1\ny,Suppressed", ":3", "not read as zero")]
    [InlineData("a,n\nx,about 12\ny,3", ":2", "not a number")]
    [InlineData("a,n\nx,1\ny,Infinity", ":3", "not a number")]
    [InlineData("a,n\n\"x\nx\",1\ny,\nz,1", ":4", "empty")]
    [InlineData("a,n\nx,1\ny,1,234\nz,1", ":3", "this row has 3")]
    [InlineData("a,b,n\nx,x,1\ny,y", ":3", "this row has 2")]
    [InlineData("a,n\n\"x,1\ny,2", ":2", "not closed")]
    [InlineData("a,n\nx,1\n\na,n\ny,2", ":4", "second table")]
    [InlineData("a,b,n\nx,x,1\n\nc,d\ny,2", "", "Another table")]
    [InlineData("a,n,N\nx,1,2", ":1", "Two columns")]
    [InlineData("a,b\nx,1", ":1", "no column 'n'")]
    [InlineData("x,1\ny,2", "", "--header-line")]
    [InlineData("", "", "empty")]
    public void A_fault_is_named_with_its_line(string text, string line, string cause)
    {
        var fault = Assert.Throws<BadInputException>(() => Numbers(text));

        Assert.Contains(cause, fault.Problem);
        Assert.Contains($"table.csv{line}", fault.Place);
    }

    [Fact]
    public void Options_choose_one_of_two_stacked_tables()
    {
        string text = $"a,n\n{string.Concat(Enumerable.Repeat("x,1\n", 300))}\nWomen\nb,n\ny,\"2,000\"\n";

        Assert.Equal(300, Numbers(text, new TableOptions { LastLine = 301 }).Sum());
        Assert.Equal([2000], Numbers(text, new TableOptions { HeaderLine = 304, DecimalMark = DecimalMark.Point }));
    }

    [Theory]
    [InlineData("2024-02-01", "2024-02-13")]
    [InlineData("2024/2/1 00:00", "2024/2/13")]
    [InlineData("01.02.2024", "01.03.2024")]
    [InlineData("01/02/2024", "13/02/2024")]
    [InlineData("2/1/2024", "2/13/2024")]
    [InlineData("1 Feb 2024", "13FEB2024")]
    public void Dates_are_read_in_the_order_that_the_file_shows(string first, string second)
    {
        using var table = TableReader.Open(folder.Write("dates.csv", $"entry,exit\n{first},{second}\n"));

        Assert.True(table.Read());
        Assert.True(table.TryDate(0, out DateOnly entry) && table.TryDate(1, out _));
        Assert.Equal(new DateOnly(2024, 2, 1), entry);
    }

    [Fact]
    public void Days_exist_and_are_numbered_as_in_the_runtimes_calendar()
    {
        int[] years = [0, 1, 1899, 1900, 1960, 1999, 2000, 2001, 2100, 9999];
        string[] days = [.. Enumerable.Range(0, 14 * 33).Select(i => $"{i / 33:00}-{i % 33:00}")];
        foreach (string text in years.SelectMany(year => days.Select(day => $"{year:0000}-{day}")))
        {
            bool exists = DateOnly.TryParseExact(text, "yyyy-MM-dd", out DateOnly expected);

            Assert.Equal((exists, expected), (WrittenDate.TryParseIso(Encoding.UTF8.GetBytes(text), out DateOnly date), date));
        }
    }

    [Fact]
    public void A_date_that_nothing_settles_is_refused()
    {
        using var table = TableReader.Open(folder.Write("dates.csv", "entry,exit\n01/02/2024,03/04/2024\n"));

        Assert.True(table.Read());
        Assert.Contains("--dates", Assert.Throws<BadInputException>(() => table.TryDate(0, out _)).Problem);
    }

    [Fact]
    public void Numbers_are_rounded_as_the_runtime_rounds_them()
    {
        var random = new Random(1);
        string[] cells = [.. Enumerable.Range(0, 5000).Select(_ => $"{random.Next(1 << random.Next(30))}.{random.Next()}")];

        Assert.Equal(
            cells.Select(cell => double.Parse(cell, CultureInfo.InvariantCulture)),
            Numbers("a,n\n" + string.Concat(cells.Select(cell => $"x,{cell}\n"))));
    }

    [Theory]
    [InlineData("x", "\n", 1)]
    [InlineData("\"a \"\"b\"\",\r\nc\"", "\r\n", 2)]
    public void Parts_give_every_row_once_and_in_order(string label, string lineEnd, int linesPerRow)
    {
        const int Rows = 300_000;
        string text = $"a,n{lineEnd}" + string.Concat(Enumerable.Range(0, Rows).Select(i => $"{label},{i}{lineEnd}"));
        using var table = TableReader.Open(folder.Write("large.csv", text));

        var parts = table.ReadInParts(rows =>
        {
            var part = new List<(int Line, double Number)>();
            while (rows.Read())
            {
                part.Add((rows.Line, rows.Number(1)));
            }

            return part;
        }).ToList();

        Assert.True(parts.Count > 2);
        var expected = Enumerable.Range(0, Rows).Select(i => (2 + (i * linesPerRow), (double)i));
        Assert.True(parts.SelectMany(part => part).SequenceEqual(expected));
    }

    [Fact]
    public void An_oversized_workbook_is_refused_by_its_directory()
    {
        string path = folder.PathOf("large.xlsx");
        using (ZipArchive archive = ZipFile.Open(path, ZipArchiveMode.Create))
        {
            using Stream strings = archive.CreateEntry("xl/sharedStrings.xml", CompressionLevel.Fastest).Open();
            strings.Write(new byte[65 << 20]);
        }

        Assert.Contains("limit of 64 MiB", Assert.Throws<BadInputException>(() => TableReader.Open(path)).Problem);
    }

    [Fact]
    public void An_endless_line_is_refused() =>
        Assert.Contains("limit of 1 MiB", Assert.Throws<BadInputException>(() => Numbers(new string('x', 2 << 20))).Problem);

    private List<double> Numbers(string text, TableOptions? options = null)
    {
        using var table = TableReader.Open(folder.Write("table.csv", text), options);
        int column = table.Require("n");
        var numbers = new List<double>();
        while (table.Read())
        {
            numbers.Add(table.Number(column));
        }

        return numbers;
    }
}
