namespace EpiReports.Statistics.Tests;

public sealed class ReadmeTests : IDisposable
{
    private static readonly string Readme = File.ReadAllText(Checkout.File("src/EpiReports.Statistics/README.md"));

    /// <summary>Stands in for the console, so that the example below is the README's to the letter.</summary>
    private StringWriter Console { get; } = new() { NewLine = "\n" };

    public void Dispose() => Console.Dispose();

    [Fact]
    public void The_example_is_compiled_here_and_prints_what_the_readme_says()
    {
        string[] source = File.ReadAllLines(Checkout.File("tests/EpiReports.Statistics.Tests/ReadmeTests.cs"));

        Example();

        string shown = Block("csharp").Replace("using EpiReports.Statistics;\n\n", "", StringComparison.Ordinal);
        Assert.Contains(Unindented(shown.Split('\n')), Unindented(source), StringComparison.Ordinal);
        Assert.Equal(Block("text"), Console.ToString());
    }

    private static string Block(string language) => Readme.Split($"```{language}\n")[1].Split("```")[0];

    private static string Unindented(string[] lines) => string.Join('\n', lines.Select(line => line.Trim()));

    private void Example()
    {
        // One stratum for each age: cases and person-years of the exposed, then of the reference.
        var table = new PersonTimeTable(
            new PersonTimeStratum(4, 1_200, 3, 4_100),
            new PersonTimeStratum(11, 950, 12, 3_300),
            new PersonTimeStratum(9, 400, 20, 2_100));

        Estimate ratio = MantelHaenszel.RateRatio(table).Fieller(ConfidenceLevel.NinetyFive);
        Console.WriteLine(ratio);
        Console.WriteLine(MantelHaenszel.Test(table));

        // With few reference cases, an SMR has no upper limit.
        var sparse = new PersonTimeTable(new PersonTimeStratum(10, 1_000, 3, 1_000));
        Console.WriteLine(StandardizedRatios.Smr(sparse).Fieller(ConfidenceLevel.NinetyFive));
    }
}
