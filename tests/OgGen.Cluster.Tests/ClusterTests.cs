using OgGen.Macro;

namespace OgGen.Cluster.Tests;

public sealed class ClusterTests : IDisposable
{
    private static readonly string Households = Repository.File("samples/data/households.csv");
    private static readonly string[] SmallSweep = ["sweep", Repository.File("samples/sweeps/list.json"), "--data", Households];

    private readonly ScratchFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public async Task With_the_first_of_three_workers_killed_midway_a_sweep_is_byte_for_byte_the_local_one()
    {
        var spec = folder.Write(
            "sweep.json", """{"years": "2026", "grid": {"II_rt7": {"2026": {"from": 0.3, "to": 0.449, "step": 0.001}}}}""");
        var (local, spread) = (folder.PathOf("local.csv"), folder.PathOf("spread.csv"));
        using var first = await WorkerProcess.StartAsync();
        using var second = await WorkerProcess.StartAsync("--join", first.Address);
        using var third = await WorkerProcess.StartAsync("--join", second.Address);

        var running = Task.Run(() => CommandRun.Of("sweep", spec, "--out", spread, "--cluster", first.Address));
        while (!running.IsCompleted && new FileInfo(spread + ".partial") is not { Exists: true, Length: > 1000 })
        {
            await Task.Delay(10);
        }

        first.Kill();
        var run = await running;
        run.Succeeds();
        CommandRun.Of("sweep", spec, "--out", local).Succeeds();

        Assert.Contains($"{first.Address} is lost", run.Error, StringComparison.Ordinal);
        Assert.Equal(await File.ReadAllBytesAsync(local), await File.ReadAllBytesAsync(spread));

        // The others are still a cluster, and the loss of the last of them ends a sweep with its progress kept.
        second.Kill();
        running = Task.Run(() => CommandRun.Of("sweep", spec, "--out", spread, "--cluster", third.Address));
        while (!running.IsCompleted && new FileInfo(spread + ".partial") is not { Exists: true, Length: > 1000 })
        {
            await Task.Delay(10);
        }

        third.Kill();
        (await running).IsRefused("Every worker of the cluster is lost");
        Assert.Contains("Resuming", CommandRun.Of("sweep", spec, "--out", spread).Error, StringComparison.Ordinal);
        Assert.Equal(await File.ReadAllBytesAsync(local), await File.ReadAllBytesAsync(spread));
    }

    [Fact]
    public async Task A_worker_takes_a_sweep_of_its_own_data_with_every_option_and_refuses_other_data()
    {
        string[] sweep =
        [
            .. SmallSweep, "--exact", "--baseline", Repository.File("samples/reforms/top-rates.json"),
            "--behavior", Repository.File("samples/data/behavior.json"),
        ];
        var resaved = folder.Write("copy.csv", (await File.ReadAllTextAsync(Households)).ReplaceLineEndings("\r\n"));
        using var worker = await WorkerProcess.StartAsync("--data", resaved);

        Assert.Equal(CommandRun.Of(sweep).Succeeds(), CommandRun.Of([.. sweep, "--cluster", worker.Address]).Succeeds());
        CommandRun.Of([.. SmallSweep[..2], "--cluster", worker.Address]).IsRefused(worker.Address, "other data", "--data");
    }

    [Fact]
    public async Task An_estimation_on_a_cluster_is_the_local_one()
    {
        var model = Repository.File("tests/OgGen.Macro.Tests/Cases/small_model.json.gz");
        string[] estimate =
            ["og", "estimate-beta", "--base", "og-core", model, "--draws", "50", "--bounds", "0.93,0.97", "--json"];
        using var worker = await WorkerProcess.StartAsync();

        Assert.Equal(CommandRun.Of(estimate).Succeeds(), CommandRun.Of([.. estimate, "--cluster", worker.Address]).Succeeds());
    }

    [Fact]
    public async Task A_worker_of_another_build_refuses_clients_and_joiners()
    {
        foreach (var file in Directory.GetFiles(AppContext.BaseDirectory))
        {
            File.Copy(file, folder.PathOf(Path.GetFileName(file)));
        }

        var library = await File.ReadAllBytesAsync(folder.PathOf("OgGen.Macro.dll"));
        library[library.AsSpan().IndexOf(typeof(OgModel).Module.ModuleVersionId.ToByteArray())] ^= 1;
        await File.WriteAllBytesAsync(folder.PathOf("OgGen.Macro.dll"), library);
        using var worker = await WorkerProcess.StartInAsync(folder.Root);

        CommandRun.Of([.. SmallSweep, "--cluster", worker.Address]).IsRefused("It runs version", "same package");
        CommandRun.Of("worker", "--listen", "127.0.0.1:0", "--join", worker.Address).IsRefused("It runs version");
    }

    [Fact]
    public async Task With_TLS_each_side_admits_only_certificates_from_its_authority()
    {
        using var ours = new Authority("ours");
        using var theirs = new Authority("theirs");
        using var first = await WorkerProcess.StartAsync(["--data", Households, .. ours.Issue("first")]);
        using var second =
            await WorkerProcess.StartAsync(["--data", Households, "--join", first.Address, .. ours.Issue("second", theirs)]);
        string[] sweep = [.. SmallSweep, "--cluster", first.Address];

        Assert.Equal(CommandRun.Of(SmallSweep).Succeeds(), CommandRun.Of([.. sweep, .. ours.Issue("client")]).Succeeds());
        CommandRun.Of(sweep).IsRefused("did not accept", "--cert");

        // Trust on one side alone is not enough: first only the client has it, then only the worker.
        CommandRun.Of([.. sweep, .. theirs.Issue("stranger", ours)]).IsRefused("did not accept", "same authority");
        CommandRun.Of([.. SmallSweep, "--cluster", second.Address, .. theirs.Issue("wary")]).IsRefused("did not accept");

        CommandRun.Of([.. sweep, .. ours.Issue("mixed")[..4], .. theirs.Issue("other")[4..]]).IsRefused("does not vouch");
        CommandRun.Of("worker", "--listen", first.Address).IsRefused("Cannot listen", "free port");
    }

    [Theory]
    [InlineData("--listen 0.0.0.0:0", "mutual TLS")]
    [InlineData("--listen 127.0.0.1", "HOST:PORT")]
    [InlineData("--listen 127.0.0.1:70000", "HOST:PORT")]
    [InlineData("--listen 127.0.0.1:0 --cert a.pem", "--ca")]
    [InlineData("--listen 127.0.0.1:0 --cert a.pem --ca absent.pem", "absent.pem")]
    public void A_worker_does_not_start_with_wrong_options(string options, string message) =>
        CommandRun.Of(["worker", .. options.Split(' ')]).IsRefused(message);
}
