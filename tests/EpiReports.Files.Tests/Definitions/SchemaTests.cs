using System.Text.Json;
using System.Text.Json.Nodes;
using EpiReports.Files.Definitions;
using EpiReports.Surveillance;
using EpiReports.Surveillance.Definitions;
using static EpiReports.Files.Tests.Definitions.SampleDefinitions;
using JsonSchema = Json.Schema.JsonSchema;

namespace EpiReports.Files.Tests.Definitions;

/// <summary>The JSON Schema and the manual say what the reader does.</summary>
public class SchemaTests
{
    private static readonly string SchemaText = File.ReadAllText(Checkout.File("templates/definition.schema.json"));
    private static readonly JsonSchema Schema = JsonSchema.FromText(SchemaText);

    /// <summary>Each place in the schema that lists keys or words, and the reader's list for it.</summary>
    private static readonly Dictionary<string, IEnumerable<string>> Lists = new()
    {
        ["properties"] = Vocabulary.TopKeys,
        ["properties/queries/properties"] = Vocabulary.RegistryQueries.Union(Vocabulary.PersonTimeQueries),
        ["properties/schedule/properties"] = Vocabulary.ScheduleKeys,
        ["properties/deliver/properties"] = Vocabulary.DeliverKeys,
        ["properties/deliver/properties/email/properties"] = Vocabulary.EmailKeys,
        ["properties/years/properties"] = Vocabulary.YearsKeys,
        ["properties/ages/properties"] = Vocabulary.AgesKeys,
        ["properties/outcomes/additionalProperties/properties"] = Vocabulary.OutcomeKeys,
        ["properties/text/properties"] = Vocabulary.Words<Section>().Keys,
        ["properties/sections/anyOf/1/enum"] = Vocabulary.Words<Section>().Keys,
        ["properties/design/enum"] = Vocabulary.Designs.Keys,
        ["properties/event/enum"] = Vocabulary.Words<EventKind>().Keys,
        ["properties/paper/enum"] = Vocabulary.Words<Paper>().Keys,
        ["properties/unknown_age/enum"] = Vocabulary.Words<UnknownAgePolicy>().Keys,
        ["properties/beyond_rates/enum"] = Vocabulary.RefusesBeyondRates.Keys,
        ["properties/standard/anyOf/0/enum"] = Vocabulary.Standards.Keys,
        ["properties/deliver/properties/email/properties/when/enum"] = Vocabulary.Words<MailWhen>().Keys,
        ["$defs/registry/propertyNames/not/enum"] = [.. Vocabulary.StudyKeys, .. Vocabulary.FollowUpKeys],
        ["$defs/registry/properties/sections/items/enum"] = Vocabulary.SectionsOf(Design.Registry).Keys,
        ["$defs/study/propertyNames/not/enum"] = Vocabulary.RegistryKeys,
        ["$defs/study/properties/sections/items/enum"] = Vocabulary.SectionsOf(Design.CaseControl).Keys,
        ["$defs/study/else/propertyNames/not/enum"] = Vocabulary.FollowUpKeys,
    };

    [Fact]
    public void The_schema_has_the_readers_keys_and_words() => Assert.All(Lists, list =>
    {
        JsonNode node = list.Key.Split('/').Aggregate(
            JsonNode.Parse(SchemaText)!, (parent, step) => int.TryParse(step, out int index) ? parent[index]! : parent[step]!);
        IEnumerable<string> words = node is JsonArray array ? array.GetValues<string>() : node.AsObject().Select(key => key.Key);

        Assert.Equal(list.Value.Order(), words.Order());
    });

    [Fact]
    public void The_manual_has_the_readers_keys_and_words()
    {
        string manual = File.ReadAllText(Checkout.File("docs/definitions.md"));

        Assert.All(Lists.Values.SelectMany(words => words), word => Assert.Contains($"`{word}`", manual));
    }

    [Fact]
    public void Both_accept_the_templates_and_the_manuals_examples()
    {
        string[] templates = Directory.GetFiles(Checkout.File("templates"), "*.yaml", SearchOption.AllDirectories);
        string[] pages = ["../README.md", "definitions.md", "importing.md", "studies.md"];
        List<string> examples = [.. pages.SelectMany(page => Manual.Blocks(page, "yaml"))];

        Assert.NotEmpty(examples);
        Assert.All(
            [Registry, Counts, FullRegistry, FullFollowUp, .. templates.Select(File.ReadAllText), .. examples],
            text => Assert.Equal((true, true), Verdicts(text)));
    }

    [Theory]
    [InlineData("design: registry\nqueries: { cases: a, population: b }")]
    [InlineData("title: T\ndesign: cohort\nreference: a\nqueries: { counts: a }")]
    [InlineData("title: T\ndesign: registry\nqueries: { cases: a }")]
    [InlineData("title: T\ndesign: case-control\nqueries: { counts: a }")]
    [InlineData("title: T\ndesign: case-control\nqueries: { people: a }\nage_breaks: [0]\nperiod_breaks: [0]")]
    [InlineData("title: T\ndesign: person-time\nreference: a\nqueries: { counts: a, reference_rates: b }")]
    [InlineData(People)]
    [InlineData(Counts + "split: true")]
    [InlineData(Counts + "age_breaks: [0]")]
    [InlineData(Counts + "sections: [trends]")]
    [InlineData(Registry + "levels: [a, b]")]
    [InlineData(Registry + "text: { strata: a }")]
    [InlineData(Registry + "sections: []")]
    [InlineData(Registry + "sections: [data, data]")]
    [InlineData(Registry + "hide_below:")]
    [InlineData(Registry + "hide_below: 2.5")]
    [InlineData(Registry + "split: maybe")]
    [InlineData(Registry + "schedule: nightly")]
    [InlineData(Registry + "schedule: { time_zone: UTC }")]
    [InlineData(Registry + "years: { last: 5, to: 2020 }")]
    [InlineData(Registry + "standard: { 0: -1 }")]
    [InlineData(Registry + "outcomes: { Skin: { total: false } }")]
    [InlineData(Registry + "deliver: { email: { to: [ann] } }")]
    public void Both_refuse(string text) => Assert.Equal((false, false), Verdicts(text));

    [Fact]
    public void Both_draw_the_same_bounds()
    {
        string[] keys =
        [
            "confidence: #", "hide_below: #", "unreliable_below: #", "per: #", "complete_through: #", "years: { last: # }",
            "years: { from: # }", "ages: { to: # }",
        ];
        double[] numbers = [-1, 0, 0.49, 0.5, 1, 125, 126, 999, 1000, 1001, 9999, 10_000, 1e6, 1e6 + 1, 1e9, 1e9 + 1];

        Assert.All(keys.SelectMany(key => numbers.Select(number => key.Replace("#", $"{number}"))), line =>
        {
            var (reader, schema) = Verdicts(Registry + line);
            Assert.Equal(reader, schema);
        });
    }

    private static (bool Reader, bool Schema) Verdicts(string text)
    {
        Exception? fault = Record.Exception(() => DefinitionReader.Parse("r", text));
        Assert.True(fault is null or BadInputException, $"{fault}");
        JsonElement json = JsonSerializer.SerializeToElement(AsJson(YamlTree.Parse("r.yaml", text)));
        return (fault is null, Schema.Evaluate(json).IsValid);
    }

    /// <summary>The definition as an editor hands it to the schema.</summary>
    private static JsonNode? AsJson(YamlValue value) => value switch
    {
        { Entries: { } entries } => new JsonObject(entries.Select(entry => KeyValuePair.Create(entry.Key, AsJson(entry.Value)))),
        { Items: { } items } => new JsonArray([.. items.Select(AsJson)]),
        _ when bool.TryParse(value.Scalar, out bool flag) => flag,
        _ when decimal.TryParse(value.Scalar, out decimal number) => number,
        _ => value.Scalar,
    };
}
