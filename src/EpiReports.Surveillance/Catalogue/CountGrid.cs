using EpiReports.Statistics;

namespace EpiReports.Surveillance.Catalogue;

/// <summary>Numbers the levels and strata of some rows in order of appearance, and puts each row in its cell.</summary>
internal sealed class CountGrid
{
    /// <summary>
    /// The grid is dense, so a column of identifiers taken for the exposure must not be allowed to fill the memory.
    /// </summary>
    private const int MostCells = 20_000_000;

    private readonly Numbering levels = new();
    private readonly Numbering strata = new();
    private readonly int[] levelOfRow;
    private readonly int[] stratumOfRow;

    public CountGrid(ReadOnlySpan<CountRow> rows, string? reference)
    {
        levelOfRow = new int[rows.Length];
        stratumOfRow = new int[rows.Length];
        levels.NumberOf(reference);
        for (int i = 0; i < rows.Length; i++)
        {
            levelOfRow[i] = levels.NumberOf(rows[i].Exposure);
            stratumOfRow[i] = strata.NumberOf(rows[i].Stratum);
        }
    }

    public List<string?> Levels => levels.Labels;

    public List<string> Strata => strata.Labels!;

    public int StratumOf(int row) => stratumOfRow[row];

    /// <summary>The counts by level, then stratum. A cell without a row is empty.</summary>
    public Counts[][] Fill(ReadOnlySpan<CountRow> rows, CountChecks check)
    {
        if ((long)Levels.Count * Strata.Count > MostCells)
        {
            throw check.Fault(rows[0], $"{Levels.Count} levels by {Strata.Count} strata make more than {MostCells} cells. "
                + "Check that the exposure column holds levels.");
        }

        var cells = new Counts[Levels.Count][];
        for (int level = 0; level < cells.Length; level++)
        {
            cells[level] = new Counts[Strata.Count];
        }

        bool[] filled = new bool[Levels.Count * Strata.Count];
        for (int i = 0; i < rows.Length; i++)
        {
            ref bool taken = ref filled[(levelOfRow[i] * Strata.Count) + stratumOfRow[i]];
            if (taken)
            {
                throw check.Repeated(rows, i);
            }

            taken = true;
            cells[levelOfRow[i]][stratumOfRow[i]] = check.CountsOf(in rows[i]);
        }

        return cells;
    }
}
