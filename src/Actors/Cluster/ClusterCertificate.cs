using System.Security.Cryptography;
using System.Security.Cryptography.X509Certificates;
using Akka.Remote.Transport.DotNetty;
using DistSim.Core.Input;

namespace DistSim.Actors.Cluster;

/// <summary>
/// The one certificate that all of a cluster's nodes hold. Each accepts only a peer that holds it too.
/// </summary>
internal static class ClusterCertificate
{
    private const int YearsValid = 20;

    /// <summary>A new self-signed certificate and its key, as PEM.</summary>
    public static string Create()
    {
        using var key = RSA.Create(3072);
        var request = new CertificateRequest("CN=distsim", key, HashAlgorithmName.SHA256, RSASignaturePadding.Pkcs1);
        OidCollection serverAndClient = [new Oid("1.3.6.1.5.5.7.3.1"), new Oid("1.3.6.1.5.5.7.3.2")];
        request.CertificateExtensions.Add(new X509EnhancedKeyUsageExtension(serverAndClient, critical: false));
        var now = DateTimeOffset.UtcNow;
        using var certificate = request.CreateSelfSigned(now.AddDays(-1), now.AddYears(YearsValid));
        return $"{certificate.ExportCertificatePem()}\n{key.ExportPkcs8PrivateKeyPem()}\n";
    }

    public static X509Certificate2 Parse(TextFile pem)
    {
        try
        {
            // Windows cannot use a key that was only ever in PEM for TLS, so it goes through PKCS #12.
            using var certificate = X509Certificate2.CreateFromPem(pem.Text, pem.Text);
            return X509CertificateLoader.LoadPkcs12(certificate.Export(X509ContentType.Pkcs12), password: null);
        }
        catch (Exception error) when (error is CryptographicException or ArgumentException)
        {
            throw new InputException(
                new Position(pem.Path),
                "this is no certificate with its private key in PEM. 'distsim certificate' makes one.");
        }
    }

    public static string Fingerprint(X509Certificate2? certificate) =>
        certificate?.GetCertHashString(HashAlgorithmName.SHA256) ?? "";

    public static DotNettySslSetup MutualTls(X509Certificate2 certificate) => new(
        certificate,
        suppressValidation: false,
        requireMutualAuthentication: true,
        validateCertificateHostname: false,
        (peer, _, _, _, _) => peer is not null && peer.RawData.AsSpan().SequenceEqual(certificate.RawData));
}
