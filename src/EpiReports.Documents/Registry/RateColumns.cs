using EpiReports.Documents.Composing;
using EpiReports.Documents.Content;
using EpiReports.Documents.Wording;
using EpiReports.Surveillance.Publishing;

namespace EpiReports.Documents.Registry;

/// <summary>Cases, a rate and its interval, which the tables by year and by age repeat for each sex.</summary>
/// <param name="view">The PDF that the table is in.</param>
/// <param name="sexes">Those of the table. One alone leaves room for bars.</param>
internal sealed class RateColumns(RegistryView view, IReadOnlyList<string> sexes)
{
    public IEnumerable<Column> Columns => sexes is [_]
        ? [.. ColumnsOf(null), new("", ColumnKind.Bar)]
        : sexes.SelectMany(sex => ColumnsOf(view.Sex(sex)));

    /// <summary>A rate with its own dagger, since the rates in one row rest on different counts.</summary>
    public static Cell Rate(RegistryView view, Figure rate, Marks marks)
    {
        Cell value = FigureCells.Value(rate, view.Numbers.Rate);
        return marks.HasFlag(Marks.Unreliable) && value.Note is null ? value with { Note = view.Cells.Unreliable } : value;
    }

    /// <summary>The cells of one sex.</summary>
    public IEnumerable<Cell> Cells(Figure cases, Figure rate, Marks marks)
    {
        yield return FigureCells.Value(cases, view.Numbers.Count);
        yield return Rate(view, rate, marks);
        yield return FigureCells.Limits(rate, view.Numbers.Rate);
        if (sexes is [_])
        {
            yield return FigureCells.Bar(rate, view.Numbers.Rate);
        }
    }

    private Column[] ColumnsOf(string? group) =>
    [
        new(Words.Capitalised(view.Phrases.Cases), Group: group),
        new("Rate", Group: group),
        new(view.Phrases.Interval, ColumnKind.Interval, group),
    ];
}
