using System.Text;
using EpiReports.Files.Tables.Text;
using EpiReports.Statistics;
using EpiReports.Surveillance;
using EpiReports.Surveillance.Definitions;

namespace EpiReports.Files.Definitions;

/// <summary>Reads a report's definition from YAML. Every fault is a <see cref="BadInputException"/> with its line.</summary>
public static class DefinitionReader
{
    private const int LongestFile = 1 << 20;
    private const int MostCases = 1_000_000;

    /// <summary>The report is named after the file.</summary>
    public static ReportDefinition ReadFile(string path) => Parse(Path.GetFileNameWithoutExtension(path), ReadText(path), path);

    /// <summary>The file's text, which is the same whatever its encoding and line ends.</summary>
    public static string ReadText(string path)
    {
        using FileStream file = InputFile.Open(path);

        // A pipe or a device has no length to go by.
        byte[] bytes = new byte[(file is { CanSeek: true, Length: > 0 and < LongestFile } ? file.Length : LongestFile) + 1];
        int length = file.ReadAtLeast(bytes, bytes.Length, throwOnEndOfStream: false);
        if (length > LongestFile)
        {
            throw TooLong(path);
        }

        using var spool = new Spool(path);
        spool.Append(bytes.AsSpan(0, length));
        Encoding encoding = EncodingGuess.Of(spool, path, "Save it as UTF-8.");
        return encoding.GetString(bytes, 0, length).TrimStart('\uFEFF').Replace("\r\n", "\n").Replace('\r', '\n');
    }

    /// <param name="name">The report's name.</param>
    /// <param name="text">The definition.</param>
    /// <param name="file">The file that errors name; by default, the report's name with <c>.yaml</c>.</param>
    public static ReportDefinition Parse(string name, string text, string? file = null)
    {
        file ??= $"{name}.yaml";
        YamlValue root = text.Length <= LongestFile ? YamlTree.Parse(file, text.TrimStart('\uFEFF')) : throw TooLong(file);
        root.WithKeys(Vocabulary.TopKeys);
        string title = root.Require("title", "Add the title of the report.").Line();
        var designs = Vocabulary.Designs;
        Design design = root.Require("design", $"Add one of: {string.Join(", ", designs.Keys)}.").Choice(designs);
        YamlValue queries = root.Require("queries", "Add the SQL that returns the counts.");
        ReportDefinition definition = design == Design.Registry
            ? RegistryKeys.Read(root, queries, name, title)
            : StudyKeys.Read(root, queries, name, title, design);
        return WithAppearance(WithRules(definition, root), root, design) with { KeyPlaces = PlacesOfKeys(root) };
    }

    internal static SourceQuery? Query(YamlValue queries, string name) =>
        queries[name] is { } query ? new SourceQuery(name, query.Text(), query.Place) : null;

    internal static void RefuseKeys(YamlValue root, IEnumerable<string> keys, string appliesTo)
    {
        if (keys.Select(key => root[key]).FirstOrDefault(value => value is not null) is { } misplaced)
        {
            throw misplaced.Fault($"applies only to {appliesTo}. Take it out.");
        }
    }

    private static BadInputException TooLong(string file) =>
        new(file, $"The file is larger than the limit of {LongestFile >> 20} MiB for a definition. Is it the right file?");

    private static ReportDefinition WithRules(ReportDefinition defaults, YamlValue root) => defaults with
    {
        Schedule = root["schedule"] is { } schedule ? ReadSchedule(schedule) : null,
        Confidence = root["confidence"] is { } level
            ? new ConfidenceLevel(level.Number(ConfidenceLevel.IsValid, "a number from 0.5 to under 1, such as 0.95"))
            : defaults.Confidence,
        Reference = root["reference"]?.Line(),
        HideBelow = root["hide_below"]?.WholeNumber(0, MostCases) ?? defaults.HideBelow,
        UnreliableBelow = root["unreliable_below"]?.WholeNumber(0, MostCases) ?? defaults.UnreliableBelow,
        Delivery = root["deliver"] is { } deliver ? ReadDelivery(deliver) : defaults.Delivery,
        AllowFewerCases = root["allow_fewer_cases"]?.Flag() ?? defaults.AllowFewerCases,
        Roles = root["roles"] is { } roles ? AtLeastOne(roles, role => role.Line()) : defaults.Roles,
    };

    private static ReportDefinition WithAppearance(ReportDefinition defaults, YamlValue root, Design design) => defaults with
    {
        Per = root["per"]?.WholeNumber(1, 1_000_000_000) ?? defaults.Per,
        Event = root["event"]?.Choice(Vocabulary.Words<EventKind>()) ?? defaults.Event,
        Sections = root["sections"] is { } sections ? AtLeastOne(sections, id => id.Choice(Vocabulary.SectionsOf(design))) : null,
        Organisation = root["organisation"]?.Line(),
        Logo = root["logo"]?.Line(),
        Paper = root["paper"]?.Choice(Vocabulary.Words<Paper>()) ?? defaults.Paper,
        Text = root["text"] is { } text ? ReadParagraphs(text, design) : defaults.Text,
    };

    private static Dictionary<Section, string> ReadParagraphs(YamlValue text, Design design)
    {
        var sections = Vocabulary.SectionsOf(design);
        return text.WithKeys(sections.Keys).Map().ToDictionary(entry => sections[entry.Key], entry => entry.Value.Text());
    }

    private static Schedule ReadSchedule(YamlValue keys)
    {
        keys.WithKeys(Vocabulary.ScheduleKeys);
        var schedule = new Schedule(keys.Require("cron", "Add it, as in cron: \"30 2 * * *\".").Line());
        return schedule with { TimeZone = keys["time_zone"]?.Line() ?? schedule.TimeZone };
    }

    private static Delivery ReadDelivery(YamlValue keys)
    {
        keys.WithKeys(Vocabulary.DeliverKeys);
        return new Delivery(keys["folder"]?.Line(), keys["email"] is { } email ? ReadEmail(email) : null);
    }

    private static MailDelivery ReadEmail(YamlValue keys)
    {
        keys.WithKeys(Vocabulary.EmailKeys);
        var mail = new MailDelivery(AtLeastOne(keys.Require("to", "Add a list of addresses."), MailAddress));
        return mail with { When = keys["when"]?.Choice(Vocabulary.Words<MailWhen>()) ?? mail.When };
    }

    private static string MailAddress(YamlValue address) =>
        address.Line().Split('@') is [not "", not ""] && !address.Text().Trim().AsSpan().ContainsAny("\r\n;")
            ? address.Line()
            : throw address.Fault("must list mail addresses one by one, as in [ann@example.org, bo@example.org].");

    private static List<T> AtLeastOne<T>(YamlValue list, Func<YamlValue, T> read) =>
        list.List(read) is { Count: > 0 } items ? items : throw list.Fault("is an empty list. Fill it, or take the key out.");

    private static Dictionary<string, string> PlacesOfKeys(YamlValue root)
    {
        var places = new Dictionary<string, string>();
        foreach (YamlValue value in root.Map().Values)
        {
            places[value.Path] = value.Place;
            foreach (YamlValue inner in value.Entries?.Values ?? Enumerable.Empty<YamlValue>())
            {
                places[inner.Path] = inner.Place;
            }
        }

        return places;
    }
}
