using System.Diagnostics;

namespace OgGen.Cli.Tests;

/// <summary>However a command fails, each output is whole or is not there.</summary>
public sealed class OutputSafetyTests : IDisposable
{
    private const string Earlier = "an earlier result";

    private readonly ScratchFolder folder = new();

    public OutputSafetyTests() => folder.Write("out.csv", Earlier);

    public void Dispose() => folder.Dispose();

    [Fact]
    public void A_bad_row_late_in_a_streamed_file_leaves_no_output()
    {
        using var inputs = new ScratchFolder();
        var path = inputs.Write("long.csv", $"RECID,MARS\n{string.Concat(Enumerable.Repeat("1,1\n", 200_000))}2,6\n");

        CommandRun.Of("calc", path, "--year", "2026", "--out", folder.PathOf("out.csv")).IsRefused("line 200002 (RECID 2)");
        CommandRun.Of("calc", path, "--year", "2026").IsRefused("line 200002 (RECID 2)");

        AssertNothingChanged();
    }

    [Theory]
    [InlineData("calc IN --year 2026 --out IN", "would replace one of the inputs")]
    [InlineData("calc cps --year 2026 --reform a.json+IN --out IN", "would replace one of the inputs")]
    [InlineData("table diagnostic --data IN --out IN", "would replace one of the inputs")]
    [InlineData("sweep IN --out IN", "would replace one of the inputs")]
    [InlineData("solve IN --vary II_rt7 --out IN", "would replace one of the inputs")]
    [InlineData("og earnings IN --out IN", "would replace one of the inputs")]
    [InlineData("score a.json --data IN --report IN", "would replace one of the inputs")]
    [InlineData("score --report IN.json b.json", "report.html")]
    [InlineData("calc cps --year 2026 --out IN.dta", "End the name in .csv")]
    public void An_output_name_that_would_do_harm_or_mislead_is_refused(string command, string cause)
    {
        CommandRun.Of(
            [.. command.Split(' ').Select(word => word.Replace("IN", folder.PathOf("out.csv"), StringComparison.Ordinal))])
            .IsRefused(cause);

        AssertNothingChanged();
    }

    [UnixTheory]
    [InlineData("calc UNITS --year 2026 --vars all --out out.csv")]
    [InlineData("calc UNITS --year 2026 --vars all --out out.parquet")]
    [InlineData("calc UNITS --year 2026 --vars all --out out.xlsx")]
    [InlineData("tc UNITS 2026 --dumpdb --dumpvars ALL --silent")]
    [InlineData("tc UNITS 2026 --graphs --silent")]
    public void A_write_that_runs_out_of_room_leaves_no_part_of_a_file(string command)
    {
        var args = command.Split(' ').Select(word => word == "UNITS" ? Cases.Kept.File("analysis/inputs/units.csv") : word);

        // The runtime keeps its compiled code in a file too, unless it is told not to.
        ToolProcess.Run(folder.Root, args, new() { ["DOTNET_EnableWriteXorExecute"] = "0" }, "ulimit -f 64")
            .IsRefused("Cannot write");

        AssertNothingChanged();
    }

    [UnixTheory]
    [InlineData("calc cps --year 2026 --vars all --out out.csv")]
    [InlineData("tc cps.csv 2026 --dumpdb --dumpvars ALL --silent")]
    public void A_signal_in_the_middle_of_a_write_leaves_no_part_of_a_file(string command)
    {
        using var tool = new ToolProcess(folder.Root, command.Split(' '));
        Assert.True(SpinWait.SpinUntil(() => Directory.GetFiles(folder.Root).Length > 1, TimeSpan.FromMinutes(1)));

        // Ctrl-C takes the same path, but a shell makes its background jobs ignore that signal.
        Process.Start("sh", ["-c", $"kill -TERM {tool.Id}"]).WaitForExit();

        Assert.Equal(143, tool.Finish().ExitCode);
        AssertNothingChanged();
    }

    private void AssertNothingChanged() =>
        Assert.Equal(Earlier, File.ReadAllText(Assert.Single(Directory.GetFiles(folder.Root))));
}
