using CsCheck;
using OgGen.Data;
using static OgGen.Tax.Records.Columns;
using static OgGen.Tax.Tests.Setups;

namespace OgGen.Tax.Tests;

public class TableTests
{
    private static readonly Policy HeadTax = Reformed("""{"LST": {"2026": 100}}""");
    private static readonly Grouping[] Groupings =
        [Grouping.Deciles, Grouping.StandardBins, Grouping.SoiBins, Grouping.Quantiles(5), Grouping.Categories(State)];

    [Theory]
    [InlineData(1, 2e6)]
    [InlineData(3, 0)]
    [InlineData(0, 0)]
    public void Tables_and_graphs_work_with_one_record_with_none_and_with_zero_weights(int count, double weight)
    {
        var sides = Compare(HeadTax, [.. Enumerable.Repeat(Worker(50_000) with { Weight = weight }, count)]);
        foreach (var options in Groupings.SelectMany(
            grouping => new TableOptions[] { new() { Grouping = grouping }, new() { Grouping = grouping, CountPeople = true } }))
        {
            var (distribution, difference) = (sides.DistributionTables(options).Reform, sides.DifferenceTable(options: options));

            Assert.Equal(weight / 1e6, distribution["ALL", "count"]);
            Assert.Equal(weight * 50_000 / 1e9, distribution["ALL", "c00100"], 9);
            Assert.All(
                distribution.Columns.Skip(1).Concat(difference.Columns.Take(1..^1)),
                column => Assert.All(column.ToArray(), cell => Assert.True(double.IsFinite(cell))));
            Assert.Equal(weight > 0 ? 100 : 0, difference["ALL", "mean"], 6);
            Assert.Equal(weight > 0 ? 100 : 0, sides.WinnersAndLosers(options)["ALL", "perc_loss"]);
        }

        Assert.Equal(weight / 1e6, sides.Reform.DiagnosticTable()["Returns (#m)", "2026"]);
        Assert.Equal(weight > 0 ? 0 : double.NaN, sides.InequalityTable()["Gini index", "reform"]);
        Assert.Equal(weight > 0 ? 0.273 : 0, sides.MarginalRateGraph().Baseline[^1]);
        Assert.Equal(weight > 0 ? -0.19 : 0, sides.ChangeGraph().Change[^1]);
        Assert.All(sides.AverageRateGraph().Reform.SkipLast(1), rate => Assert.Equal(0, rate));
        Assert.Equal(1, sides.DecileGraph().BottomWidth);
    }

    [Fact]
    public void An_empty_group_is_a_row_of_zeros()
    {
        var table = Compare(HeadTax, Worker(50_000)).Reform.DistributionTable(new() { Grouping = Grouping.StandardBins });

        Assert.All(table.Columns.Skip(1), column => Assert.Equal(0, table["$10-20K", column.Name]));
    }

    [Fact]
    public void A_subgroup_is_ranked_among_itself_or_among_all_units()
    {
        var sides =
            Compare(HeadTax, [.. Enumerable.Range(1, 9).Select(i => Worker(i * 10_000) with { TaxpayerAge = i > 6 ? 70 : 40 })]);
        var seniors = new TableOptions
        {
            Grouping = Grouping.Quantiles(2),
            Subgroup = Subgroup.Parse("age_head >= 65"),
            Income = Wages,
            Scaled = false,
        };

        Assert.Equal([70_000, 170_000, 240_000], sides.Baseline.DistributionTable(seniors)["c00100"].ToArray());
        Assert.Equal(
            [0, 240_000, 240_000],
            sides.Baseline.DistributionTable(seniors with { RankAmongAllUnits = true })["c00100"].ToArray());
        Assert.Equal(
            1,
            sides.Baseline.DistributionTable(seniors with
            {
                Subgroup = seniors.Subgroup.And(Subgroup.Parse("c00100<8e4")),
            })["ALL", "count"]);
        Assert.Equal(
            0, sides.DifferenceTable(options: seniors with { Subgroup = Subgroup.Of(FilingStatus.Joint) })["ALL", "count"]);
    }

    [Theory]
    [InlineData("age_head", "not a condition")]
    [InlineData("age_head>old", "not a condition")]
    [InlineData("age_haed>=65", "age_head")]
    public void A_wrong_condition_is_explained(string condition, string hint) =>
        Assert.Contains(hint, Assert.Throws<InputException>(() => Subgroup.Parse(condition)).Message, StringComparison.Ordinal);

    [Fact]
    public void Winners_and_losers_follow_benefits_as_well_as_taxes()
    {
        var reform = Reformed("""{"LST": {"2026": 100}, "UBI_21": {"2026": 1100}, "UBI_ecrt": {"2026": 1}}""");
        var sides = Compare(reform, Worker(10_000) with
        {
            PeopleFrom21 = 1,
        }, Worker(90_000) with { PeopleFrom21 = 1 }, Worker(60_000) with { Weight = 2 });

        var table = sides.WinnersAndLosers();

        Assert.Equal(
            [50, 25, 0, 50, 0, 1000, 100, 450],
            table.Columns.Take(2..^1).Select(column => Math.Round(table["ALL", column.Name], 6)));
        Assert.Equal(50, sides.WinnersAndLosers(threshold: 500)["ALL", "perc_same"]);
    }

    [Fact]
    public void The_Gini_index_is_half_the_relative_mean_difference() =>
        Gen.Select(Gen.Int[-5, 100], Gen.Int[0, 4]).Array[1, 30]
            .Where(units => units.Sum(unit => unit.Item1 * unit.Item2) > 0)
            .Sample(
                units =>
                {
                    double[] people = [.. units.SelectMany(unit => Enumerable.Repeat((double)unit.Item1, unit.Item2))];
                    var distribution = new IncomeDistribution(
                        [.. units.Select(unit => (double)unit.Item1)], [.. units.Select(unit => (double)unit.Item2)]);

                    Assert.Equal(
                        people.Sum(a => people.Sum(b => Math.Abs(a - b))) / (2 * people.Length * people.Sum()),
                        distribution.Gini,
                        1e-9);
                    Assert.Equal(people.Max() / people.Sum(), distribution.TopShare(1.0 / people.Length), 1e-9);
                },
                seed: "0000000000001",
                iter: 200,
                threads: 1);

    [Fact]
    public void A_top_share_splits_the_unit_on_its_edge()
    {
        var distribution = new IncomeDistribution([10, 90], [9, 1]);

        Assert.Equal([0.5, 0.05, 1], new[] { 0.1, 0.01, 1 }.Select(fraction => Math.Round(distribution.TopShare(fraction), 12)));
        Assert.Throws<InputException>(() => new IncomeDistribution([10], [-1]));
    }

    [Fact]
    public void Plain_tables_give_the_calculators_tables_or_name_the_missing_column()
    {
        var sides = Load(Cases.Kept, "raise");
        var (baseline, reform) = (
            sides.Baseline.Results.ToTable(TaxTables.DistributionVariables),
            sides.Reform.Results.ToTable(TaxTables.DistributionVariables));

        Assert.Equal(sides.Reform.DistributionTable().ToCsv(), TaxTables.Distribution(reform).ToCsv());
        Assert.Equal(sides.DifferenceTable().ToCsv(), TaxTables.Difference(baseline, reform).ToCsv());
        Assert.Equal(sides.Reform.DiagnosticTable().ToCsv(), TaxTables.Diagnostic([(2026, reform)]).ToCsv());
        Assert.Contains(
            "c00100",
            Assert.Throws<InputException>(() => TaxTables.Distribution(new Table(reform.Columns.Skip(1)))).Message,
            StringComparison.Ordinal);
    }

    [Fact]
    public void Sides_with_other_weights_are_refused()
    {
        var sides = Compare(HeadTax, Worker(1), Worker(2));
        var reweighted = new Comparison(sides.Baseline, sides.Reform.WithInputs(units => units.Weight[1] = 5));

        Assert.Contains(
            "Unit 2 has s006 1 in the baseline and 5",
            Assert.Throws<InputException>(() => reweighted.DifferenceTable()).Message,
            StringComparison.Ordinal);
    }

    private static Comparison Compare(Policy reform, params TaxUnit[] units) =>
        Comparison.Create(Policy.Default, reform, Units(units), 2026);
}
