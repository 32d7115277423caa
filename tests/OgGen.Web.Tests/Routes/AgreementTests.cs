using System.Text.Json.Nodes;
using OgGen.Tax;

namespace OgGen.Web.Tests.Routes;

public class AgreementTests
{
    // Its losses add up to its revenue only if they are judged by the burden.
    private const string Reform = """{"FICA_ss_trt_employer": {"2026": 0.082}, "CTC_c": {"2027": 3000}}""";
    private const string Baseline = """{"II_rt1": {"2026": 0.12}}""";
    private const string Scenario = $$""" "reform": {{Reform}}, "baseline": {{Baseline}}, "years": "2026-2027", "year": 2027 """;

    [Fact]
    public async Task The_score_and_its_provisions_are_the_command_lines_to_the_last_digit()
    {
        var expected = JsonNode.Parse(
            Command("score", "REFORM", "--years", "2026-2027", "--decile-year", "2027", "--provisions", "--json"))!;

        var score = await Served.UnitedStates.AskAsync("score", $"{{{Scenario}}}");
        var provisions = await Served.UnitedStates.AskAsync("provisions", $"{{{Scenario}}}");

        Assert.Equal(Column(expected["years"], row => row["change"]!["combined"]), Changes(score["years"]!));
        Assert.Equal(Column(expected["deciles"], row => row["change"]!["combined"]), Changes(score["deciles"]!));
        Assert.Equal(Column(expected["provisions"], row => row["total_change"]!["combined"]), Changes(provisions));
    }

    [Theory]
    [InlineData("winners", "10")]
    [InlineData("poverty", "MARS")]
    [InlineData("inequality", null)]
    public async Task A_table_is_the_command_lines(string kind, string? by)
    {
        string[] rows = by is null ? [] : ["--by", by];
        var expected = Command(["table", kind, "--reform", "REFORM", "--year", "2027", "--burden", "--format", "json", .. rows]);

        var table =
            await Served.UnitedStates.AskAsync("table", $$"""{{{Scenario}}, "kind": "{{kind}}", "by": "{{by ?? "all"}}"}""");

        Assert.Equal(Numbers(JsonNode.Parse(expected)), Numbers(table["rows"]));
    }

    [Theory]
    [InlineData("""{"2036": {"_II_rt7": [0.4]}}""")]
    [InlineData("""{"policy": {"_II_rt7": {"2036": [0.4]}}}""")]
    [InlineData("""{"$schema": "reform.schema.json", "II_rt7": {"2036": 0.4}}""")]
    public async Task A_file_in_any_layout_opens_with_parameters_for_keys(string file)
    {
        var content = Convert.ToBase64String(System.Text.Encoding.UTF8.GetBytes(file));

        var opened = await Served.UnitedStates.AskAsync("open", $$"""{"content": "{{content}}"}""");

        Assert.Equal("""{"II_rt7":{"2036":0.4}}""", opened["reform"]!.ToJsonString());
    }

    [Fact]
    public async Task A_cliff_is_found_to_the_cent_and_kept_out_of_the_rates()
    {
        using var site = new Served(HousingBenefit.Declaration.Model);

        var answer = await site.AskAsync(
            "household",
            """
            {"reform": {"savings_limit": {"2026": 12345.67}}, "household": {"area": 1, "adults": 1, "rent": 500},
             "vary": "savings", "up_to": 20000}
            """);

        Assert.Equal("law,input,loss\nReform,12345.67,6000\nBaseline,15000,6000\n", (string)answer["varied"]!["cliffs"]!["csv"]!);
        Assert.All(Column(answer["varied"]!["curve"]!["rows"], row => row["rate_reform"]), rate => Assert.Equal(0, rate));
    }

    [Fact]
    public async Task A_steep_taper_is_a_rate_and_no_cliff()
    {
        using var site = new Served(HousingBenefit.Declaration.Model);

        var answer = await site.AskAsync(
            "household", """{"household": {"area": 1, "adults": 1, "rent": 500}, "vary": "income", "up_to": 5000}""");

        // The income is monthly and the benefit yearly.
        Assert.Empty(answer["varied"]!["cliffs"]!["rows"]!.AsArray());
        Assert.Equal(12 * 0.6, Column(answer["varied"]!["curve"]!["rows"], row => row["rate_baseline"]).Max(), 1e-9);
    }

    [Fact]
    public async Task The_chance_of_claiming_a_credit_is_not_shown_as_a_cliff()
    {
        var answer =
            await Served.UnitedStates.AskAsync("household", $$"""{"household": {{UnitedStates.Model.ExampleHousehold}} }""");

        // The earned income credit phases in at 40% and the child credit at 15%, against payroll tax of 15.3%.
        Assert.Empty(answer["varied"]!["cliffs"]!["rows"]!.AsArray());
        Assert.Equal(0.153 - 0.40 - 0.15, Column(answer["varied"]!["curve"]!["rows"], row => row["rate_baseline"]).Min(), 1e-9);
    }

    private static double[] Changes(JsonNode table) => Column(table["rows"], row => row["change_combined"]);

    private static double[] Column(JsonNode? rows, Func<JsonNode, JsonNode?> cell) =>
        [.. rows!.AsArray().Select(row => (double)cell(row!)!)];

    private static double[] Numbers(JsonNode? rows) =>
    [
        .. rows!.AsArray().SelectMany(row => row!.AsObject())
            .Where(cell => cell.Value?.GetValueKind() == System.Text.Json.JsonValueKind.Number)
            .Select(cell => (double)cell.Value!),
    ];

    private static string Command(params string[] args)
    {
        using var folder = new ScratchFolder();
        var (reform, baseline) = (folder.Write("r.json", Reform), folder.Write("b.json", Baseline));
        return ModelProgram.Run(
            UnitedStates.Model, [.. args.Select(word => word == "REFORM" ? reform : word), "--baseline", baseline]);
    }
}
