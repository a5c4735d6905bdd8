using EpiReports.Documents.Content;
using EpiReports.Documents.Wording;
using EpiReports.Surveillance.Definitions;

namespace EpiReports.Documents.Studies;

/// <summary>Each method that a study's pages use, in a sentence with its source.</summary>
internal sealed class StudyMethods(StudyComposer study)
{
    private readonly StudyDefinition definition = study.Study.Definition;
    private readonly string quantity = study.Measures.Quantity;
    private readonly string cases = study.Phrases.Cases;

    public IEnumerable<GlossaryEntry> Entries()
    {
        bool compares = study.Outcomes.Any(outcome => outcome.Compared.Count > 0);
        return [.. Counting(), .. compares ? Comparing() : [], .. compares ? Testing() : [], .. Withholding(compares)];
    }

    private IEnumerable<GlossaryEntry> Counting()
    {
        if (definition.FollowUp is { } followUp)
        {
            IReadOnlyList<double> sinceEntry = followUp.SinceEntryBreaks;
            string more = sinceEntry.Count > 0 ? $"; and at {Listed(sinceEntry)} years since entry" : "";
            yield return new(
                "Follow-up",
                $"Each person’s time from entry to exit is split at ages {Listed(followUp.AgeBreaks)}; "
                + $"in {Listed(followUp.PeriodBreaks)}{more}. An event on a break belongs to the band below. "
                + "With dates, age turns on the birthday, periods on 1 January, and a year is 365.25 days.");
        }

        if (study.Study.HasExpected)
        {
            yield return new(
                $"{study.Phrases.Smr}, outside rates",
                $"The {study.Phrases.SmrInFull}: observed {cases} over the sum of person-years times the outside rates, "
                + "in those rates’ own bands. Its limits are exact Poisson limits, which take the expected number as known.");
        }

        string limits = definition.Design == Design.PersonTime
            ? "Rates and their ratios have exact limits, and differences score limits (Sato 1990)."
            : "They have score limits (Miettinen and Nurminen 1985), and nothing is added to a zero count.";
        yield return new("Crude figures", $"These are of one table: a single stratum, or all added together. {limits}");
    }

    private IEnumerable<GlossaryEntry> Comparing()
    {
        bool isCaseControl = definition.Design == Design.CaseControl;
        yield return new(
            "Mantel-Haenszel",
            $"The main estimate: one {quantity} ratio for all strata, which holds up even when each is thin. Its Fieller limits "
            + "enclose the values that a test would not reject (Sato 1990).");
        if (!isCaseControl)
        {
            yield return StandardizedRatios();
        }

        yield return new(
            "Miettinen-Nurminen",
            "The value that best fits all strata by a score test, with the limits of that test (Miettinen and Nurminen 1985)."
            + (isCaseControl ? " It is biased in matched sets, and is left out when strata are that thin." : ""));
        yield return new(
            "Fractions",
            $"The etiologic fraction is the share of all {cases} in excess of those expected from the reference level. "
            + "Where there is a deficit, the preventive fraction is the share of the expected that did not occur "
            + "(Miettinen 1976)." + (isCaseControl ? "" : " The recommended limits are Fieller’s (after Sobel 1976)."));
        if (AbsoluteSection.Applies(study))
        {
            yield return new(
                "Rates and risks",
                "A level’s rate is the population’s, times the level’s share of the cases over its share of the controls. "
                + "The risk follows from the sum of the rates, each times its stratum’s width, and ignores other deaths "
                + "(Miettinen 1976).");
        }
    }

    private GlossaryEntry StandardizedRatios()
    {
        string smr = study.Phrases.Smr;
        string srr = definition.Design == Design.PersonTime ? "; the SRR’s are on the log scale" : ", as are the SRR’s";
        return new(
            $"{smr} and SRR",
            $"The {smr} against the reference is a level’s {cases} over those expected at the reference’s {quantity}s. "
            + $"The SRR, or standardised {quantity} ratio, weights both by the reference’s strata instead. "
            + $"The {smr}’s limits are Fieller’s (after Sobel 1976){srr}.");
    }

    private IEnumerable<GlossaryEntry> Testing()
    {
        yield return new(
            "Test-based limits",
            "These are worked back from the Mantel-Haenszel test (Miettinen 1976), and are given to compare with older work.");
        string ratio = definition.Design == Design.PersonTime ? "rate ratio" : "odds ratio";
        string trend = definition.Levels is { Count: > 2 } ? " The trend test is Mantel’s, with the levels evenly spaced." : "";
        yield return new(
            "Tests",
            "The test of no difference is Mantel and Haenszel’s, without continuity correction. Whether the strata share one "
            + $"{ratio} is tested as Breslow and Day do, with Tarone’s correction; the summary warns below p = 0.05.{trend}");
    }

    private IEnumerable<GlossaryEntry> Withholding(bool compares)
    {
        if (compares && definition.HideBelow > 1)
        {
            yield return new(
                "Withheld strata",
                "Adjusted figures use every stratum, shown or not. They are withheld where they would give a count back, "
                + "as when a level is withheld in only one or two strata.");
        }
    }

    private static string Listed(IReadOnlyList<double> breaks)
    {
        string[] all = [.. breaks.Select(value => $"{value}")];
        bool isEven = breaks.Count > 4 && breaks.Zip(breaks.Skip(1), (from, to) => to - from).Distinct().Count() == 1;
        return isEven ? $"{all[0]}, {all[1]} and so on to {all[^1]}" : Words.List(all);
    }
}
