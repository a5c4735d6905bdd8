using EpiReports.Surveillance.Disclosure;
using EpiReports.Surveillance.Publishing;

namespace EpiReports.Surveillance.Registry;

/// <summary>Declares the lines that account for a registry's cases and person-years, and publishes them once protected.</summary>
internal sealed class RegistryAccounting
{
    private readonly RegistryTables tables;
    private readonly RegistryLayout layout;
    private readonly RegistryCounts counts;
    private readonly List<DeclaredLine> lines = [];

    public RegistryAccounting(RegistryTables tables, RegistryCounts counts)
    {
        this.tables = tables;
        this.counts = counts;
        layout = tables.Layout;
        AddTables();
        AddLeftOut("outside-years", "Outside the years", LeftOut.OutsideYears, OnlyInTrends());
        AddLeftOut("outside-ages", "Outside the ages", LeftOut.OutsideAges);
        AddLeftOut("unknown-age", "Unknown age", LeftOut.UnknownAge);
        UnknownKeys = AddLeftOut("unknown-key", $"Unknown {KeyNames}", LeftOut.UnknownKey);
        AddLeftOut("wrong-sex", "The wrong sex for the outcome", LeftOut.WrongSex);
        Returned = counts.Linked.Print(counts.Linked.Sum(lines.Select(line => line.Cases)), DeclaredLine.Worth);
    }

    public CountId Returned { get; }

    /// <summary>The cases with a null outcome, group, sex or year; null if there is no such line.</summary>
    public CountId? UnknownKeys { get; }

    /// <summary>Such as "sex, area or year".</summary>
    public string KeyNames
    {
        get
        {
            string? outcome = layout.Outcomes.IsPresent ? "outcome" : null;
            string? sex = layout.Sexes.IsPresent ? "sex" : null;
            string?[] others = [outcome, sex, layout.Snapshot.GroupColumn];
            string names = string.Join(", ", others.OfType<string>());
            return names.Length > 0 ? $"{names} or year" : "year";
        }
    }

    public Accounting Publish(Protection protection)
    {
        var returned = new DeclaredLine("returned", "Returned by the queries", Returned, lines.Sum(line => line.PersonYears));
        return new Accounting(returned.Publish(protection), [.. lines.Select(line => line.Publish(protection))]);
    }

    private RegistryRow AllOf(int outcome) => new(outcome, layout.Groups.Total, layout.Sexes.Total);

    private IEnumerable<int> OutcomesApart() => layout.Outcomes.Parts.Where(outcome => !layout.IsInTotal(outcome));

    private void AddTables()
    {
        RegistryRow everything = AllOf(layout.Outcomes.Total);
        RowCounts total = counts.Of(everything);
        double personYears = tables.ProfileOf(everything).AllPersonYears;
        Add("in-tables", total.UnknownAge is null ? "In the tables" : "In the tables, of known age", total.KnownAge, personYears);
        if (total.UnknownAge is { } unknownAge)
        {
            Add("in-tables-unknown-age", "In the tables, of unknown age", unknownAge, null);
        }

        if (OutcomesApart().Any())
        {
            CountId apart = counts.Linked.Sum(OutcomesApart().Select(outcome => counts.Of(AllOf(outcome)).All));
            Add("not-in-total", "In the tables, but not in the total of outcomes", apart, null);
        }
    }

    private IEnumerable<CountId> OnlyInTrends() =>
        from year in Enumerable.Range(0, layout.Years.All.Count)
        where !layout.Years.IsInWindow(layout.Years.All[year])
        from outcome in OutcomesApart().Prepend(layout.Outcomes.Total)
        select counts.OfYear(AllOf(outcome), year);

    private CountId? AddLeftOut(string id, string label, LeftOut reason, IEnumerable<CountId>? printedElsewhere = null)
    {
        List<CountId> parts = [.. printedElsewhere ?? []];
        if (tables.Cases.LeftOutFor(reason) is > 0 and var cases)
        {
            // What the line holds beyond the counts printed elsewhere can be had by subtraction.
            parts.Add(counts.Linked.Imply(counts.Linked.Cell(cases)));
        }

        double personYears = tables.Population.LeftOutFor(reason);
        return parts.Count > 0 || personYears > 0
            ? Add(id, label, counts.Linked.Sum(parts), personYears > 0 ? personYears : null)
            : null;
    }

    private CountId Add(string id, string label, CountId cases, double? personYears)
    {
        lines.Add(new DeclaredLine(id, label, counts.Linked.Print(cases, DeclaredLine.Worth), personYears));
        return cases;
    }
}
