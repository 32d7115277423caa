using OgGen.Tax;

namespace OgGen.Cluster.Tests;

public class ManualExample
{
    [Fact]
    public async Task A_sweep_from_CSharp_is_the_same_on_a_worker()
    {
        double[] rates = [0.37, 0.39, 0.41];
        var sweep =
            new Sweep(new YearSpan(2026, 2027), rates.Select(rate => (Reform)new PolicyChanges().Rate7(rate, year: 2026)));
        var local = await sweep.ScoreAsync(TaxData.Cps);

        await using var worker = await Worker.StartAsync(new WorkerOptions { Listen = "127.0.0.1:0" });
        await using var pool = await WorkerPool.ConnectAsync(worker.Address);
        var spread = await sweep.ScoreAsync(TaxData.Cps, new SweepOptions { Runner = pool });

        Assert.Equal(local["iitax"].ToArray(), spread["iitax"].ToArray());
        Assert.Equal([0, 0, 1, 1, 1, 1], local["iitax"].ToArray().Select(Math.Sign));
    }
}
