using EpiReports.Documents.Tests.Pages;
using EpiReports.Surveillance;
using UglyToad.PdfPig;
using UglyToad.PdfPig.Content;

namespace EpiReports.Documents.Tests.Pdf;

/// <summary>The pictures are 12 by 4 pixels, with a blue left half.</summary>
public sealed class LogoTests
{
    private const string TransparentPng =
        "iVBORw0KGgoAAAANSUhEUgAAAAwAAAAECAYAAAC6Jt6KAAAAHElEQVQI12Pk92n8z4AFfNxSz4hNnImBREB7DQDWegQIiCGCLwAAAABJRU5Erk"
        + "Jggg==";

    private const string PalettePng =
        "iVBORw0KGgoAAAANSUhEUgAAAAwAAAAECAMAAACN+C64AAAABlBMVEUAAAAPTIFoSE1NAAAAAXRSTlMAQObYZgAAABBJREFUCNdjYAQDBgggjg"
        + "MAAuwAGTkBmesAAAAASUVORK5CYII=";

    private const string GreyJpeg =
        "/9j/4AAQSkZJRgABAQAAAQABAAD/2wBDAFA3PEY8MlBGQUZaVVBfeMiCeG5uePWvuZHI//////////////////////////////////////////"
        + "//////////wAALCAAEAAwBAREA/8QAFQABAQAAAAAAAAAAAAAAAAAAAQT/xAAZEAABBQAAAAAAAAAAAAAAAAAAAgQzgbH/2gAIAQEAAD8AG06b"
        + "wuP/2Q==";

    [Theory]
    [InlineData(TransparentPng)]
    [InlineData(PalettePng)]
    [InlineData(GreyJpeg)]
    public void A_logo_is_on_the_first_page_in_its_own_proportions(string picture)
    {
        RunStamp stamp = RenderedRun.Stamp with { Logo = Convert.FromBase64String(picture) };
        var report = AwkwardReports.All["one of everything"]();
        var run = new RenderedRun(report, stamp);
        using PdfDocument pdf = run.Open();

        IPdfImage logo = Assert.Single(pdf.GetPage(1).GetImages());

        Assert.Equal((12, 4), (logo.WidthInSamples, logo.HeightInSamples));
        Assert.Equal(3, logo.BoundingBox.Width / logo.BoundingBox.Height, 0.01);
        Assert.Equal(run["invented.pdf"], new RenderedRun(report, stamp)["invented.pdf"]);
    }

    [Fact]
    public void Another_kind_of_file_is_refused() => AssertRefused("<svg/>"u8.ToArray(), "not a PNG or JPEG");

    [Fact]
    public void A_picture_that_is_cut_short_is_refused()
    {
        AssertRefused(Convert.FromBase64String(TransparentPng)[..50], "cannot be read");
        AssertRefused(Convert.FromBase64String(GreyJpeg)[..^4], "cannot be read");
    }

    [Fact]
    public void A_vast_picture_is_refused_before_it_is_decoded()
    {
        byte[] png = Convert.FromBase64String(TransparentPng);
        (png[17], png[21]) = (1, 1);

        AssertRefused(png, "over 16 million pixels");
    }

    private static void AssertRefused(byte[] logo, string problem)
    {
        var fault = Assert.Throws<BadInputException>(() => ReportFiles.CheckLogo(logo, "report.yaml:3"));
        Assert.Equal("report.yaml:3", fault.Place);
        Assert.Contains(problem, fault.Problem);
    }
}
