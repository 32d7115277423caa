using System.Text.Json.Nodes;
using OgGen.Data;

namespace OgGen.Cli.Tests;

public sealed class TableCommandTests : IDisposable
{
    private readonly ScratchFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void Rows_follow_any_variable_among_the_chosen_units() => Assert.StartsWith(
        "group,count,perc_gain,perc_gain_large,perc_same,perc_loss,perc_loss_large,mean_gain,mean_loss,mean,pc_aftertaxinc\n"
        + "1,1,0,0,0,100,0,0,100,-100,",
        Run("winners --by MARS --where age_head>=65 --format csv").Succeeds(),
        StringComparison.Ordinal);

    [Fact]
    public void A_table_goes_to_the_terminal_or_to_a_file_in_the_form_that_its_name_implies()
    {
        const string Command = "difference --by 5e4 --income e00300";

        Assert.Matches(@"\n50000 and over +2\.00 +0\.00 +0\.0 +2\.00 +100\.0 +200\.0 +0\.400 +80\.0 ", Run(Command).Succeeds());
        Assert.All(
            ["t.md", "t.json", "t.parquet"], name => Assert.Equal("", Run(Command, "--out", folder.PathOf(name)).Succeeds()));
        Assert.Contains("| under 50000 | 1.00 |", File.ReadAllText(folder.PathOf("t.md")), StringComparison.Ordinal);
        Assert.Equal(0.5, (double)JsonNode.Parse(File.ReadAllText(folder.PathOf("t.json")))![2]!["tot_change"]!, 9);
        Assert.Equal(0.5, Table.Read(folder.PathOf("t.parquet"))["ALL", "tot_change"], 9);
    }

    [Fact]
    public void Data_that_could_be_aged_but_are_not_draw_a_warning() => Assert.Contains(
        "--age-as tmd",
        CommandRun.Of("table", "diagnostic", "--data", Cases.Kept.File("analysis/inputs/tmd.csv")).Error,
        StringComparison.Ordinal);

    [Fact]
    public void A_response_changes_the_reforms_side() => Assert.Matches(
        @"\nAGI \(\$b\) +200\.250\n",
        Run("diagnostic", "--behavior", folder.Write("behavior.json", """{"inc": -0.5}""")).Succeeds());

    [Theory]
    [InlineData("distribution --by quintiles", @"\nALL +3\.00 +200\.000 ")]
    [InlineData("distribution --by 2", @"\n0-50 +1\.00 +20\.000 ")]
    [InlineData("inequality", @"\nGini index +0\.2333 ")]
    [InlineData("diagnostic --years 2026-2027", @"\nAGI \(\$b\) +200\.000 +200\.000\n")]
    public void Each_table_is_printed(string command, string row) => Assert.Matches(row, Run(command).Succeeds());

    [Theory]
    [InlineData("winners --by decile", "Give deciles")]
    [InlineData("winners --by 5e4,1e4", "must ascend")]
    [InlineData("winners --by c00100", "--income c00100")]
    [InlineData("winners --where old", "not a condition")]
    [InlineData("winners --years 2026-2027", "--year 2026")]
    [InlineData("diagnostic --where MARS=2", "--where does not apply")]
    public void A_request_that_cannot_be_met_is_explained(string command, string hint) => Run(command).IsRefused(hint);

    private CommandRun Run(string command, params string[] more) => CommandRun.Of(
    [
        "table", .. command.Split(' '), .. more,
        "--reform", folder.Write("reform.json", """{"LST": {"2026": 100}}"""),
        "--data", folder.Write("units.csv", "RECID,MARS,XTOT,age_head,e00300,s006\n1,1,1,70,20000,1e6\n2,2,2,40,90000,2e6\n"),
    ]);
}
