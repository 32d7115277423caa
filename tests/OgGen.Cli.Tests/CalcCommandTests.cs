using System.Text;
using OgGen.Data;
using OgGen.Tax;

namespace OgGen.Cli.Tests;

public sealed class CalcCommandTests : IDisposable
{
    private static readonly string Households = Repository.File("samples/data/households.csv");

    private readonly ScratchFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void By_default_the_main_incomes_and_taxes_go_to_standard_output()
    {
        var lines = CommandRun.Of("calc", Households, "--year", "2026").Succeeds().Split('\n');
        Assert.Equal("RECID,s006,expanded_income,c00100,c04800,iitax,payrolltax,combined,aftertax_income", lines[0]);
        Assert.StartsWith("1,1,53825,50000,33900,3820,7650,", lines[1]);
    }

    [Theory]
    [InlineData("out.csv")]
    [InlineData("out.csv.gz")]
    [InlineData("out.parquet")]
    public void All_variables_read_back_exactly(string name)
    {
        var (units, reform) = (Cases.Kept.File("tax-units/units.csv.gz"), Cases.Kept.File("tax-units/reforms/combined-all.json"));
        CommandRun.Of(
            "calc", units, "--year", "2036", "--reform", reform, "--exact", "--vars", "all", "--out", folder.PathOf(name))
            .Succeeds();
        var table = Table.Read(folder.PathOf(name));
        var results = new Calculator(Policy.Default.Adjust(Reform.Load(reform)), TaxData.Load(units, 2036), 2036, new()
        {
            Exact = true,
        }).Results;
        Assert.Equal((209, "RECID"), (table.Columns.Count, table.Columns[0].Name));
        Assert.All(table.Columns, column => Assert.Equal(results.Read(results.Schema[column.Name]), column.ToArray()));
    }

    [Fact]
    public void The_CPS_is_aged_to_the_year()
    {
        CommandRun.Of("calc", "cps", "--year", "2030", "--vars", "iitax,s006,RECID,iitax", "--out", folder.PathOf("cps.csv"))
            .Succeeds();
        var table = Table.Read(folder.PathOf("cps.csv"));
        var expected = Table.Read(Cases.Kept.File("cps/totals.csv"))["iitax", "2030"];
        Assert.Equal(["RECID", "iitax", "s006"], table.Columns.Select(column => column.Name));
        Assert.Equal(expected, table["iitax"].ToArray()
            .Zip(table["s006"].ToArray(), (tax, weight) => tax * weight)
            .Sum(), 1e-9 * expected);
    }

    [Fact]
    public void A_file_of_several_batches_gets_the_results_of_one()
    {
        var path = folder.Write("many.csv", ManyFamilies().ToString());
        CommandRun.Of("calc", path, "--year", "2026", "--vars", "eitc", "--out", folder.PathOf("out.csv")).Succeeds();
        var whole = new Calculator(Policy.Default, TaxData.Load(path, 2026), 2026).Results.Read(TaxData.Variables["eitc"]);
        Assert.Equal(2, whole.Distinct().Count());
        Assert.Equal(whole, Table.Read(folder.PathOf("out.csv"))["eitc"].ToArray());
    }

    [Fact]
    public void A_bad_row_late_in_a_file_leaves_no_output()
    {
        var path = folder.Write("many.csv", ManyFamilies().Append("7,6,1,1,1\n").ToString());
        var earlier = folder.Write("out.csv", "earlier results");
        CommandRun.Of("calc", path, "--year", "2026").IsRefused("line 70002 (RECID 7)", "MARS is 6");
        CommandRun.Of("calc", path, "--year", "2026", "--out", earlier).IsRefused("line 70002");
        Assert.Equal("earlier results", File.ReadAllText(earlier));
        Assert.Equal(2, Directory.GetFiles(folder.Root).Length);
    }

    [Fact]
    public void Exact_rates_are_per_dollar_of_the_variable_or_of_full_compensation()
    {
        // The second unit's child credit falls by $50 with the next cent.
        var path = folder.Write("units.csv", "RECID,MARS,XTOT,n24,e00200,e00200p\n1,1,1,0,50000,50000\n2,4,2,1,200000,200000\n");
        string[] run = ["calc", path, "--year", "2026", "--exact", "--vars", "RECID", "--mtr", "e00200p"];
        var lines = CommandRun.Of(run).Succeeds().Split('\n');
        Assert.Equal(["RECID,mtr_itax,mtr_ptax,mtr_combined,mtr_jump", "1,0.12,0.153,0.273,0"], lines[..2]);
        Assert.Matches(@"^2,0\.24,0\.038\d*,0\.27\d+,1$", lines[2]);
        Assert.StartsWith("1,0.11147", CommandRun.Of([.. run, "--full-compensation"]).Succeeds().Split('\n')[1]);
    }

    [Fact]
    public void The_input_is_never_replaced()
    {
        var path = folder.Write("units.csv", "RECID,MARS\n1,1\n");
        CommandRun.Of("calc", path, "--year", "2026", "--out", folder.PathOf("./units.csv")).IsRefused("would replace");
    }

    [Fact]
    public void A_file_without_units_gives_a_header() =>
        Assert.Equal(
            "RECID,iitax\n",
            CommandRun.Of("calc", folder.Write("none.csv", "RECID,MARS\n"), "--year", "2026", "--vars", "iitax").Succeeds());

    [Theory]
    [InlineData("--year 2026 --vars iitxa", "Did you mean \"iitax\"?")]
    [InlineData("--year 2026 --vars ,", "names no variable")]
    [InlineData("--year 2026 --mtr e00200", "Choose one of e00200p")]
    [InlineData("--year 2026 --full-compensation", "Add --mtr")]
    [InlineData("--year 2101", "2100")]
    [InlineData("--vars iitax", "--year")]
    public void Bad_arguments_are_refused(string arguments, string fault) =>
        CommandRun.Of(["calc", Households, .. arguments.Split(' ')]).IsRefused(fault);

    private static StringBuilder ManyFamilies() =>
        new StringBuilder("RECID,MARS,EIC,e00200,e00200p\n")
            .AppendJoin("", Enumerable.Range(1, 70_000).Select(id => $"{id},4,1,40000,40000\n"));
}
