using OgGen.Analysis;
using OgGen.Plans;
using static System.FormattableString;

namespace OgGen.Tax.Tests;

public sealed class SkippingTests
{
    private static readonly Law Law = Policy.Default.For(2026);
    private static readonly ConsumptionValues Values = Consumption.Default.For(2026);

    [Theory]
    [InlineData(Skipping.WhereQuicker, KernelPath.Fastest)]
    [InlineData(Skipping.WhereQuicker, KernelPath.Portable)]
    [InlineData(Skipping.Never, KernelPath.Fastest)]
    public void No_tile_of_the_CPS_falls_back_to_the_scalar_path(Skipping skipping, KernelPath path)
    {
        Kernel[] kernels = [FederalTax.BindCalculate(Law, Values), FederalTax.BindHeadlineDerivative(Law, Values)];

        var fallen = TaxData.Cps.For(2026).SumAsStored(
            1,
            (tile, sums) =>
            {
                sums[0] -= tile.ScalarRuns;
                Array.ForEach(kernels, kernel => kernel.Run(tile));
                sums[0] += tile.ScalarRuns;
            },
            new() { Skipping = skipping, Path = path });

        Assert.Equal([0], fallen);
    }

    [Fact]
    public void The_plans_for_the_CPS_leave_out_most_of_the_law()
    {
        var kernel = FederalTax.BindHeadline(Law, Values);
        var (work, terms) = (kernel.Work!, new PlanTerms(Shapes.SizesOf(kernel.Uniforms), default));
        var planner = new Planner(work);

        var sums = TaxData.Cps.For(2026).SumAsStored(
            2,
            (tile, sums) =>
            {
                var shape = new byte[work.ShapeLength];
                tile.Describe(work.Tables[0], inDetail: true, shape);
                (sums[0], sums[1]) = (sums[0] + planner.CostOf(terms, shape), sums[1] + work.Cost);
            },
            new() { MaxThreads = 1 });

        Assert.InRange(sums[0] / sums[1], 0.1, 0.35);
    }

    [Fact]
    public void A_span_of_zeros_may_be_changed_between_two_runs()
    {
        var kernel = FederalTax.BindHeadline(Law, Values);

        var taxes = TaxData.Cps.For(2026).SumAsStored(
            2,
            (tile, sums) =>
            {
                var gains = tile[Records.Columns.ShortTermGains];
                kernel.Run(tile);
                sums[0] += tile.Dot(Records.Columns.Weight, Records.Columns.ExpandedIncome);
                gains.Fill(1000);
                kernel.Run(tile);
                sums[1] += tile.Dot(Records.Columns.Weight, Records.Columns.ExpandedIncome);
            });

        Assert.Equal(1000, (taxes[1] - taxes[0]) / TaxData.Cps.For(2026).Read(Records.Columns.Weight).Sum(), 1e-6);
    }

    [Fact]
    public void A_top_rate_reaches_few_tiles()
    {
        var reach =
            KernelReach.Between(FederalTax.BindHeadline(Law, Values), FederalTax.BindHeadline(Law with { Rate7 = 0.4 }, Values))!;

        var sums = TaxData.Cps.For(2026).SumAsStored(2, (tile, sums) => sums[reach.Includes(tile) ? 0 : 1]++);

        Assert.InRange(sums[0] / sums.Sum(), 0.005, 0.05);
    }

    [Fact]
    public void Rescoring_gives_the_bits_of_a_score_that_skips_nothing()
    {
        var years = new YearRange(2026, 2028);
        var cps = new Study(UnitedStates.Model);
        var study = (cps with { Data = cps.Data.Sample(Enumerable.Range(0, 12_000).Select(unit => unit * 23)) }).Arranged();
        var warm = new Scorer(study, years);
        (string Name, int Year, double Value)[] changes =
        [
            ("II_rt7", 2026, 0.396), ("II_rt7", 2026, 0.45), ("II_rt7", 2026, 0.45), ("II_rt7", 2027, 0.01),
            ("CTC_c", 2027, 2500), ("CTC_c", 2027, 2600), ("CTC_c", 2027, 9000),
            ("SS_Earnings_thd", 2026, 400_000), ("SS_Earnings_thd", 2026, 350_000),
            ("SS_Earnings_thd", 2026, 200_000), ("LST", 2028, -100), ("II_rt7", 2026, 0.4),
        ];
        Assert.NotNull(study.Data.Records.First.Order);

        foreach (var (turn, (name, year, value)) in changes.Index())
        {
            var law = study.Apply(Adjustment.Parse(Invariant($$$"""{"{{{name}}}": {"{{{year}}}": {{{value}}} }}""")));
            var fresh = new Scorer(study with { Run = new() { Skipping = Skipping.Never, MaxThreads = 1 } }, years).Score([law]);
            if (turn % 5 == 4)
            {
                Assert.Equal(Numbers(fresh.Years), Numbers(warm.Totals([law])[0]));
                continue;
            }

            var again = warm.Score([law]);
            Assert.Equal(Numbers(fresh.Years), Numbers(again.Years));
            Assert.Equal(fresh.Deciles.Select(decile => decile.Gain), again.Deciles.Select(decile => decile.Gain));
        }

        static double[] Numbers(IEnumerable<YearEstimate> years) => [.. years.SelectMany(year => year.Reform.Outcomes.ToArray())];
    }
}
