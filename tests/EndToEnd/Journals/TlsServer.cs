using System.Net;
using System.Security.Cryptography;
using System.Security.Cryptography.X509Certificates;
using DistSim.Testing;

namespace DistSim.EndToEnd.Tests.Journals;

/// <summary>A PostgreSQL server with a certificate for 127.0.0.1, and files of its authority and another.</summary>
public sealed class TlsServer : PostgresFixture
{
    private static readonly DateTimeOffset Now = DateTimeOffset.UtcNow;

    /// <summary>It holds <c>right.pem</c> and <c>wrong.pem</c>.</summary>
    public string Folder => Server.Folder;

    private protected override PostgresServer Start()
    {
        using var right = Authority("right");
        using var wrong = Authority("wrong");
        using var key = ECDsa.Create(ECCurve.NamedCurves.nistP256);
        var names = new SubjectAlternativeNameBuilder();
        names.AddIpAddress(IPAddress.Loopback);
        var request = new CertificateRequest("CN=server", key, HashAlgorithmName.SHA256);
        request.CertificateExtensions.Add(names.Build());
        using var certificate = request.Create(right, Now.AddHours(-1), Now.AddDays(1), serialNumber: [1]);
        var server = new PostgresServer($"{certificate.ExportCertificatePem()}\n{key.ExportPkcs8PrivateKeyPem()}\n");
        File.WriteAllText(Path.Combine(server.Folder, "right.pem"), right.ExportCertificatePem());
        File.WriteAllText(Path.Combine(server.Folder, "wrong.pem"), wrong.ExportCertificatePem());
        return server;
    }

    private static X509Certificate2 Authority(string name)
    {
        using var key = ECDsa.Create(ECCurve.NamedCurves.nistP256);
        var request = new CertificateRequest($"CN={name}", key, HashAlgorithmName.SHA256);
        request.CertificateExtensions.Add(X509BasicConstraintsExtension.CreateForCertificateAuthority());
        return request.CreateSelfSigned(Now.AddDays(-1), Now.AddDays(2));
    }
}
