using EpiReports.Documents.Content;
using EpiReports.Documents.Wording;
using EpiReports.Surveillance.Ages;
using EpiReports.Surveillance.Definitions;
using EpiReports.Surveillance.Publishing;
using EpiReports.Surveillance.Registry;

namespace EpiReports.Documents.Registry;

/// <summary>The first page, which tells the reader whether anything needs her today.</summary>
internal sealed class RegistrySummary(RegistryView view)
{
    private const int MostOnFirstPage = 4;
    private const string OverflowAnchor = "more for review";

    private PublishedRegistry Registry => view.Registry;

    /// <summary>One result more takes no more room than the line that would point to it.</summary>
    private int OnFirstPage => view.ForReview.Count == MostOnFirstPage + 1 ? MostOnFirstPage + 1 : MostOnFirstPage;

    private string Comparisons => Words.Count(Registry.Comparisons, "comparison");

    private bool HasComparisons => Registry.Comparisons > 0 && (view.ComparesGroups || view.HasOutsideRates);

    /// <summary>What the data cover and up to when.</summary>
    public string Coverage()
    {
        string?[] parts =
        [
            view.IsOverview && view.ComparesGroups ? Words.Count(Registry.Groups.Count, view.GroupNoun) : null,
            view.IsOverview && Registry.Groups is [var only] ? only : null,
            Registry.Outcomes.Count > 1 ? Words.Count(Registry.Outcomes.Count, "outcome") : null,
            view.Definition.Ages is { } ages ? Ages(ages) : null,
        ];
        string subject = string.Join(", ", parts.OfType<string>().DefaultIfEmpty(view.Outcome("")));
        string covered = $"{Words.Capitalised(subject)}, {view.Years}.";
        return view.Definition.CompleteThrough is { } complete && Registry.IsProvisional
            ? $"{covered} Registration is complete through {complete}; {Provisional(complete + 1)} provisional."
            : covered;

        static string Ages(AgeBand ages) => ages.To is null ? $"ages {ages.From} and over" : $"ages {ages.From} to {ages.To - 1}";

        string Provisional(int first) => first >= Registry.LastYear ? $"{Registry.LastYear} is" : "later years are";
    }

    public string Headline() => view.ForReview.Count switch
    {
        0 when !HasComparisons => $"{CasesInAll()} in {view.Years}.",
        0 => "Nothing is marked for review.",
        1 => "One result is marked for review.",
        var count => $"{Words.Capitalised(Words.Spelt(count, "result"))} are marked for review.",
    };

    /// <summary>"84 cases where 52.3 were expected, 61% more (95% interval 28% to 99% more)."</summary>
    public string Sentence(RegistryFinding finding) =>
        $"{view.Phrases.ObservedAgainstExpected(finding.Observed.Value ?? 0, finding.Expected.Value ?? 0, finding.Smr)}.";

    public IEnumerable<Block> Blocks()
    {
        yield return new KeyFigures([.. KeyFigures()]);
        yield return new Heading("For review");
        IReadOnlyList<RegistryFinding> marked = view.ForReview;
        if (marked.Count == 0)
        {
            yield return new Notice("Nothing is marked for review", WhyNothingIsMarked());
            yield break;
        }

        foreach (RegistryFinding finding in marked.Take(OnFirstPage))
        {
            yield return new Notice(view.NameOf(finding) + Novelty(finding), Sentence(finding) + Reference(finding), Alert: true);
        }

        if (marked.Count > OnFirstPage)
        {
            RichText more = RichText.Bold($"And {Words.Count(marked.Count - OnFirstPage, "more result")}: ");
            yield return new Paragraph(more + "see " + RichText.PageOf(OverflowAnchor) + ".");
        }

        yield return new Paragraph(
            "Marked results are unlikely to be chance alone. They call for a look at the records; they do not show a cause.",
            ParagraphStyle.Note);
    }

    /// <summary>The results for review that the first page has no room for.</summary>
    public IEnumerable<Block> Overflow()
    {
        RichText[] sentences =
        [
            .. view.ForReview.Skip(OnFirstPage)
                .Select(finding => RichText.Bold($"{view.NameOf(finding)}: ") + Sentence(finding) + Novelty(finding)),
        ];
        return sentences.Length == 0
            ? []
            : [new Heading("More results for review") { Anchor = OverflowAnchor }, new ItemList(sentences)];
    }

    private string CasesInAll() => view.Total.Cases.Value is { } cases
        ? Words.Count(cases, view.Phrases.Case)
        : $"A withheld number of {view.Phrases.Cases}";

    private string WhyNothingIsMarked()
    {
        if (!HasComparisons)
        {
            return "This report has neither groups to compare nor reference rates, so no comparisons were made.";
        }

        string scope = view.IsOverview ? "" : $" for {view.Group}";
        string shown = view.Definition.HideBelow > 1 ? " that can be shown" : "";
        string differs = Registry.IsProvisional ? "exceeds" : "differs from";
        string deficits = Registry.IsProvisional ? " Shortfalls are not marked while registration is incomplete." : "";
        return $"No result{scope}{shown} {differs} what was expected by more than chance allows in {Comparisons}.{deficits}";
    }

    private RichText Novelty(RegistryFinding finding) =>
        view.Shared.IsNewlyMarked(finding) ? RichText.In(Ink.Alert, "  New since the last run") : "";

    /// <summary>Where the finding's row is, if this PDF has it.</summary>
    private RichText Reference(RegistryFinding finding)
    {
        bool printed = finding.Group == view.Group
            ? view.Shows(Section.Outcomes) && view.HasExpected
            : view.Shows(Section.Groups) && view.ComparesGroups;
        return printed ? " See " + RichText.PageOf(FindingTable.AnchorOf(finding)) + "." : "";
    }

    private IEnumerable<KeyFigure> KeyFigures()
    {
        RegistryFinding total = view.Total;
        string cases = total.Cases.Value == 1 ? view.Phrases.Case : view.Phrases.Cases;
        yield return Key(total.Cases, view.Numbers.Count, cases) with { Detail = view.Years };
        yield return Key(total.StandardizedRate, view.Numbers.Rate, $"{view.Phrases.Per}, standardised");
        if (view.HasExpected)
        {
            yield return Key(total.Smr, view.Numbers.Ratio, $"times the expected ({view.Phrases.Smr})");
        }
        else if (Registry.Trend() is { AnnualPercentChange.Value: not null } trend)
        {
            string years = TrendsSection.CompleteYears(view, trend);
            yield return Key(trend.AnnualPercentChange, view.Numbers.Change, $"a year, {years}");
        }
        else
        {
            yield return Key(total.CrudeRate, view.Numbers.Rate, $"{view.Phrases.Per}, crude");
        }

        if (HasComparisons)
        {
            int count = view.ForReview.Count;
            string label = count == 1 ? "result for review" : "results for review";
            string detail = view.IsOverview ? $"from {Comparisons}" : $"from {Comparisons} in all";
            yield return new KeyFigure(view.Numbers.Count.Text(count), label, detail, Alert: count > 0);
        }
    }

    private KeyFigure Key(Figure figure, NumberFormat format, string label) => figure switch
    {
        { IsHidden: true } => new KeyFigure("Withheld", label),
        { Value: null } => new KeyFigure(NumberFormat.Dash, label, Words.Capitalised(figure.Reason ?? "undefined")),
        { Lower: { } lower, Upper: { } upper } =>
            new(format.TextAboveZero(figure.Value.Value), label, $"{view.Phrases.Interval} {format.Interval(lower, upper)}"),
        _ => new KeyFigure(format.TextAboveZero(figure.Value.Value), label),
    };
}
