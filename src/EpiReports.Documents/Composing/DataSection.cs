using EpiReports.Documents.Content;
using EpiReports.Documents.Wording;
using EpiReports.Surveillance.Definitions;
using EpiReports.Surveillance.Publishing;

namespace EpiReports.Documents.Composing;

/// <summary>The accounting: where every case and person-year that the queries returned has gone.</summary>
internal static class DataSection
{
    public static IEnumerable<Block> Of(Composer composer)
    {
        string counted = HasPersonYears(composer) ? $"{composer.Phrases.Case} and person-year" : composer.Phrases.Case;
        string scope = composer.Group.Length > 0 ? $" These figures are for the whole report, not {composer.Group} alone." : "";
        yield return new Paragraph(
            $"Every {counted} read from the database is either in the tables or on a line that says why not.{scope}",
            ParagraphStyle.Introduction);
        yield return AccountingTable(composer);
        if (composer.Report.Notes.Count > 0)
        {
            yield return new ItemList([.. composer.Report.Notes.Select(note => (RichText)note)]);
        }

        foreach (Block block in composer.Compose(Section.Data))
        {
            yield return block;
        }
    }

    private static bool HasPersonYears(Composer composer) => composer.Report.Accounting.Returned.PersonYears is not null;

    private static Table AccountingTable(Composer composer)
    {
        Accounting accounting = composer.Report.Accounting;
        Column[] columns = [new("Line", ColumnKind.Text), new(Words.Capitalised(composer.Phrases.Cases)), new("Person-years")];
        return new Table(
            "What was read, and where it went",
            HasPersonYears(composer) ? columns : columns[..2],
            [.. accounting.Lines.Select(line => RowOf(line, RowKind.Plain)), RowOf(accounting.Returned, RowKind.Total)]);

        Row RowOf(AccountingLine line, RowKind kind)
        {
            Cell cases = FigureCells.Value(line.Cases, composer.Numbers.Count);
            return line.PersonYears is { } personYears && HasPersonYears(composer)
                ? new Row([line.Label, cases, FigureCells.Value(personYears, composer.Numbers.PersonYears)], kind)
                : new Row([line.Label, cases], kind);
        }
    }
}
