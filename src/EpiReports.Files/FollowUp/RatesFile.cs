using EpiReports.Files.Tables;
using EpiReports.Surveillance;
using EpiReports.Surveillance.FollowUp;

namespace EpiReports.Files.FollowUp;

/// <summary>Reads outside rates: age, period, rate, and other columns that are matched with the people's.</summary>
public static class RatesFile
{
    public static ReferenceRates Read(TableReader rates, TableReader people)
    {
        var (age, period, rate) = (rates.Require("age"), rates.Require("period"), rates.Require("rate"));
        string[] names = [.. rates.Columns.Where(name => name is not ("age" or "period" or "rate"))];
        if (Array.Find(names, name => people.Find(name) is null) is { } stray)
        {
            throw new BadInputException(
                rates.Name,
                $"Rates are matched on each column besides age, period and rate, but {people.Name} has no '{stray}'. "
                + "Add it there, or take it out here.");
        }

        int[] matched = Array.ConvertAll(names, rates.Require);
        var rows = new List<RateRow>();
        while (rates.Read())
        {
            rows.Add(new RateRow(
                new GroupKey(Array.ConvertAll(matched, rates.Text)),
                RateBand.OfAge(Band(rates, age), rates.Place),
                RateBand.OfPeriod(Band(rates, period), rates.Place),
                rates.Number(rate),
                rates.Place));
        }

        return new ReferenceRates(rates.Name, names, rows);
    }

    /// <summary>A label as it stands, and a number in plain digits however the file writes it.</summary>
    private static string Band(TableRows rates, int column) =>
        rates.TryNumber(column, out double number) ? number.ToString(provider: null) : rates.Text(column);
}
