using System.Globalization;
using System.Net;
using DistSim.Core.Input;
using Npgsql;

namespace DistSim.Journal.Postgres;

/// <summary>
/// Turns a location into Npgsql's settings by libpq's rules: a parameter comes from the location, else from its
/// service, else from its variable. No error repeats a value, which may be a part of a password.
/// </summary>
internal sealed class PostgresLocation
{
    private const string Defaults =
        "Timeout=8;Maximum Pool Size=10;Keepalive=10;Tcp Keepalive=true;GSS Encryption Mode=Disable";

    /// <summary>Where the usual builds of libpq look for a server's socket.</summary>
    private static readonly string[] SocketFolders = ["/var/run/postgresql", "/tmp"];

    /// <summary>These must not send an Npgsql connection string to another database than Npgsql would.</summary>
    private static readonly string[] AddressVariables = ["PGHOST", "PGHOSTADDR", "PGPORT", "PGDATABASE", "PGSERVICE"];

    /// <summary>Each of libpq's parameters that was given, with what the user called it.</summary>
    private readonly Dictionary<string, (string Value, string Source)> _given = [];

    public PostgresLocation(string location, ClientEnvironment environment)
    {
        environment = LocationSyntax.IsNpgsql(location) ? environment.Without(AddressVariables) : environment;
        var npgsqlOnly = Collect(LocationSyntax.Split(location), environment);
        foreach (var parameter in LibpqParameter.All.Where(parameter => this[parameter.Name] != ""))
        {
            Set(_given[parameter.Name].Source, () => parameter.Apply(Settings, this[parameter.Name]));
        }

        foreach (var (name, value) in npgsqlOnly)
        {
            Set(name, () => Settings[name] = value);
        }

        SetHosts();
        ServerTrust.Apply(Settings, environment);
        if (this["hostaddr"] != "" && this["host"] != "" && this["host"] != this["hostaddr"]
            && Settings.SslMode == SslMode.VerifyFull)
        {
            throw new InputException("DistSim cannot honour hostaddr beside another host under sslmode=verify-full.");
        }

        if (!Settings.Host!.Contains(','))
        {
            (SessionKind, Settings.TargetSessionAttributes) = (Settings.TargetSessionAttributes, null);
        }
    }

    public NpgsqlConnectionStringBuilder Settings { get; } = new(Defaults);

    /// <summary>The <c>target_session_attrs</c> of a single host. Npgsql checks them only among several.</summary>
    public string? SessionKind { get; }

    private string this[string parameter] => _given.GetValueOrDefault(parameter).Value ?? "";

    private static void Set(string source, Action set)
    {
        try
        {
            set();
        }
        catch (NotSupportedException limit)
        {
            throw new InputException($"DistSim cannot honour PostgreSQL's {source}{limit.Message}.");
        }
        catch (Exception error) when (error is ArgumentException or FormatException or OverflowException)
        {
            throw new InputException($"the value of PostgreSQL's {source} is not valid.");
        }
    }

    private static int Port(string text) => text == "" ? NpgsqlConnection.DefaultPort
        : ushort.Parse(text, CultureInfo.InvariantCulture) is > 0 and var port ? port
        : throw new FormatException();

    /// <summary>The local socket, as in libpq, and then TCP, over which a server may admit other users.</summary>
    private static IEnumerable<string> LocalHosts(int port) =>
        [.. SocketFolders.Where(folder => File.Exists($"{folder}/.s.PGSQL.{port}")).Take(1), "localhost"];

    /// <returns>The parameters that only Npgsql knows.</returns>
    private List<(string, string)> Collect(List<(string Name, string Value)> written, ClientEnvironment environment)
    {
        var npgsqlOnly = new List<(string, string)>();
        foreach (var (index, (name, value)) in written.Index())
        {
            if (LibpqParameter.Find(name.Equals("server", StringComparison.OrdinalIgnoreCase) ? "host" : name)
                is { } known)
            {
                _given[known.Name] = (value, $"parameter {known.Name}");
            }
            else
            {
                npgsqlOnly.Add(Settings.ContainsKey(name) ? (name, value) : throw Unknown(index));
            }
        }

        if ((_given.GetValueOrDefault("service").Value ?? environment["PGSERVICE"]) is [_, ..] service)
        {
            foreach (var (name, value) in ServiceFile.Read(service, environment))
            {
                _given.TryAdd(name, (value, $"parameter {name} in the service {Spelling.Quote(service)}"));
            }
        }

        // This old word is another spelling of sslmode, and so outranks the variable of that.
        if (_given.TryGetValue("requiressl", out var old))
        {
            _given.TryAdd("sslmode", old with { Value = "" });
        }

        foreach (var (name, variable, _) in LibpqParameter.All)
        {
            if (variable is not null && environment[variable] is { } value)
            {
                _given.TryAdd(name, (value, $"variable {variable}"));
            }
        }

        return npgsqlOnly;

        // What follows a password may be the rest of it, typed without quotes or escapes.
        InputException Unknown(int index) => new(index > 0 && Secrets.IsSecret(written[index - 1].Name)
            ? "the journal's location has an unknown parameter after its password. Quote or escape the password."
            : Spelling.Unknown("PostgreSQL parameter", written[index].Name, LibpqParameter.All.Select(p => p.Name)));
    }

    private void SetHosts()
    {
        var (names, addresses) = (this["host"].Split(','), this["hostaddr"].Split(','));
        var count = this["hostaddr"] == "" ? names.Length : addresses.Length;
        int[] ports = [];
        Set(_given.GetValueOrDefault("port").Source, () => ports = Array.ConvertAll(this["port"].Split(','), Port));
        if ((ports.Length > 1 && ports.Length != count) || (this["host"] != "" && names.Length != count))
        {
            throw new InputException("PostgreSQL's lists of host, hostaddr and port must have the same length.");
        }

        if (!addresses.All(address => address == "" || IPAddress.TryParse(address, out _)))
        {
            throw new InputException($"PostgreSQL's {_given["hostaddr"].Source} must be a numeric address.");
        }

        Settings.Port = ports[0];
        Settings.Host = string.Join(',', Enumerable.Range(0, count).SelectMany(index =>
        {
            var port = ports[ports.Length > 1 ? index : 0];
            var given = addresses.ElementAtOrDefault(index) is [_, ..] address
                ? address
                : names.ElementAtOrDefault(index);
            return (given is [_, ..] ? [given] : LocalHosts(port)).Select(host =>
                port == Settings.Port ? host : host.Contains(':') ? $"[{host}]:{port}" : $"{host}:{port}");
        }));
    }
}
