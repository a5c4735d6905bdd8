using EpiReports.Statistics;
using EpiReports.Surveillance.Publishing;

namespace EpiReports.Surveillance.Disclosure;

/// <summary>The counts that a figure rests on, reduced to whether all of them may be shown. The only maker of figures.</summary>
internal readonly struct Basis
{
    private Basis(bool isShown) => IsShown = isShown;

    /// <summary>For figures that rest on no count of people, such as person-years.</summary>
    public static Basis NoCases => new(isShown: true);

    public static Basis Hidden => new(isShown: false);

    public bool IsShown { get; }

    /// <summary>The basis of a figure that rests on both.</summary>
    public Basis And(Basis other) => new(IsShown && other.IsShown);

    /// <summary>Hides the figures for a further reason.</summary>
    public Basis Unless(bool wouldDisclose) => new(IsShown && !wouldDisclose);

    public Figure Show(double value) => IsShown ? new Figure(value, null, null, null) : default;

    public Figure Show(Estimate estimate) =>
        IsShown ? new Figure(estimate.Value, estimate.Lower, estimate.Upper, Describe(estimate.Reason)) : default;

    public TestFigure Show(ChiSquareTest test) => IsShown
        ? new TestFigure(new Figure(test.Statistic, null, null, Describe(test.Reason)), test.DegreesOfFreedom, test.P)
        : default;

    public Figure Undefined(string reason) => IsShown ? new Figure(null, null, null, reason) : default;

    public Marks Show(Marks marks) => IsShown ? marks : Marks.None;

    private static string? Describe(UndefinedReason reason) => reason == UndefinedReason.None ? null : reason.Describe();
}
