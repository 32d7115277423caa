using System.Collections.Concurrent;
using System.Globalization;
using System.Net;
using System.Net.Sockets;
using System.Text;

namespace OgGen.Macro.Tests;

/// <summary>A stand-in for the UN and the World Bank, on a loopback port, that serves <see cref="InventedCountry"/>.</summary>
internal sealed class DataServer : IDisposable
{
    public const string Token = "made-up-token-5309";

    private readonly TcpListener listener = new(IPAddress.Loopback, 0);
    private readonly CancellationTokenSource stopping = new();

    public DataServer()
    {
        listener.Start();
        Address = $"http://127.0.0.1:{((IPEndPoint)listener.LocalEndpoint).Port}";
        _ = Task.Run(AcceptAsync);
    }

    public string Address { get; }

    public ConcurrentQueue<Request> Requests { get; } = new();

    /// <summary>Gives a reply in place of the usual one, or null.</summary>
    public Func<Request, Reply?> Override { get; init; } = _ => null;

    public void Dispose()
    {
        stopping.Cancel();
        listener.Dispose();
    }

    private static Reply Usual(Request request) => request.Path.Split('/', '?') switch
    {
        [_, "un", ..] when request.Authorization != $"Bearer {Token}" => new(401),
        [_, "un", "data", "indicators", var indicator, "locations", "554", "start", var first, "end", var last, "format=csv"] =>
            new(200, InventedCountry.Table(Whole(indicator), Whole(first), Whole(last))),
        [_, "wb", "country", InventedCountry.Code, "indicator", "SH.DYN.NMRT", _] =>
            new(200, "\uFEFF" + """[{"page":1,"pages":1,"per_page":"50"},[{"date":"2020","value":2.5}]]"""),
        _ => new(404),
    };

    private static int Whole(string text) => int.Parse(text, CultureInfo.InvariantCulture);

    private async Task AcceptAsync()
    {
        while (!stopping.IsCancellationRequested)
        {
            _ = AnswerAsync(await listener.AcceptTcpClientAsync(stopping.Token));
        }
    }

    private async Task AnswerAsync(TcpClient client)
    {
        using var connection = client;
        using var reader = new StreamReader(client.GetStream());
        var request = new Request((await reader.ReadLineAsync())!.Split(' ')[1], null);
        while (await reader.ReadLineAsync() is { Length: > 0 } header)
        {
            request = header.Split(": ", 2) is ["Authorization", var value] ? request with { Authorization = value } : request;
        }

        Requests.Enqueue(request);
        var reply = Override(request) ?? Usual(request);
        var body = Encoding.UTF8.GetBytes(reply.Body);
        var head =
            $"HTTP/1.1 {reply.Status} Status\r\nConnection: close\r\nContent-Length: {body.Length + reply.MissingBytes}\r\n\r\n";
        await client.GetStream().WriteAsync((byte[])[.. Encoding.ASCII.GetBytes(head), .. body]);
        await Task.Delay(reply.Stalls ? Timeout.Infinite : 0, stopping.Token);
    }

    public sealed record Request(string Path, string? Authorization);

    /// <summary>A reply that promises some bytes more than it has, and then stalls or hangs up.</summary>
    public sealed record Reply(int Status, string Body = "", int MissingBytes = 0, bool Stalls = false);
}
