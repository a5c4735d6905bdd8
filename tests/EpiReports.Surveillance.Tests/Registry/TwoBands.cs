using EpiReports.Surveillance.Ages;
using EpiReports.Surveillance.Definitions;

namespace EpiReports.Surveillance.Tests.Registry;

/// <summary>
/// A table small enough to work by hand: 10 cases in 10,000 person-years at ages 0-49 with weight 3, and 40 in 10,000 from
/// age 50 with weight 1. Its standardised rate is (3 × 100 + 400) / 4 = 175 per 100,000.
/// </summary>
internal static class TwoBands
{
    public static RegistryDefinition Definition { get; } = RegistryData.Definition with
    {
        Standard = StandardPopulation.Custom(new Dictionary<int, double> { [0] = 3, [50] = 1 }),
    };

    public static RegistryData WithTwoBands(this RegistryData data, string group = "", string sex = "") =>
        data.Stratum(40, 10_000, "50+", group: group, sex: sex).Stratum(10, 10_000, "0-49", group: group, sex: sex);

    public static double PerHundredThousand(this Publishing.Figure rate) => Math.Round(1e5 * rate.Value!.Value, 9);
}
