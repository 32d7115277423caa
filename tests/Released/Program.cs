using OgGen;
using OgGen.Charts;
using OgGen.Cluster;
using OgGen.Data;
using OgGen.Macro;
using OgGen.Tax;
using Released;

Show("fused rule", Surtax.On(30_000));

var reform = Reform.Parse("""{"II_rt7": {"2026": 0.396}, "CTC_c": {"2026": 2500}}""");
var reformed = Policy.Default.Adjust(reform);
var score = Scoring.Score(Policy.Default, reformed, TaxData.Cps, new ScoreOptions { FirstYear = 2026, LastYear = 2027 });
Show("score", score.TotalChange.CombinedTax);

var sample = TaxData.Cps.Sample([.. Enumerable.Range(0, 5_000)]);
var calculator = new Calculator(reformed, sample, 2026);
Show("income tax", calculator.AdvanceTo(2027).WeightedTotal(Records.Columns.IncomeTax));
Show("explained", calculator.Explain(1, Records.Columns.CombinedTax).Amount.Value);

var sides = Comparison.Create(Policy.Default, reformed, sample, 2026);
Table winners = sides.WinnersAndLosers(new TableOptions { Grouping = Grouping.Quantiles(5) });
Console.WriteLine(string.Join(' ', winners.Columns.Select(column => column.Name)));
Show("winners", winners["ALL", "perc_gain"]);
Show("top share", sides.DifferenceTable(TaxMeasure.Income)["Top 1%", "share_of_change"]);
Show(
    "response",
    sides.Respond(new Elasticities { Substitution = 0.25 }).Comparison.Reform.WeightedTotal(Records.Columns.IncomeTax));

var chart = sides.MarginalRateGraph().ToChart() with { Title = "Rates of all", Legend = LegendPosition.TopLeft };
Console.WriteLine(chart.ToHtml().Contains("Rates of all", StringComparison.Ordinal));

await using var worker = await Worker.StartAsync(new WorkerOptions { Listen = "127.0.0.1:0" });
await using var pool = await WorkerPool.ConnectAsync(worker.Address);
var swept = await new Sweep(new YearSpan(2026, 2026), [reform]).ScoreAsync(TaxData.Cps, new SweepOptions { Runner = pool });
Show("sweep", swept["iitax"].ToArray()[0]);

var baseline = OgModel.OgUsa.SolveSteadyState();
var taxed = baseline.SolveReform(baseline.Model.Adjust(Adjustment.Parse("""{"cit_rate": [[0.28]]}""")));
Show("output", taxed.Aggregates.Output / baseline.Aggregates.Output);

// A release may add up in another order, which moves the last few digits.
static void Show(string name, double value) => Console.WriteLine(FormattableString.Invariant($"{name}: {value:G8}"));
