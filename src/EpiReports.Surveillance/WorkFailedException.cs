namespace EpiReports.Surveillance;

/// <summary>A fault of the surroundings, such as a database that is down. It may pass, and the program exits with 1.</summary>
public sealed class WorkFailedException(string message, Exception? inner = null) : Exception(message, inner);
