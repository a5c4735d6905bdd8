using System.Diagnostics;
using EpiReports.Postgres.Connections;
using EpiReports.Surveillance;

namespace EpiReports.Postgres.PrivateServer;

/// <summary>
/// One command's use of the PostgreSQL server under the home folder. The first user starts the server and the last stops it.
/// Users hold a shared lock on one file, which the system releases however they end; another lock makes them take turns.
/// </summary>
public sealed class PrivatePostgres : IDisposable
{
    private const string TurnLock = "turn.lock";
    private const string UsersLock = "users.lock";

    /// <summary>
    /// Waits until our end of its input closes, which a killed process cannot prevent, and then leaves as we would.
    /// </summary>
    private const string WatchScript = """
        trap '' HUP INT TERM
        read -r _
        flock "$1" flock -w 2 "$2" pg_ctl stop --silent --mode=fast && rmdir "$3"
        """;

    private static readonly TimeSpan LongestTurn = TimeSpan.FromMinutes(2);

    private readonly string folder;
    private readonly ServerAccount account;
    private readonly ServerControl control;
    private readonly FileStream use;
    private readonly Process? watcher;

    private PrivatePostgres(string folder)
    {
        this.folder = folder;
        using FileStream turn = WaitForTurn();
        use = Lock(UsersLock, FileShare.Read);
        account = new ServerAccount(folder);
        control = new ServerControl(folder, account);
        ServerEndpoint endpoint = control.EnsureRunning();
        watcher = StartWatcher(endpoint);
        Address = control.AddressAt(endpoint);
    }

    public DatabaseAddress Address { get; }

    /// <summary>Joins the server under <paramref name="home"/>, creating and starting it as needed.</summary>
    public static PrivatePostgres Use(string home)
    {
        string folder = Path.Combine(Path.GetFullPath(home), "postgres");
        try
        {
            PrivateFolder.Create(folder);
            return new PrivatePostgres(folder);
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
        {
            throw new WorkFailedException(
                $"Cannot keep the private PostgreSQL in {folder}: {fault.Message} Choose another folder with --home.", fault);
        }
    }

    public void Dispose()
    {
        using (WaitForTurn())
        {
            use.Dispose();
            using FileStream? alone = TryLockAlone(UsersLock);
            if (alone is not null)
            {
                control.Stop();
            }

            watcher?.Kill();
        }

        watcher?.WaitForExit();
        watcher?.Dispose();
        account.Dispose();
    }

    /// <summary>Where there is no <c>flock</c>, a killed command's server runs until the next command ends.</summary>
    private Process? StartWatcher(ServerEndpoint endpoint)
    {
        if (!File.Exists("/usr/bin/flock"))
        {
            return null;
        }

        ProcessStartInfo command = control.Script(
            WatchScript,
            Path.Combine(account.Folder, TurnLock),
            Path.Combine(account.Folder, UsersLock),
            endpoint.TemporaryFolder ?? "");
        command.RedirectStandardInput = true;
        command.RedirectStandardOutput = true;
        command.RedirectStandardError = true;
        return Process.Start(command);
    }

    private FileStream WaitForTurn()
    {
        var waited = Stopwatch.StartNew();
        while (waited.Elapsed < LongestTurn)
        {
            if (TryLockAlone(TurnLock) is { } turn)
            {
                return turn;
            }

            Thread.Sleep(20);
        }

        throw new WorkFailedException($"Another command is stuck starting or stopping the PostgreSQL in {folder}. End it.");
    }

    private FileStream? TryLockAlone(string name)
    {
        try
        {
            return Lock(name, FileShare.None);
        }
        catch (IOException) when (File.Exists(Path.Combine(folder, name)))
        {
            return null;
        }
    }

    private FileStream Lock(string name, FileShare share) =>
        new(Path.Combine(folder, name), FileMode.OpenOrCreate, FileAccess.Read, share);
}
