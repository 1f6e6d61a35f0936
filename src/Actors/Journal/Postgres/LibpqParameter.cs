using System.Globalization;
using Npgsql;

namespace DistSim.Journal.Postgres;

/// <summary>One of the connection parameters in libpq's manual.</summary>
/// <param name="Name">Its key word.</param>
/// <param name="Variable">The environment variable that stands in for it.</param>
/// <param name="Apply">
/// Tells Npgsql of a value. It throws <see cref="NotSupportedException"/> for one that Npgsql cannot honour.
/// </param>
internal sealed record LibpqParameter(
    string Name, string? Variable, Action<NpgsqlConnectionStringBuilder, string> Apply)
{
    private const int LongestTimeout = 1024;

    /// <summary>Npgsql takes no interval without an idle time. This is the usual one of operating systems.</summary>
    private const int DefaultIdleSeconds = 7200;

    /// <summary>In the order in which they are applied. A later one overrides what an earlier implies.</summary>
    public static IReadOnlyList<LibpqParameter> All { get; } =
    [
        new("host", "PGHOST", ReadWithOthers),
        new("hostaddr", "PGHOSTADDR", ReadWithOthers),
        new("port", "PGPORT", ReadWithOthers),
        new("service", "PGSERVICE", ReadWithOthers),
        new("dbname", "PGDATABASE", (to, value) => to.Database = value),
        new("user", "PGUSER", (to, value) => to.Username = value),
        new("password", "PGPASSWORD", (to, value) => to.Password = value),
        new("passfile", "PGPASSFILE", (to, value) => to.Passfile = File.Exists(value) ? value : null),
        new("options", "PGOPTIONS", (to, value) => to.Options = value),
        new("fallback_application_name", null, (to, value) => to.ApplicationName = value),
        new("application_name", "PGAPPNAME", (to, value) => to.ApplicationName = value),
        new("target_session_attrs", "PGTARGETSESSIONATTRS", (to, value) => to.TargetSessionAttributes = value),
        new("load_balance_hosts", "PGLOADBALANCEHOSTS", (to, value) => to.LoadBalanceHosts = IsRandom(value)),

        // It only says how text reaches the client, which here decodes nothing but UTF-8.
        new("client_encoding", "PGCLIENTENCODING", (to, _) => to.ClientEncoding = "UTF8"),

        new("connect_timeout", "PGCONNECT_TIMEOUT", (to, value) => to.Timeout = Math.Min(Count(value), LongestTimeout)),
        new("keepalives_idle", null, (to, value) => to.TcpKeepAliveTime = Count(value)),
        new("keepalives_interval", null, SetKeepAliveInterval),
        new("keepalives", null, SwitchKeepAlives),

        // The manual lets this one have no effect where the socket's option is out of reach.
        new("keepalives_count", null, (_, value) => Count(value)),

        new("requiressl", "PGREQUIRESSL", (to, value) => to.SslMode = value == "1" ? SslMode.Require : SslMode.Prefer),
        new("sslmode", "PGSSLMODE", (to, value) => to.SslMode = Word<SslMode>(value)),
        new("sslnegotiation", "PGSSLNEGOTIATION", (to, value) => to.SslNegotiation = Word<SslNegotiation>(value)),
        new("sslrootcert", "PGSSLROOTCERT", (to, value) => to.RootCertificate = value),
        new("sslcert", "PGSSLCERT", (to, value) => to.SslCertificate = value),
        new("sslkey", "PGSSLKEY", (to, value) => to.SslKey = value),
        new("sslpassword", null, (to, value) => to.SslPassword = value),
        new("channel_binding", "PGCHANNELBINDING", (to, value) => to.ChannelBinding = Word<ChannelBinding>(value)),
        new("require_auth", "PGREQUIREAUTH", SetRequiredAuthentication),
        new("gssencmode", "PGGSSENCMODE", (to, value) => to.GssEncryptionMode = Word<GssEncryptionMode>(value)),
        new("krbsrvname", "PGKRBSRVNAME", (to, value) => to.KerberosServiceName = value),

        // Npgsql has no such settings. The values that are listed describe what it does anyway.
        new("tcp_user_timeout", null, Only("0")),
        new("replication", null, Only("0", "false", "off", "no")),
        new("sslcompression", "PGSSLCOMPRESSION", Only("0")),
        new("sslcertmode", "PGSSLCERTMODE", Only("allow")),
        new("sslsni", "PGSSLSNI", Only("1")),
        new("ssl_min_protocol_version", "PGSSLMINPROTOCOLVERSION", Only("TLSv1", "TLSv1.1", "TLSv1.2")),
        new("ssl_max_protocol_version", "PGSSLMAXPROTOCOLVERSION", Only("TLSv1.3")),
        new("min_protocol_version", "PGMINPROTOCOLVERSION", Only("3.0")),
        new("max_protocol_version", "PGMAXPROTOCOLVERSION", Only("3.0", "3.2", "latest")),
        new("gssdelegation", "PGGSSDELEGATION", Only("0")),
        new("gsslib", "PGGSSLIB", Only()),
        new("requirepeer", "PGREQUIREPEER", Only()),
        new("sslcrl", "PGSSLCRL", Only()),
        new("sslcrldir", "PGSSLCRLDIR", Only()),
        new("sslkeylogfile", null, Only()),
        new("scram_client_key", null, Only()),
        new("scram_server_key", null, Only()),
        new("oauth_issuer", null, Only()),
        new("oauth_client_id", null, Only()),
        new("oauth_client_secret", null, Only()),
        new("oauth_scope", null, Only()),
    ];

    public static LibpqParameter? Find(string name) =>
        All.FirstOrDefault(known => known.Name.Equals(name, StringComparison.OrdinalIgnoreCase));

    private static void ReadWithOthers(NpgsqlConnectionStringBuilder to, string value)
    {
        // PostgresLocation reads these, since none has a meaning without the others.
    }

    private static void SetKeepAliveInterval(NpgsqlConnectionStringBuilder to, string value)
    {
        to.TcpKeepAliveInterval = Count(value);
        to.TcpKeepAliveTime = to.TcpKeepAliveTime > 0 ? to.TcpKeepAliveTime : DefaultIdleSeconds;
    }

    private static void SwitchKeepAlives(NpgsqlConnectionStringBuilder to, string value)
    {
        to.TcpKeepAlive = Count(value) > 0;
        if (!to.TcpKeepAlive)
        {
            (to.TcpKeepAliveTime, to.TcpKeepAliveInterval) = (0, 0);
        }
    }

    /// <summary>Npgsql knows the same methods, and insists on its own spelling of them.</summary>
    private static void SetRequiredAuthentication(NpgsqlConnectionStringBuilder to, string value) =>
        to.RequireAuth = ((string[])["Password", "MD5", "GSS", "SSPI", "ScramSHA256", "None"]).Aggregate(
            value.Replace("-", ""), (list, method) => list.Replace(method, method, StringComparison.OrdinalIgnoreCase));

    private static bool IsRandom(string value) =>
        value is "random" or "disable" ? value == "random" : throw new FormatException();

    private static int Count(string value) => Math.Max(0, int.Parse(value, CultureInfo.InvariantCulture));

    private static T Word<T>(string value)
        where T : struct, Enum =>
        Enum.TryParse<T>(value.Replace("-", ""), ignoreCase: true, out var word) && value.All(IsOfWord)
            ? word
            : throw new FormatException();

    private static bool IsOfWord(char letter) => char.IsAsciiLetter(letter) || letter == '-';

    private static Action<NpgsqlConnectionStringBuilder, string> Only(params string[] honoured) => (_, value) =>
    {
        if (!honoured.Contains(value, StringComparer.OrdinalIgnoreCase))
        {
            throw new NotSupportedException(honoured is [] ? "" : $", except as {string.Join(" or ", honoured)}");
        }
    };
}
