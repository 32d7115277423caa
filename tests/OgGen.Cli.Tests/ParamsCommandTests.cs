using System.Text.Json.Nodes;

namespace OgGen.Cli.Tests;

public sealed class ParamsCommandTests : IDisposable
{
    private const string Defaults = """
        {"rate": {"title": "Rate", "type": "float", "value": 0.1, "validators": {"range": {"min": 0, "max": "cap"}}},
         "cap": {"title": "Cap", "type": "float", "value": 0.5, "validators": {"range": {"max": 0.8, "level": "warn"}}}}
        """;

    private readonly ScratchFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void List_keeps_what_has_all_the_words()
    {
        var listed = CommandRun.Of("params", "list", "STANDARD", "dependent").Succeeds();
        Assert.Contains("STD_Dep ", listed);
        Assert.DoesNotContain("II_rt1", listed);
    }

    [Fact]
    public void Show_gives_rules_and_values_or_the_nearest_name()
    {
        Assert.Matches(
            @"from 0 to 9e99[\s\S]*2026 +16,100 +32,200", CommandRun.Of("params", "show", "std", "--years", "2026").Succeeds());
        CommandRun.Of("params", "show", "II_rt77").IsRefused("Did you mean \"II_rt7\"?");
    }

    [Fact]
    public void Diff_and_check_describe_a_reform()
    {
        var reform = folder.Write("r.json", """{"II_rt7": {"2027": 0.4, "2030": 0.37}}""");
        Assert.Matches(@"II_rt7 +2027-2029 +0\.37 +0\.4 *\n$", CommandRun.Of("params", "diff", reform).Succeeds());
        Assert.EndsWith("It changes 1 parameter, from 2027.\n", CommandRun.Of("params", "check", reform).Succeeds());
        CommandRun.Of("params", "check", folder.Write("bad.json", "{\"II_rt7\": {\"2027\": 4},\n\"II_rt6\": -1}"))
            .IsRefused("bad.json:1:21: II_rt7[year=2027]", "bad.json:2:11");
    }

    [Fact]
    public void Values_gives_every_parameter_and_one_notice()
    {
        var offset = folder.Write("o.json", """{"parameter_indexing_CPI_offset": {"2017": -0.0025}}""");
        var run = CommandRun.Of(
            "params", "values", "--baseline", offset, "--reform", $"{offset}+{offset}", "--years", "2026-2027", "--json");
        var values = JsonNode.Parse(run.Succeeds())!.AsObject();

        Assert.Equal((250, 16531.48, 0.37), (values.Count, (double)values["STD"]![1]![0]!, (double)values["II_rt7"]![0]!));
        Assert.Equal(
            "Notice: the CPI offset changes only indexing; Tax-Calculator differs, "
            + "also putting 17 parameters back on 2017 law from 2026 (--legacy-cpi-offset does the same).\n",
            run.Error);
        Assert.Equal("", CommandRun.Of("params", "values", "--reform", offset, "--legacy-cpi-offset").Error);
        CommandRun.Of("params", "values", "--years", "2010-2030").IsRefused("starts in 2013");
    }

    [Fact]
    public void Values_are_indexed_under_the_assumptions()
    {
        var assumptions = folder.Write(
            "a.json", """{"growdiff_baseline": {"ACPIU": {"2026": 0.01}}, "growdiff_response": {"ACPIU": {"2026": 0.01}}}""");
        var values =
            JsonNode.Parse(CommandRun.Of("params", "values", "--assump", assumptions, "--years", "2027", "--json").Succeeds())!;
        Assert.Equal(16571.73 + (16100 * 0.02), (double)values["STD"]![0]![0]!, tolerance: 1e-6);
    }

    [Fact]
    public void Schema_has_each_parameter_and_switch()
    {
        var properties = JsonNode.Parse(CommandRun.Of("params", "schema").Succeeds())!["properties"]!.AsObject();
        Assert.Equal(250 + 103 + 2, properties.Count);
        Assert.Equal(5, (int)properties["STD"]!["anyOf"]![0]!["additionalProperties"]!["minItems"]!);
    }

    [Fact]
    public void Adjust_prints_the_dump_and_lets_warnings_pass()
    {
        string[] files =
        [
            folder.Write("d.json", Defaults),
            folder.Write("cap.json", "{\"cap\": 0.9}"),
            folder.Write("rate.json", "{\"rate\": 0.7}"),
        ];
        var run = CommandRun.Of(["params", "adjust", .. files]);

        Assert.Equal(0.7, (double)JsonNode.Parse(run.Succeeds())!["rate"]!["value"]![0]!["value"]!);
        Assert.Contains("cap.json:1:9: cap: 0.9 is above the maximum", run.Error);
        CommandRun.Of("params", "adjust", files[0], files[2], files[1]).IsRefused("rate.json:1:10", "0.7 is above cap");
        Assert.Equal(run.Output, CommandRun.Of("params", "adjust", files[0], files[2], files[1], "--transaction").Succeeds());
    }
}
