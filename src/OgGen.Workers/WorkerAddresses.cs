using System.Net;

namespace OgGen.Workers;

/// <summary>The addresses of a worker that is about to start, resolved and checked against one another.</summary>
/// <param name="Listen">Where it binds.</param>
/// <param name="Advertised">Where the others reach it.</param>
/// <param name="Join">The worker that it joins, if any.</param>
/// <param name="Warnings">What is suspect in them.</param>
internal sealed record WorkerAddresses(IPEndPoint Listen, IPEndPoint Advertised, IPEndPoint? Join, string[] Warnings)
{
    /// <exception cref="InputException">The others could not reach the worker, or it cannot listen there.</exception>
    public static WorkerAddresses Of(WorkerSettings settings, Func<string, IPAddress[]>? lookUp = null)
    {
        IPEndPoint Resolve(string address) => Addresses.Resolve(address, settings.Credentials, lookUp);
        var listen = Resolve(settings.Listen);
        var advertised = settings.Advertise is null ? listen : Resolve(settings.Advertise);
        var join = settings.Join is null ? null : Resolve(settings.Join);
        if (Addresses.IsAny(advertised))
        {
            throw new InputException(
                $"A worker tells the others where it is, so {advertised} will not do. "
                + "Give the address by which they reach it as --advertise HOST:PORT.");
        }

        // Without TLS a worker is for this machine alone, where such a name serves.
        string?[] doubts =
            [Addresses.NamedLoopback(settings.Listen, listen), Addresses.NamedLoopback(settings.Advertise ?? "", advertised)];
        string[] warnings = [.. doubts.OfType<string>().Distinct()];
        if (warnings is [var doubt, ..] && settings.Credentials is not null)
        {
            throw new InputException(doubt);
        }

        if (join is not null && IPAddress.IsLoopback(advertised.Address) != IPAddress.IsLoopback(join.Address))
        {
            throw new InputException(
                $"Only one of {advertised} and {join} is on loopback, where other machines cannot reach it. "
                + "Use one network for both.");
        }

        listen = Addresses.Claim(listen);
        return new(listen, advertised.Port == 0 ? new(advertised.Address, listen.Port) : advertised, join, warnings);
    }
}
