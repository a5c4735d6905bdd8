using EpiReports.Documents.Tests.Pages;

namespace EpiReports.Documents.Tests;

public sealed class ReportFilesTests
{
    [Fact]
    public void The_files_are_those_that_were_announced()
    {
        var report = AwkwardReports.All["one named group"]();

        Assert.Equal(["invented.pdf", "invented-Eastfield.pdf", "results.csv", "results.xlsx"], ReportFiles.Names(report));
        Assert.Equal(ReportFiles.Names(report), new RenderedRun(report).Names);
    }

    [Fact]
    public void Rendering_again_gives_the_same_bytes_whatever_came_between_and_whatever_the_time_zone()
    {
        var first = new RenderedRun(AwkwardReports.All["ordinary"]());
        _ = new RenderedRun(AwkwardReports.All["other scripts"]());
        RunStamp inKathmandu = RenderedRun.Stamp with { Time = RenderedRun.Stamp.Time.ToOffset(new TimeSpan(5, 45, 0)) };

        var second = new RenderedRun(AwkwardReports.All["ordinary"](), inKathmandu);

        Assert.All(first.Names, name => Assert.True(first[name].SequenceEqual(second[name]), $"{name} differs"));
    }

    [Fact]
    public void What_the_sink_throws_comes_out_as_it_is() => Assert.Throws<IOException>(() =>
        ReportFiles.Render(AwkwardReports.All["ordinary"](), RenderedRun.Stamp, ReportFont.Find(), _ => throw new IOException()));

    [Fact]
    public void Groups_get_file_names_that_are_safe_and_differ() => Assert.Equal(
        ["r-etc-x.pdf", "r-St-Mary-s.pdf", "r-st-mary-s-2.pdf", "r-Łódź.pdf", "r-group.pdf", "r-group-2.pdf"],
        GroupFileNames.Of("r", ["../etc/x", "St Mary’s", "st mary's", "Łódź", "?", "*"]));

    [Fact]
    public void Long_names_are_cut_and_still_differ()
    {
        string stem = new('ж', 200);

        string[] names = [.. GroupFileNames.Of("r", [stem + "1", stem + "2"])];

        Assert.Equal([$"r-{stem[..40]}.pdf", $"r-{stem[..40]}-2.pdf"], names);
    }
}
