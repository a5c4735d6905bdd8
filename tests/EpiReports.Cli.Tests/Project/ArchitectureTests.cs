using System.Reflection;
using System.Runtime.CompilerServices;
using System.Xml.Linq;

namespace EpiReports.Cli.Tests.Project;

public sealed class ArchitectureTests
{
    private static readonly Dictionary<string, string[]> MayUse = new()
    {
        ["Statistics"] = [],
        ["Surveillance"] = ["Statistics"],
        ["Documents"] = ["Statistics", "Surveillance"],
        ["Files"] = ["Statistics", "Surveillance"],
        ["Postgres"] = ["Statistics", "Surveillance"],
        ["Service"] = ["Statistics", "Surveillance", "Documents", "Files", "Postgres"],
        ["Cli"] = ["Statistics", "Surveillance", "Documents", "Files", "Postgres", "Service"],
    };

    [Fact]
    public void Each_project_uses_only_those_below_it()
    {
        foreach (string folder in Directory.GetDirectories(Checkout.File("src")))
        {
            IEnumerable<string> used = XDocument.Load(Directory.GetFiles(folder, "*.csproj").Single())
                .Descendants("ProjectReference")
                .Select(reference => LayerOf(Path.GetFileNameWithoutExtension(reference.Attribute("Include")!.Value)));

            Assert.Empty(used.Except(MayUse[LayerOf(folder)]));
        }
    }

    [Theory]
    [InlineData("EpiReports.Statistics")]
    [InlineData("EpiReports.Surveillance")]
    [InlineData("EpiReports.Documents")]
    public void From_snapshot_to_bytes_nothing_reaches_a_database_or_the_network(string assembly) => Assert.DoesNotContain(
        Assembly.Load(assembly).GetReferencedAssemblies(),
        used => used.Name is "Npgsql" or "System.Data.Common" or "System.Net.Http" or "System.Net.Sockets");

    [Fact]
    public void Documents_cannot_see_the_unprotected_counts_inside_a_report() => Assert.DoesNotContain(
        Assembly.Load("EpiReports.Surveillance").GetCustomAttributes<InternalsVisibleToAttribute>(),
        friend => friend.AssemblyName == "EpiReports.Documents");

    private static string LayerOf(string project) => project[(project.LastIndexOf('.') + 1)..];
}
