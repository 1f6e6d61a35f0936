using System.Security.Cryptography.X509Certificates;
using DistSim.Core.Input;
using Npgsql;

namespace DistSim.Journal.Postgres;

/// <summary>Has Npgsql check a server's certificate whenever libpq would insist on that.</summary>
internal static class ServerTrust
{
    private static readonly Lazy<string> SystemRoots = new(WriteSystemRoots);

    public static void Apply(NpgsqlConnectionStringBuilder settings, ClientEnvironment environment)
    {
        var defaultRoots = environment.UserFile("root.crt");
        if (settings.RootCertificate == "system")
        {
            if (settings.ShouldSerialize("SSL Mode") && settings.SslMode != SslMode.VerifyFull)
            {
                throw new InputException(
                    "sslrootcert=system needs sslmode=verify-full, since anyone can get a certificate for some name.");
            }

            // Npgsql trusts the system's authorities only if it finds no file, and it looks in these two places.
            var findsFile = environment["PGSSLROOTCERT"] is not null || File.Exists(defaultRoots);
            (settings.SslMode, settings.RootCertificate) = (SslMode.VerifyFull, findsFile ? SystemRoots.Value : null);
        }

        if (settings.Host!.Split(',').All(host => host is ['/' or '@', ..]))
        {
            (settings.SslMode, settings.SslNegotiation) = (SslMode.Disable, SslNegotiation.Postgres);
        }
        else if (settings is { SslMode: < SslMode.Require, SslNegotiation: SslNegotiation.Direct })
        {
            throw new InputException("sslnegotiation=direct needs sslmode=require, verify-ca or verify-full.");
        }
        else if (settings.SslMode > SslMode.Require
            || (settings.SslMode == SslMode.Require && settings["Trust Server Certificate"] is not true))
        {
            ChooseRoots(settings, settings.RootCertificate ?? defaultRoots, environment.UserFile("root.crl"));
        }
    }

    private static void ChooseRoots(NpgsqlConnectionStringBuilder settings, string roots, string revocations)
    {
        if (File.Exists(roots))
        {
            settings.RootCertificate = File.Exists(revocations)
                ? throw new InputException($"DistSim cannot honour the revocation list {revocations} (sslcrl).")
                : roots;
            settings.SslMode = settings.SslMode == SslMode.Require ? SslMode.VerifyCA : settings.SslMode;
        }
        else if (settings.SslMode != SslMode.Require)
        {
            // The system's authorities stand in for a missing default, and they vouch for nothing but a name.
            settings.SslMode = settings.RootCertificate is null
                ? SslMode.VerifyFull
                : throw new InputException($"there is no file {Spelling.Quote(roots)}, which sslrootcert names.");
        }
    }

    /// <summary>The actors' connections are made from a string, which can name authorities only by a file.</summary>
    private static string WriteSystemRoots()
    {
        using var store = new X509Store(StoreName.Root, StoreLocation.LocalMachine, OpenFlags.ReadOnly);
        var folder = Directory.CreateTempSubdirectory("distsim-roots-");
        AppDomain.CurrentDomain.ProcessExit += (_, _) =>
        {
            if (Directory.Exists(folder.FullName))
            {
                folder.Delete(recursive: true);
            }
        };
        var path = Path.Combine(folder.FullName, "roots.pem");
        File.WriteAllText(path, store.Certificates.ExportCertificatePems());
        return path;
    }
}
