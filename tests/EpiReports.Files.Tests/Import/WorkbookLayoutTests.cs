using EpiReports.Surveillance;

namespace EpiReports.Files.Tests.Import;

/// <summary>Invented figures in the layouts of offices' workbooks.</summary>
public class WorkbookLayoutTests
{
    [Fact]
    public void Sheets_with_the_same_columns_are_one_table()
    {
        const string Header = "Mid-year estimates\n\n|Decile|0|1|2|90+\n";

        var imported = Imported.Workbook(
            ("Contents", "Table|Title\n1|England\n2|Wales"),
            ("England", Header + "Males|1|5|6|7|8\n|2|1|1|1|1\n\nFemales|1|2|2|2|2\n|2|3|3|3|3\n\n1 A footnote."),
            ("Wales", Header + "Males|1|9|9|9|9\n|2|4|4|4|4"));

        Assert.StartsWith("sheet|sex|decile|age|age_from|age_to|value\nEngland|Males|1|0|0|1|5\n", imported.Table);
        Assert.Contains("\nEngland|Females|2|90+|90||3\nWales|Males|1|0|0|1|9\n", imported.Table);
        Assert.Equal(24, imported.Summary.Rows);
    }

    [Fact]
    public void A_sheet_for_persons_is_the_total_of_those_for_the_sexes()
    {
        var imported = Imported.Workbook(
            ("MYE2 - Persons", "Name|Population\nAlder|3"),
            ("MYE2 - Females", "Name|Population\nAlder|1"),
            ("MYE2 - Males", "Name|Population\nAlder|2"));

        Assert.Equal("sheet|name|population\nMYE2 - Females|Alder|1\nMYE2 - Males|Alder|2", imported.Table);
    }

    [Fact]
    public void Eurostat_says_above_each_table_what_its_sheet_holds()
    {
        static string Sheet(string sex, int count) =>
            $"Data extracted on 01/02/2024\nDataset:|Population\n\nTime frequency||Annual\nSex||{sex}\n\n"
            + $"TIME|2019||2020\nGEO (Labels)\nMalta|{count}|p|:\nItaly|5||6\n\nSpecial value\n:|not available";

        var imported = Imported.Workbook(("Sheet 1", Sheet("Total", 3)), ("Sheet 2", Sheet("Males", 1)));

        Assert.Equal(
            "sex|geo|year|value\nMales|Malta|2019|1\nMales|Malta|2020|\nMales|Italy|2019|5\nMales|Italy|2020|6", imported.Table);
    }

    [Fact]
    public void Destatis_puts_sex_above_age_and_years_between_the_rows()
    {
        var imported = Imported.Workbook(("23211", """
            Gestorbene (Anzahl)
            Ursachen|Geschlecht
            |männlich||weiblich
            |Altersgruppen||Altersgruppen
            |unter 15 Jahre|15 Jahre und mehr|unter 15 Jahre|15 Jahre und mehr
            2019
            Grippe|-|2|.|4
            Insgesamt|9|9|9|9
            2020
            Grippe|5|6|7|8
            ______
            © Invented
            """));

        Assert.StartsWith(
            "year|ursachen|sex|age|age_from|age_to|value\n2019|Grippe|männlich|unter 15 Jahre|0|15|0\n", imported.Table);
        Assert.EndsWith("\n2020|Grippe|weiblich|15 Jahre und mehr|15||8", imported.Table);
        Assert.Equal((32, 1), (imported.Summary.Columns[^1].Sum, imported.Summary.Columns[^1].Withheld));
    }

    [Fact]
    public void Sheets_with_different_tables_need_a_choice()
    {
        var fault =
            Assert.Throws<BadInputException>(() => Imported.Workbook(("A", "area|cases\na|1"), ("B", "site|deaths\nb|2")));

        Assert.Contains("--sheet one of: 'A', 'B'", fault.Problem);
    }
}
