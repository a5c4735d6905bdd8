using System.Text;
using EpiReports.Files.Definitions;
using EpiReports.Surveillance;
using EpiReports.Surveillance.Ages;
using EpiReports.Surveillance.Definitions;
using static EpiReports.Files.Tests.Definitions.SampleDefinitions;

namespace EpiReports.Files.Tests.Definitions;

public class DefinitionReaderTests
{
    [Fact]
    public void Keys_that_are_left_out_have_their_defaults()
    {
        var registry = (RegistryDefinition)Parse(Registry);

        Assert.Equal(("r", 5, 20, 100_000), (registry.Name, registry.HideBelow, registry.UnreliableBelow, registry.Per));
        Assert.Equal((0.95, "world-1960", false), (registry.Confidence.Value, registry.Standard.Id, registry.Split));
        Assert.Null(registry.Schedule);
    }

    [Fact]
    public void Every_common_key_is_read()
    {
        ReportDefinition report = Parse(FullRegistry);

        Assert.Equal(new Schedule("30 2 * * *", "Europe/Oslo"), report.Schedule);
        Assert.Equal((0.9, "01", 10, 16), (report.Confidence.Value, report.Reference, report.HideBelow, report.UnreliableBelow));
        Assert.Equal(
            (1000, EventKind.Mortality, Paper.Letter, true), (report.Per, report.Event, report.Paper, report.AllowFewerCases));
        Assert.Equal([Section.Trends, Section.Summary], report.Sections);
        Assert.Equal(
            ("Invented Registry", "logo.png", "*Invented*"), (report.Organisation, report.Logo, report.Text[Section.Summary]));
        Assert.Equal(("out", MailWhen.Changed), (report.Delivery.Folder, report.Delivery.Email!.When));
        Assert.Equal(["ann@example.org", "staff"], [.. report.Delivery.Email.To, .. report.Roles]);
        Assert.Equal("r.yaml:9", report.PlaceOf("schedule"));
    }

    [Fact]
    public void Every_registry_key_is_read()
    {
        var registry = (RegistryDefinition)Parse(FullRegistry);

        Assert.Equal(new SourceQuery("cases", "select age, year\nfrom tumours\n", "r.yaml:4"), registry.Cases);
        Assert.Equal(("select 2", "select 3"), (registry.Population.Sql, registry.ReferenceRates?.Sql));
        Assert.Equal(
            ("district", new YearWindow(2016, 2020), 2019), (registry.CompareBy, registry.Years, registry.CompleteThrough));
        Assert.Equal([3, 1], registry.Standard.Weights);
        Assert.Equal((new AgeBand(0, 65), UnknownAgePolicy.Scale, true), (registry.Ages, registry.UnknownAge, registry.Split));
        Assert.Equal(
            [new OutcomeRule("M"), new OutcomeRule(InTotal: false)], [registry.Outcomes["Prostate"], registry.Outcomes["Skin"]]);
    }

    [Fact]
    public void Every_study_key_is_read()
    {
        var study = (StudyDefinition)Parse(FullFollowUp);

        Assert.Equal(
            [15, 40.5, 1960, 0, 10],
            [.. study.FollowUp!.AgeBreaks, .. study.FollowUp.PeriodBreaks, .. study.FollowUp.SinceEntryBreaks]);
        Assert.Equal(["low", "high", "sex"], [.. study.Levels!, .. study.FollowUp.AdjustFor]);
        Assert.True(study.FollowUp.RefuseBeyondRates);
        Assert.Equal("no", Parse(Counts).Reference);
    }

    [Fact]
    public void A_standard_that_stops_short_gives_older_ages_no_weight() =>
        Assert.Equal([3, 1, 0], ((RegistryDefinition)Parse(Registry + "standard: { 0-49: 3, 50-64: 1 }")).Standard.Weights);

    [Theory]
    [InlineData(Registry + "hide_bellow: 3", 5, "Did you mean 'hide_below'?")]
    [InlineData(Registry + "schedule:\n  cron: x\n  timezone: UTC", 7, "Did you mean 'time_zone'?")]
    [InlineData(Registry + "colour: red", 5, "The nearest is")]
    [InlineData(Registry + "standard: europe-2031", 5, "Did you mean 'europe-2013'?")]
    [InlineData(Registry + "title: Again", 5, "already given at r.yaml:1")]
    [InlineData(Registry + "schedule:\n  cron: */5 * * * *", 6, "quotes")]
    [InlineData(Registry + "years:\n\tlast: 5", 6, "not tabs")]
    [InlineData(Registry + "sections: [summary\nsplit: true", 5, "not valid YAML")]
    [InlineData(Registry + "years: { from: 2020, to: 2016 }", 5, "from 2020")]
    [InlineData(Registry + "standard: { 0-1: 1, 1-4: 2 }", 5, "overlap")]
    [InlineData(Registry + "logo: \"a\\0\"", 5, "control character")]
    [InlineData(Registry + "---\ntitle: U", 5, "second document")]
    [InlineData(Registry + "text: [[[[[[[[[[[[]]]]]]]]]]]]", 5, "nested")]
    [InlineData(Counts + "levels: [low, high]", 5, "lacks the reference")]
    [InlineData(People + "age_breaks: [40, 20]", 5, "rising order")]
    public void A_fault_is_named_with_its_line(string text, int line, string problem)
    {
        var fault = Assert.Throws<BadInputException>(() => Parse(text));

        Assert.Contains(problem, fault.Problem);
        Assert.Equal($"r.yaml:{line}", fault.Place);
    }

    [Fact]
    public void Aliases_work_but_cannot_multiply()
    {
        string bomb = "a0: &a0 [x]\n" + string.Concat(
            Enumerable.Range(1, 50).Select(i => $"a{i}: &a{i} [*a{i - 1}, *a{i - 1}, *a{i - 1}]\n"));

        Assert.Equal(
            "F", ((RegistryDefinition)Parse(Registry + "outcomes: { Cervix: &f { sex: F }, Ovary: *f }")).Outcomes["Ovary"].Sex);
        Assert.Contains("100 aliases", Assert.Throws<BadInputException>(() => Parse(bomb)).Problem);
        Assert.Contains("1 MiB", Assert.Throws<BadInputException>(() => Parse(new string('#', 2 << 20))).Problem);
    }

    [Theory]
    [InlineData("utf-8", "\r\n")]
    [InlineData("utf-16", "\r\n")]
    [InlineData("utf-16BE", "\n")]
    [InlineData("latin1", "\r")]
    public void A_file_reads_the_same_however_it_was_saved(string encoding, string lineEnd)
    {
        using var folder = new ScratchFolder();
        string path = folder.PathOf("måløy.yaml");
        File.WriteAllText(path, FullRegistry.ReplaceLineEndings(lineEnd), Encoding.GetEncoding(encoding));

        Assert.Equal(FullRegistry, DefinitionReader.ReadText(path));
        Assert.Equal("måløy", DefinitionReader.ReadFile(path).Name);
    }

    [Fact]
    public void Damaged_text_is_read_or_refused_with_a_place()
    {
        const string Signs = "[]{}:,-*&!|>'\"#%@?\\\n\t \0";
        var random = new Random(2);
        for (int i = 0; i < 2000; i++)
        {
            char[] text = FullRegistry.ToCharArray();
            for (int change = random.Next(4); change >= 0; change--)
            {
                text[random.Next(text.Length)] = Signs[random.Next(Signs.Length)];
            }

            Exception? fault = Record.Exception(() => Parse(new string(text)));
            Assert.True(fault is null or BadInputException, $"{fault}\n{new string(text)}");
        }
    }

    private static ReportDefinition Parse(string text) => DefinitionReader.Parse("r", text);
}
