using System.Net;
using System.Security.Cryptography;
using System.Security.Cryptography.X509Certificates;
using DistSim.Testing;

namespace DistSim.EndToEnd.Tests.Journals;

/// <summary>A PostgreSQL server with a certificate for 127.0.0.1, and files of its authority and another.</summary>
public sealed class TlsServer : IDisposable
{
    private static readonly DateTimeOffset Now = DateTimeOffset.UtcNow;

    private readonly Workspace _files = new();
    private readonly Lazy<PostgresServer> _server;

    public TlsServer()
    {
        using var right = Authority("right");
        using var wrong = Authority("wrong");
        using var key = ECDsa.Create(ECCurve.NamedCurves.nistP256);
        var names = new SubjectAlternativeNameBuilder();
        names.AddIpAddress(IPAddress.Loopback);
        var request = new CertificateRequest("CN=server", key, HashAlgorithmName.SHA256);
        request.CertificateExtensions.Add(names.Build());
        using var certificate = request.Create(right, Now.AddHours(-1), Now.AddDays(1), serialNumber: [1]);
        var pem = $"{certificate.ExportCertificatePem()}\n{key.ExportPkcs8PrivateKeyPem()}\n";
        _server = new(() => new PostgresServer(pem));
    }

    /// <summary>It holds <c>right.pem</c> and <c>wrong.pem</c>.</summary>
    public string Folder => _files.Folder;

    internal PostgresServer Server
    {
        get
        {
            Assert.SkipWhen(PostgresServer.Programs is null, "PostgreSQL's server programs are not installed.");
            return _server.Value;
        }
    }

    public void Dispose()
    {
        if (_server.IsValueCreated)
        {
            _server.Value.Dispose();
        }

        _files.Dispose();
    }

    private X509Certificate2 Authority(string name)
    {
        using var key = ECDsa.Create(ECCurve.NamedCurves.nistP256);
        var request = new CertificateRequest($"CN={name}", key, HashAlgorithmName.SHA256);
        request.CertificateExtensions.Add(X509BasicConstraintsExtension.CreateForCertificateAuthority());
        var certificate = request.CreateSelfSigned(Now.AddDays(-1), Now.AddDays(2));
        _files.Write($"{name}.pem", certificate.ExportCertificatePem());
        return certificate;
    }
}
