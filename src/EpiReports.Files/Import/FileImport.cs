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
    private readonly List<TableReader> _tables;
    private readonly Arrangement _arrangement;
    private readonly TotalRows _totals;
    private readonly CellReader _reader;
    private readonly TotalCheck _check;
    private readonly ColumnSurvey[] _surveys;
    private readonly ColumnSurvey[] _kept;
    private long _rows;
    private long _rowsOfTotals;

    private FileImport(string path, List<TableReader> tables, ImportOptions options)
    {
        _tables = tables;
        _arrangement = new Arrangement(new Sheets(path, tables), options);
        _totals = new TotalRows(_arrangement, options);
        _reader = new CellReader(_arrangement, options);
        _check = new TotalCheck(_arrangement);
        int[] text = [.. options.TextColumns.Select(name => _arrangement.IndexOf(name, "--text"))];
        _surveys = [.. _arrangement.Fields.Select((field, i) =>
            new ColumnSurvey(field, i, _reader, staysText: text.Contains(i) || Words.NamesCode(field.Name)))];
        Survey();
        var sexes = new SexColumns([.. _surveys.Select(survey => survey.Describe(_rows))], options.KeepTotals);
        _kept = Array.FindAll(_surveys, survey => !sexes.IsTotal(survey.Field.Name) && !IsPadding(survey));
        Summary = Summarise([.. sexes.Notes()]);
    }

    public ImportSummary Summary { get; }

    /// <summary>The field whose numbers are compared with the file's totals, or -1.</summary>
    private int CheckedField => _arrangement.Fields.FindIndex(measure => measure.MustBeNumber && !Words.NamesFigure(measure.Name));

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
        for (var rows = new LongRows(_arrangement); rows.Read();)
        {
            if (!_totals.IsTotal(rows))
            {
                Fill(values, rows);
                yield return values;
            }
        }
    }

    public void Dispose() => _tables.ForEach(table => table.Dispose());

    private void Fill(object?[] values, LongRows row)
    {
        int column = 0;
        foreach (ColumnSurvey survey in _kept)
        {
            values[column++] = survey.ValueOf(row);
            if (IsAge(survey))
            {
                AgeBand? band = _totals.Ages!.BandOf(row);
                values[column++] = band?.From;
                values[column++] = band?.To;
            }
        }
    }

    private bool IsAge(ColumnSurvey survey) => _arrangement.Age is { } age && _surveys[age] == survey;

    /// <summary>A column without a name or a value, or the column in which CDC WONDER marks its totals.</summary>
    private bool IsPadding(ColumnSurvey survey) => survey.IsEmpty && survey.Field.Source == FieldSource.Column
        && _tables[0].Columns[survey.Field.Index] is "" or "notes" && _surveys.Length > 1;

    private void Survey()
    {
        int checkedField = CheckedField;
        for (var rows = new LongRows(_arrangement); rows.Read();)
        {
            if (_totals.IsTotal(rows))
            {
                SeeTotal(rows, checkedField);
            }
            else
            {
                SeeRow(rows);
            }
        }

        if (_rows == 0)
        {
            throw new BadInputException(_tables[0].Name, _rowsOfTotals > 0
                ? "Every row is a total of some kind. Give --keep-totals to load them."
                : "There are no rows below the header. Check that the export finished; if it is not the header, give --header-line.");
        }

        for (var rows = new LongRows(_arrangement); !_check.IsEmpty && rows.Read();)
        {
            if (!_totals.IsTotal(rows))
            {
                _check.AddPart(rows, _reader.NumberOrNull(rows, checkedField));
            }
        }
    }

    private void SeeTotal(LongRows row, int checkedField)
    {
        _rowsOfTotals++;
        if (checkedField >= 0 && !_totals.IsSubtotalBand(row) && _reader.NumberOrNull(row, checkedField) is { } stated)
        {
            _check.AddTotal(row, field => _totals.IsTotalIn(row, field), stated);
        }
    }

    private void SeeRow(LongRows row)
    {
        _rows++;
        foreach (ColumnSurvey survey in _surveys)
        {
            survey.See(row);
        }

        _totals.Ages?.Count(row);
    }

    private ImportSummary Summarise(List<string> notesOnSexes)
    {
        var outline = _tables[0].Outline;
        string? verdict = CheckedField >= 0 ? _check.Verdict(_arrangement.Fields[CheckedField].Name) : null;
        return new ImportSummary
        {
            Encoding = outline.Text.Encoding,
            Separator = outline.Text.Sheet is null ? outline.Separator : null,
            Sheets = [.. _tables.Select(table => table.Outline.Text.Sheet).OfType<string>()],
            HeaderLine = outline.Header.Line,
            Rows = _rows,
            TotalsLeftOut = _rowsOfTotals,
            Columns = [.. _kept.SelectMany(Describe)],
            AgeBands = _totals.Ages?.BandsLoaded ?? [],
            Notes =
            [
                .. _tables[0].Notes,
                .. LayoutNotes.Of(_arrangement),
                .. notesOnSexes,
                .. _totals.Notes(_rowsOfTotals),
                .. verdict is null ? [] : new[] { verdict },
                .. _totals.Ages?.Notes() ?? [],
                .. _kept.SelectMany(survey => survey.Notes()),
            ],
        };
    }

    private IEnumerable<ImportedColumn> Describe(ColumnSurvey survey) =>
        IsAge(survey) ? [survey.Describe(_rows), .. _totals.Ages!.Describe()] : [survey.Describe(_rows)];
}
