using System.Net;
using System.Net.Sockets;
using OgGen.Workers;

namespace OgGen.Cluster.Tests;

public sealed class AddressTests
{
    private static readonly WorkerSettings Echo =
        new("1", new WorkerJob("length", (request, _) => [[request.Length]])) { Listen = "127.0.0.1:0" };

    [Fact]
    public void A_name_that_stands_for_loopback_is_refused_with_TLS_and_draws_a_warning_without()
    {
        using var authority = new Authority("ours");
        var files = authority.Issue("node1");
        var secured = Echo with { Credentials = ClusterCredentials.Load(files[1], files[3], files[5]) };
        const string Cause = "node1 stands for 127.0.1.1, which other machines cannot reach";
        static IPAddress[] AsOnDebian(string host) => [IPAddress.Parse("127.0.1.1")];

        Assert.All(
            [secured with { Listen = "node1:0" }, secured with { Advertise = "node1:7340" }],
            settings => Assert.Contains(
                Cause, Assert.Throws<InputException>(() => WorkerAddresses.Of(settings, AsOnDebian)).Message));
        Assert.Contains(Cause, Assert.Single(WorkerAddresses.Of(Echo with { Advertise = "node1:7340" }, AsOnDebian).Warnings));
        Assert.Empty(WorkerAddresses.Of(secured with { Listen = "localhost:0" }).Warnings);
        Assert.Contains(
            "--advertise",
            Assert.Throws<InputException>(() => WorkerAddresses.Of(secured with { Listen = "0.0.0.0:0" })).Message);
    }

    [Fact]
    public async Task A_worker_behind_a_mapped_port_is_reached_and_named_by_its_advertised_address()
    {
        using var outside = new TcpListener(IPAddress.Loopback, 0);
        outside.Start();
        var first = await WorkerHost.StartAsync(Echo);
        await using var inside =
            await WorkerHost.StartAsync(Echo with { Advertise = $"{outside.LocalEndpoint}", Join = first.Address });
        var forwarded = new TaskCompletionSource();
        _ = ForwardAsync(outside, IPEndPoint.Parse(inside.ListeningAddress), forwarded);

        await using var client = await WorkerClient.ConnectAsync(first.Address, Echo.Build);
        await forwarded.Task.WaitAsync(TimeSpan.FromMinutes(1));
        await first.DisposeAsync();

        Assert.Equal($"{outside.LocalEndpoint}", inside.Address);
        Assert.Equal([[3.0]], await client.RunAsync("length", "abc", default));
    }

    [Fact]
    public async Task A_client_waits_for_a_worker_that_is_starting_and_warns_of_another_platform()
    {
        var address = $"{Addresses.Claim(new(IPAddress.Loopback, 0))}";
        var absent = await Assert.ThrowsAsync<WorkerLostException>(
            () => WorkerLink.OpenAsync(IPEndPoint.Parse(address), null, TimeSpan.Zero, default));
        Assert.Contains("No worker answers", absent.Message);

        var waiting = WorkerLink.OpenAsync(IPEndPoint.Parse(address), null, TimeSpan.FromMinutes(1), default);
        await Task.Delay(500);
        await using var worker = await WorkerHost.StartAsync(Echo with { Listen = address, Platform = "other-arm64" });
        await (await waiting).DisposeAsync();

        var warning = new TaskCompletionSource<string>();
        await using var client = await WorkerClient.ConnectAsync(address, Echo.Build, warn: text => warning.TrySetResult(text));
        Assert.Contains("runs on other-arm64", await warning.Task.WaitAsync(TimeSpan.FromMinutes(1)));
    }

    [Theory]
    [InlineData("1.3.6.1.5.5.7.3.1")]
    [InlineData("1.3.6.1.5.5.7.3.2")]
    public void A_certificate_for_one_side_of_a_connection_is_refused(string use)
    {
        using var authority = new Authority("ours") { Use = use };

        CommandRun.Of(["worker", "--listen", "127.0.0.1:0", .. authority.Issue("half")])
            .IsRefused("half.pem: The certificate must allow both serverAuth and clientAuth");
    }

    private static async Task ForwardAsync(TcpListener outside, IPEndPoint inside, TaskCompletionSource forwarded)
    {
        while (true)
        {
            _ = JoinAsync(await outside.AcceptTcpClientAsync());
        }

        async Task JoinAsync(TcpClient caller)
        {
            using var near = caller;
            using var far = new TcpClient();
            await far.ConnectAsync(inside);
            forwarded.TrySetResult();
            await Task.WhenAny(near.GetStream().CopyToAsync(far.GetStream()), far.GetStream().CopyToAsync(near.GetStream()));
        }
    }
}
