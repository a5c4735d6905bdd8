using EpiReports.Surveillance.Definitions;
using Google.OrTools.Sat;

namespace EpiReports.Documents.Tests.Disclosure;

/// <summary>Tells an intruder how the counts of results.csv add up, from their keys and the report's methods.</summary>
internal static class KnownSums
{
    public static void OfRegistry(Intruder intruder, RegistryDefinition definition)
    {
        CountKey[] cases = [.. intruder.Keys.Where(key => key.Measure == "cases")];
        Cell[] cells =
        [
            .. from row in cases.Where(key => key is { Year: "", Stratum: "" } && IsFinest(key, cases))
               from year in cases.Select(key => key.Year).Where(year => year != "").Distinct()
               from isOfKnownAge in intruder.Sees(OfKnownAge(row)) ? new[] { true, false } : [true]
               select new Cell(row with { Year = year }, isOfKnownAge, intruder.Unseen()),
        ];

        bool IsInWindow(Cell cell) => string.CompareOrdinal(cell.Key.Year, $"{definition.Years.From}") >= 0;
        bool IsInTotal(Cell cell) => definition.Outcomes.GetValueOrDefault(cell.Key.Outcome)?.InTotal != false;
        bool Counts(CountKey key, Cell cell) =>
            Covers(key, cell.Key) && (key.Year != "" || IsInWindow(cell)) && (key.Outcome != "" || IsInTotal(cell));
        void Knows(CountKey key, Func<Cell, bool> isPart)
        {
            if (intruder.Sees(key))
            {
                intruder.KnowsSum(intruder[key], cells.Where(isPart).Select(cell => cell.Count));
            }
        }

        foreach (CountKey key in cases.Where(key => key.Stratum == ""))
        {
            Knows(key, cell => Counts(key, cell));
            Knows(OfKnownAge(key), cell => Counts(key, cell) && cell.IsOfKnownAge);
            if (intruder.Sees(OfKnownAge(key)))
            {
                intruder.KnowsDifference(key, OfKnownAge(key), least: 1);
            }
        }

        Knows(new CountKey("cases-in-tables"), cell => IsInWindow(cell) && IsInTotal(cell) && cell.IsOfKnownAge);
        Knows(new CountKey("cases-in-tables-unknown-age"), cell => IsInWindow(cell) && IsInTotal(cell) && !cell.IsOfKnownAge);
        Knows(new CountKey("cases-not-in-total"), cell => IsInWindow(cell) && !IsInTotal(cell));
        Knows(new CountKey("cases-outside-years"), cell => !IsInWindow(cell));
        OfAges(intruder, [.. cases.Where(key => key.Stratum != "")]);
        OfAccounting(intruder);
    }

    public static void OfStudy(Intruder intruder)
    {
        CountKey[] keys = [.. intruder.Keys.Where(key => key.Measure is "cases" or "total" or "controls")];
        CountKey[] cells = [.. keys.Where(key => key is { Group: not "", Stratum: not "" })];
        foreach (CountKey key in keys)
        {
            IEnumerable<CountKey> parts = cells.Where(cell => cell.Measure == key.Measure && Covers(key, cell));
            intruder.KnowsSum(intruder[key], parts.Select(part => intruder[part]));
            if (key.Measure == "total")
            {
                intruder.KnowsDifference(key, key with { Measure = "cases" }, least: 0);
            }
        }

        IEnumerable<CountKey> cases = cells.Where(cell => cell.Measure == "cases");
        intruder.KnowsSum(intruder[new CountKey("cases-in-tables")], cases.Select(cell => intruder[cell]));
        OfAccounting(intruder);
    }

    private static void OfAges(Intruder intruder, CountKey[] ages)
    {
        foreach (IGrouping<string, CountKey> sex in ages.GroupBy(key => key.Sex))
        {
            var total = new CountKey("cases", Sex: sex.Key);
            CountKey known = intruder.Sees(OfKnownAge(total)) ? OfKnownAge(total) : total;
            intruder.KnowsSum(intruder[known], sex.Select(key => intruder[key]));
        }

        foreach (IGrouping<string, CountKey> band in ages.Where(key => key.Sex != "").GroupBy(key => key.Stratum))
        {
            intruder.KnowsSum(intruder[new CountKey("cases", Stratum: band.Key)], band.Select(key => intruder[key]));
        }
    }

    private static void OfAccounting(Intruder intruder)
    {
        IEnumerable<CountKey> lines = intruder.Keys.Where(
            key => key.Measure.StartsWith("cases-", StringComparison.Ordinal)
                && key.Measure is not ("cases-known-age" or "cases-returned"));
        intruder.KnowsSum(intruder[new CountKey("cases-returned")], lines.Select(line => intruder[line]));
    }

    private static CountKey OfKnownAge(CountKey key) => key with { Measure = "cases-known-age" };

    private static bool IsFinest(CountKey row, CountKey[] all) =>
        !Array.Exists(all, other => other != row && other is { Year: "", Stratum: "" } && Covers(row, other));

    private static bool Covers(CountKey total, CountKey part) =>
        Covers(total.Outcome, part.Outcome) && Covers(total.Group, part.Group) && Covers(total.Sex, part.Sex)
        && Covers(total.Year, part.Year) && Covers(total.Stratum, part.Stratum);

    private static bool Covers(string total, string part) => total == "" || total == part;

    private sealed record Cell(CountKey Key, bool IsOfKnownAge, IntVar Count);
}
