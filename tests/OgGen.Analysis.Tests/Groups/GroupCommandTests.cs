using System.Text.Json.Nodes;
using OgGen.Data;

namespace OgGen.Analysis.Tests.Groups;

/// <summary>The commands of a model on groups, on two homes whose results are worked out here.</summary>
public sealed class GroupCommandTests : IDisposable
{
    // Ann's family gets 1,000 less an eighth of 6,000. A's net income is 9,250, and B's 15,000.
    private const string Rows = """
        home_id,family_id,person_id,role,age,retired,earnings,weight
        B,b,bob,adult,40,0,20000,20
        A,a,kid,child,6,0,0,10
        A,g,gran,adult,70,1,4000,10
        B,b,bea,adult,38,0,0,20
        A,a,ann,adult,34,0,8000,10

        """;

    private readonly ScratchFolder folder = new();
    private readonly string data;
    private readonly string reform;

    public GroupCommandTests() =>
        (data, reform) = (folder.Write("data/people.csv", Rows), folder.Write("r.json", """{"tax_rate": {"2025": 0.5}}"""));

    public void Dispose() => folder.Dispose();

    [Fact]
    public void A_score_totals_members_outcomes_by_their_homes_weights()
    {
        var score = JsonNode.Parse(Run("score", reform, "--data", folder.PathOf("data"), "--years", "2025", "--json"))!;

        Assert.Equal([130_000, 2_500, 127_500], score["total_change"]!.AsObject().Select(total => (double)total.Value!));
        Assert.Equal(-127_500, score["deciles"]!.AsArray().Sum(decile => (double)decile!["gain"]!), 6);
    }

    [Fact]
    public void Results_go_out_for_the_innermost_entity_asked_for_in_the_inputs_order()
    {
        Assert.Equal("home_id,net\nB,15000\nA,9250\n", Calc("--vars", "net"));
        Assert.Equal("home_id,family_id,benefit\nB,b,0\nA,a,250\nA,g,0\n", Calc("--vars", "benefit"));
        Assert.StartsWith(
            "home_id,family_id,person_id,role,tax,net\nB,b,bob,adult,5000,15000\nA,a,kid,child,0,9250\nA,g,gran,",
            Calc("--vars", "tax,net"));
    }

    [Theory]
    [InlineData("earnings", new[] { 0.25, 0.34375, 0.25, 0.25, 0.34375 })]
    [InlineData("savings_income", new[] { 0, 0.125, 0, 0, 0.125 })]
    public void Each_member_has_the_homes_marginal_rate_on_its_own_input(string input, double[] rates) =>
        Assert.Equal(rates, Read(Calc("--vars", "age", "--mtr", input))["mtr_net_revenue"].ToArray());

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void A_homes_own_rate_is_that_of_its_highest_earner(bool isExact)
    {
        var calculation = new Study(FamilyModel.Model, FamilyModel.Model.Load(data)).Calculate(2025);

        var rates = RecordRates.Of(calculation, new() { IsExact = isExact }).Revenue;

        Assert.Equal([0.25, 0.34375], rates.Select(rate => Math.Round(rate, 8)));
        Assert.Equal(130_000, calculation.Total(People.Columns.Tax));
    }

    [Fact]
    public void Members_inputs_are_aged()
    {
        var model = FamilyModel.Model with
        {
            GrowthFactors = folder.Write("growth.csv", "year,pay,heads\n2025,1,1\n2026,2,1.5\n2027,1.5,1\n"),
            Aging = [new("pay", People.Columns.Earnings), new("heads", Homes.Columns.Weight)],
        };

        var aged = Read(ModelProgram.Run(model, "calc", data, "--data-year", "2025", "--year", "2027"));
        var score = ModelProgram.Run(model, "score", reform, "--data", data, "--data-year", "2025", "--years", "2026", "--json");

        Assert.Equal([60_000, 0, 12_000, 0, 24_000], aged["earnings"].ToArray());
        Assert.Equal(390_000, (double)JsonNode.Parse(score)!["total_change"]!["tax"]!);
    }

    [Theory]
    [InlineData("--by all", new[] { 30.0 }, new[] { 130_000.0 })]
    [InlineData("--by all --people", new[] { 70.0 }, new[] { 130_000.0 })]
    [InlineData("--by retired", new[] { 60.0, 10, 70 }, new[] { 120_000.0, 10_000, 130_000 })]
    [InlineData("--by all --where age<18", new[] { 10.0 }, new[] { 10_000.0 })]
    public void A_table_counts_homes_people_or_the_members_that_it_divides(string options, double[] counts, double[] taxes)
    {
        var table = Tabulate(["distribution", .. options.Split(' ')]);

        Assert.Equal(counts, table["count"].ToArray().Select(count => Math.Round(count, 6)));
        Assert.Equal(taxes, table["tax"].ToArray().Select(tax => Math.Round(tax, 6)));
    }

    // For one person, A has 9,250 over the root of 3, and B 15,000 over the root of 2.
    [Fact]
    public void Poverty_among_some_members_is_by_their_homes_equivalised_income()
    {
        Assert.Equal(100.0 * 30 / 70, Tabulate("poverty", "--line", "6000")["rate_baseline"][0], 2);
        Assert.Equal(100.0 * 20 / 60, Tabulate("poverty", "--line", "6000", "--where", "age>=18")["rate_baseline"][0], 2);
        Assert.Equal(0, Tabulate("poverty", "--line", "5300")["rate_baseline"][0]);
    }

    [Fact]
    public void An_explanation_shows_each_member()
    {
        var text = Run("explain", data, "net", "--id", "A", "--year", "2025", "--reform", reform);
        var tree = JsonNode.Parse(Run("explain", data, "tax", "--id", "A", "--year", "2025", "--json"))!;

        Assert.Contains("earnings = 0 | 4,000.00 | 8,000.00\n", text);
        Assert.Contains("benefit = 250.00 -> 500.00 * | 0\n", text);
        Assert.Contains("taper = 0.125\n", text);
        Assert.Contains("The values of people are in the order kid (child) | gran (adult) | ann (adult).", text);
        Assert.Equal([0, 1000, 2000], tree["members"]!.AsArray().Select(member => (double)member!["value"]!));
    }

    [Fact]
    public void A_home_can_be_typed_in()
    {
        var json = folder.Write("home.json", """{"people": [{"role": "adult", "earnings": 8000}, {"role": "child"}]}""");

        Assert.Contains("net = 6,250.00", Run("explain", json, "--year", "2025"));
        Assert.Contains("net = 6,005.00", Run("explain", "earnings=8000", "savings_income=5", "--year", "2025"));
        Assert.Contains("age is 1.5. It must be a whole number.", Refusal("explain", "age=1.5"));
    }

    [Fact]
    public void Dependencies_and_sensitivities_cross_entities()
    {
        var calculation = new Study(FamilyModel.Model, FamilyModel.Model.Load(data)).Calculate(2025);

        var slopes = calculation.Sensitivities().ToDictionary(one => one.Parameter.Name, one => one.Derivative);

        Assert.Equal((510_000, -10, 60_000), (slopes["tax_rate"], slopes["per_child"], slopes["taper"]));
        Assert.Matches(@"(?s)tax .*benefit .*|benefit .*tax ", Run("deps", "earnings"));
    }

    [Fact]
    public void A_sweep_scores_each_reform_and_knows_its_data_by_their_groups_too()
    {
        var sweep = folder.Write("sweep.json", """{"years": "2025", "grid": {"tax_rate": {"2025": [0.25, 0.5]}}}""");
        var moved = folder.Write("moved.csv", Rows.Replace("A,a,ann", "A,g,ann", StringComparison.Ordinal));

        Run("sweep", sweep, "--data", data, "--out", folder.PathOf("sweep.csv"));

        Assert.Contains(
            Table.Read(folder.PathOf("sweep.csv")).Columns, column => column.Text(0) == "0" && column.Text(1) == "127500");
        Assert.NotEqual(Terms(data), Terms(moved));

        static string Terms(string file) => SweepTerms.ToJson(new(FamilyModel.Model, FamilyModel.Model.Load(file)), new(2025));
    }

    [Fact]
    public void A_refusal_names_the_homes_line_and_no_input_is_overwritten()
    {
        var bad = folder.Write("bad.csv", Rows.Replace(",34,", ",-1,", StringComparison.Ordinal));

        Assert.Contains("bad.csv, line 3 (home_id A), in 2025: An age is negative.", Refusal("calc", bad, "--year", "2025"));
        Assert.NotEqual(0, new Commands.Toolbench(() => FamilyModel.Model)
            .Run(["calc", folder.PathOf("data"), "--out", data], new(Stream.Null, Stream.Null)));
        Assert.Equal(Rows, File.ReadAllText(data));
    }

    private static string Run(params string[] args) => ModelProgram.Run(FamilyModel.Model, args);

    private static string Refusal(params string[] args) => ModelProgram.Refusal(FamilyModel.Model, args);

    private string Calc(params string[] options) => Run(["calc", data, "--year", "2025", .. options]);

    private Table Read(string csv) => Table.Read(folder.Write("read.csv", csv));

    private Table Tabulate(params string[] args)
    {
        Run(["table", .. args, "--data", data, "--year", "2025", "--out", folder.PathOf("table.csv")]);
        return Table.Read(folder.PathOf("table.csv"));
    }
}
