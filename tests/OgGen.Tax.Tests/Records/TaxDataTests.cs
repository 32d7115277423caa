using OgGen.Data;
using static OgGen.Tax.Records.Columns;

namespace OgGen.Tax.Tests;

public sealed class TaxDataTests : IDisposable
{
    private readonly ScratchFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Theory, On(Cases.Kept), On(Cases.Full)]
    public void Aged_totals_match_in_every_year(Cases cases)
    {
        foreach (var item in Answers.List(cases.File("analysis/aging.json")))
        {
            var data = Setups.Side(cases, item).Data;
            data = item["rows"] is null ? data : data.Sample(item.Numbers("rows").Select(row => (int)row));
            var totals = Table.Read(cases.File($"analysis/{item["file"]}"));
            Assert.All(
                totals.Columns.Skip(1),
                year => Answers.Totals(totals, year, data.For(year.Year()), $"{item["file"]}, {year.Name}"));
        }
    }

    [Fact]
    public void The_catalogue_has_the_variables_of_Tax_Calculator()
    {
        var kinds = TaxData.Variables.Columns.CountBy(column => column.Kind).ToDictionary();
        Assert.Equal((109, 100), (kinds[ColumnKind.Input], kinds[ColumnKind.Result] + kinds[ColumnKind.Fixed]));
    }

    [Fact]
    public void Claiming_draws_follow_position()
    {
        var draws = TaxData.Cps.For(2014).Read(ClaimDraw);
        Assert.Equal(
            [0.75980735811753, 0.15431634244783343, 0.6815383063999045, 0.8278690924784514], draws.At([0, 1, 2, 99_999]));
    }

    [Fact]
    public void Batches_get_the_results_of_the_whole_file()
    {
        var path = Cases.Kept.File("tax-units/units.csv.gz");
        Assert.Equal(Credits(TaxData.Load(path, 2026)), TaxData.LoadBatches(path, 2026, 97).SelectMany(Credits));

        static double[] Credits(TaxData data) => new Calculator(Policy.Default, data, 2026).Results.Read(RefundableCredits);
    }

    [Theory]
    [InlineData("MARS", "6", "MARS is 6")]
    [InlineData("MARS,e00300", "1,1e308", "e00300 is 1E+308")]
    [InlineData("MARS,p22250", "1,-9e99", "p22250 is -9E+99")]
    [InlineData("MARS,EIC", "1,4", "EIC is 4")]
    [InlineData("MARS,e00200p", "1,100", "e00200 is 0, but e00200p is 100")]
    [InlineData("MARS,e00900,e00900p", "1,100.03,100", "e00900 is 100.03")]
    [InlineData("MARS,e02100", "1,5", "e02100 is 5")]
    [InlineData("MARS,k1bx14s", "4,5", "k1bx14s is 5, but MARS is 4")]
    [InlineData("MARS,e00650", "1,5", "e00650 is 5, but e00600 is only 0")]
    [InlineData("MARS,e01700", "1,5", "e01700 is 5, but e01500 is only 0")]
    [InlineData("MARS,PT_SSTB_income", "1,2", "PT_SSTB_income is 2")]
    public void A_unit_that_breaks_a_rule_is_named(string header, string cells, string fault)
    {
        var path = folder.Write("units.csv", $"RECID,{header}\n\n41,{cells}\n");
        Assert.StartsWith(
            $"{path}, line 3 (RECID 41): {fault}", Assert.Throws<InputException>(() => TaxData.Load(path, 2026)).Message);
    }

    [Fact]
    public void Records_in_memory_may_not_hold_NaN() =>
        Assert.Contains("e00200 is NaN", Assert.Throws<InputException>(() => Setups.Units(Setups.Worker(double.NaN))).Message);

    [Fact]
    public void Results_in_a_file_are_ignored_and_a_file_may_have_no_units()
    {
        var data = TaxData.Load(folder.Write("units.csv", "RECID,MARS,iitax,exact\n"), 2026);
        Assert.Equal(["iitax", "exact"], data.IgnoredColumns);
        Assert.Equal(0, new Calculator(Policy.Default, data, 2026).WeightedTotal(IncomeTax));
    }

    [Fact]
    public void A_sample_keeps_its_own_weights_and_stands_for_the_population()
    {
        var data = Weighted(4, 100, 200, 300, 400);
        Assert.Equal([8, 2], data.Sample([3, 0]).For(2026).Read(Weight));
        Assert.Equal([4, 3, 2, 1], data.Sample([3, 2, 1, 0]).For(2026).Read(Weight));
        Assert.Empty(data.Sample([3, 0]).Warnings);
    }

    [Fact]
    public void A_short_file_takes_the_first_weights_with_a_warning()
    {
        var data = Weighted(2, 100, 300, 200, 200);
        Assert.Equal([2, 6], data.For(2026).Read(Weight));
        Assert.Contains("first 2 rows", Assert.Single(data.Warnings), StringComparison.Ordinal);
    }

    [Fact]
    public void Too_few_weights_are_refused() =>
        Assert.Contains(
            "1 rows of weights", Assert.Throws<InputException>(() => Weighted(2, 100)).Message, StringComparison.Ordinal);

    [Fact]
    public void Interest_ratios_are_used_in_single_precision()
    {
        var path = folder.Write("puf.csv", "RECID,MARS,e00300,agi_bin\n1,1,1000,1\n");
        new Table(new TableColumn("WT2011", [1.0]), new TableColumn("WT2012", [1.0])).Save(folder.PathOf("puf_weights.csv.gz"));
        folder.Write("puf_ratios.csv", "agi_bin,0,1\nINT2011,5,5\nINT2012,1,0.9203\nINT2013,1,1\n");
        Assert.Equal(849.9780427417754, TaxData.LoadPuf(path).For(2012).TaxableInterest[0]);
    }

    private static TaxData Weighted(int units, params double[] cells) =>
        Setups.Units([.. Enumerable.Repeat(Setups.Worker(1), units)])
            .WithAging(
                new DataAging(GrowthFactors.Default, SampleWeights.FromTable(new Table(new TableColumn("WT2026", cells)))));
}
