using EpiReports.Documents.Composing;
using EpiReports.Documents.Wording;
using EpiReports.Surveillance.Definitions;
using EpiReports.Surveillance.Publishing;
using EpiReports.Surveillance.Registry;

namespace EpiReports.Documents.Results;

/// <summary>Writes results.xlsx, the run's figures for people: a sheet of notes, and then one for each table.</summary>
internal static class ResultsWorkbook
{
    public const string Name = "results.xlsx";

    public static byte[] Write(Composer composer, RunStamp run)
    {
        using var book = new WorkbookWriter(rounds: composer.Report.Definition.HideBelow > 0);
        WriteNotes(book, composer, run);
        if (composer.Report is PublishedRegistry registry)
        {
            new RegistrySheets(book, registry, composer).Write();
        }
        else
        {
            new StudySheets(book, composer).Write();
        }

        WriteAccounting(book, composer);
        return book.Finish();
    }

    private static void WriteNotes(WorkbookWriter book, Composer composer, RunStamp run)
    {
        ReportDefinition definition = composer.Report.Definition;
        (string Topic, string Text)[] notes =
        [
            ("Organisation", definition.Organisation ?? ""),
            ("Covers", composer.Subtitle),
            ("In brief", composer.Headline),
            .. composer.Report.Warnings.Select(warning => ("Check the data", warning)),
            .. composer.Report.Notes.Select(note => ("Data", note)),
            ("Limits", $"Lower and upper are the ends of the {composer.Phrases.Interval}. An empty cell cannot be calculated."),
            ("The note column", NoteWords(composer)),
            .. MethodsSection.Entries(composer, run).Select(entry => (entry.Term, entry.Explanation.ToString())),
        ];
        book.StartSheet("Notes", new("Report", 26, IsText: true), new(definition.Title, 110, IsText: true));
        foreach (var (topic, text) in notes.Where(note => note.Text.Length > 0))
        {
            book.Paragraph(topic).Paragraph(text).EndRow();
        }
    }

    private static string NoteWords(Composer composer) =>
        $"hidden: withheld, and shown as {WorkbookWriter.Withheld}. "
        + $"unreliable: rests on fewer than {Words.Count(composer.Report.Definition.UnreliableBelow, composer.Phrases.Case)}. "
        + "provisional: includes years that are not yet complete. review: further from the expected than chance explains.";

    private static void WriteAccounting(WorkbookWriter book, Composer composer)
    {
        Accounting accounting = composer.Report.Accounting;
        string cases = Words.Capitalised(composer.Phrases.Cases);
        book.StartSheet("Accounting", new("Line", 48, IsText: true), new(cases), new("Person-years", 17));
        foreach (AccountingLine line in accounting.Lines.Append(accounting.Returned))
        {
            book.Text(line.Label).Value(line.Cases, composer.Numbers.Count);
            if (line.PersonYears is { } personYears)
            {
                book.Value(personYears, composer.Numbers.PersonYears);
            }

            book.EndRow();
        }
    }
}
