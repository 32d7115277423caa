using System.Globalization;
using System.Net;
using System.Net.Sockets;

namespace OgGen.Workers;

/// <summary>Where workers are, and where they may be.</summary>
internal static class Addresses
{
    /// <summary>Reads <c>HOST:PORT</c>, or a port alone for loopback.</summary>
    /// <exception cref="InputException">It is something else, or it is beyond loopback and there are no credentials.</exception>
    public static IPEndPoint Resolve(string address, ClusterCredentials? credentials, Func<string, IPAddress[]>? lookUp = null)
    {
        var colon = address.LastIndexOf(':');
        if (!ushort.TryParse(address.AsSpan(colon + 1), NumberStyles.None, CultureInfo.InvariantCulture, out var port)
            || address.Contains('/'))
        {
            throw new InputException(
                $"'{address}' is not a worker's address. Write HOST:PORT, such as {WorkerSettings.DefaultAddress}.");
        }

        var host = colon <= 0 || address[..colon] == "localhost" ? IPAddress.Loopback : Find(address[..colon], lookUp);
        return IPAddress.IsLoopback(host) || credentials is not null
            ? new IPEndPoint(host, port)
            : throw new InputException(
                $"{address} is beyond loopback, where workers and clients need mutual TLS. "
                + "Give --cert, --key and --ca, or use 127.0.0.1.");
    }

    public static bool IsAny(IPEndPoint address) =>
        address.Address.Equals(IPAddress.Any) || address.Address.Equals(IPAddress.IPv6Any);

    /// <summary>
    /// What to say if a machine's name has turned out to be loopback, or else null. Debian and Ubuntu list a machine's own name
    /// as 127.0.1.1.
    /// </summary>
    public static string? NamedLoopback(string address, IPEndPoint found) =>
        address[..Math.Max(0, address.LastIndexOf(':'))] is [_, ..] host && IPAddress.IsLoopback(found.Address)
        && !IPAddress.TryParse(host, out _) && !host.Contains("localhost", StringComparison.OrdinalIgnoreCase)
            ? $"On this machine {host} stands for {found.Address}, which other machines cannot reach. "
                + "Give the IP address by which they know it."
            : null;

    /// <summary>Checks that a worker can listen at an address, and chooses a free port for 0.</summary>
    public static IPEndPoint Claim(IPEndPoint address)
    {
        try
        {
            using var socket = new Socket(address.AddressFamily, SocketType.Stream, ProtocolType.Tcp);
            socket.Bind(address);
            return (IPEndPoint)socket.LocalEndPoint!;
        }
        catch (SocketException failure)
        {
            throw new InputException(
                $"Cannot listen on {address}: {failure.Message}. Give an address of this machine and a free port.", failure);
        }
    }

    private static IPAddress Find(string host, Func<string, IPAddress[]>? lookUp)
    {
        try
        {
            return IPAddress.TryParse(host, out var literal)
                ? literal
                : (lookUp ?? Dns.GetHostAddresses)(host)
                    .OrderBy(found => found.AddressFamily != AddressFamily.InterNetwork).First();
        }
        catch (Exception failure) when (failure is SocketException or ArgumentException or InvalidOperationException)
        {
            throw new InputException($"There is no host named '{host}'. Check its spelling, or give its IP address.", failure);
        }
    }
}
