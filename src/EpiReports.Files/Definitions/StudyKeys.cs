using EpiReports.Files.Tables.Cells;
using EpiReports.Surveillance.Definitions;
using EpiReports.Surveillance.FollowUp;

namespace EpiReports.Files.Definitions;

/// <summary>Reads the keys that only a study's definition has.</summary>
internal static class StudyKeys
{
    public static StudyDefinition Read(YamlValue root, YamlValue queries, string name, string title, Design design)
    {
        DefinitionReader.RefuseKeys(root, Vocabulary.RegistryKeys, "the registry design, and this is a study");
        queries.WithKeys(design == Design.PersonTime ? Vocabulary.PersonTimeQueries : Vocabulary.CountQueries);
        SourceQuery? people = DefinitionReader.Query(queries, "people");
        if (people is null)
        {
            CheckCounts(root, queries);
        }
        else if (queries["counts"] is not null)
        {
            throw queries.Fault("has both 'counts' and 'people'. Keep one.");
        }

        return new StudyDefinition
        {
            Name = name,
            Title = title,
            Design = design,
            Counts = DefinitionReader.Query(queries, "counts"),
            FollowUp = people is null ? null : ReadFollowUp(root, queries, people),
            Levels = root["levels"] is { } levels ? ReadLevels(levels, root["reference"]) : null,
        };
    }

    private static void CheckCounts(YamlValue root, YamlValue queries)
    {
        const string FollowUp = "a person-time study with a 'people' query";
        queries.Require("counts", "Add a query that returns stratum, exposure and the counts.");
        DefinitionReader.RefuseKeys(root, Vocabulary.FollowUpKeys, FollowUp);
        DefinitionReader.RefuseKeys(queries, ["reference_rates"], FollowUp);
        root.Require("reference", "SQL rows have no order, so name the exposure level that the others are compared with.");
    }

    private static FollowUpDefinition ReadFollowUp(YamlValue root, YamlValue queries, SourceQuery people) => new()
    {
        People = people,
        ReferenceRates = DefinitionReader.Query(queries, "reference_rates"),
        AgeBreaks = ReadBreaks(root.Require("age_breaks", "Add the first age of each band, as in [15, 45, 65].")),
        PeriodBreaks = ReadBreaks(root.Require("period_breaks", "Add the first year of each period, as in [1980, 2000].")),
        SinceEntryBreaks = root["since_entry_breaks"] is { } breaks ? ReadBreaks(breaks) : [],
        AdjustFor = root["adjust_for"]?.List(column => column.Line()) ?? [],
        RefuseBeyondRates = root["beyond_rates"]?.Choice(Vocabulary.RefusesBeyondRates) ?? false,
    };

    private static List<double> ReadBreaks(YamlValue list)
    {
        List<double> breaks = list.List(item => item.Number(_ => true, "a list of numbers"));
        return Breaks.FaultOf(breaks) is { } fault ? throw list.Fault($"cannot be used. {fault}") : breaks;
    }

    private static List<string> ReadLevels(YamlValue list, YamlValue? reference)
    {
        List<string> levels = list.List(level => level.Line());
        if (levels.Count < 2)
        {
            throw list.Fault("needs two levels or more, in rising order.");
        }

        return reference is null || levels.Contains(reference.Line())
            ? levels
            : throw list.Fault($"lacks the reference, {CellText.Quoted(reference.Line())}. List every level.");
    }
}
