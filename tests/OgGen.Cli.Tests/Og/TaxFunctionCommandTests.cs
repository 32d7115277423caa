using System.Text.Json.Nodes;
using OgGen.Data;
using OgGen.Tax;

namespace OgGen.Cli.Tests.Og;

/// <summary><c>og tax-functions</c> and <c>dynamic</c>, on a file of some of the CPS's units.</summary>
public sealed class TaxFunctionCommandTests : IDisposable
{
    private readonly ScratchFolder folder = new();
    private readonly string[] units;

    public TaxFunctionCommandTests()
    {
        var records = TaxData.Cps.Sample(0.01, seed: 1).For(2026);
        records.ToTable(records.Schema.Columns.Where(column => column.Kind == ColumnKind.Input)).Save(folder.PathOf("units.csv"));
        units = ["--data", folder.PathOf("units.csv")];
    }

    public void Dispose() => folder.Dispose();

    [Fact]
    public void A_saved_table_gives_the_same_functions_and_the_steady_state_reads_them()
    {
        var (micro, saved, plots) = (folder.PathOf("micro.csv.gz"), folder.PathOf("functions.json"), folder.PathOf("plots"));
        var direct = Fit([.. units, "--years", "2026-2027", "--form", "GS", "--save-micro", micro, "--json"]).Succeeds();

        Assert.Equal(direct, Fit("--micro", micro, "--form", "GS", "--json", "--out", saved, "--plots", plots).Succeeds());
        Assert.Equal(direct, Fit("--micro", micro, "--baseline-micro", micro, "--form", "GS", "--json").Succeeds());
        Assert.Equal(["etr.html", "mtrx.html", "mtry.html"], Directory.GetFiles(plots).Select(Path.GetFileName).Order());
        var (json, adjustment) = (JsonNode.Parse(direct)!.AsObject(), JsonNode.Parse(File.ReadAllText(saved))!.AsObject());
        Assert.Equal([.. adjustment.Select(member => member.Key), "aggregates", "cells"], json.Select(member => member.Key));
        Assert.Equal((2027, null, "mtry", false), json["cells"]![5] is { } cell
            ? ((int)cell["year"]!, (int?)cell["age"], (string?)cell["rate"], (bool)cell["filled"]!)
            : default);

        CommandRun.Of("og", "steady-state", saved).Succeeds();
        CommandRun.Of("og", "steady-state", folder.Write("later.json", """{"start_year": 2027}"""), saved)
            .IsRefused("functions.json", "from 2026", "starts in 2027");
    }

    [Fact]
    public void A_reform_that_changes_nothing_gives_the_baselines_functions_and_a_score_of_zeros()
    {
        var same = folder.Write("same.json", """{"II_rt7": {"2026": 0.37}}""");
        string[] fit = [.. units, "--years", "2026", "--form", "DEP", "--json"];
        Assert.Equal(Fit(fit).Succeeds(), Fit([.. fit, "--reform", same]).Succeeds());

        var (small, page) = (folder.Write("small.json", """{"S": 40, "T": 160, "tG2": 128}"""), folder.PathOf("page.html"));
        string[] options = ["--years", "2026-2028", "--json", "--report", page, "--title", "<b>"];
        var score = JsonNode.Parse(CommandRun.Of(["dynamic", same, small, .. units, .. options]).Succeeds())!;
        var changes = score["percent_change"]!.AsObject().Select(member => member.Value);
        Assert.Equal("[2026,2027,2028]", score["years"]!.ToJsonString());
        Assert.All(
            [score["conventional"], score["feedback"], score["dynamic"], .. changes],
            list => Assert.Equal("[0,0,0]", list!.ToJsonString()));
        Assert.DoesNotContain("miss", score["warnings"]!.ToJsonString());
        Assert.Contains("<h1>&lt;b&gt;</h1>", File.ReadAllText(page));
    }

    [Fact]
    public void Bad_input_is_refused_and_nothing_is_saved()
    {
        var header = string.Join(',', Macro.MicroTable.Columns);
        var broken = folder.Write("broken.csv", $"{header}\n2026,40,1,9,5,4,1,1,0.1,0.1,0.1\n2026,41,1,9,5,4,1,1,NaN,0.1,0.1\n");
        var (saved, micro) = (folder.PathOf("functions.json"), folder.PathOf("micro.csv"));

        Fit("--micro", broken, "--out", saved).IsRefused("broken.csv, line 3, column etr", "2026, age 41");
        Fit("--micro", folder.Write("short.csv", "year,age\n2026,40\n")).IsRefused("There is no column weight");
        Fit("--micro", broken, "--reform", "reform.json").IsRefused("--reform", "--micro");
        Fit("--out", micro, "--save-micro", micro).IsRefused("a file each");
        Fit("--form", "mono").IsRefused("splines");
        Fit([.. units, "--years", "2026", "--by-age", "--out", saved, "--save-micro", micro]).IsRefused("2026: No age", "pool");
        Assert.False(File.Exists(saved) || File.Exists(micro));

        var later = folder.Write("later.json", """{"start_year": 2027}""");
        CommandRun.Of(["dynamic", folder.Write("none.json", "{}"), later, .. units]).IsRefused("starts in 2027", "2026");
    }

    private static CommandRun Fit(params string[] arguments) => CommandRun.Of(["og", "tax-functions", .. arguments]);
}
