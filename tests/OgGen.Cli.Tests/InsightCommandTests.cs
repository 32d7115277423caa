using System.Globalization;
using System.Text.Json.Nodes;

namespace OgGen.Cli.Tests;

public sealed class InsightCommandTests : IDisposable
{
    private readonly ScratchFolder folder = new();
    private readonly string units;

    public InsightCommandTests() =>
        units = folder.Write("units.csv", "RECID,MARS,e00200,e00200p,n24,s006\n7,2,60000,60000,2,100\n9,1,900000,900000,0,10\n");

    public void Dispose() => folder.Dispose();

    [Fact]
    public void An_inline_household_is_explained_like_the_same_in_a_file()
    {
        var inline = CommandRun.Of("explain", "MARS=2", "e00200p=60000", "n24=2", "--year", "2026", "iitax", "--json").Succeeds();
        var calculated = CommandRun.Of("calc", units, "--year", "2026", "--vars", "iitax")
            .Succeeds()
            .Split('\n')[1].Split(',')[1];

        Assert.Equal(CommandRun.Of("explain", units, "--year", "2026", "--recid", "7", "iitax", "--json").Succeeds(), inline);
        Assert.Equal(double.Parse(calculated, CultureInfo.InvariantCulture), (double)JsonNode.Parse(inline)!["value"]!);
    }

    [Fact]
    public void An_explanation_marks_what_the_reform_changed_for_the_units_own_status()
    {
        var reform = folder.Write("r.json", """{"STD": {"2026": [1, 30000, 1, 1, 1]}}""");
        var tree = CommandRun.Of("explain", "MARS=2 e00200=60000", "--year", "2026", "--reform", reform).Succeeds();

        Assert.Contains("STD[MARS=mjoint] = 32,200 -> 30,000 *", tree);
        Assert.Contains("c04800 = 27,800.00 -> 30,000.00 *", tree);
        Assert.DoesNotContain("MARS=single", tree);
    }

    [Theory]
    [InlineData("e00200p=1", "needs a filing status")]
    [InlineData("MARS=2 e00200p=60,000", "plain number")]
    [InlineData("MARS=2 e0200p=1", "Did you mean")]
    [InlineData("MARS=1 e00200s=1", "joint")]
    [InlineData("MARS=1 iitax=1", "only inputs")]
    public void A_faulty_household_is_refused(string household, string part) =>
        CommandRun.Of("explain", household, "--year", "2026").IsRefused(part);

    [Fact]
    public void A_unit_must_be_chosen_and_be_there()
    {
        CommandRun.Of("explain", units, "--year", "2026").IsRefused("--recid");
        CommandRun.Of("explain", units, "--year", "2026", "--recid", "8").IsRefused("no unit with RECID 8");
    }

    [Fact]
    public void Deps_goes_back_from_a_result_and_on_from_a_parameter()
    {
        var feeding = CommandRun.Of("deps", "payrolltax").Succeeds();
        Assert.Contains("SS_Earnings_c", feeding);
        Assert.DoesNotContain("CTC_c", feeding);

        var reached = CommandRun.Of("deps", "CTC_c", "--mermaid").Succeeds();
        Assert.Matches("^flowchart LR\n[\\s\\S]*\"iitax\"", reached);
        Assert.DoesNotContain("payrolltax", reached);
        CommandRun.Of("deps", "iitx").IsRefused("Did you mean \"iitax\"?");
    }

    [Fact]
    public void Sensitivity_gives_the_revenue_for_each_unit_of_a_parameter()
    {
        var ranked = JsonNode.Parse(CommandRun.Of("sensitivity", "--year", "2026", "--data", units, "--json")
            .Succeeds())!["parameters"]!.AsArray();
        var top = ranked.Single(one => (string)one!["name"]! == "II_rt7")!;
        Assert.Equal((10 * (900_000 - 16_100 - 640_600.0), false), ((double)top["derivative"]!, (bool)top["jumps"]!));
    }

    [Fact]
    public void Solve_writes_the_completed_reform_or_says_what_can_be_reached()
    {
        var (reform, solved) = (folder.Write("r.json", """{"CTC_c": {"2026": 2500}}"""), folder.PathOf("solved.json"));
        string[] solve = ["solve", reform, "--vary", "II_rt7", "--years", "2026", "--data", units, "--out", solved];

        CommandRun.Of([.. solve, "--target", "1e9"]).IsRefused("No value of II_rt7", "from 0 to 1", "raises from -$");
        Assert.False(File.Exists(solved));

        CommandRun.Of(solve).Succeeds();
        Assert.Equal(
            0.37 + (100 * 2 * 300 / 2_433_000.0),
            (double)JsonNode.Parse(File.ReadAllText(solved))!["II_rt7"]!["2026"]!,
            tolerance: 1e-8);
    }
}
