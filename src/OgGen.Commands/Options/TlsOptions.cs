using System.CommandLine;
using OgGen.Cluster;

namespace OgGen.Commands.Options;

/// <summary>The files by which workers and their clients know one another.</summary>
internal sealed class TlsOptions
{
    private readonly Option<string> certificate =
        new("--cert") { Description = "This machine's certificate, for mutual TLS.", HelpName = "PEM" };
    private readonly Option<string> key =
        new("--key") { Description = "Its private key, if that is not in the same file.", HelpName = "PEM" };
    private readonly Option<string> authority =
        new("--ca") { Description = "The authority that signs every machine's certificate.", HelpName = "PEM" };

    public TlsOptions(Command command) => Array.ForEach([certificate, key, authority], command.Options.Add);

    public bool AreGiven(ParseResult parsed) =>
        (parsed.GetValue(certificate) ?? parsed.GetValue(key) ?? parsed.GetValue(authority)) is not null;

    public ClusterCredentials? Read(ParseResult parsed) =>
        parsed.GetValue(certificate) is { } own
            && parsed.GetValue(authority) is { } signer ? ClusterCredentials.Load(own, parsed.GetValue(key), signer)
        : AreGiven(parsed) ? throw new InputException("Mutual TLS needs both --cert and --ca. Give the one that is missing.")
        : null;
}
