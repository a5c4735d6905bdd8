using EpiReports.Surveillance.Changes;

namespace EpiReports.Documents.Wording;

/// <summary>Says what changed since an earlier run.</summary>
internal static class ChangeSentences
{
    /// <summary>The cases, the review marks and the other inputs, a sentence each.</summary>
    /// <param name="changes">Of the whole report.</param>
    /// <param name="noun">"case" or "death".</param>
    /// <param name="mostNamed">Where a list of names stops.</param>
    /// <param name="group">The only group to tell of, or the empty string for all.</param>
    public static IEnumerable<string> Overall(ReportChanges changes, string noun, int mostNamed, string group = "")
    {
        string since = $"since run {changes.EarlierRun} of {Words.Date(changes.EarlierAsOf)}";
        if (!changes.AnythingChanged && changes.NewlyMarked.Count + changes.NoLongerMarked.Count == 0)
        {
            yield return $"Nothing has changed {since}.";
            yield break;
        }

        changes = group.Length == 0 ? changes : OfGroup(changes, group);
        yield return $"{Words.Capitalised(Movement(changes.Cases, noun))} {since}.";
        if (changes.NewlyMarked.Count > 0)
        {
            yield return $"Newly marked for review: {Names(changes.NewlyMarked, mostNamed)}.";
        }

        if (changes.NoLongerMarked.Count > 0)
        {
            yield return $"No longer marked: {Names(changes.NoLongerMarked, mostNamed)}.";
        }

        yield return Inputs(changes);
    }

    /// <summary>Where the cases changed: a sentence each for outcomes, groups and years, the largest changes first.</summary>
    public static IEnumerable<string> Details(ReportChanges changes, int mostNamed)
    {
        (string Name, IReadOnlyList<CaseChange> Changes)[] breakdowns =
            [("outcome", changes.ByOutcome), ("group", changes.ByGroup), ("year", changes.ByYear)];
        foreach (var (name, parts) in breakdowns)
        {
            string[] phrases =
            [
                .. parts.Where(part => part.Label.Length > 0)
                    .OrderByDescending(part => (part.Added ?? 0) + (part.Removed ?? 0))
                    .Select(part => $"{part.Label} ({Brief(part)})"),
            ];
            if (phrases.Length > 0)
            {
                yield return $"By {name}: {Words.List(phrases, mostNamed)}.";
            }
        }
    }

    private static ReportChanges OfGroup(ReportChanges changes, string group) => changes with
    {
        Cases = changes.ByGroup.FirstOrDefault(change => change.Label == group) ?? new CaseChange(group, 0, 0),
        NewlyMarked = [.. changes.NewlyMarked.Where(result => result.Group == group)],
        NoLongerMarked = [.. changes.NoLongerMarked.Where(result => result.Group == group)],
    };

    /// <summary>"63 cases were added and 5 removed". A number that is withheld reads "some".</summary>
    private static string Movement(CaseChange change, string noun) => (change.Added, change.Removed) switch
    {
        (0, 0) => $"no {Words.Plural(noun)} were added or removed",
        (0, var removed) => $"{Subject(removed, noun)} removed",
        (var added, 0) => $"{Subject(added, noun)} added",
        var (added, removed) => $"{Subject(added, noun)} added and {Amount(removed)} removed",
    };

    private static string Brief(CaseChange change) => (change.Added, change.Removed) switch
    {
        (0, var removed) => $"{Amount(removed)} removed",
        (var added, 0) => $"{Amount(added)} added",
        var (added, removed) => $"{Amount(added)} added, {Amount(removed)} removed",
    };

    private static string Subject(long? count, string noun) =>
        count == 1 ? $"1 {noun} was" : $"{Amount(count)} {Words.Plural(noun)} were";

    private static string Amount(long? count) => count is { } shown ? NumberFormat.Whole.Text(shown) : "some";

    private static string Names(IReadOnlyList<MarkedResult> results, int most)
    {
        // The result of all sexes stands for those of each, as it does in the summary.
        HashSet<MarkedResult> all = [.. results];
        string[] names =
        [
            .. results.Where(result => result.Sex.Length == 0 || !all.Contains(result with { Sex = "" }))
                .Select(result => Labels.Result(result.Outcome, result.Group, result.Sex)),
        ];
        string rest = names.Length > most ? $"; and {names.Length - most} more" : "";
        return string.Join("; ", names.Take(most)) + rest;
    }

    private static string Inputs(ReportChanges changes)
    {
        (bool Changed, string Name)[] inputs =
        [
            (changes.PopulationChanged, "the population"),
            (changes.ReferenceRatesChanged, "the reference rates"),
            (changes.DefinitionChanged, "the report’s definition"),
        ];
        string changed = Words.List(inputs.Where(input => input.Changed).Select(input => input.Name));
        return changed.Length == 0 ? "The population and the definition are the same." : $"{Words.Capitalised(changed)} changed.";
    }
}
