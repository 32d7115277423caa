using System.Text.Json.Nodes;
using OgGen.Data;

namespace OgGen.Analysis.Tests;

/// <summary>The template's model, on three households whose results are worked out here.</summary>
public sealed class CommandTests : IDisposable
{
    private readonly ScratchFolder folder = new();
    private readonly string data;
    private readonly string reform;

    // In 2025: taxes of 0, 3,600 and 9,600, and benefits of 3,000, 0 and 500.
    public CommandTests()
    {
        data = folder.Write("h.csv", "id,weight,adults,children,income\n1,10,2,2,10000\n2,20,1,0,30000\n3,10,3,1,60000\n");
        reform = folder.Write("r.json", """{"rate": {"2025": 0.25}, "child_amount": {"2025": 2000}}""");
    }

    public void Dispose() => folder.Dispose();

    [Fact]
    public void A_score_counts_a_tax_as_revenue_and_a_benefit_as_its_loss()
    {
        var score = JsonNode.Parse(Run("score", reform, "--data", data, "--years", "2025", "--json", "--provisions"))!;

        Assert.Equal([42_000, 15_000, 27_000], Totals(score["total_change"]!));
        Assert.Equal(-27_000, score["deciles"]!.AsArray().Sum(decile => (double)decile!["gain"]!), 6);
        Assert.Equal(
            [("Rate of income tax", 42_000), ("Benefit for each child", -15_000)],
            score["provisions"]!.AsArray().Select(one => ((string)one!["title"]!, Totals(one["total_change"]!)[2])));
    }

    [Fact]
    public void The_default_data_are_aged_and_the_law_is_indexed_as_declared()
    {
        var (first, later) = (Calc("2025"), Calc("2027"));
        Table Calc(string year) => Table.Read(folder.Write($"{year}.csv", Run("calc", "--year", year)));

        Assert.Equal(first["income"][0] * 1.03 * 1.03, later["income"][0]);
        Assert.Equal(first["weight"][0] * 1.004 * 1.004, later["weight"][0]);
        Assert.Matches(@"\n2027 +12,484\.8\n", Run("params", "show", "allowance"));
        Assert.Contains("\n2,20.08,30900,", Run("calc", data, "--data-year", "2025", "--year", "2026"));
    }

    [Fact]
    public void Years_past_the_schema_are_continued_with_a_note()
    {
        var score = JsonNode.Parse(Run("score", reform, "--years", "2099-2100", "--json"))!;

        Assert.Contains("After 2035, each growth factor keeps its value", score["notes"]!.ToJsonString());
        Assert.Contains("2100", ModelProgram.Refusal(Declaration.Model, "score", reform, "--years", "2101"));
    }

    [Fact]
    public void Marginal_rates_count_the_benefit_that_is_lost() => Assert.EndsWith(
        "id,mtr_tax,mtr_benefit,mtr_net_revenue,mtr_jump\n1,0,0,0,0\n2,0.2,0,0.2,0\n3,0.2,-0.1,0.30000000000000004,0\n",
        Run("calc", data, "--year", "2025", "--vars", "id", "--mtr", "income"));

    // Equivalised incomes are 6,500, 26,400 and 25,450 for 40, 20 and 40 people. The reform adds 500 to the first.
    [Theory]
    [InlineData("7000", 7000, 40, 0, 40 * 500 / 7000.0)]
    [InlineData("60%", 0.6 * 25_450, 40, 40, 40 * (1 - (6500 / (0.6 * 25_450))))]
    public void Poverty_counts_people_against_a_given_or_a_relative_line(
        string line, double level, double before, double after, double gap)
    {
        var table = Table.Read(folder.Write(
            "p.csv",
            Run("table", "poverty", "--line", line, "--data", data, "--year", "2025", "--reform", reform, "--format", "csv")));

        Assert.Equal(
            [100, level, before, after],
            new[] { "count", "line", "rate_baseline", "rate_reform" }.Select(name => table["ALL", name]));
        Assert.Equal(gap, table["ALL", "gap_baseline"], 9);
    }

    [Fact]
    public void Rows_may_be_divided_twice_and_a_subgroup_keeps_the_line_of_all()
    {
        string[] options = ["--data", data, "--year", "2025", "--format", "csv"];

        Assert.Contains("\n2,0-50,10,100000,0,30000,130000\n", Run(["table", "--by", "children", "--by", "2", .. options]));
        Assert.Contains("\nALL,40,100,100,", Run(["table", "poverty", "--where", "children=2", .. options]));
    }

    [Fact]
    public void An_explanation_has_the_steps_that_had_an_effect()
    {
        var steps = Run("explain", "income=40000", "children=1", "--year", "2025", "--reform", reform);

        Assert.Matches(@"tax = 5,600\.00 -> 7,000\.00 \*\n.*allowance = 12,000\n.*rate = 0\.2 -> 0\.25 \*\n", steps);
        Assert.DoesNotContain("taper", steps);
    }

    [Fact]
    public void Sensitivity_nets_the_outcomes()
    {
        var ranked = JsonNode.Parse(Run("sensitivity", "--data", data, "--year", "2025", "--json"))!["parameters"]!.AsArray();
        double Of(string name) => (double)ranked.Single(one => (string)one!["name"]! == name)!["derivative"]!;

        Assert.Equal([840_000, -30, 100_000], [Of("rate"), Of("child_amount"), Of("taper")]);
    }

    [Fact]
    public void Solving_a_compound_reform_saves_all_of_it()
    {
        var (second, solved) = (folder.Write("t.json", """{"taper": {"2025": 0}}"""), folder.PathOf("solved.json"));
        Run("solve", $"{reform}+{second}", "--vary", "rate", "--years", "2025", "--data", data, "--out", solved);

        Assert.Equal(
            ["rate", "child_amount", "taper"], JsonNode.Parse(File.ReadAllText(solved))!.AsObject().Select(key => key.Key));
        Assert.Equal(
            0,
            Totals(JsonNode.Parse(Run("score", solved, "--data", data, "--years", "2025", "--json"))!["total_change"]!)[2],
            0.01);
    }

    [Fact]
    public void A_sweep_has_a_column_for_each_outcome_and_says_when_it_cannot_resume()
    {
        var (spec, output) = (folder.Write("s.json", """{"years": "2025", "reforms": ["r.json"]}"""), folder.PathOf("out.csv"));

        // As the first release wrote it.
        folder.Write(
            "out.csv.partial",
            "OgGen sweep in progress. Run the same command to resume it, or delete this file to start afresh.\n00ff 1 2 3\n");

        Assert.Contains(
            "from another build", ModelProgram.Finish(Declaration.Model, ["sweep", spec, "--data", data, "--out", output]).Error);
        Assert.Equal("reform,year,tax,benefit,net_revenue\n0,2025,42000,15000,27000\n", File.ReadAllText(output));
    }

    [Fact]
    public void Help_and_the_report_use_the_models_own_words()
    {
        Run("score", reform, "--report", folder.PathOf("r.html"));
        var texts = File.ReadAllText(folder.PathOf("r.html")).Split("</main>")[0] + Run("score", reform) + Run("table")
            + string.Concat(new[] { "score", "calc", "table", "explain", "solve", "sweep", "sensitivity" }
                .Select(name => Run(name, "--help")));

        Assert.Contains("of households gain", texts);
        Assert.Contains("millions of euros", texts);
        Assert.DoesNotMatch(@"(?i)dollar|filing|\bCPS|Tax-Calculator|oggen (score|calc)|\$\d", texts);
    }

    [Fact]
    public void The_models_check_refuses_a_row_by_its_line() => Assert.Matches(
        @"^model: .*bad\.csv, line 3 \(id 8\): The numbers of adults and children cannot be negative\.\n$",
        ModelProgram.Refusal(
            Declaration.Model, "calc", folder.Write(
                "bad.csv", "id,weight,children,income\n7,1,0,0\n8,1,-1,0\n"), "--year", "2026"));

    [Fact]
    public void A_file_in_batches_has_the_score_of_the_whole()
    {
        var (model, file) = (Declaration.Model, Repository.File("templates/model/data/households.csv"));
        Legislation[] stages = [model.CurrentLaw.Adjust(Adjustment.Load(reform))];
        var whole = new Scorer(new(model, model.Load(file))).Score(stages);
        var batched = Scorer.ScoreInBatches(
            model.Load(new DataRequest(file, 2026) { BatchSize = 37 }).Select(batch => new Scorer(new(model, batch))), stages);

        Assert.Equal(whole.TotalChange.Revenue, batched.TotalChange.Revenue, 0.01);
        Assert.Equal(
            whole.Deciles.Select(decile => (decile.Count, decile.Gain)),
            batched.Deciles.Select(decile => (decile.Count, decile.Gain)));
    }

    private static double[] Totals(JsonNode totals) =>
        [.. new[] { "tax", "benefit", "net_revenue" }.Select(name => Math.Round((double)totals[name]!, 6))];

    private static string Run(params string[] args) => ModelProgram.Run(Declaration.Model, args);
}
