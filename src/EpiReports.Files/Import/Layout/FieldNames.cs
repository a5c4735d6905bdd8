using System.Text;
using EpiReports.Files.Tables.Cells;
using EpiReports.Files.Tables.Layout;

namespace EpiReports.Files.Import.Layout;

/// <summary>Gives each column of the table a name of its own that PostgreSQL accepts.</summary>
internal static class FieldNames
{
    /// <summary>PostgreSQL's limit of 63 bytes, less room for a number that makes the name unique.</summary>
    private const int LongestName = 59;

    /// <summary>The header's names. One that repeats takes in the headings above it: males_rate, females_rate.</summary>
    public static string[] Of(Header header)
    {
        HashSet<string> repeated = [.. header.Names.CountBy(name => name).Where(name => name.Value > 1).Select(name => name.Key)];
        List<string[]> varying = header.Rows[..header.NamingRow].FindAll(row => Field.SampleOf(row.Skip(1)).Count > 1);
        return
        [
            .. header.Headings.Select((heading, column) =>
            {
                bool repeats = heading != "" && repeated.Contains(header.Names[column]);
                string above = repeats ? string.Join(' ', varying.Select(row => HeadingOver(row, column))) : "";
                return CellText.Name($"{above} {heading}".Replace("(Labels)", "").Replace("%", " percent "));
            }),
        ];
    }

    public static List<Field> Complete(List<Field> fields)
    {
        HashSet<string> taken = ["tableoid", "xmin", "cmin", "xmax", "cmax", "ctid"];
        return fields.ConvertAll(field =>
        {
            string name = Shortened(Arrangement.IsNameless(field.Name) ? NameByContent(field) : field.Name);
            string unique = name;
            for (int number = 2; !taken.Add(unique); number++)
            {
                unique = $"{name}_{number}";
            }

            return field with { Name = unique };
        });
    }

    public static bool AreAges(IReadOnlyCollection<string> labels) =>
        Axis.AreClearlyAges(labels) && 4 * labels.Count(Axis.IsAge) >= 3 * labels.Count(label => !TotalWords.IsTotal(label));

    private static string? HeadingOver(string[] row, int column) => row.Take(column + 1).LastOrDefault(cell => cell != "");

    private static string NameByContent(Field field)
    {
        List<string> labels = [.. field.Sample.Where(label => !TotalWords.IsTotal(label))];
        return labels switch
        {
            [] => Fallback(field),
            _ when field.IsMeasure => Fallback(field),
            _ when labels.TrueForAll(label => SampleRow.YearIn(label) is not null) => labels[0].Length == 4 ? "year" : "date",
            _ when field.Source == FieldSource.Across || labels.TrueForAll(label => Axis.YearsIn(label) is not null) => "period",
            _ when Words.AreSexes(labels) => "sex",
            _ when AreAges(labels) => "age",
            _ => Fallback(field),
        };
    }

    private static string Fallback(Field field) => field switch
    {
        { Name: not "" } => field.Name,
        { Source: FieldSource.Heading } => "heading",
        _ => $"column_{field.Index + 1}",
    };

    private static string Shortened(string name)
    {
        name = name[..Math.Min(name.Length, LongestName)];
        while (Encoding.UTF8.GetByteCount(name) > LongestName)
        {
            name = name[..^1];
        }

        return name.TrimEnd('_');
    }
}
