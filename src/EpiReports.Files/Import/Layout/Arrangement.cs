using EpiReports.Files.Tables;
using EpiReports.Files.Tables.Cells;
using EpiReports.Files.Tables.Layout;
using EpiReports.Surveillance;

namespace EpiReports.Files.Import.Layout;

/// <summary>How a file's cells, headings and sheets map to the columns of one plain table.</summary>
internal sealed class Arrangement
{
    private const int MostFields = 500;

    private readonly TableOutline outline;
    private readonly ImportOptions options;

    public Arrangement(Sheets sheets, ImportOptions options)
    {
        Sheets = sheets;
        outline = sheets.Outlines[0];
        this.options = options;
        IsListing = outline.Header.Names.Any(Words.NamesRecord);
        List<HeaderAxis> axes = new AxisGuess(outline, options.Across).Find();
        Cross = axes.Count > 0 ? new CrossTable(outline, axes, options.ValueColumn) : null;
        RefuseTooManyColumns();
        List<Field> headings = IsListing ? [] : Blocks.Headings(outline);
        HeadingLevels = headings.Count;
        List<Field> fields =
            [.. sheets.Fields, .. headings, .. OwnColumns(), .. Cross?.Dimensions ?? [], .. Cross?.Measures ?? []];
        Fields = FieldNames.Complete(fields);
        Age = FindAge();
        FirstMeasure = Fields.FindIndex(field => field.IsMeasure);
        Keys = [.. Enumerable.Range(0, Fields.Count).Where(IsKey)];
    }

    public Sheets Sheets { get; }

    public CrossTable? Cross { get; }

    public int HeadingLevels { get; }

    /// <summary>Whether a row is one person or case, rather than a count.</summary>
    public bool IsListing { get; }

    public List<Field> Fields { get; }

    /// <summary>The field that holds ages.</summary>
    public int? Age { get; }

    /// <summary>-1 if there is none.</summary>
    public int FirstMeasure { get; }

    /// <summary>The fields that tell rows apart: the labels, without the flags and remarks that follow the amounts.</summary>
    public int[] Keys { get; }

    /// <summary>Whether a name says nothing of what the column holds.</summary>
    public static bool IsNameless(string name) => name is "" or "row_names" or "x" or "index" or "unnamed_0";

    public int IndexOf(string name, string option)
    {
        List<string> names = Fields.ConvertAll(field => field.Name);
        return names.IndexOf(CellText.Name(name)) is >= 0 and int index
            ? index
            : throw new BadInputException(
                option, $"There is no column {CellText.Quoted(name)} among {string.Join(", ", names)}.");
    }

    /// <summary>The keys without a field, and without the code or label that says the same in another form.</summary>
    public int[] KeysBeside(int field) => Array.FindAll(Keys, other => Subject(other) != Subject(field));

    private void RefuseTooManyColumns()
    {
        int own = Enumerable.Range(0, outline.Header.Names.Length).Count(column => Cross?.Covers(column) != true);
        if (own + (Cross?.Measures.Count ?? 0) + outline.Header.Headings[0].Count(symbol => symbol == ',') > MostFields)
        {
            throw new BadInputException(
                outline.Text.Name,
                $"The table would have more than {MostFields} columns. Say with --across what their headings are.");
        }
    }

    private string Subject(int field) =>
        Fields[field].Name.Split('_') is [_, .., "code" or "codes" or "label"] words
            ? string.Join('_', words[..^1])
            : Fields[field].Name;

    private bool IsKey(int index) => Fields[index] is { IsMeasure: false } field
        && (index < FirstMeasure || FirstMeasure < 0 || Words.NamesLabel(field.Name))
        && (field.Source != FieldSource.Column || Cross is null || field.Index < Cross.FirstColumn);

    private IEnumerable<Field> OwnColumns()
    {
        Header header = outline.Header;
        string[] names = FieldNames.Of(header);
        int[] columns = [.. Enumerable.Range(0, names.Length).Where(column => Cross?.Covers(column) != true)];
        int[] labels = [.. columns.Where(column => !IsMeasure(column))];
        List<SampleRow> rows = outline.FirstRows.FindAll(outline.Body.IsData);
        return columns.SelectMany(column =>
        {
            IReadOnlyCollection<string> sample = Field.SampleOf(rows.Select(row => row[column]));
            FieldSource source = FillsDown(column, labels) ? FieldSource.FilledDown : FieldSource.Column;
            return column == 0 && outline.Separator != Separator.Comma && header.Headings[0].Split('\\') is [var joined, _]
                ? joined.Split(',').Select((name, part) => Part(name, part, sample))
                : [new Field(names[column], source, column, sample) { IsMeasure = !labels.Contains(column) }];
        });
    }

    private static Field Part(string name, int part, IEnumerable<string> joined) => new(
        CellText.Name(name),
        FieldSource.Part,
        part,
        Field.SampleOf(joined.Select(cell => cell.Split(',').ElementAtOrDefault(part) ?? "")));

    private bool FillsDown(int column, int[] labels) => labels.Contains(column) && column < labels[^1]
        && (options.FillDown ?? (!IsListing && Blocks.IsWrittenOnce(outline, column, labels.Where(other => other > column))));

    /// <summary>Numbers are amounts if their name says so, or if no label stands to their right.</summary>
    private bool IsMeasure(int column)
    {
        string name = outline.Header.Names[column];
        if (Cross is not null || options.TextColumns.Any(text => CellText.Name(text) == name))
        {
            return false;
        }

        if (Words.NamesCount(name) || Words.NamesFigure(name))
        {
            return outline.HoldsValues(column)
                || (column > 0 && outline.FirstRows.Exists(row => row.Kind(column) == CellKind.Number));
        }

        return column > 0 && outline.HoldsValues(column) && !Words.NamesLabel(name)
            && !outline.FirstRows.Exists(row => row.Kind(column) == CellKind.Date)
            && !outline.Header.Names.Skip(column + 1).Any(later => Words.NamesLabel(later) || later == "exposure");
    }

    private int? FindAge()
    {
        if (options.AgeColumn is { } chosen)
        {
            return chosen == ImportOptions.None ? null : IndexOf(chosen, "--age");
        }

        List<Field> named =
            Fields.FindAll(field => !field.IsMeasure && Words.NamesAge(field.Name) && field.Sample.Any(CouldBeAge));
        Field? age = named.Find(field => field.Name == "age") ?? (named is [var only] ? only : Fields.Find(HoldsWordedAges));
        return age is null || Fields.Exists(field => field.Name is "age_from" or "age_to") ? null : Fields.IndexOf(age);
    }

    private static bool CouldBeAge(string label) => label.Any(char.IsDigit);

    /// <summary>Destatis' flat files call every column "attribute label", so only the labels show which holds the ages.</summary>
    private static bool HoldsWordedAges(Field field) =>
        (field.Name.EndsWith("label", StringComparison.Ordinal) || Words.NamesAge(field.Name))
            && FieldNames.AreAges(field.Sample);
}
