using System.Text.Json.Nodes;
using OgGen.Data;

namespace OgGen.Cli.Tests;

public sealed class TcTests : IDisposable
{
    private readonly ScratchFolder folder = new();
    private readonly string[] inputs;

    public TcTests()
    {
        foreach (var input in Directory.GetFiles(Cases.Kept.File("analysis/inputs")))
        {
            File.Copy(input, folder.PathOf(Path.GetFileName(input)));
        }

        inputs = Directory.GetFiles(folder.Root);
    }

    public static TheoryData<string> KeptRuns => [.. Runs(Cases.Kept).Select(run => $"{run["name"]}")];

    private string[] Written =>
        [.. Directory.GetFiles(folder.Root).Except(inputs).Select(path => Path.GetFileName(path)).Order(StringComparer.Ordinal)];

    public void Dispose() => folder.Dispose();

    [Theory]
    [MemberData(nameof(KeptRuns))]
    public void A_run_has_the_exit_code_messages_and_files_of_tc(string name) =>
        Check(Cases.Kept, Runs(Cases.Kept).Single(run => $"{run["name"]}" == name));

    [ReferenceFact]
    public void The_runs_that_are_too_large_to_keep_match_too()
    {
        foreach (var run in Runs(Cases.Full).ExceptBy(Runs(Cases.Kept).Select(run => $"{run["name"]}"), run => $"{run["name"]}"))
        {
            Check(Cases.Full, run);
            Array.ForEach(Written, name => File.Delete(folder.PathOf(name)));
        }
    }

    [Theory]
    [InlineData("--dum", "could be --dumpdb or --dumpvars")]
    [InlineData("--sql", "no option --sql")]
    [InlineData("units.csv 2026 --reform", "needs a value")]
    [InlineData("units.csv 2026 --reform --tables", "needs a value")]
    [InlineData("units.csv 2026 --tables=yes", "takes no value")]
    [InlineData("units.csv 2026.0", "whole number")]
    [InlineData("units.csv 2026 2027", "too many")]
    public void A_command_line_that_cannot_be_parsed_ends_with_code_2(string args, string cause)
    {
        var run = CommandRun.Of(["tc", .. args.Split(' ')]);

        Assert.Equal((2, ""), (run.ExitCode, run.Output));
        Assert.StartsWith("USAGE: tc INPUT TAXYEAR", run.Error, StringComparison.Ordinal);
        Assert.Contains(cause, run.Error, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("cps.csv 2026 --numyears -1", "--numyears is -1")]
    [InlineData("cps.csv 2026 --num 1 --numyears=12", "at most 11")]
    [InlineData("cps.csv 99999999999", "2036")]
    [InlineData("cps.csv", "TAXYEAR is missing")]
    [InlineData("cps.csv 2026 --runid -2", "--runid is -2")]
    [InlineData("cps.csv 2026 --jsonparams", "Add --params")]
    [InlineData("cps.csv 2026 --outdir nowhere", "OUTDIR nowhere")]
    [InlineData("cps.csv 2026 --dump --dvars none.txt", "DVARS file none.txt")]
    public void A_wrong_value_ends_with_code_1(string args, string cause) =>
        CommandRun.Of(["tc", .. args.Split(' ')]).IsRefused("ERROR: ", cause, "USAGE: tc --help");

    [Theory]
    [InlineData("-h", "NOT on top of --baseline")]
    [InlineData("--usage", "USAGE: tc INPUT TAXYEAR")]
    [InlineData("--vers", "Tax-Calculator 6.8.5")]
    public void Help_usage_and_version_succeed(string flag, string text) =>
        Assert.Contains(text, CommandRun.Of("tc", flag).Succeeds(), StringComparison.Ordinal);

    [Fact]
    public void Stale_files_go_only_once_the_checks_pass()
    {
        folder.Write("run4-26-mtr.html", "stale");
        var reform = folder.Write("wild.json", """{"II_rt1": {"2026": 2}, "II_rt99": {"2026": 0.1}}""");

        Assert.Equal(1, Tc("--reform", reform, "--tables", "--runid", "4", "--silent").ExitCode);
        Assert.Equal(["run4-26-mtr.html", "run4.errors", "wild.json"], Written);
        Assert.Contains("II_rt99", File.ReadAllText(folder.PathOf("run4.errors")), StringComparison.Ordinal);

        Tc("--tables", "--runid", "4", "--silent").Succeeds();
        Assert.Equal(["run4-26.tables", "wild.json"], Written);
    }

    [Fact]
    public void The_flags_of_release_0_23_write_its_files()
    {
        const string Stem = "few-cps-26-#-income-#";

        Tc("--reform", folder.PathOf("income.json"), "--sqldb").Succeeds();
        Assert.Equal([$"{Stem}-doc.text", $"{Stem}.csv", $"{Stem}.db"], Written);
        Assert.Matches(
            @"^RECID,YEAR,WEIGHT,INCTAX,LSTAX,PAYTAX\n399,2026,255688\.25,\d+\.\d\d,141\.00,20569\.51\n",
            File.ReadAllText(folder.PathOf($"{Stem}.csv")));
        Assert.Contains(" LST : 141.0", File.ReadAllText(folder.PathOf($"{Stem}-doc.text")), StringComparison.Ordinal);
        Assert.Equal(209, TcFileAnswers.Query(folder.PathOf($"{Stem}.db"), "SELECT * FROM dump")[0].Length);

        Tc(
            "--reform",
            folder.PathOf("income.json"),
            "--dump",
            "--dvars",
            folder.Write("old.txt", "mtr_paytax e00200 MARS")).Succeeds();
        var dump = Table.Read(folder.PathOf($"{Stem}.csv"));
        Assert.Equal(["FLPDYR", "MARS", "RECID", "e00200", "mtr_paytax"], dump.Columns.Select(column => column.Name));
        Assert.Equal([2026, 1, 399, 134441.27, 15.3], dump.Columns.Select(column => column[0]));
    }

    [Fact]
    public void A_notice_goes_to_standard_error_once_and_as_it_stands() => Assert.Matches(
        "^Notice: the CPI offset [^\n]*\n$",
        Tc("--baseline", folder.PathOf("offset.json"), "--reform", folder.PathOf("offset.json"), "--silent").Error);

    [Fact]
    public void A_file_named_like_the_built_in_data_draws_a_warning()
    {
        folder.Write("cps.csv", "RECID,MARS\n1,1\n");

        var run = ToolProcess.Run(folder.Root, ["tc", "cps.csv", "2014", "--silent"]);

        Assert.Equal("", run.Succeeds());
        Assert.Contains("./cps.csv", run.Error, StringComparison.Ordinal);
    }

    private static JsonNode[] Runs(Cases cases) =>
        [.. JsonNode.Parse(File.ReadAllText(cases.File("analysis/tc.json")))!.AsArray().Select(run => run!)];

    private static string[] Lines(JsonNode? list) => [.. list!.AsArray().Select(line => $"{line}")];

    private CommandRun Tc(params string[] args) =>
        CommandRun.Of(["tc", folder.PathOf("few-cps.csv"), "2026", "--outdir", folder.Root, .. args]);

    private void Check(Cases cases, JsonNode expected)
    {
        var args = Lines(expected["arguments"]);
        var run = ToolProcess.Run(
            folder.Root,
            ["tc", .. args, .. (bool)expected["legacy_cpi_offset"]! ? ["--legacy-cpi-offset"] : Array.Empty<string>()],
            new() { ["TMD_AREA"] = (string?)expected["tmd_area"] });

        Assert.True((int)expected["exit_code"]! == run.ExitCode, $"Exit code {run.ExitCode}: {run.Error}");
        TcFileAnswers.CompareErrors(Lines(expected["stderr"]), run.Error);
        Assert.Equal(Lines(expected["stderr"]).Length > 0, run.Error.EndsWith("USAGE: tc --help\n", StringComparison.Ordinal));

        // The words are our own, but the lines come in the same order and end in the same file, year or verdict.
        var said = run.Output.Split('\n', StringSplitOptions.RemoveEmptyEntries)
            .Where(line => !line.StartsWith("Done in ", StringComparison.Ordinal));
        Assert.Equal(Lines(expected["stdout"]).Select(Ending), said.Select(Ending));

        var files = expected["files"]!.AsObject();
        Assert.Equal(files.Select(file => file.Key).Order(StringComparer.Ordinal), Written);
        Assert.All(files.Where(file => file.Value is not null), file =>
            TcFileAnswers.Compare(
                cases.File($"analysis/{file.Value}"),
                folder.PathOf(file.Key),
                args.Contains("cps.csv"),
                args.Contains("--behavior")));

        static string Ending(string line) =>
            line.Split(' ')[^1] is var word && word.All(char.IsAsciiLetterLower) && line[0] != ' ' ? "" : word;
    }
}
