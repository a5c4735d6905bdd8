using System.Diagnostics;
using System.Runtime.InteropServices;
using System.Text;
using EpiReports.Surveillance;
using Microsoft.Win32.SafeHandles;

namespace EpiReports.Postgres.PrivateServer;

/// <summary>
/// Runs programs as the account that owns the server's folder. That is the caller, unless the caller is root,
/// whom PostgreSQL refuses.
/// </summary>
internal sealed class ServerAccount : IDisposable
{
    private readonly string? user;
    private readonly SafeFileHandle? openFolder;

    public ServerAccount(string folder)
    {
        Folder = folder;
        if (OperatingSystem.IsWindows() || !Environment.IsPrivilegedProcess)
        {
            return;
        }

        if (!OperatingSystem.IsLinux())
        {
            throw new WorkFailedException("PostgreSQL does not run as root. Run as an ordinary user, or set --database.");
        }

        string owner = Run(new ProcessStartInfo("stat", ["-L", "-c", "%U", folder])).Trim();
        user = owner is "root" or "UNKNOWN" ? UnprivilegedUser() : owner;
        if (user != owner)
        {
            Run(new ProcessStartInfo("chown", ["-R", "-H", user, folder]));
        }

        // That account cannot pass through a private parent such as /root, but it can use a descriptor that it inherits.
        // So the data stay in the home folder, and no permission is widened.
        int descriptor = Open(Encoding.UTF8.GetBytes(folder + '\0'), flags: 0);
        openFolder = descriptor >= 0
            ? new SafeFileHandle(descriptor, ownsHandle: true)
            : throw new WorkFailedException($"Cannot open {folder}: {Marshal.GetLastPInvokeErrorMessage()}.");
        Folder = $"/proc/self/fd/{descriptor}";
    }

    /// <summary>The server's folder, by the path that this account can follow.</summary>
    public string Folder { get; }

    public bool IsCaller => user is null;

    /// <summary>Hands a folder that the caller made to this account.</summary>
    public void Take(string folder)
    {
        if (user is not null)
        {
            Run(new ProcessStartInfo("chown", [user, folder]));
        }
    }

    /// <summary>A command free of the caller's locale, working directory and PG variables.</summary>
    public ProcessStartInfo Command(string program, params IEnumerable<string> arguments)
    {
        var command = new ProcessStartInfo(program, arguments) { WorkingDirectory = IsCaller ? Folder : "/" };
        if (!OperatingSystem.IsWindows())
        {
            command.UserName = user;
            command.Environment.Clear();
            command.Environment["PATH"] = "/usr/bin:/bin";
        }

        command.Environment["LC_ALL"] = "C";
        command.Environment["TZ"] = "UTC";
        return command;
    }

    /// <summary>Runs a command to its end and returns what it printed.</summary>
    public static string Run(ProcessStartInfo command)
    {
        // On Windows the server would inherit the pipes and hold them open.
        bool capture = !OperatingSystem.IsWindows();
        command.RedirectStandardInput = true;
        command.RedirectStandardOutput = true;
        command.RedirectStandardError = true;
        using Process process = Process.Start(command)!;
        process.StandardInput.Close();
        string printed = capture ? process.StandardOutput.ReadToEnd() + process.StandardError.ReadToEnd() : "";
        process.WaitForExit();
        return process.ExitCode == 0
            ? printed
            : throw new WorkFailedException($"{Path.GetFileName(command.FileName)} failed: {printed.Trim()}");
    }

    public void Dispose() => openFolder?.Dispose();

    private static string UnprivilegedUser() =>
        File.ReadLines("/etc/passwd").Any(line => line.StartsWith("postgres:", StringComparison.Ordinal)) ? "postgres" : "nobody";

    // .NET opens no folders, and closes its own descriptors in child processes.
    [DllImport("libc", EntryPoint = "open", SetLastError = true)]
    private static extern int Open(byte[] path, int flags);
}
