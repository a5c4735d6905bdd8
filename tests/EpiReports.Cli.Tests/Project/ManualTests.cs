using System.Text.RegularExpressions;

namespace EpiReports.Cli.Tests.Project;

public sealed partial class ManualTests
{
    private static readonly string[] Pages = Directory.GetFiles(Checkout.File("docs"), "*.md");

    [Fact]
    public void Every_link_within_the_manual_leads_to_a_file()
    {
        IEnumerable<string> targets =
            from page in Pages.Append(Checkout.File("README.md"))
            from link in LocalLink().Matches(File.ReadAllText(page))
            select Path.Combine(Path.GetDirectoryName(page)!, link.Groups[1].Value);

        Assert.All(targets, target => Assert.True(Path.Exists(target), target));
    }

    [Fact]
    public void The_readme_lists_every_page()
    {
        string readme = File.ReadAllText(Checkout.File("README.md"));

        Assert.All(Pages, page => Assert.Contains($"(docs/{Path.GetFileName(page)})", readme));
    }

    [GeneratedRegex(@"\]\((?!https?:)([^)#]+)")]
    private static partial Regex LocalLink();
}
