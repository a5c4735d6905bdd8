using System.Globalization;
using System.Net;
using System.Net.Sockets;
using System.Text.RegularExpressions;

namespace EpiReports.Postgres.PrivateServer;

/// <summary>
/// Where the private server listens: a socket in a folder that only its owner can enter, or on Windows a loopback port.
/// </summary>
internal sealed partial record ServerEndpoint(string Host, int Port)
{
    private const string TemporaryPrefix = "/tmp/epireports-socket-";
    private const int SocketNumber = 5432;

    /// <summary>The folder that was made for the socket alone, to be removed when the server stops.</summary>
    public string? TemporaryFolder => Host.StartsWith(TemporaryPrefix, StringComparison.Ordinal) ? Host : null;

    public string ServerOptions => OperatingSystem.IsWindows()
        ? $"-c listen_addresses={Host} -p {Port}"
        : $"-c listen_addresses= -k {Host} -p {Port}";

    public static ServerEndpoint Choose(ServerAccount account)
    {
        if (OperatingSystem.IsWindows())
        {
            using var listener = new TcpListener(IPAddress.Loopback, 0);
            listener.Start();
            return new ServerEndpoint("127.0.0.1", ((IPEndPoint)listener.LocalEndpoint).Port);
        }

        if (account.IsCaller && FitForSocket().IsMatch(account.Folder))
        {
            return new ServerEndpoint(account.Folder, SocketNumber);
        }

        string folder = $"{TemporaryPrefix}{Guid.NewGuid():N}";
        PrivateFolder.Create(folder);
        account.Take(folder);
        return new ServerEndpoint(folder, SocketNumber);
    }

    /// <summary>What the server's lock file says (PostgreSQL manual, "Database File Layout"); null without one.</summary>
    public static ServerEndpoint? Recorded(string dataFolder)
    {
        string path = Path.Combine(dataFolder, "postmaster.pid");
        if (!File.Exists(path) || File.ReadAllLines(path) is not [_, _, _, string port, string socket, string address, ..])
        {
            return null;
        }

        return new ServerEndpoint(socket.Length > 0 ? socket : address, int.Parse(port, CultureInfo.InvariantCulture));
    }

    /// <summary>Whether a server is there. A lock file alone proves nothing after a power cut.</summary>
    public bool Answers()
    {
        EndPoint target = OperatingSystem.IsWindows()
            ? new IPEndPoint(IPAddress.Loopback, Port)
            : new UnixDomainSocketEndPoint($"{Host}/.s.PGSQL.{Port}");
        using var socket = new Socket(target.AddressFamily, SocketType.Stream, ProtocolType.Unspecified);
        try
        {
            socket.Connect(target);
            return true;
        }
        catch (SocketException)
        {
            return false;
        }
    }

    public void RemoveTemporaryFolder()
    {
        if (Directory.Exists(TemporaryFolder))
        {
            Directory.Delete(TemporaryFolder, recursive: true);
        }
    }

    // A socket's path ends at 103 bytes on macOS and 107 on Linux, and pg_ctl passes the folder through a shell.
    [GeneratedRegex(@"^[A-Za-z0-9/._-]{1,80}\z")]
    private static partial Regex FitForSocket();
}
