using System.Diagnostics;
using System.Text;

namespace EpiReports.Testing;

/// <summary>What a finished process left behind.</summary>
public sealed record ProgramResult(int ExitStatus, string Output, string Errors);

/// <summary>Starts the built <c>epireports</c> as a user would, free of the caller's own settings.</summary>
public sealed record BuiltProgram
{
    /// <summary>The program's name, among those built beside the tests.</summary>
    public string Name { get; init; } = "epireports";

    public string WorkingDirectory { get; init; } = Checkout.Root;

    public IReadOnlyDictionary<string, string> Environment { get; init; } = new Dictionary<string, string>();

    public string Input { get; init; } = "";

    public Process Start(params string[] arguments)
    {
        string executable = Path.Combine(AppContext.BaseDirectory, OperatingSystem.IsWindows() ? $"{Name}.exe" : Name);
        var start = new ProcessStartInfo(executable, arguments)
        {
            WorkingDirectory = WorkingDirectory,
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            StandardOutputEncoding = Encoding.UTF8,
            StandardErrorEncoding = Encoding.UTF8,
        };
        foreach (string name in start.Environment.Keys.Where(IsOurSetting).ToList())
        {
            start.Environment.Remove(name);
        }

        foreach (var (name, value) in Environment)
        {
            start.Environment[name] = value;
        }

        return Process.Start(start)!;
    }

    public async Task<ProgramResult> RunAsync(params string[] arguments)
    {
        using Process process = Start(arguments);
        Task<string> output = process.StandardOutput.ReadToEndAsync();
        Task<string> errors = process.StandardError.ReadToEndAsync();
        await process.StandardInput.WriteAsync(Input);
        process.StandardInput.Close();
        await process.WaitForExitAsync();
        return new ProgramResult(process.ExitCode, await output, await errors);
    }

    private static bool IsOurSetting(string name) => name.StartsWith("EPIREPORTS_", StringComparison.Ordinal);
}
