using OgGen.Data;
using OgGen.Reports;
using OgGen.Workers;
using static MyModel.Households.Columns;

namespace OgGen.Analysis.Tests;

/// <summary>The C# that the manual shows.</summary>
public class ManualExamples
{
    [Fact]
    public void A_study_scores_tabulates_solves_and_reports()
    {
        using var folder = new ScratchFolder();
        var path = folder.PathOf("reform.html");

        var study = new Study(Declaration.Model);
        var reform = Adjustment.Parse("""{"child_amount": {"2026": 2000}}""");
        var reformed = study.Apply(reform);

        var cost = study.Score(reformed).TotalChange.Revenue;
        var poverty = study.Compare(reformed, 2026).Tabulate(new() { By = Breakdown.Categories(Children) }).Poverty();
        var benefits = study.Calculate(2026, reformed).Calculate(Benefit).Read(Benefit);
        var paidFor = study.Solve([reform], new SolveRequest("rate") { Target = 0 });
        new ReformReport(study, reformed) { Title = "A larger child benefit" }.Save(path);

        Assert.True(cost < -1e9);
        Assert.InRange(study.Score(study.Apply(paidFor.Reform)).TotalChange.Revenue, -1e3, 1e3);
        Assert.Contains("ALL", poverty.ToMarkdown(), StringComparison.Ordinal);
        Assert.Contains(2000, benefits);
        Assert.Contains("A larger child benefit", File.ReadAllText(path), StringComparison.Ordinal);
    }

    [Fact]
    public async Task A_sweep_gives_the_same_on_a_worker()
    {
        var study = new Study(Declaration.Model);
        double[] rates = [0.19, 0.21, 0.23];
        var sweep = new ReformSweep(new(2026, 2027), rates.Select(Adjustment[] (rate) => [new PolicyChanges().Rate(rate, 2026)]));
        var local = await sweep.ScoreAsync(study);

        var build = WorkerJob.BuildOf(study.Model);
        var settings = new WorkerSettings(build, WorkerJob.Sweeps(study.Model, study.Data)) { Listen = "127.0.0.1:0" };
        await using var worker = await WorkerHost.StartAsync(settings);
        await using var cluster = await WorkerClient.ConnectAsync(worker.Address, build);
        var spread = await sweep.ScoreAsync(study, new SweepRequest { Runner = cluster.ScoreAsync });

        Assert.Equal(6, local.RowCount);
        Assert.Equal(local.ToCsv(), spread.ToCsv());
    }
}
