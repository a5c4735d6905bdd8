using EpiReports.Documents.Wording;
using EpiReports.Surveillance.Definitions;
using EpiReports.Surveillance.Publishing;

namespace EpiReports.Documents.Studies;

/// <summary>A result or a caution on the first page.</summary>
internal sealed record StudyFinding(string Title, string Text, bool IsCaution = false);

/// <summary>Puts one outcome's main results into sentences. They go by protected figures alone, as they are printed.</summary>
internal sealed class StudyFindings(StudyComposer study, StudyOutcome outcome)
{
    private const double Unusual = 0.05;
    private const double Confounding = 0.10;

    private readonly StudyMeasures measures = study.Measures;
    private readonly Phrasing phrases = study.Phrases;

    private string Quantity => study.Study.Definition switch
    {
        { Design: Design.CaseControl } => "odds of being a case",
        { Design: Design.ClosedCohort } => "risk",
        { Event: EventKind.Mortality } => "death rate",
        _ => "incidence rate",
    };

    public IEnumerable<StudyFinding> Results()
    {
        if (study.Study.HasExpected)
        {
            yield return new StudyFinding(outcome.Titled("against the outside rates"), AgainstOutsideRates());
        }
        else if (outcome.Compared.Count == 0)
        {
            yield return new StudyFinding(outcome.Titled("the whole cohort"), OwnFrequency());
        }

        foreach (string level in outcome.Compared)
        {
            yield return new StudyFinding(outcome.Titled($"exposure {outcome.Against(level)}"), Comparison(level));
        }

        if (study.Outcomes.Count == 1 && outcome.Compared.Count > 1 && outcome.Find(StudyMeasures.Trend)?.Test?.P is { } p)
        {
            yield return new StudyFinding(outcome.Titled("trend over the levels"), Trend(p));
        }
    }

    public IEnumerable<StudyFinding> Cautions() =>
        outcome.Compared.SelectMany(level => new[] { StrataDisagree(level), CrudeMisleads(level) }).OfType<StudyFinding>();

    private string AgainstOutsideRates()
    {
        if (outcome.Figure(StudyMeasures.Cases).Value is not { } observed)
        {
            return $"The number of {phrases.Cases} is withheld, and so is the {phrases.Smr}.";
        }

        string counted = observed == 0 ? $"No {phrases.Cases}" : Words.Count(observed, phrases.Case);
        string counts = $"{counted} where {outcome.Count(StudyMeasures.Expected).Text} were expected";
        return outcome.Figure(StudyMeasures.ExternalSmr).Value is < double.PositiveInfinity
            ? $"{counts}, an {phrases.Smr} of {outcome.Phrase(StudyMeasures.ExternalSmr)}."
            : $"{counts}.";
    }

    private string OwnFrequency()
    {
        Measure frequency = measures.Frequency!;
        string level = outcome.Analysis.Reference;
        string unit = frequency.Id == "rate" ? $" {phrases.Per} person-years" : "";
        return outcome.Figure(frequency, level).IsHidden
            ? $"The number of {phrases.Cases} is withheld, and so is the {Quantity}."
            : $"The {Quantity} was {outcome.Phrase(frequency, level)}{unit}. There is no other level to compare it with.";
    }

    private string Comparison(string level)
    {
        Figure ratio = outcome.Figure(measures.Main, level);
        string name = $"{measures.Quantity} ratio";
        string interval = $"{phrases.Interval} {outcome.Limits(measures.Main, level).Text}";
        string adjusted = outcome.Analysis.Strata.Count > 1 ? $", adjusted for {study.AdjustedFor}" : "";
        string was = measures.Frequency is null ? "were" : "was";
        string asHigh = $"{outcome.Value(measures.Main, level).Text} times as high";
        return ratio switch
        {
            { IsHidden: true } when outcome.Figure(measures.Crude, level).Value is > 0 and < double.PositiveInfinity =>
                $"The adjusted {name} is withheld, because a stratum’s small count could be worked out from it. "
                + $"The crude ratio, which ignores the strata, is {outcome.Phrase(measures.Crude, level)}.",
            { IsHidden: true } => $"The {name} is withheld, because a small count could be worked out from it.",
            { Value: null } => $"No {name} can be calculated: {ratio.Reason}.",
            { Lower: null } => $"The {Quantity} {was} {asHigh}{adjusted}. No interval can be given: {ratio.Reason}.",
            { Value: 0 } => $"The {name} is 0 ({interval}), as a count that it rests on is zero.{Reading(level)}",
            { Value: double.PositiveInfinity } =>
                $"The {name} has no finite estimate ({interval}), as a count that it rests on is zero.{Reading(level)}",
            _ => $"The {Quantity} {was} {asHigh} ({interval}){adjusted}.{Reading(level)}",
        };
    }

    private string Trend(double p)
    {
        string range = $"from “{outcome.Analysis.Levels[0]}” to “{outcome.Analysis.Levels[^1]}”";
        double?[] ratios =
        [
            .. outcome.Analysis.Levels.Select(
                level => level == outcome.Analysis.Reference ? 1 : outcome.Find(measures.Main, level)?.Figure.Value),
        ];
        double?[] steps = [.. ratios.Zip(ratios.Skip(1), (lower, higher) => higher - lower)];
        string shape = steps.All(step => step > 0) ? "The ratio rises at each step"
            : steps.All(step => step < 0) ? "The ratio falls at each step"
            : "There is an uneven trend";
        return p < Unusual
            ? $"{shape} {range}. Chance alone would rarely give such a trend ({outcome.PValue(p)})."
            : $"Any trend {range} is within what chance could give ({outcome.PValue(p)}).";
    }

    private string Reading(string level)
    {
        ResultRow row = outcome.Find(measures.Main, level)!.Value;
        bool includesOne = row.Figure is { Lower: <= 1, Upper: >= 1 };
        string chance = includesOne ? " The interval includes 1, so there may be no difference." : "";
        string few = Words.Count(study.Study.Definition.UnreliableBelow, phrases.Case);
        return chance + (row.Marks.HasFlag(Marks.Unreliable) ? $" One side has fewer than {few}: read with care." : "");
    }

    private StudyFinding? StrataDisagree(string level) =>
        outcome.Find(StudyMeasures.Homogeneity, level)?.Test?.P is < Unusual and double p && !outcome.HasThinStrata
            ? new StudyFinding(
                outcome.Titled("the strata disagree"),
                $"For {outcome.Against(level)}, the ratio varies between strata more than chance would usually give "
                + $"({outcome.PValue(p)}). One adjusted figure hides that, so look at the strata’s own.",
                IsCaution: true)
            : null;

    private StudyFinding? CrudeMisleads(string level)
    {
        NumberFormat format = outcome.FormatOf(measures.Main);
        double crude = format.Round(outcome.Figure(measures.Crude, level).Value ?? double.NaN);
        double adjusted = format.Round(outcome.Figure(measures.Main, level).Value ?? double.NaN);
        return double.IsFinite(crude / adjusted) && Math.Abs((crude / adjusted) - 1) > Confounding
            ? new StudyFinding(
                outcome.Titled("crude and adjusted differ"),
                $"For {outcome.Against(level)}, the crude ratio, {format.Text(crude)}, differs by more than 10% "
                + $"from the adjusted one, {format.Text(adjusted)}. The levels are spread unevenly over the strata, "
                + "so use the adjusted figure.",
                IsCaution: true)
            : null;
    }
}
