using System.Security.Cryptography;
using System.Security.Cryptography.X509Certificates;

namespace OgGen.Cluster.Tests;

/// <summary>A certificate authority that lasts for one test.</summary>
internal sealed class Authority : IDisposable
{
    private readonly ScratchFolder folder = new();
    private readonly ECDsa key = ECDsa.Create(ECCurve.NamedCurves.nistP256);
    private readonly X509Certificate2 certificate;

    public Authority(string name)
    {
        var request = new CertificateRequest($"CN={name}", key, HashAlgorithmName.SHA256);
        request.CertificateExtensions.Add(X509BasicConstraintsExtension.CreateForCertificateAuthority());
        certificate = request.CreateSelfSigned(DateTimeOffset.UtcNow.AddDays(-2), DateTimeOffset.UtcNow.AddDays(2));
        Pem = certificate.ExportCertificatePem();
    }

    public string Pem { get; }

    /// <summary>The one use that its certificates allow, if they do not allow all.</summary>
    public string? Use { get; init; }

    /// <summary>The options of a machine that has a certificate from this authority, and trusts it and any others.</summary>
    public string[] Issue(string name, params Authority[] alsoTrusted)
    {
        using var own = ECDsa.Create(ECCurve.NamedCurves.nistP256);
        var request = new CertificateRequest($"CN={name}", own, HashAlgorithmName.SHA256);
        if (Use is not null)
        {
            request.CertificateExtensions.Add(new X509EnhancedKeyUsageExtension([new Oid(Use)], critical: false));
        }

        using var issued = request
            .Create(
                certificate,
                DateTimeOffset.UtcNow.AddDays(-1),
                DateTimeOffset.UtcNow.AddDays(1),
                [1, .. name.Select(letter => (byte)letter)]);
        return
        [
            "--cert", folder.Write($"{name}.pem", issued.ExportCertificatePem()),
            "--key", folder.Write($"{name}.key", own.ExportPkcs8PrivateKeyPem()),
            "--ca",
            folder.Write($"{name}-ca.pem", string.Join('\n', alsoTrusted.Prepend(this).Select(authority => authority.Pem))),
        ];
    }

    public void Dispose()
    {
        certificate.Dispose();
        key.Dispose();
        folder.Dispose();
    }
}
