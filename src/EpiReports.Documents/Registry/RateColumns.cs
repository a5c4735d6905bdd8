using EpiReports.Documents.Composing;
using EpiReports.Documents.Content;
using EpiReports.Documents.Wording;
using EpiReports.Surveillance.Publishing;

namespace EpiReports.Documents.Registry;

/// <summary>Cases, a rate and its interval, which the tables by year and by age repeat for each sex.</summary>
internal static class RateColumns
{
    public static Column[] Of(RegistryView view, string? group) =>
    [
        new(Words.Capitalised(view.Phrases.Cases), Group: group),
        new("Rate", Group: group),
        new(view.Phrases.Interval, ColumnKind.Interval, group),
    ];

    public static Cell[] Cells(RegistryView view, Figure cases, Figure rate, Marks marks) =>
        [FigureCells.Value(cases, view.Numbers.Count), Rate(view, rate, marks), FigureCells.Limits(rate, view.Numbers.Rate)];

    /// <summary>A rate with its own dagger, since the rates in one row rest on different counts.</summary>
    public static Cell Rate(RegistryView view, Figure rate, Marks marks)
    {
        Cell value = FigureCells.Value(rate, view.Numbers.Rate);
        return marks.HasFlag(Marks.Unreliable) && value.Note is null ? value with { Note = view.Cells.Unreliable } : value;
    }
}
