using EpiReports.Surveillance.Ages;
using EpiReports.Surveillance.Snapshots;

namespace EpiReports.Surveillance.Registry;

/// <summary>A registry's reference rates, looked up by the population's own bands and years.</summary>
internal sealed class OutsideRates
{
    private readonly RegistryLayout layout;
    private readonly string place;
    private readonly bool byOutcome;
    private readonly bool bySex;
    private readonly AgeBand[] bands;
    private readonly int[] periods;
    private readonly Dictionary<(string? Outcome, string? Sex, int Period, AgeBand Ages), double> rates = [];

    public OutsideRates(RegistryLayout layout, CodedTable table)
    {
        this.layout = layout;
        place = layout.Definition.ReferenceRates?.Place ?? layout.Definition.PlaceOf("queries");
        byOutcome = !table.Labels(RegistryKey.Outcome).Contains("");
        bySex = !table.Labels(RegistryKey.Sex).Contains("");
        AgeBand?[] ages = AgeColumn.ReadBands(table.Labels(RegistryKey.Age), place);
        int?[] years = RegistryYears.Read(table.Labels(RegistryKey.Year), place);
        bands = [.. ages.OfType<AgeBand>().Distinct()];
        periods = [.. years.Select(year => year ?? 0).Distinct().Order()];
        LastPeriod = years.Max();
        for (int row = 0; row < table.RowCount; row++)
        {
            if (ages[table.Codes(row)[RegistryKey.Age]] is { } band)
            {
                int period = years[table.Codes(row)[RegistryKey.Year]] ?? 0;
                Add((table.Label(row, RegistryKey.Outcome), table.Label(row, RegistryKey.Sex), period, band), table.Value(row));
            }
        }

        RefuseMismatch(table);
    }

    /// <summary>The first year of the last period; null if the rates have no years.</summary>
    public int? LastPeriod { get; }

    /// <summary>The last year that the rates speak for, if their last period is as long as the one before.</summary>
    public int? LastYear => LastPeriod + (periods.Length > 1 ? periods[^1] - periods[^2] - 1 : 0);

    /// <summary>The rate of each outcome; zero for one that the sex is not at risk of.</summary>
    public double[] ByOutcome(int sex, int year, AgeBand ages)
    {
        AgeBand[] touched = [.. bands.Where(ages.Overlaps).OrderBy(band => band.From)];
        if (touched.Length > 0 && !touched[0].Contains(ages))
        {
            throw new BadInputException(
                place,
                $"Its ages {Wording.Some(touched)} are finer than the population's band {ages}, or cut through it. "
                    + "Give rates for the population's bands, or for wider ones.");
        }

        int period = periods.LastOrDefault(start => start <= year, -1);
        double Find(int outcome)
        {
            string outcomeLabel = byOutcome ? OnlyOr(layout.Outcomes.LabelOf(outcome), key => key.Outcome) : "";
            string sexLabel = bySex ? OnlyOr(layout.Sexes.LabelOf(sex), key => key.Sex) : "";
            return rates.TryGetValue((outcomeLabel, sexLabel, period, touched.FirstOrDefault()), out double rate)
                ? rate
                : throw NoRate(outcomeLabel, sexLabel, year, ages);
        }

        return [.. layout.Outcomes.Parts.Select(outcome => layout.IsAtRisk(outcome, sex) ? Find(outcome) : 0)];
    }

    /// <summary>Where the cases lack a column, the rates have one value in it, and that is the one meant.</summary>
    private string OnlyOr(string label, Func<(string? Outcome, string? Sex, int Period, AgeBand Ages), string?> column) =>
        label.Length > 0 ? label : rates.Keys.Select(column).FirstOrDefault() ?? "";

    private void Add((string? Outcome, string? Sex, int Period, AgeBand Ages) key, double rate)
    {
        if (rates.GetValueOrDefault(key, rate) != rate)
        {
            throw new BadInputException(place, $"It has two rates for ages {key.Ages}, under different spellings. Return one.");
        }

        rates[key] = rate;
    }

    private void RefuseMismatch(CodedTable table)
    {
        if (!byOutcome && layout.Outcomes.Labels.Count > 1)
        {
            throw new BadInputException(
                place,
                "It returns no column 'outcome', but the cases have several. Give rates for each.");
        }

        RefuseExtraColumn("outcome", table.Labels(RegistryKey.Outcome), layout.Outcomes);
        RefuseExtraColumn("sex", table.Labels(RegistryKey.Sex), layout.Sexes);
    }

    private void RefuseExtraColumn(string name, IReadOnlyList<string?> labels, Dimension dimension)
    {
        if (!dimension.IsPresent && labels.Count > 1)
        {
            throw new BadInputException(place, $"Its rates differ by {name}, but the cases have no such column. Add it to them.");
        }
    }

    private BadInputException NoRate(string outcome, string sex, int year, AgeBand ages)
    {
        string keys = (byOutcome ? $"outcome {outcome}, " : "") + (bySex ? $"sex {sex}, " : "");
        return new BadInputException(
            place,
            $"It has no rate for {keys}age {ages}, year {year}, and no cases can be expected without one. "
                + "Add the rate, or narrow 'years' or 'ages'.");
    }
}
