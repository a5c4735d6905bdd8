using EpiReports.Files.Import.Columns;
using EpiReports.Files.Import.Layout;
using EpiReports.Files.Import.Totals;
using EpiReports.Files.Tables;
using EpiReports.Surveillance;
using EpiReports.Surveillance.Ages;

namespace EpiReports.Files.Import;

/// <summary>
/// A file as a statistics office publishes it, turned into a plain typed table. The file is read through several times and
/// never held, and every fault in it is found before the first row is handed out.
/// </summary>
public sealed class FileImport : IDisposable
{
    private readonly List<TableReader> tables;
    private readonly Arrangement arrangement;
    private readonly TotalRows totals;
    private readonly CellReader reader;
    private readonly TotalCheck check;
    private readonly ColumnSurvey[] surveys;
    private readonly ColumnSurvey[] kept;
    private long rows;
    private long rowsOfTotals;

    private FileImport(string path, List<TableReader> tables, ImportOptions options)
    {
        this.tables = tables;
        arrangement = new Arrangement(new Sheets(path, tables), options);
        totals = new TotalRows(arrangement, options);
        reader = new CellReader(arrangement, options);
        check = new TotalCheck(arrangement);
        int[] text = [.. options.TextColumns.Select(name => arrangement.IndexOf(name, "--text"))];
        surveys = [.. arrangement.Fields.Select((field, i) =>
            new ColumnSurvey(field, i, reader, staysText: text.Contains(i) || Words.NamesCode(field.Name)))];
        Survey();
        var amounts = surveys.Where(survey => survey.Field is { IsMeasure: true, Source: FieldSource.Column });
        var totalColumns = new TotalColumns(amounts.Select(survey => survey.Describe(rows)), options.KeepTotals);
        kept = Array.FindAll(surveys, survey => !totalColumns.IsTotal(survey.Field.Name) && !IsPadding(survey));
        Summary = Summarise([.. totalColumns.Notes()]);
    }

    public ImportSummary Summary { get; }

    /// <summary>The field whose numbers are compared with the file's totals, or -1.</summary>
    private int CheckedField => arrangement.Fields.FindIndex(measure => measure.MustBeNumber && !Words.NamesFigure(measure.Name));

    /// <exception cref="BadInputException">The file cannot be read, or can be read in two ways.</exception>
    public static FileImport Open(string path, ImportOptions options)
    {
        List<TableReader> tables = TableReader.OpenAll(path, options.Reading);
        try
        {
            return new FileImport(path, tables, options);
        }
        catch
        {
            tables.ForEach(table => table.Dispose());
            throw;
        }
    }

    /// <summary>The values of the summary's columns. One array is filled anew for each row.</summary>
    public IEnumerable<object?[]> Rows()
    {
        object?[] values = new object?[Summary.Columns.Count];
        for (var rows = new LongRows(arrangement); rows.Read();)
        {
            if (!totals.IsTotal(rows))
            {
                Fill(values, rows);
                yield return values;
            }
        }
    }

    public void Dispose() => tables.ForEach(table => table.Dispose());

    private void Fill(object?[] values, LongRows row)
    {
        int column = 0;
        foreach (ColumnSurvey survey in kept)
        {
            values[column++] = survey.ValueOf(row);
            if (IsAge(survey))
            {
                AgeBand? band = totals.Ages!.BandOf(row);
                values[column++] = band?.From;
                values[column++] = band?.To;
            }
        }
    }

    private bool IsAge(ColumnSurvey survey) => arrangement.Age is { } age && surveys[age] == survey;

    /// <summary>A column without a name or a value, or the column in which CDC WONDER marks its totals.</summary>
    private bool IsPadding(ColumnSurvey survey) => survey.IsEmpty && survey.Field.Source == FieldSource.Column
        && tables[0].Columns[survey.Field.Index] is "" or "notes" && surveys.Length > 1;

    private void Survey()
    {
        int checkedField = CheckedField;
        for (var rows = new LongRows(arrangement); rows.Read();)
        {
            if (totals.IsTotal(rows))
            {
                SeeTotal(rows, checkedField);
            }
            else
            {
                SeeRow(rows);
            }
        }

        if (rows == 0)
        {
            throw new BadInputException(tables[0].Name, rowsOfTotals > 0
                ? "Every row is a total of some kind. Give --keep-totals to load them."
                : "There are no rows below the header. Check that the export finished, or give --header-line.");
        }

        for (var rows = new LongRows(arrangement); !check.IsEmpty && rows.Read();)
        {
            if (!totals.IsTotal(rows))
            {
                check.AddPart(rows, reader.NumberOrNull(rows, checkedField));
            }
        }
    }

    private void SeeTotal(LongRows row, int checkedField)
    {
        rowsOfTotals++;
        if (checkedField >= 0 && !totals.IsSubtotalBand(row) && reader.NumberOrNull(row, checkedField) is { } stated)
        {
            check.AddTotal(row, field => totals.IsTotalIn(row, field), stated);
        }
    }

    private void SeeRow(LongRows row)
    {
        rows++;
        foreach (ColumnSurvey survey in surveys)
        {
            survey.See(row);
        }

        totals.Ages?.Count(row);
    }

    private ImportSummary Summarise(List<string> notesOnColumns)
    {
        var outline = tables[0].Outline;
        string? verdict = CheckedField >= 0 ? check.Verdict(arrangement.Fields[CheckedField].Name) : null;
        return new ImportSummary
        {
            Encoding = outline.Text.Encoding,
            Separator = outline.Text.Sheet is null ? outline.Separator : null,
            Sheets = [.. tables.Select(table => table.Outline.Text.Sheet).OfType<string>()],
            HeaderLine = outline.Header.Line,
            Rows = rows,
            TotalsLeftOut = rowsOfTotals,
            Columns = [.. kept.SelectMany(Describe)],
            AgeBands = totals.Ages?.BandsLoaded ?? [],
            Notes =
            [
                .. tables[0].Notes,
                .. LayoutNotes.Of(arrangement),
                .. notesOnColumns,
                .. totals.Notes(rowsOfTotals),
                .. verdict is null ? [] : new[] { verdict },
                .. totals.Ages?.Notes() ?? [],
                .. kept.SelectMany(survey => survey.Notes()),
            ],
        };
    }

    private IEnumerable<ImportedColumn> Describe(ColumnSurvey survey) =>
        IsAge(survey) ? [survey.Describe(rows), .. totals.Ages!.Describe()] : [survey.Describe(rows)];
}
