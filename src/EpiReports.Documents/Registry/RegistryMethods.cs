using EpiReports.Documents.Content;
using EpiReports.Documents.Wording;
using EpiReports.Surveillance.Definitions;

namespace EpiReports.Documents.Registry;

/// <summary>Each method of a registry's report, in a sentence with its source.</summary>
internal static class RegistryMethods
{
    public static IEnumerable<GlossaryEntry> Of(RegistryView view)
    {
        bool compares = view.ComparesGroups || view.HasOutsideRates;
        GlossaryEntry?[] entries =
        [
            new("Rates", $"{Words.Capitalised(view.Phrases.Cases)} over person-years, with exact Poisson limits (Garwood 1936)."),
            new("Standardised rates", StandardisedRates(view)),
            new("Standard weights", Weights(view)),
            compares ? new($"Expected and {view.Phrases.Smr}", Expected(view)) : null,
            compares ? new("For review", Review(view)) : null,
            view.ComparesGroups ? new("Funnel plots", Funnels) : null,
            view.ComparesGroups && view.Shows(Section.Comparison) ? new("Comparisons", Comparisons(view)) : null,
            view.Registry.Trend()?.Years.Count > 1 ? new("Annual change", Change) : null,
            view.Total.CasesOfKnownAge is not null ? new("Unknown age", UnknownAge(view)) : null,
        ];
        return entries.OfType<GlossaryEntry>();
    }

    private static string Funnels =>
        "Exact Poisson limits at 95% and 99.8% around a ratio of 1 (after Spiegelhalter 2005). Pearson’s test at 5% decides "
        + "whether the groups vary more than Poisson counts would.";

    private static string Change =>
        "Quasi-Poisson regression (Wedderburn 1974) of the counts on age band and year, with person-years as the offset, "
        + "over the complete years. Its limits are normal.";

    private static string StandardisedRates(RegistryView view) =>
        $"Direct standardisation to the {view.Definition.Standard.Name} ({view.Definition.Standard.Source}), with gamma limits "
        + "(Fay and Feuer 1997). The risk to age 74 comes from the sum of the rates up to that age, "
        + "and ignores other causes of death.";

    private static string Weights(RegistryView view)
    {
        IEnumerable<string> weights = view.Registry.Bands.Zip(
            view.Registry.Weights, (band, weight) => $"{Labels.Band(band)}:\u00A0{Words.Plain(weight)}");
        return $"By age band, divided by their sum of {Words.Plain(view.Registry.Weights.Sum())}. {string.Join("; ", weights)}.";
    }

    private static string Expected(RegistryView view) =>
        $"The person-years of each {view.Strata} are multiplied by {view.RatesOfExpected}. "
        + $"The {view.Phrases.Smr} is observed over "
        + "expected, with exact Poisson limits that take the expected number as free of error.";

    private static string Review(RegistryView view) =>
        "A result is marked when its exact two-sided Poisson p-value passes the procedure of Benjamini and Hochberg (1995) "
        + $"at a false discovery rate of 5%, over all {Words.Count(view.Registry.Comparisons, "comparison")}."
        + (view.Registry.IsProvisional ? " Shortfalls are not marked, because some years are provisional." : "")
        + (view.Definition.HideBelow > 1 ? " A result with a withheld count is never marked." : "");

    private static string Comparisons(RegistryView view) =>
        "The ratio of standardised rates has the limits of Tiwari, Clegg and Zou (2006). The Mantel-Haenszel rate ratio and test "
        + $"are stratified by {view.Strata}; its Fieller limits follow Sato (1990). "
        + "The etiologic fraction and all test-based limits "
        + "follow Miettinen (1976), and the fraction’s Fieller limits adapt those of Sobel (1976) to person-years.";

    private static string UnknownAge(RegistryView view) =>
        $"{Words.Capitalised(view.Phrases.Cases)} of unknown age count in the totals and crude rates. "
        + (view.Definition.UnknownAge == UnknownAgePolicy.Scale
            ? "Standardised rates and risks are scaled up to allow for them; ratios and tests leave them out."
            : "Every figure that is adjusted for age leaves them out.");
}
