using System.Diagnostics;
using System.Globalization;
using System.Security.Cryptography;
using EpiReports.Postgres.Connections;
using EpiReports.Surveillance;
using Npgsql;

namespace EpiReports.Postgres.PrivateServer;

/// <summary>Creates, starts and stops the server in one folder with <c>initdb</c> and <c>pg_ctl</c>.</summary>
internal sealed class ServerControl(string folder, ServerAccount account)
{
    private const string Superuser = "epireports";
    private const string Data = "data";
    private const string Log = "server.log";
    private const string Password = "password";

    private string DataFolder => Path.Combine(folder, Data);

    /// <summary>Starts the server unless it is running, creating its data the first time.</summary>
    public ServerEndpoint EnsureRunning()
    {
        ServerEndpoint? recorded = ServerEndpoint.Recorded(DataFolder);
        if (recorded?.Answers() == true)
        {
            return recorded;
        }

        recorded?.RemoveTemporaryFolder();
        if (!Directory.Exists(DataFolder))
        {
            CreateData();
        }

        return Start();
    }

    public void Stop()
    {
        if (ServerEndpoint.Recorded(DataFolder) is { } endpoint && endpoint.Answers())
        {
            ServerAccount.Run(Tool("pg_ctl", Data, "stop", "--silent", "--mode=fast"));
            endpoint.RemoveTemporaryFolder();
        }
    }

    public DatabaseAddress AddressAt(ServerEndpoint endpoint) => new(new NpgsqlConnectionStringBuilder
    {
        Host = endpoint.Host,
        Port = endpoint.Port,
        Database = "postgres",
        Username = Superuser,
        Password = OperatingSystem.IsWindows() ? File.ReadAllText(Path.Combine(folder, Password)) : null,
        SslMode = SslMode.Disable,
    });

    /// <summary>A shell script that finds the server's tools on its path, and its data in PGDATA.</summary>
    public ProcessStartInfo Script(string script, params IEnumerable<string> arguments)
    {
        ProcessStartInfo command = account.Command("/bin/sh", ["-c", script, "epireports", .. arguments]);
        command.Environment["PATH"] = $"{Programs()}:{command.Environment["PATH"]}";
        command.Environment["PGDATA"] = Path.Combine(account.Folder, Data);
        return command;
    }

    /// <summary>Builds the data beside their place, so that an interrupted first start leaves nothing half made.</summary>
    private void CreateData()
    {
        const string Unfinished = "data.new";
        if (Directory.Exists(Path.Combine(folder, Unfinished)))
        {
            Directory.Delete(Path.Combine(folder, Unfinished), recursive: true);
        }

        // en_US.UTF-8 may not exist. C.UTF-8, where it does, lets lower() and ILIKE handle accents.
        string letters = Directory.Exists("/usr/lib/locale/C.utf8") ? "C.UTF-8" : "C";
        string[] options = [$"--username={Superuser}", "--encoding=UTF8", "--locale=C", $"--lc-ctype={letters}"];
        ServerAccount.Run(Tool("initdb", Unfinished, [.. options, .. Authentication()]));
        Directory.Move(Path.Combine(folder, Unfinished), DataFolder);
    }

    private string[] Authentication()
    {
        if (!OperatingSystem.IsWindows())
        {
            return ["--auth-local=trust", "--auth-host=reject"];
        }

        File.WriteAllText(Path.Combine(folder, Password), RandomNumberGenerator.GetHexString(48));
        return ["--auth=scram-sha-256", $"--pwfile={Password}"];
    }

    private ServerEndpoint Start()
    {
        string log = Path.Combine(folder, Log);
        if (File.Exists(log))
        {
            File.Move(log, $"{log}.old", overwrite: true);
        }

        var endpoint = ServerEndpoint.Choose(account);
        try
        {
            string logForServer = account.IsCaller ? Log : Path.Combine(account.Folder, Log);
            ServerAccount.Run(Tool("pg_ctl", Data, "start", "--silent", "--log", logForServer, "-o", endpoint.ServerOptions));
            return endpoint;
        }
        catch (WorkFailedException fault)
        {
            endpoint.RemoveTemporaryFolder();
            string cause = File.Exists(log) ? string.Join(' ', File.ReadLines(log).TakeLast(3)) : fault.Message;
            throw new WorkFailedException($"The private PostgreSQL did not start; see {log}. {cause}", fault);
        }
    }

    private ProcessStartInfo Tool(string name, string data, params IEnumerable<string> arguments)
    {
        // As an argument the path would pass through pg_ctl's shell, which would read a $ or a quote in it.
        ProcessStartInfo command = account.Command(Path.Combine(Programs(), name), arguments);
        command.Environment["PGDATA"] = Path.Combine(account.Folder, data);
        return command;
    }

    private string Programs()
    {
        string version = Path.Combine(DataFolder, "PG_VERSION");
        return PostgresInstallation.Find(
            File.Exists(version) ? int.Parse(File.ReadAllText(version), CultureInfo.InvariantCulture) : null);
    }
}
