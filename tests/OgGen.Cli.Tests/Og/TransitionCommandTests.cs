using System.Text.Json.Nodes;
using OgGen.Commands.Shell;

namespace OgGen.Cli.Tests.Og;

public sealed class TransitionCommandTests : IDisposable
{
    private static readonly JsonArray Answers =
        JsonCases.Load(Repository.File("tests/OgGen.Macro.Tests/Cases/transition_paths.json.gz")).AsArray();

    private readonly ScratchFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void The_JSON_has_both_paths_under_OG_Cores_names()
    {
        var solved = JsonNode.Parse(Transition(TaxCut(), "--json").Succeeds())!.AsObject();
        Assert.Equal(["baseline", "reform"], solved.Select(member => member.Key));
        Assert.Equal((double)Answers[0]!["expected"]!["K"]![7]!, (double)solved["baseline"]!["K"]![7]!, 1e-8);
        Assert.Equal(
            (double)Answers[1]!["expected_households"]!["n"]![1]![4]![1]!, (double)solved["reform"]!["n"]![1]![4]![1]!, 1e-8);
        Assert.Equal(Change("Y", 3), (double)solved["reform"]!["comparison"]!["percent_changes"]!["Y"]![3]!, 1e-5);
        Assert.InRange((double)solved["reform"]!["residuals"]!["saving"]!, 1e-17, 1e-10);

        var brief = JsonNode.Parse(Transition(reform: null, "--json", "--aggregates-only").Succeeds())!;
        Assert.Equal((80, null, null), (brief["baseline"]!["Y"]!.AsArray().Count, brief["baseline"]!["n"], brief["reform"]));
    }

    [Fact]
    public void The_summary_has_the_changes_their_causes_the_closure_and_the_residuals()
    {
        var run = Transition(TaxCut(), "--plots", folder.PathOf("plots"));
        Assert.Matches($"\n2025-2061 +{TextTable.Change(Change("Y", 10), 3).Replace("+", "\\+")} ", run.Succeeds());
        Assert.All(
            ["dynamics", "cit_rate to [[0.21], [0.1]", "debt until 2045", "25% of 4 years' GDP", "Largest residuals: budget"],
            part => Assert.Contains(part, run.Output));
        Assert.Contains("not used by the transition path: J.", run.Error);
        Assert.Equal(11, Directory.GetFiles(folder.PathOf("plots"), "*.html").Length);

        var full = Transition(TaxCut(), "--full-decomposition", "--periods", "2").Succeeds();
        Assert.Contains("behavior", full);
        Assert.Contains("\n2025-2029", full);
        Assert.Matches("\n2025 .* 4.00 +17.50\n", Transition(reform: null).Succeeds());
    }

    [Fact]
    public void A_failure_names_its_cause_and_gives_no_result()
    {
        Transition("""{"alpha_G": [0.3], "tG1": 12}""", "--json", "--plots", folder.PathOf("plots"))
            .IsRefused("The reform has no valid transition path", "debt explodes", "In period");
        Assert.False(Directory.Exists(folder.PathOf("plots")));
        Transition(reform: null, "--periods", "0").IsRefused("--periods");
    }

    [Fact]
    public void A_search_that_does_not_converge_gives_exit_code_1()
    {
        // Work that is taxed at over 100% in one period has no solution, although the steady state has.
        Transition("""{"tau_payroll": [[0], [0], [0.99], [0]]}""").IsRefused("condition for work", "period 2 (2033)");
        CommandRun.Of("og", "steady-state", folder.Write("steady.json", """{"tau_payroll": 0.99}""")).IsRefused(
            "no valid steady state", "marginal tax rate on work");
    }

    private static string TaxCut() => Answers[1]!["adjustment"]!.ToJsonString();

    private static double Change(string name, int column) =>
        (double)Answers[1]!["expected_tables"]!["percent_changes"]![name]![column]!;

    private CommandRun Transition(string? reform, params string[] options) => CommandRun.Of(
    [
        "og", "transition", "--base", "og-core", folder.Write("ageing.json", Answers[0]!["adjustment"]!.ToJsonString()),
        .. reform is null ? [] : (string[])["--reform", folder.Write("reform.json", reform)], .. options,
    ]);
}
