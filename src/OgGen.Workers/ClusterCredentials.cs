using System.Security.Cryptography;
using System.Security.Cryptography.X509Certificates;
using Orleans.Connections.Security;

namespace OgGen.Cluster;

/// <summary>
/// One machine's side of mutual TLS. Whoever holds a certificate from the authority belongs to the cluster, whatever name it
/// bears, and the system's own authorities count for nothing.
/// </summary>
public sealed class ClusterCredentials
{
    private readonly X509Certificate2 certificate;
    private readonly X509Certificate2Collection authorities;

    private ClusterCredentials(X509Certificate2 certificate, X509Certificate2Collection authorities) =>
        (this.certificate, this.authorities) = (certificate, authorities);

    /// <summary>Reads PEM files.</summary>
    /// <param name="certificate">This machine's certificate.</param>
    /// <param name="key">Its unencrypted private key, or null if that is in the certificate's file.</param>
    /// <param name="authority">
    /// The certificate of the authority that signs those of all the machines, with any intermediate ones.
    /// </param>
    /// <exception cref="InputException">A file is not what it should be, or the others would refuse the certificate.</exception>
    public static ClusterCredentials Load(string certificate, string? key, string authority)
    {
        var authorities = new X509Certificate2Collection();
        Read(authority, "the authority's certificate", () =>
        {
            authorities.ImportFromPemFile(authority);
            return authorities.FirstOrDefault() ?? throw new CryptographicException("It holds no certificate.");
        });
        using var pair = Read(key is null ? certificate : $"{certificate} and {key}", "a certificate and its private key", () =>
            X509Certificate2.CreateFromPemFile(certificate, key));

        // Windows cannot use a key that was read from PEM until it has been through PKCS #12.
        var credentials =
            new ClusterCredentials(X509CertificateLoader.LoadPkcs12(pair.Export(X509ContentType.Pkcs12), null), authorities);
        if (pair.Extensions.OfType<X509EnhancedKeyUsageExtension>()
            .Any(uses => uses.EnhancedKeyUsages["1.3.6.1.5.5.7.3.1"] is null
                || uses.EnhancedKeyUsages["1.3.6.1.5.5.7.3.2"] is null))
        {
            throw new InputException(
                $"{certificate}: The certificate must allow both serverAuth and clientAuth. Issue it with both uses.");
        }

        return credentials.Fault(pair) is { } fault
            ? throw new InputException(
                $"{certificate}: The authority in {authority} does not vouch for it ({fault}). Have it issue a new one.")
            : credentials;
    }

    internal void Configure(TlsOptions tls)
    {
        tls.LocalCertificate = certificate;
        tls.RemoteCertificateMode = tls.ClientCertificateMode = RemoteCertificateMode.RequireCertificate;
        tls.RemoteCertificateValidation = (remote, _, _) => remote is not null && Fault(remote) is null;
        tls.OnAuthenticateAsClient = (_, client) => client.TargetHost = Protocol.ClusterName;
    }

    private static X509Certificate2 Read(string name, string content, Func<X509Certificate2> read)
    {
        try
        {
            return read();
        }
        catch (Exception failure) when (failure is CryptographicException or ArgumentException or IOException)
        {
            throw new InputException($"{name}: This must be {content}, as PEM without a password. {failure.Message}", failure);
        }
    }

    private string? Fault(X509Certificate2 candidate)
    {
        using var chain = new X509Chain();
        chain.ChainPolicy.TrustMode = X509ChainTrustMode.CustomRootTrust;
        chain.ChainPolicy.CustomTrustStore.AddRange(authorities);
        chain.ChainPolicy.RevocationMode = X509RevocationMode.NoCheck;
        chain.ChainPolicy.DisableCertificateDownloads = true;
        return chain.Build(candidate)
            ? null
            : string.Join("; ", chain.ChainStatus.Select(status => status.StatusInformation.Trim()));
    }
}
