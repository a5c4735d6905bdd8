namespace EpiReports.Files.Import.Layout;

/// <summary>Tells the user how the file was rearranged, and which option does otherwise.</summary>
internal static class LayoutNotes
{
    public static IEnumerable<string> Of(Arrangement arrangement)
    {
        if (NamesFrom(FieldSource.Sheet) is not "" and var sheets)
        {
            yield return $"The sheets have the same columns, and are loaded together, told apart by {sheets}. --sheet loads one.";
        }

        if (NamesFrom(FieldSource.Heading) is not "" and var headings)
        {
            yield return $"Rows with a label alone head the rows below them, and became {headings}.";
        }

        if (NamesFrom(FieldSource.FilledDown) is not "" and var filled)
        {
            yield return $"A blank in {filled} repeats the label above it. --fill-down no keeps it null.";
        }

        if (NamesFrom(FieldSource.Across) is not "" and var across)
        {
            yield return $"The headings across the columns became {across}, with one row a cell. --across overrides this.";
        }

        string NamesFrom(FieldSource source) =>
            string.Join(" and ", arrangement.Fields.Where(field => field.Source == source).Select(field => field.Name));
    }
}
