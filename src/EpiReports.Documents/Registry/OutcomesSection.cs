using EpiReports.Documents.Content;
using EpiReports.Documents.Wording;

namespace EpiReports.Documents.Registry;

/// <summary>For each sex, a row for each outcome.</summary>
internal sealed class OutcomesSection(RegistryView view)
{
    private readonly FindingTable tables = new(view);

    public IEnumerable<Block> Blocks()
    {
        yield return new Paragraph(view.HasExpected ? ExplainRatio(view) : ExplainRates(), ParagraphStyle.Introduction);
        if (view.Registry.Outcomes.Count == 0)
        {
            yield return TableOf(view.Outcome(""), view.Sexes.Count > 1 ? "Sex" : "Population", BySex(), null);
            yield break;
        }

        NamedFinding[][] bySex = [.. view.Sexes.Select(ByOutcome)];
        ForestAxis? axis = view.HasExpected ? tables.AxisFor(bySex.SelectMany(rows => rows)) : null;
        foreach (var (sex, rows) in view.Sexes.Zip(bySex))
        {
            yield return TableOf(view.Sex(sex), "Outcome", rows, axis);
        }
    }

    public static string ExplainRatio(RegistryView view) =>
        $"The {view.Phrases.SmrInFull} ({view.Phrases.Smr}) divides the {view.Phrases.Cases} by the number expected at "
        + $"{view.RatesOfExpected}, for each {view.Strata}. At 1 there are as many as expected; at 1.20, a fifth more. "
        + $"The interval shows how far chance could have moved it. Rates use the {view.Definition.Standard.Name}.";

    private string ExplainRates() =>
        $"The crude rate is the {view.Phrases.Cases} {view.Phrases.Per} people a year. The standardised rate is what it would be "
        + $"if the population had the ages of the {view.Definition.Standard.Name}, "
        + "so it can be compared between places and years.";

    private Table TableOf(string title, string rowHeader, NamedFinding[] rows, ForestAxis? axis)
    {
        Table table = view.HasExpected
            ? tables.AgainstExpected(title, rowHeader, rows, axis)
            : tables.Rates(title, rowHeader, rows);
        bool ofOneSex = rows.Any(row => row.Finding.Outcome.Length > 0 && row.Name != row.Finding.Outcome);
        return table with
        {
            Subtitle = Words.Capitalised(view.Scope + view.Period),
            Notes = ofOneSex ? [.. table.Notes, "Where a sex is named, the rate is of that sex alone."] : table.Notes,
        };
    }

    private NamedFinding[] ByOutcome(string sex) =>
    [
        .. from outcome in view.Registry.Outcomes.Append("")
           let finding = view.Registry.Finding(outcome, view.Group, sex)
           where finding is not null
           let name = sex.Length == 0 ? view.OutcomeOfAllSexes(outcome) : view.Outcome(outcome)
           select new NamedFinding(name, finding, outcome.Length == 0 ? RowKind.Total : RowKind.Plain),
    ];

    private NamedFinding[] BySex() =>
    [
        .. from sex in view.Sexes.Skip(1).Append("")
           let kind = sex.Length == 0 ? RowKind.Total : RowKind.Plain
           select new NamedFinding(view.Sex(sex), view.Registry.Finding("", view.Group, sex)!, kind),
    ];
}
