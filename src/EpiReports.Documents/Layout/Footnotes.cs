using EpiReports.Documents.Content;

namespace EpiReports.Documents.Layout;

/// <summary>The footnotes that a table's cells carry, each with its symbol or letter.</summary>
internal sealed class Footnotes
{
    private readonly List<(Footnote Note, TextRun Mark)> notes = [];
    private int letters;

    public Footnotes(Table table)
    {
        foreach (Row row in table.Rows)
        {
            for (int i = 0; i < row.Cells.Count; i++)
            {
                Add(row.Cells[i].Note);
                Add(row.Cells[i].SecondNote);
            }
        }
    }

    /// <summary>The footnotes with symbols in one paragraph, and then those with letters, a paragraph each.</summary>
    public IEnumerable<RichText> Explanations()
    {
        IEnumerable<string> withSymbols = notes.Where(note => !note.Mark.Raised).Select(Explained);
        string symbols = string.Join("   ", withSymbols.Order(StringComparer.Ordinal));
        IEnumerable<string> lettered = notes.Where(note => note.Mark.Raised).Select(Explained);
        return (symbols.Length > 0 ? lettered.Prepend(symbols) : lettered).Select(text => (RichText)text);

        static string Explained((Footnote Note, TextRun Mark) note) => $"{note.Mark.Text}\u00A0{note.Note.Text}";
    }

    /// <summary>The cell's text and then its marks, which no line break parts from it.</summary>
    public RichText Marked(Cell cell)
    {
        List<TextRun> runs = cell.Text.Length > 0 ? [new TextRun(cell.Text)] : [];
        foreach (Footnote? note in (ReadOnlySpan<Footnote?>)[cell.Note, cell.SecondNote])
        {
            if (note is not null)
            {
                TextRun mark = notes[IndexOf(note)].Mark;
                runs.Add(runs.Count == 0 ? mark : mark with { Text = $"\u00A0{mark.Text}" });
            }
        }

        return new RichText(runs);
    }

    private static string Letter(int index) => new((char)('a' + (index % 26)), 1 + (index / 26));

    private int IndexOf(Footnote note) => notes.FindIndex(known => known.Note == note);

    private void Add(Footnote? note)
    {
        if (note is not null && IndexOf(note) < 0)
        {
            TextRun mark = note.Symbol is { } symbol ? new(symbol) : new(Letter(letters++)) { Raised = true, Ink = Ink.Muted };
            notes.Add((note, mark));
        }
    }
}
