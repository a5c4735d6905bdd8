using EpiReports.Files.Import.Columns;
using EpiReports.Files.Import.Layout;
using EpiReports.Files.Tables.Cells;
using EpiReports.Surveillance.Ages;

namespace EpiReports.Files.Import.Totals;

/// <summary>Reads a file's labels through, and then tells its total and subtotal rows from the rest.</summary>
internal sealed class TotalRows
{
    private const int MostQuoted = 4;

    private readonly TotalLabels?[] labels;
    private readonly int[] fieldsWithTotals;
    private readonly List<WideBands> wideBands = [];

    public TotalRows(Arrangement arrangement, ImportOptions options)
    {
        labels = new TotalLabels?[arrangement.Fields.Count];
        foreach (int field in arrangement.Keys)
        {
            labels[field] = new TotalLabels(options, arrangement.IsListing);
        }

        for (var rows = new LongRows(arrangement); rows.Read();)
        {
            foreach (int field in arrangement.Keys)
            {
                labels[field]!.See(rows[field]);
            }
        }

        Array.ForEach(arrangement.Keys, field => labels[field]!.Settle());
        fieldsWithTotals = Array.FindAll(arrangement.Keys, field => labels[field]!.Totals.Count > 0);
        Ages = arrangement.Age is { } age ? new AgeSurvey(arrangement, age, IsLabelledTotal) : null;
        if (!options.KeepTotals && !arrangement.IsListing && arrangement.FirstMeasure >= 0)
        {
            FindWideBands(arrangement);
        }
    }

    public AgeSurvey? Ages { get; }

    public IEnumerable<string> Notes(long rowsLeftOut)
    {
        if (rowsLeftOut > 0)
        {
            IEnumerable<string> marks = fieldsWithTotals.SelectMany(field => labels[field]!.Totals)
                .Concat(wideBands.SelectMany(bands => bands.Found).Select(band => band.ToString()));
            string rows = rowsLeftOut == 1 ? "1 row" : $"{rowsLeftOut:N0} rows";
            yield return $"Left out {rows} of totals ({Quote([.. marks.Distinct()])}). --keep-totals loads them.";
        }

        if (labels.OfType<TotalLabels>().SelectMany(column => column.Doubtful).ToList() is [_, ..] doubtful)
        {
            yield return $"Kept {Quote(doubtful)}, since the file does not show a total there. --total LABEL leaves one out.";
        }
    }

    public bool IsTotal(LongRows row) => IsSubtotalBand(row) || IsLabelledTotal(row);

    public bool IsSubtotalBand(LongRows row)
    {
        foreach (WideBands bands in wideBands)
        {
            if (bands.IsSubtotal(row))
            {
                return true;
            }
        }

        return false;
    }

    public bool IsTotalIn(LongRows row, int field) => labels[field]?.IsTotal(row[field]) == true;

    private static string Quote(List<string> labels) =>
        string.Join(", ", labels.Take(MostQuoted).Select(CellText.Quoted)) + (labels.Count > MostQuoted ? " and others" : "");

    private bool IsLabelledTotal(LongRows row)
    {
        foreach (int field in fieldsWithTotals)
        {
            if (IsTotalIn(row, field))
            {
                return true;
            }
        }

        return false;
    }

    private void FindWideBands(Arrangement arrangement)
    {
        if (Ages is not null)
        {
            wideBands.Add(new WideBands(arrangement, Ages.Field, Ages.Bands, Ages.BandOf));
        }

        foreach (int field in arrangement.Keys.Where(field => Words.NamesYear(arrangement.Fields[field].Name)))
        {
            AgeBand[] periods = [.. arrangement.Fields[field].Sample.Select(Axis.YearsIn).OfType<AgeBand>()];
            if (periods.Any(period => period.To > period.From + 1))
            {
                wideBands.Add(new WideBands(arrangement, field, YearsOf(arrangement, field), row => YearsIn(row, field)));
            }
        }
    }

    private static AgeBand? YearsIn(LongRows row, int field) => Axis.YearsIn(CellText.Decode(row[field]));

    private static HashSet<AgeBand> YearsOf(Arrangement arrangement, int field)
    {
        var periods = new HashSet<AgeBand>();
        for (var rows = new LongRows(arrangement); rows.Read();)
        {
            if (YearsIn(rows, field) is { } period)
            {
                periods.Add(period);
            }
        }

        return periods;
    }
}
