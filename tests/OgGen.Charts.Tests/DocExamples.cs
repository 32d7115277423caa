using OgGen.Charts.Tc;
using OgGen.Data;
using OgGen.Tax;

namespace OgGen.Charts.Tests;

/// <summary>The examples of docs/files.md, docs/tables.md and docs/tc.md.</summary>
public sealed class DocExamples : IDisposable
{
    private readonly ScratchFolder scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void Files()
    {
        var path = scratch.Write("units.csv", "RECID,MARS,e00300\n1,1,50000\n2,1,\n");

        var table = Table.Read(path, new ReadOptions { BlankAsZero = true });
        var data = TaxData.FromTable(table, 2026);
        var results = new Calculator(Policy.Default, data, 2026).Results;
        results.ToTable(Records.Columns.Id, Records.Columns.IncomeTax).Save(Path.ChangeExtension(path, ".parquet"));

        Assert.Equal([3820, 0], Table.Read(scratch.PathOf("units.parquet"))["iitax"].ToArray());
    }

    [Fact]
    public void Tables_and_graphs()
    {
        var path = scratch.PathOf("couples.html");

        var reformed = Policy.Default.Adjust(Reform.Parse("""{"II_rt7": {"2026": 0.396}}"""));
        var sides = Comparison.Create(Policy.Default, reformed, TaxData.Cps, 2026);

        var difference = sides.DifferenceTable(TaxMeasure.Income);
        var topShare = difference["Top 1%", "share_of_change"];

        var seniors = sides.WinnersAndLosers(new TableOptions
        {
            Grouping = Grouping.Quantiles(5),
            Income = Records.Columns.Agi,
            Subgroup = Subgroup.Where(Records.Columns.TaxpayerAge, age => age >= 65),
        });
        Console.WriteLine(seniors.ToMarkdown());

        var graph = sides.MarginalRateGraph(new() { FilingStatus = FilingStatus.Joint, Tax = TaxMeasure.Income });
        var chart = graph.ToChart() with { Title = "Marginal rates of couples", Legend = LegendPosition.TopLeft };
        chart.Save(path);

        Assert.InRange(topShare, 95, 100.001);
        Assert.Equal((0, true), (seniors["60-80", "perc_loss"], seniors["80-100", "perc_loss"] > 0));
        Assert.Equal(16, difference.ToDataFrame().Rows.Count);
        Assert.Contains("<title>Marginal rates of couples</title>", File.ReadAllText(path), StringComparison.Ordinal);
    }

    [Fact]
    public void Tc()
    {
        var folder = scratch.Root;

        var run = TcRun.Load(new TcOptions("cps.csv", 2026) { Outputs = TcOutputs.Tables, OutputFolder = folder });
        run.Write();
        run.NextYear().Write();

        Assert.Equal(
            ["cps-26-#-#-#-#.tables", "cps-27-#-#-#-#.tables"], Directory.GetFiles(folder).Select(Path.GetFileName).Order());
    }
}
