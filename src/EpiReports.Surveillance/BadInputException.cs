namespace EpiReports.Surveillance;

/// <summary>
/// A fault in a definition, a file, an option or the source's data. Trying again cannot help, and the program exits with 2.
/// </summary>
/// <param name="place">The file and line, or the query and stratum.</param>
/// <param name="problem">The cause and then the cure, as sentences.</param>
/// <param name="inner">What a library threw, if anything.</param>
public sealed class BadInputException(string place, string problem, Exception? inner = null)
    : Exception($"{place}: {problem}", inner)
{
    public string Place { get; } = place;

    public string Problem { get; } = problem;
}
