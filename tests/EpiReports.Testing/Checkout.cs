namespace EpiReports.Testing;

/// <summary>Finds the files that tests read.</summary>
public static class Checkout
{
    public static string Root { get; } = FindRoot();

    /// <summary>The full path of a file in this repository.</summary>
    public static string File(string relativePath) => Path.Combine(Root, relativePath);

    /// <summary>The full path of other people's data in the folder beside the checkout. Skips the test without it.</summary>
    public static string Shared(string relativePath)
    {
        string path = Path.GetFullPath(Path.Combine(Root, "..", "shared", relativePath));
        Assert.SkipUnless(Path.Exists(path), $"../shared/{relativePath} is other people's data and is not here.");
        return path;
    }

    private static string FindRoot()
    {
        var folder = new DirectoryInfo(AppContext.BaseDirectory);
        while (folder is not null && !System.IO.File.Exists(Path.Combine(folder.FullName, "EpiReports.sln")))
        {
            folder = folder.Parent;
        }

        return folder?.FullName ?? throw new InvalidOperationException("The tests must run inside the checkout.");
    }
}
