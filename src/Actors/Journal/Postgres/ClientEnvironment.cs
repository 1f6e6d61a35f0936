namespace DistSim.Journal.Postgres;

/// <summary>The variables and files that a PostgreSQL client consults besides its location.</summary>
internal sealed class ClientEnvironment(Func<string, string?> variables)
{
    public static ClientEnvironment OfProcess { get; } = ReadProcess();

    public IEnumerable<string> ServiceFiles =>
    [
        this["PGSERVICEFILE"]
            ?? (OperatingSystem.IsWindows() ? UserFile(".pg_service.conf") : Path.Combine(Home, ".pg_service.conf")),
        Path.Combine(this["PGSYSCONFDIR"] ?? "/etc/postgresql-common", "pg_service.conf"),
    ];

    private string Home => this[OperatingSystem.IsWindows() ? "APPDATA" : "HOME"]
        ?? Environment.GetFolderPath(Environment.SpecialFolder.UserProfile);

    /// <summary>Null if the variable is not set, or is empty.</summary>
    public string? this[string variable] => variables(variable) is [_, ..] value ? value : null;

    public ClientEnvironment Without(string[] hidden) => new(name => hidden.Contains(name) ? null : variables(name));

    /// <summary>A file in <c>~/.postgresql</c>, which may not exist.</summary>
    public string UserFile(string name) =>
        Path.Combine(Home, OperatingSystem.IsWindows() ? "postgresql" : ".postgresql", name);

    /// <summary>Unsets empty variables that Npgsql reads by itself, and would take for files' names.</summary>
    private static ClientEnvironment ReadProcess()
    {
        var environment = new ClientEnvironment(Environment.GetEnvironmentVariable);
        foreach (var variable in (string[])["PGSSLROOTCERT", "PGSSLCERT", "PGSSLKEY", "PGPASSFILE"])
        {
            Environment.SetEnvironmentVariable(variable, environment[variable]);
        }

        return environment;
    }
}
