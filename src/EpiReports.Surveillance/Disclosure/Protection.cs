using EpiReports.Surveillance.Publishing;

namespace EpiReports.Surveillance.Disclosure;

/// <summary>Which counts of a run are hidden, and so which figures may be shown.</summary>
internal sealed class Protection(LinkedCounts counts, int hideBelow, bool[] hidden)
{
    /// <summary>Whether a count lies from 1 to one less than the threshold.</summary>
    public bool IsSmall(long value) => value > 0 && value < hideBelow;

    /// <exception cref="InvalidOperationException">The count was not declared as printed, so nothing protects it.</exception>
    public bool IsHidden(CountId count) => counts.ExposureOf(count) == Exposure.Printed
        ? hidden[count.Index]
        : throw new InvalidOperationException("A figure rests on a count that was not declared as printed.");

    /// <summary>The basis of figures that would give these counts back. It hides them if any of the counts is hidden.</summary>
    public Basis RestingOn(params ReadOnlySpan<CountId> basis)
    {
        foreach (CountId count in basis)
        {
            if (IsHidden(count))
            {
                return Basis.Hidden;
            }
        }

        return Basis.NoCases;
    }

    /// <summary>The figure of a count itself.</summary>
    public Figure FigureOf(CountId count) => RestingOn(count).Show(counts.ValueOf(count));
}
