using System.Text.Json;
using System.Text.Json.Nodes;
using OgGen.Commands.Shell;
using OgGen.Macro.Tests;

namespace OgGen.Cli.Tests.Og;

public sealed class OgCommandTests : IDisposable
{
    private static readonly string[] Small =
        ["--base", "og-core", Repository.File("tests/OgGen.Macro.Tests/Cases/small_model.json.gz")];

    private readonly ScratchFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void Each_command_reads_what_those_before_it_wrote() =>
        RunChain(
            ["--data", InventedCountry.Write(folder), "--infant-mortality", "0.003"], ["--draws", "50", "--bounds", "0.95,0.96"]);

    [ReferenceFact]
    public void The_chain_runs_from_the_United_Kingdoms_files() => RunChain(["--data", Reference.Data("un-uk")], []);

    [Fact]
    public void A_download_is_saved_for_later_and_never_shows_the_token()
    {
        using var server = new DataServer();
        CommandRun Download(string token) => CommandRun.Of(
            ["og", "demographics", "--country", "nz", "--un-url", $"{server.Address}/un", "--world-bank-url",
                $"{server.Address}/wb", "--save", folder.PathOf("nz")],
            (output, error) => new Terminal(output, error) { Variable = name => name == "UN_API_TOKEN" ? token : null });

        var refused = Download("a-wrong-token");
        refused.IsRefused("401", "UN_API_TOKEN");
        Assert.DoesNotContain("a-wrong-token", refused.Error);
        Assert.False(Directory.Exists(folder.PathOf("nz")));
        Assert.Equal(Download(DataServer.Token).Succeeds(), Og("demographics", "--data", folder.PathOf("nz")).Succeeds());
    }

    [Fact]
    public void A_first_year_beyond_the_data_draws_a_note() =>
        Assert.Contains(
            "end in 2021, so that year's stand for 2023",
            Og("demographics", "--data", InventedCountry.Write(folder, location: 826), "--year", "2023").Error);

    [Fact]
    public void Members_of_a_moments_file_that_are_not_read_are_named()
    {
        var moments = folder.Write(
            "moments.json",
            """{"data_moments": [1, 0, 0], "weighting": "identity", "moment_covariance": [[1,0,0],[0,1,0],[0,0,1]]}""");

        Assert.Contains("Ignored: weighting.", Og(["estimate-beta", .. Small, "--moments", moments]).Error);
    }

    [Fact]
    public void A_reform_is_compared_with_its_baseline_and_unused_parameters_are_noted()
    {
        var reform = folder.Write("reform.json", """{"cit_rate": [[0.35]], "maxiter": 100}""");
        var solved = Json(["steady-state", .. Small, "--reform", reform]);
        var change = 100 * ((double)solved["reform"]!["K"]! / (double)solved["baseline"]!["K"]! - 1);
        Assert.InRange(change, -20, -0.1);
        Assert.Equal((double)solved["baseline"]!["factor"]!, (double)solved["reform"]!["factor"]!);

        var summary = Og(["steady-state", .. Small, "--reform", reform]);
        Assert.Matches($"Capital .* {TextTable.Change(change, 3)}\n", summary.Succeeds());
        Assert.Contains("not used by the steady state: maxiter.", summary.Error);
    }

    [Fact]
    public void A_summary_says_what_changed_and_how_the_budget_closes_and_gives_no_percentage_of_a_negative_base()
    {
        var summary = Og("steady-state", "--reform", folder.Write("reform.json", """{"cit_rate": 0.28}"""));
        Assert.Matches(@"Purchases +G +-0\.001026 +0\.000249 +\+0\.001275 +-\n", summary.Succeeds());
        Assert.All(
            ["cit_rate from 0.21 to 0.28", "from -0.26% of GDP to 0.06%", "Debt is held at 190% of GDP: government purchases"],
            part => Assert.Contains(part, summary.Output));
        Assert.Contains("Widened cit_rate", summary.Error);
    }

    [Fact]
    public void Only_what_no_file_gives_is_derived_for_other_sizes()
    {
        var run = Og("steady-state", folder.Write("groups.json", """{"lambdas": [0.5, 0.5]}"""),
            folder.Write("tastes.json", """{"beta_annual": [0.96, 0.98], "chi_b": [9]}"""));
        Assert.Contains("J = 2 groups", run.Succeeds());
        Assert.Contains("other sizes: e, eta, eta_RM, rho, omega_SS, imm_rates.", run.Error);
    }

    [Fact]
    public void An_estimates_own_moments_give_it_back()
    {
        var first = Json(["estimate-beta", .. Small, "--draws", "50", "--bounds", "0.93,0.97"]);
        var moments = new JsonObject
        {
            ["data_moments"] = first["model_moments"]!.DeepClone(),
            ["moment_covariance"] = first["moment_covariance"]!.DeepClone(),
        };
        var again = Json(["estimate-beta", .. Small, "--moments", folder.Write("moments.json", moments.ToJsonString()),
            "--weighting", "optimal"]);
        Assert.Equal(first["beta_annual"].Deserialize<double[]>()!, again["beta_annual"].Deserialize<double[]>()!, (a, b) =>
            Math.Abs(a - b) < 1e-5);
        Assert.Contains("at_upper_bound", first["status"].Deserialize<string[]>()!);
        Assert.Equal(["estimated", "estimated", "estimated"], again["status"].Deserialize<string[]>()!);
    }

    [Fact]
    public void A_single_group_is_drawn_as_lines()
    {
        Og("earnings", "--lambdas", "1", "--age-weights", "0.5,0.3,0.2", "--plots", folder.Root, "--out", folder.PathOf("e.json"))
            .Succeeds();
        Assert.Equal(["ability_2D_lev_intrp_scaled.html", "ability_2D_log_intrp_scaled.html"],
            Directory.GetFiles(folder.Root, "*intrp*").Select(Path.GetFileName).Order());
        Assert.Equal(["S", "lambdas", "J", "e"], JsonNode.Parse(File.ReadAllText(folder.PathOf("e.json")))!.AsObject()
            .Select(member => member.Key));
    }

    [Theory]
    [InlineData("demographics", "either --data FOLDER or --country CODE")]
    [InlineData("demographics --data DATA -T 160", "more than 2S")]
    [InlineData("demographics --data DATA --year 2020", "data year")]
    [InlineData("demographics --data DATA --data-year 2023", "2019-2021")]
    [InlineData("demographics --data DATA --lambdas 0.5,0.4", "sum to 1")]
    [InlineData("demographics --data DATA -E 10 -S 90", "OG-Core's bounds")]
    [InlineData("demographics --data DATA --save kept", "--save")]
    [InlineData("earnings --lambdas 0.1,0.9", "at least 0.25")]
    [InlineData("earnings --lambdas 0.5;0.5", "Separate numbers by commas")]
    [InlineData("earnings --lambda 1", "no option --lambda")]
    [InlineData("earnings OUT", "replace one of the inputs")]
    [InlineData("estimate-beta --years 2018", "no survey for 2018")]
    [InlineData("estimate-beta --draws 5 --two-step", "singular")]
    [InlineData("estimate-beta --bounds 0.9", "two numbers")]
    [InlineData("estimate-beta --bounds 0.8,1", "0.9999")]
    [InlineData("estimate-beta --draws 2 --start 0.9,0.9", "10 values")]
    [InlineData("estimate-beta --draws 2 --bounds 0.8,0.85", "K_d")]
    [InlineData("estimate-beta --moments mine.json --seed 1", "--seed")]
    public void Bad_input_gives_its_cause_and_leaves_the_output_as_it_was(string line, string cause)
    {
        var (data, output) = (InventedCountry.Write(folder, location: 826), folder.Write("out.json", "{}"));
        Og([.. line.Split(' ').Select(word => word switch { "DATA" => data, "OUT" => output, _ => word }), "--out", output])
            .IsRefused(cause);
        Assert.Equal("{}", File.ReadAllText(output));
    }

    [Fact]
    public void A_reform_without_a_steady_state_gives_no_result() =>
        Og("steady-state", "--json", "--reform", folder.Write("reform.json", """{"beta_annual": [0.85]}""")).IsRefused(
            "The reform has no valid steady state");

    private static CommandRun Og(params string[] args) => CommandRun.Of(["og", .. args]);

    private static JsonNode Json(string[] args) => JsonNode.Parse(Og([.. args, "--json"]).Succeeds())!;

    private void RunChain(string[] data, string[] search)
    {
        string population = folder.PathOf("population.json"), earnings = folder.PathOf("earnings.json"),
        betas = folder.PathOf("betas.json");
        string[] plots = ["--plots", folder.PathOf("plots")];
        var projected = Json(["demographics", .. data, "--out", population, .. plots]);
        Assert.Contains("0-25%", Og(["earnings", population, "--out", earnings, .. plots]).Succeeds());
        var solved = Json(["steady-state", population, earnings, .. plots])["baseline"]!;
        var estimated = Og(["estimate-beta", population, earnings, .. search, "--out", betas, .. plots]);

        Assert.Equal(
            (double)projected["g_n_ss"]!,
            (1 + (double)solved["new_borrowing"]! / (double)solved["D"]!)
                / Math.Exp(Macro.OgModel.OgUsa.Values.AnnualProductivityGrowth) - 1,
            1e-12);
        Assert.Contains("does not match the data", estimated.Succeeds());
        Assert.Contains("bound binds", estimated.Error);
        Assert.Contains(
            FormattableString.Invariant(
                $"r is {(double)Json(["steady-state", population, earnings, betas])["baseline"]!["r"]!:0.######}."),
            estimated.Output);
        Assert.Equal(6 + 9 + 3 + 3, Directory.GetFiles(folder.PathOf("plots"), "*.html").Length);
    }
}
