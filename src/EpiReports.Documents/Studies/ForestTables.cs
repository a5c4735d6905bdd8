using EpiReports.Documents.Content;

namespace EpiReports.Documents.Studies;

/// <summary>Fits the forest plots of tables whose last column is one.</summary>
internal static class ForestTables
{
    // A thin stratum's interval can span several powers of ten, and would squash all the others.
    private const double WidestFactor = 3;

    public static Table Fitted(Table table) => OnOneAxis([table])[0];

    /// <summary>Tables that are read together get the same axis.</summary>
    public static Table[] OnOneAxis(Table[] tables)
    {
        ForestAxis axis = ForestAxis.Covering(tables.SelectMany(MarksOf).Select(Narrowed));
        return [.. tables.Select(table => WithAxis(table, axis))];
    }

    private static IEnumerable<ForestMark> MarksOf(Table table) =>
        table.Rows.SelectMany(row => row.Cells).Select(cell => cell.Mark).OfType<ForestMark>();

    private static ForestMark Narrowed(ForestMark mark) => mark.Estimate switch
    {
        0 => new ForestMark(Math.Min(mark.Upper, 1) / WidestFactor, double.NaN, double.NaN),
        double.PositiveInfinity => new ForestMark(Math.Max(mark.Lower, 1) * WidestFactor, double.NaN, double.NaN),
        var ratio => new(ratio, Math.Max(mark.Lower, ratio / WidestFactor), Math.Min(mark.Upper, ratio * WidestFactor)),
    };

    private static Table WithAxis(Table table, ForestAxis axis) =>
        table with { Columns = [.. table.Columns.SkipLast(1), table.Columns[^1] with { Axis = axis }] };
}
