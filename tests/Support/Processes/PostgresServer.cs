using System.Net;
using System.Net.Sockets;
using DistSim.Journal;

namespace DistSim.Testing;

/// <summary>A private PostgreSQL server on loopback, in a temporary folder.</summary>
internal sealed class PostgresServer : IDisposable
{
    /// <summary>It needs escaping in a URL, in a connection string and in HOCON.</summary>
    public const string Password = "s3cret\"${x};@/\\";

    private readonly DirectoryInfo _folder = Directory.CreateTempSubdirectory("distsim-pg-");
    private int _databases;

    /// <param name="certificate">In PEM, with its key. Given one, the server offers TLS.</param>
    public PostgresServer(string? certificate = null)
    {
        var passwordFile = Path.Combine(_folder.FullName, "password");
        File.WriteAllText(passwordFile, Password);
        var certificateFile = Path.Combine(_folder.FullName, "server.pem");
        File.WriteAllText(certificateFile, certificate);
        Child.Run("chmod", "600", certificateFile);
        if (Environment.IsPrivilegedProcess)
        {
            Child.Run("chown", "-R", "postgres", _folder.FullName);
        }

        Tool("initdb", "--username=distsim", "--auth=scram-sha-256", $"--pwfile={passwordFile}", "--no-sync");
        if (certificate is not null)
        {
            File.AppendAllLines(
                Path.Combine(_folder.FullName, "data", "postgresql.conf"),
                ["ssl = on", $"ssl_cert_file = '{certificateFile}'", $"ssl_key_file = '{certificateFile}'"]);
        }

        Start();
    }

    /// <summary>The folder of PostgreSQL's server programs, or null if none is installed.</summary>
    public static string? Programs { get; } = (Environment.GetEnvironmentVariable("PATH") ?? "")
        .Split(Path.PathSeparator)
        .Concat(Directory.Exists("/usr/lib/postgresql")
            ? Directory.GetDirectories("/usr/lib/postgresql").OrderDescending().Select(version => $"{version}/bin")
            : [])
        .FirstOrDefault(folder => File.Exists(Path.Combine(folder, "initdb")));

    public string Folder => _folder.FullName;

    public int Port { get; } = FreePort();

    public static int FreePort()
    {
        using var listener = new TcpListener(IPAddress.Loopback, 0);
        listener.Start();
        return ((IPEndPoint)listener.LocalEndpoint).Port;
    }

    /// <summary>Creates an empty database, and returns its URL.</summary>
    public string CreateDatabase()
    {
        var name = $"journal{Interlocked.Increment(ref _databases)}";
        Database.At($"{Url("postgres")}?pooling=false").Execute($"CREATE DATABASE {name}");
        return Url(name);
    }

    /// <summary>The same database through the server's Unix socket, which any network namespace can reach.</summary>
    public string ThroughSocket(string url) => $"{url}?host={_folder.FullName}";

    public void Start() => Tool(
        "pg_ctl",
        "start",
        "--wait",
        $"--log={_folder.FullName}/log",
        $"--options=-c port={Port} -c listen_addresses=127.0.0.1 -c unix_socket_directories={_folder.FullName}");

    /// <summary>Stops it as a power cut would, with no checkpoint.</summary>
    public void Crash() => Tool("pg_ctl", "stop", "--mode=immediate");

    public void Dispose()
    {
        Crash();
        _folder.Delete(recursive: true);
    }

    private string Url(string database) =>
        $"postgresql://distsim:{Uri.EscapeDataString(Password)}@127.0.0.1:{Port}/{database}";

    /// <summary>PostgreSQL refuses to run as root.</summary>
    private void Tool(string name, params string[] arguments) => Child.Run(
    [
        .. Environment.IsPrivilegedProcess ? ["runuser", "-u", "postgres", "--"] : Array.Empty<string>(),
        Path.Combine(Programs!, name),
        $"--pgdata={_folder.FullName}/data",
        .. arguments,
    ]);
}
