namespace EpiReports.Surveillance.Ages;

/// <summary>Reads the distinct age labels of one table as bands. A label of unknown age has none.</summary>
internal static class AgeColumn
{
    /// <summary>For cases, where a bare number is an age in whole years.</summary>
    public static AgeBand?[] ReadAges(IReadOnlyList<string?> labels, string place) =>
        Read(labels, place, numbersStartBands: false);

    /// <summary>For populations and rates, where a bare number starts a band that ends at the next.</summary>
    public static AgeBand?[] ReadBands(IReadOnlyList<string?> labels, string place) =>
        Read(labels, place, numbersStartBands: true);

    private static AgeBand?[] Read(IReadOnlyList<string?> labels, string place, bool numbersStartBands)
    {
        AgeLabel[] ages = [.. labels.Select(label => Parse(label, place))];
        AgeBand[] given = [.. ages.Where(age => age.HasBand).Select(age => age.Band)];
        int remainder = given.Select(band => band.To ?? band.From).DefaultIfEmpty().Max();
        int[] starts = [.. ages.Where(age => age.Kind != AgeKind.Unknown).Select(age => age.HasBand ? age.Band.From : remainder)];

        AgeBand? BandOf(AgeLabel age) => age.Kind switch
        {
            AgeKind.Unknown => null,
            AgeKind.Remainder => new AgeBand(remainder, null),

            // Beside "0-4", a "0" stays a single year, so that the overlap is found.
            AgeKind.Number when numbersStartBands && !given.Any(band => band.From == age.Band.From && band.To > age.Band.To) =>
                age.Band with { To = starts.Where(start => start > age.Band.From).Min(start => (int?)start) },
            _ => age.Band,
        };

        AgeBand?[] bands = [.. ages.Select(BandOf)];
        RefuseOverlaps(labels, bands, place);
        return bands;
    }

    private static AgeLabel Parse(string? label, string place)
    {
        AgeLabel age = AgeLabel.Parse(label, place);
        return age.Kind != AgeKind.Total
            ? age
            : throw new BadInputException(place, $"The age '{label}' is a total, which overlaps the other ages. Leave it out.");
    }

    private static void RefuseOverlaps(IReadOnlyList<string?> labels, AgeBand?[] bands, string place)
    {
        int[] order = [.. Enumerable.Range(0, bands.Length).Where(i => bands[i] is not null).OrderBy(i => bands[i]!.Value.From)];
        foreach (var (earlier, later) in order.Zip(order.Skip(1)))
        {
            if (bands[earlier] != bands[later] && bands[earlier]!.Value.Overlaps(bands[later]!.Value))
            {
                throw new BadInputException(
                    place,
                    $"The ages '{labels[earlier]}' and '{labels[later]}' overlap. Each age must lie in one band, "
                        + "and a label includes both its ends: infants are '0' or '<1'.");
            }
        }
    }
}
