namespace EpiReports.Testing;

/// <summary>Reads the examples in the documentation, so that tests can run them.</summary>
public static class Manual
{
    /// <summary>The fenced blocks of one language on a page of <c>docs/</c>, in order.</summary>
    public static List<string> Blocks(string page, string language) =>
    [
        .. File.ReadAllText(Checkout.File($"docs/{page}")).Split($"```{language}\n").Skip(1)
            .Select(rest => rest[..rest.IndexOf("```", StringComparison.Ordinal)]),
    ];
}
