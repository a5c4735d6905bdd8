using EpiReports.Documents.Content;
using EpiReports.Documents.Pdf;

namespace EpiReports.Documents.Layout;

/// <summary>The first page's masthead, the head of each later page, and the foot of all.</summary>
internal sealed class PageFurniture(Document document, Frame frame, Logo? logo)
{
    public const double FirstTop = 46;

    private const double HeadTop = 36;
    private const double SectionWidth = 150;
    private const double PageNumberWidth = 75;
    private const double LogoHeight = 34;
    private const double WidestLogo = 150;

    private readonly TextBox runningTitle = frame.Wrap(document.Title, Theme.Small, Frame.Width - SectionWidth - 12);
    private readonly TextBox edition = frame.Wrap(EditionOf(document), Theme.Small, Frame.Width - PageNumberWidth);

    /// <summary>Where content starts on the pages after the first.</summary>
    public double Top => HeadTop + Math.Max(runningTitle.Height, Theme.Small.Leading()) + 22;

    public double Bottom => FootTop - 16;

    private double FootTop => frame.PageHeight - 32 - edition.Height;

    public List<Slice> Masthead()
    {
        string title = Frame.Shortened(document.Title);
        bool fits = frame.Wrap(title, Theme.Title).LineCount <= 2;
        List<Slice> slices =
        [
            Publisher(),
            .. Slice.After(10, frame.Lines(Tag.Heading(1), title, fits ? Theme.Title : Theme.LongTitle)),
            .. Slice.After(3, frame.Lines(Tag.Paragraph, document.Subtitle, Theme.Subtitle)),
        ];
        return Slice.KeepTogether(slices);
    }

    public void Draw(Canvas canvas, string section, int pageCount)
    {
        if (canvas.Page > 0)
        {
            runningTitle.Draw(canvas, frame.Left, HeadTop);
            frame.Wrap(section, Theme.Small with { Bold = true, Ink = Ink.Accent }, SectionWidth)
                .Draw(canvas, frame.Right, HeadTop, alignment: 1);
        }

        canvas.Rule(frame.Left, frame.Right, FootTop - 5, Theme.Guide);
        edition.Draw(canvas, frame.Left, FootTop);
        canvas.TextEndingAt($"Page {canvas.Page + 1} of {pageCount}", frame.Right, FootTop + Theme.Small.Ascent(), Theme.Small);
    }

    private static RichText EditionOf(Document document) => document.Caution is { } caution
        ? (RichText)$"{document.Edition} · " + new RichText([new TextRun(caution) { Bold = true, Ink = Ink.Alert }])
        : document.Edition;

    /// <summary>The organisation and its logo, over a heavy rule.</summary>
    private Slice Publisher()
    {
        const double RuleHeight = 3;
        double logoWidth = logo is null ? 0 : Math.Min(WidestLogo, LogoHeight * logo.Aspect);
        double logoHeight = logo is null ? 0 : logoWidth / logo.Aspect;
        TextBox? name = document.Organisation is null
            ? null
            : frame.Wrap(document.Organisation, Theme.Organisation, Frame.Width - logoWidth - 12);
        double height = Math.Max(name?.Height ?? 0, logoHeight);
        return new Slice(height + 5 + RuleHeight, (canvas, top) =>
        {
            if (name is not null)
            {
                canvas.Open(Tag.Paragraph);
                name.Draw(canvas, frame.Left, top + height - name.Height);
                canvas.Close();
            }

            if (logo is not null)
            {
                canvas.Open(Tag.Figure(document.Organisation is null ? "Logo" : $"Logo of {document.Organisation}"));
                canvas.DrawLogo(new Box(frame.Right - logoWidth, top + height - logoHeight, logoWidth, logoHeight));
                canvas.Close();
            }

            canvas.Fill(Ink.Accent, new Box(frame.Left, top + height + 5, Frame.Width, RuleHeight));
        });
    }
}
