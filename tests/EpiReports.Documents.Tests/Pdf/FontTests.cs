using EpiReports.Documents.Tests.Pages;
using EpiReports.Surveillance;

namespace EpiReports.Documents.Tests.Pdf;

public sealed class FontTests
{
    [Theory]
    [InlineData("Łódź Śródmieście")]
    [InlineData("Θεσσαλονίκη")]
    [InlineData("Нижний Новгород")]
    [InlineData("თბილისი")]
    [InlineData("Back\\slash (and) <brackets>")]
    public void A_name_reads_back_as_it_was_given(string name)
    {
        RenderedRun run = WithGroup(name);

        Assert.Contains(run.Lines(), line => line.StartsWith($"{name} 30 ", StringComparison.Ordinal));
        Assert.Empty(run.Warnings);
    }

    [Fact]
    public void A_character_that_no_font_has_is_spelt_out_and_reported()
    {
        RenderedRun run = WithGroup("A\U0010FFFDB\u0007");

        Assert.Contains("A[U+10FFFD]B[U+0007]", run.Text());
        Assert.Contains("U+0007 and U+10FFFD", Assert.Single(run.Warnings));
    }

    [Fact]
    public void Right_to_left_text_is_reported() =>
        Assert.Contains("Arabic or Hebrew", Assert.Single(WithGroup("חיפה").Warnings));

    [Fact]
    public void The_name_of_the_font_in_use_finds_it_again()
    {
        ReportFont font = ReportFont.Find();

        Assert.Equal(font.Files, ReportFont.Find(font.Name).Files);
        Assert.Equal(font.Files.Bold, ReportFont.Find(font.Files.Regular).Files.Bold);
    }

    [Fact]
    public void An_unknown_font_is_refused_with_the_choices() =>
        Assert.Contains(ReportFont.Find().Name, Assert.Throws<BadInputException>(() => ReportFont.Find("Comic")).Message);

    [Theory]
    [InlineData(0)]
    [InlineData(2000)]
    public void A_font_file_that_is_cut_short_is_refused(int length)
    {
        using var scratch = new ScratchFolder();
        File.WriteAllBytes(scratch.PathOf("cut.ttf"), File.ReadAllBytes(ReportFont.Find().Files.Regular)[..length]);

        var fault = Assert.Throws<BadInputException>(() => ReportFiles.WarmUp(ReportFont.Find(scratch.PathOf("cut.ttf"))));

        Assert.Equal(scratch.PathOf("cut.ttf"), fault.Place);
    }

    [Fact]
    public void A_copy_of_a_font_that_is_already_in_use_can_be_used_too()
    {
        using var scratch = new ScratchFolder();
        File.Copy(ReportFont.Find().Files.Regular, scratch.PathOf("house.ttf"));
        var report = AwkwardReports.All["one of everything"]();

        Assert.Contains("An invented registry", new RenderedRun(report).Text());
        Assert.Contains("An invented registry", new RenderedRun(report, font: scratch.PathOf("house.ttf")).Text());
    }

    private static RenderedRun WithGroup(string name) =>
        new(new RegistryData().Stratum(30, 1000, "0", group: name).Stratum(31, 1000, "0", group: "Other").Publish());
}
