using System.Globalization;
using System.Net;
using System.Net.Sockets;

namespace OgGen.Workers;

/// <summary>Where workers are, and where they may be.</summary>
internal static class Addresses
{
    /// <summary>Reads <c>HOST:PORT</c>, or a port alone for loopback.</summary>
    /// <exception cref="InputException">It is something else, or it is beyond loopback and there are no credentials.</exception>
    public static IPEndPoint Resolve(string address, ClusterCredentials? credentials)
    {
        var colon = address.LastIndexOf(':');
        if (!ushort.TryParse(address.AsSpan(colon + 1), NumberStyles.None, CultureInfo.InvariantCulture, out var port)
            || address.Contains('/'))
        {
            throw new InputException(
                $"'{address}' is not a worker's address. Write HOST:PORT, such as {WorkerSettings.DefaultAddress}.");
        }

        var host = colon <= 0 || address[..colon] == "localhost" ? IPAddress.Loopback : Find(address[..colon]);
        return IPAddress.IsLoopback(host) || credentials is not null
            ? new IPEndPoint(host, port)
            : throw new InputException(
                $"{address} is beyond loopback, where workers and clients need mutual TLS. "
                + "Give --cert, --key and --ca, or use 127.0.0.1.");
    }

    /// <summary>Checks that a worker can listen at an address, and chooses a free port for 0.</summary>
    public static IPEndPoint Claim(IPEndPoint address)
    {
        if (address.Address.Equals(IPAddress.Any) || address.Address.Equals(IPAddress.IPv6Any))
        {
            throw new InputException(
                $"A worker tells the others where it listens, so {address} will not do. "
                + "Give the address by which they reach it.");
        }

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

    private static IPAddress Find(string host)
    {
        try
        {
            return IPAddress.TryParse(host, out var literal)
                ? literal
                : Dns.GetHostAddresses(host).OrderBy(found => found.AddressFamily != AddressFamily.InterNetwork).First();
        }
        catch (Exception failure) when (failure is SocketException or ArgumentException or InvalidOperationException)
        {
            throw new InputException($"There is no host named '{host}'. Check its spelling, or give its IP address.", failure);
        }
    }
}
