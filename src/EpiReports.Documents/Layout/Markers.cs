using EpiReports.Documents.Content;
using EpiReports.Documents.Pdf;

namespace EpiReports.Documents.Layout;

/// <summary>Draws the markers of forest plots, charts and legends.</summary>
internal static class Markers
{
    /// <summary>Pointed shapes reach this much further than a disc, to look as heavy.</summary>
    public const double PointedReach = 1.45;

    public static void Draw(Canvas canvas, Marker marker, Point at, double radius, Ink ink)
    {
        var (x, y) = at;
        double reach = PointedReach * radius;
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
                canvas.Polygon(ink, new(x - reach, y), new(x, y - reach), new(x + reach, y), new(x, y + reach));
                break;
            default:
                canvas.Polygon(ink, new(x, y + (1.1 * up)), new(x + reach, y - (0.7 * up)), new(x - reach, y - (0.7 * up)));
                break;
        }
    }
}
