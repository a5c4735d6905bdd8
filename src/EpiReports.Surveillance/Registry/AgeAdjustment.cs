using EpiReports.Statistics;
using EpiReports.Surveillance.Definitions;
using EpiReports.Surveillance.Disclosure;
using EpiReports.Surveillance.Publishing;

namespace EpiReports.Surveillance.Registry;

/// <summary>The figures that weigh a population's age bands: by the standard, or by their widths.</summary>
internal sealed class AgeAdjustment(RegistryLayout layout)
{
    private const int EndOfCumulativeRisk = 75;
    private const string NoKnownAge = "no case is of known age";

    private readonly RegistryDefinition definition = layout.Definition;
    private readonly double[] weights = [.. layout.Ages.Weights];

    private readonly double[]? widths = layout.Ages.Bands.Any(band => band.To == EndOfCumulativeRisk)
        ? [.. layout.Ages.Bands.Select(band => band.End <= EndOfCumulativeRisk ? band.End - band.From : 0)]
        : null;

    public Figure StandardizedRate(AgeProfile profile, Basis basis) => profile.Scale(definition.UnknownAge) is { } scale
        ? basis.Show(profile.StandardizedRate(weights).Gamma(definition.Confidence).Times(scale))
        : basis.Undefined(NoKnownAge);

    public Figure CumulativeRisk(AgeProfile profile, Basis basis)
    {
        if (widths is null)
        {
            return basis.Undefined($"no age band ends at {EndOfCumulativeRisk - 1}");
        }

        if (profile.Scale(definition.UnknownAge) is not { } scale)
        {
            return basis.Undefined(NoKnownAge);
        }

        // It is the cumulative rate that is scaled, not the risk, and scaling the widths does just that.
        double[] scaled = scale == 1 ? widths : [.. widths.Select(width => width * scale)];
        CumulativeIncidence risk = DirectStandardization.CumulativeRisk(profile.Cases, profile.PersonYears, scaled);
        return basis.Show(risk.Gamma(definition.Confidence));
    }

    public Estimate Ratio(AgeProfile group, AgeProfile reference) =>
        DirectStandardization.Ratio(group.StandardizedRate(weights), reference.StandardizedRate(weights))
            .Tiwari(definition.Confidence);
}
