using EpiReports.Documents.Pdf;

namespace EpiReports.Documents;

/// <summary>The font of a run's PDFs. Fonts come from the machine, so a run records which it used.</summary>
public sealed class ReportFont
{
    private ReportFont(FontFiles files) => Files = files;

    /// <summary>A family's name or a file's path, which <see cref="Find"/> takes back.</summary>
    public string Name => Files.Name;

    internal FontFiles Files { get; }

    /// <param name="setting">A known family's name or the path of a TrueType file. Null takes the first known family.</param>
    /// <exception cref="Surveillance.BadInputException">The setting names no font.</exception>
    /// <exception cref="Surveillance.WorkFailedException">There is no setting, and no known family is installed.</exception>
    public static ReportFont Find(string? setting = null) => new(FontFiles.Find(setting));
}
