using EpiReports.Surveillance.Disclosure;

namespace EpiReports.Surveillance.Publishing;

/// <summary>A line of the accounting whose cases are declared for protection, and not yet published.</summary>
internal sealed record DeclaredLine(string Id, string Label, CountId Cases, double? PersonYears)
{
    /// <summary>Hiding a line of the accounting costs readers less than hiding a result.</summary>
    public const double Worth = 0.4;

    public AccountingLine Publish(Protection protection) =>
        new(Id, Label, protection.FigureOf(Cases), PersonYears is { } personYears ? Basis.NoCases.Show(personYears) : null);
}
