using EpiReports.Files.Tables.Text;

namespace EpiReports.Files.Tables.Layout;

/// <summary>Takes the separator that gives the most rows the same number of cells.</summary>
internal static class SeparatorGuess
{
    public static Separator Of(Block head, int rowsToSee)
    {
        ReadOnlySpan<Separator> rareInText = [Separator.Tab, Separator.Semicolon, Separator.Pipe];
        Trial best = new(Separator.Comma, 0, 0);
        foreach (Separator separator in rareInText)
        {
            Trial trial = Try(separator, head, rowsToSee);
            best = trial.Rows > best.Rows ? trial : best;
        }

        // Commas also stand in decimals and titles, so a narrow lead counts only if the header bears it out.
        Trial comma = Try(Separator.Comma, head, rowsToSee);
        if (comma.IsFarAhead(best) || (comma.Rows > best.Rows && !FirstLine(head, comma).Contains(best.Separator.Symbol())))
        {
            best = comma;
        }

        Trial aligned = Try(Separator.Aligned, head, rowsToSee);
        Trial space = Try(Separator.Space, head, rowsToSee);
        Trial blank = space.Rows > aligned.Rows ? space : aligned;
        bool commasAreInNumbers = best == comma && blank.Rows >= comma.Rows && CommasAreInNumbers(head, blank, comma);
        return (blank.IsFarAhead(best) && !IsAmongNotes(head, best)) || commasAreInNumbers ? blank.Separator : best.Separator;
    }

    private static Trial Try(Separator separator, Block head, int rowsToSee)
    {
        var best = new Trial(separator, 0, 0);
        if (!head.Span.Contains(separator.Symbol()))
        {
            return best;
        }

        var byWidth = new Dictionary<int, Trial>();
        var rows = new RowScanner(separator);
        rows.Load(head);
        for (int seen = 0; seen < rowsToSee && rows.Next(); seen++)
        {
            if (rows.Count > 1)
            {
                Trial trial = byWidth.GetValueOrDefault(rows.Count) ?? new Trial(separator, 0, rows.RowStart);
                byWidth[rows.Count] = trial = trial with { Rows = trial.Rows + 1, LastRow = rows.RowStart };
                best = trial.Rows > best.Rows ? trial : best;
            }
        }

        return best;
    }

    private static ReadOnlySpan<byte> FirstLine(Block head, Trial trial)
    {
        ReadOnlySpan<byte> rest = head.Span[trial.FirstRow..];
        return rest.IndexOfAny((byte)'\n', (byte)'\r') is >= 0 and int end ? rest[..end] : rest;
    }

    /// <summary>
    /// A short table may have more lines of prose around it than rows, but only its separator sets numbers apart.
    /// </summary>
    private static bool IsAmongNotes(Block head, Trial trial)
    {
        SampleRow last = RowAt(head, trial.Separator, trial.LastRow);
        return trial.Rows > 1 && last.HasValue && !Array.Exists(last.Cells, cell => cell.Contains("  "));
    }

    private static bool CommasAreInNumbers(Block head, Trial blank, Trial comma)
    {
        SampleRow row = RowAt(head, blank.Separator, comma.LastRow);
        return row.Filled > 1 && !FirstLine(head, blank).Contains((byte)',') && Enumerable.Range(0, row.Extent)
            .All(column => !row[column].Contains(',') || row.Kind(column) == CellKind.Number);
    }

    private static SampleRow RowAt(Block head, Separator separator, int start)
    {
        var rows = new RowScanner(separator);
        rows.Load(head, start);
        rows.Next();
        return new SampleRow(rows);
    }

    /// <summary>How many rows share the commonest number of cells, and where the first and the last of them start.</summary>
    private sealed record Trial(Separator Separator, int Rows, int FirstRow, int LastRow = 0)
    {
        public bool IsFarAhead(Trial other) => other.Rows < 0.6 * Rows;
    }
}
