using System.Text.Json.Nodes;
using OgGen.Data;

namespace OgGen.Tax.Tests;

public class TableAnswerTests
{
    private static readonly string[] Ratios = ["perc_cut", "perc_inc", "mean", "pc_aftertaxinc"];

    [Theory]
    [On(Cases.Kept)]
    [On(Cases.Full)]
    public void Distribution_difference_and_diagnostic_tables_match(Cases cases)
    {
        foreach (var setup in Answers.List(cases.File("analysis/tables.json")).GroupBy(item => item.Text("setup")))
        {
            var sides = Setups.Load(cases, setup.Key);
            Assert.All(setup, item => Compare(item, Make(item, sides)));
        }
    }

    [ReferenceFact]
    public void Tables_on_the_CPS_match()
    {
        var folder = Reference.Answer("cps/analysis");
        foreach (var run in Answers.List(Path.Combine(folder, "tables.json"))
            .GroupBy(item => (item.Text("reform"), item.Whole("year"), item.Flag("exact"))))
        {
            var (reform, year, exact) = run.Key;
            var sides = Comparison.Create(
                Policy.Default, Policy.Default.With(folder, reform), TaxData.Cps, year, options: new() { Exact = exact });
            Assert.All(run, item => Compare(item, Make(item, sides)));
        }
    }

    [ReferenceFact]
    public void The_published_diagnostic_table_matches()
    {
        var folder = Reference.Answer("cps/published");
        var lines = File.ReadAllLines(Path.Combine(folder, "cpscsv_agg_expect.csv"));
        var published = Table.Read(Path.Combine(folder, "cpscsv_agg_expect.csv"));

        var table = new Calculator(Policy.Default.With(folder, "full-claiming.json"), TaxData.Cps, 2017).DiagnosticTable(19);

        Assert.Equal(lines[0].Split(',')[1..], table.Columns.Skip(1).Select(column => column.Name));
        Assert.All(
            Enumerable.Range(0, 25),
            row => Assert.StartsWith(table.Columns[0].Text(row), lines[row + 1].TrimStart('"'), StringComparison.Ordinal));
        Assert.All(
            table.Columns.Skip(1), year => Answers.Near(published[year.Name].ToArray(), year.ToArray(), _ => 0.056, year.Name));
    }

    [ReferenceFact]
    public void The_published_table_columns_match_on_the_sub_sample()
    {
        var folder = Reference.Answer("cps/published");
        var sample = TaxData.Cps.Sample(Answers.CpsPositions(Table.Read(Path.Combine(folder, "subsample.csv"))));
        var baseline = Policy.Default.With(folder, "full-claiming.json");
        var sides = Comparison.Create(baseline, baseline.With(Reform.Parse("""{"II_rt1": {"2013": 0.15}}""")), sample, 2014);
        Assert.All(Answers.List(Path.Combine(folder, "tables.json")), item =>
        {
            var options = new TableOptions { Grouping = GroupingOf(item) };
            var table = item.Text("table") == "difference"
                ? sides.DifferenceTable(options: options)
                : sides.Reform.DistributionTable(options);
            Answers.Near(item.Numbers("expected"), table[item.Text("column")].ToArray(), _ => 0.051, item.Text("column"));
        });
    }

    private static Grouping GroupingOf(JsonNode item) =>
        item.Text("grouping") switch
        {
            "weighted_deciles" => Grouping.Deciles,
            "standard_income_bins" => Grouping.StandardBins,
            _ => Grouping.SoiBins,
        };

    private static Table Make(JsonNode item, Comparison sides)
    {
        var isBaseline = item.Text("side") == "baseline";
        if (item.Text("table") == "diagnostic")
        {
            return (isBaseline ? sides.Baseline : sides.Reform).DiagnosticTable(item.Whole("years"));
        }

        var options = new TableOptions
        {
            Grouping = GroupingOf(item),
            CountPeople = item.Flag("people"),
            Scaled = (bool?)item["scaling"] ?? true,
        };
        var tax = item.Text("tax") switch
        {
            "iitax" => TaxMeasure.Income,
            "payrolltax" => TaxMeasure.Payroll,
            _ => TaxMeasure.Combined,
        };
        return item.Text("table") == "difference" ? sides.DifferenceTable(tax, options)
            : isBaseline ? sides.DistributionTables(options).Baseline
            : sides.DistributionTables(options).Reform;
    }

    // At some edges the last bits decide where a unit falls, so a case may pool the rows beside them.
    private static void Compare(JsonNode item, Table table)
    {
        var rows = item["rows"]!;
        string[] names = [.. rows.AsObject().Select(row => row.Key)];
        string[][] pooled =
            [.. item["pooled"]?.AsArray().Select(run => run.Items().Select(name => (string)name!).ToArray()) ?? []];
        Assert.Equal(names, Enumerable.Range(0, table.RowCount).Select(table.Columns[0].Text));
        Assert.Equal(item["columns"].Items().Select(name => (string?)name), table.Columns.Skip(1).Select(column => column.Name));
        foreach (var (i, column) in table.Columns.Skip(1).Index())
        {
            var largest = names.Select(name => Math.Abs(rows.Numbers(name)[i])).Where(double.IsFinite).Max();
            var runs = names.Except(pooled.SelectMany(run => run))
                .Select(name => new[] { name })
                .Concat(Ratios.Contains(column.Name) ? [] : pooled);
            foreach (var run in runs)
            {
                var tolerance = item.Text("table") != "diagnostic" ? 1e-6 + (1e-9 * largest)
                    : run[0].EndsWith("(#m)", StringComparison.Ordinal) ? 0.01001
                    : 0.001001;
                Answers.Near(
                    run.Sum(name => rows.Numbers(name)[i]),
                    run.Sum(name => table[name, column.Name]),
                    tolerance,
                    $"{column.Name} of {run[0]}");
            }
        }
    }
}
