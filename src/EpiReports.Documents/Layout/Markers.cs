using EpiReports.Documents.Content;
using EpiReports.Documents.Pdf;

namespace EpiReports.Documents.Layout;

/// <summary>Draws the markers of forest plots, charts and legends.</summary>
internal static class Markers
{
    public static void Draw(Canvas canvas, Marker marker, Point at, double radius, Ink ink)
    {
        // Pointed shapes reach further than a disc, to look as heavy.
        double reach = 1.45 * radius;
        double up = marker == Marker.TriangleDown ? reach : -reach;
        switch (marker)
        {
            case Marker.Dot:
                canvas.Disc(at, radius, ink);
                break;
            case Marker.HollowDot:
                canvas.Disc(at, radius - 0.15, Ink.Paper, new Stroke(ink, 0.9));
                break;
            case Marker.Diamond:
                canvas.Polygon(ink, new(at.X - reach, at.Y), new(at.X, at.Y - reach), new(at.X + reach, at.Y), new(at.X, at.Y + reach));
                break;
            default:
                canvas.Polygon(ink, new(at.X, at.Y + (1.1 * up)), new(at.X + reach, at.Y - (0.7 * up)), new(at.X - reach, at.Y - (0.7 * up)));
                break;
        }
    }
}
