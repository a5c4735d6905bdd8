using EpiReports.Documents.Content;
using EpiReports.Documents.Pdf;

namespace EpiReports.Documents.Layout;

/// <summary>A column that draws its cells.</summary>
internal interface IDrawnColumn
{
    /// <summary>Draws the part of the header whose foot is at the given height.</summary>
    void DrawHeader(Canvas canvas, double bottom);

    /// <summary>Draws a cell of the row in the box, centred on a height.</summary>
    void DrawCell(Canvas canvas, Cell cell, Box row, double y, bool alert);
}

/// <summary>Bars from zero, the longest as wide as the column.</summary>
internal sealed class BarColumn(Table table, int column, TableGrid grid) : IDrawnColumn
{
    private const double Thickness = 7;

    private readonly double longest = table.Rows.Max(row => row[column].Bar);

    public void DrawHeader(Canvas canvas, double bottom)
    {
        // The bars only repeat the numbers beside them, so they need no axis.
    }

    public void DrawCell(Canvas canvas, Cell cell, Box row, double y, bool alert)
    {
        if (cell.Bar > 0)
        {
            double length = Math.Max(0.5, grid.Width(column) * cell.Bar / longest);
            canvas.Fill(alert ? Ink.Alert : Ink.Accent, new Box(grid.Left(column), y - (Thickness / 2), length, Thickness));
        }
    }
}
