namespace OgGen.Tests.Law;

public sealed class ScheduleKernelTests
{
    private static readonly Statute Current = Statutes.Default.For(2024);

    [Theory]
    [InlineData(-5, 0, 0)]
    [InlineData(10_000, 2000, 0.2)]
    [InlineData(40_000, 8000, 0.4)]
    [InlineData(50_000, 12_000, 0.4)]
    public void Each_band_taxes_its_part(double income, double tax, double rate) =>
        Assert.Equal((tax, rate), (Current.Bands.Tax(income), Current.Bands.RateAt(income)));

    [Fact]
    public void An_amount_is_that_of_the_last_band_reached() =>
        Assert.Equal([0, 300, 300, 400], new[] { 15, 16, 24.9, 25 }.Select(Current.Grant.AmountAt));

    [Theory]
    [InlineData(KernelPath.Vector512)]
    [InlineData(KernelPath.Portable)]
    public void Any_number_of_bands_gives_the_bits_of_the_plain_method(KernelPath path)
    {
        var random = new Random(13);
        double[] odd = [0, -0.0, 1000, 40_000, double.NaN, double.PositiveInfinity, double.NegativeInfinity];
        var payers = Earning([.. odd, .. Enumerable.Range(0, 300).Select(_ => (random.NextDouble() - 0.1) * 60_000)]);
        foreach (var count in new[] { 0, 1, 2, 5, 13, 60 })
        {
            var law = Current with { Bands = Schedule(count) };
            law.Duty[Region.South] = Schedule(count / 2);
            var (vector, plain) = (payers.Clone(), payers.Clone());
            Revenue.ApplyAssess(law, vector, new() { Path = path });
            Revenue.ApplyAssess(law, plain, new() { Path = KernelPath.Scalar });

            Assert.All(payers.Schema.Columns, column => Assert.Equal(Bits(plain, column), Bits(vector, column)));
        }

        RateSchedule Schedule(int count) =>
            new([.. Enumerable.Range(0, count).Select(i => new ScheduleBand($"b{i}", 1000 * i, random.NextDouble()))]);

        static IEnumerable<long> Bits(Payers payers, Column column) =>
            payers.Read(column).Select(value => double.IsNaN(value) ? -1 : BitConverter.DoubleToInt64Bits(value));
    }

    [Fact]
    public void The_slope_in_income_is_the_rate_on_the_side_to_which_it_leads()
    {
        var (payers, slopes) = (Earning(100, 40_000, 40_000, 50_000), Earning(1, 1, -1, 1));
        Revenue.BindAssessDerivative(Current).Run(payers, slopes);

        Assert.Equal([0.2, 0.4, -0.2, 0.4], slopes.Read(Payers.Columns.Tax));
    }

    [Fact]
    public void Each_threshold_and_rate_has_a_sensitivity_of_its_own()
    {
        var law = Revenue.Reformed("""{"bands": {"2024": {"top": {"from": 60000, "rate": 0.5}}}}""").For(2024);
        var measured = Sensitivity.Measure(
            Earning(10_000, 50_000, 70_000),
            law,
            values => Revenue.BindAssess(values),
            (values, direction) => Revenue.BindAssessDerivative(values, direction),
            new(Payers.Columns.Tax));

        Assert.Equal(
            [
                ("bands.basic.from", -0.6), ("bands.basic.rate", 90_000), ("bands.higher.from", -0.4),
                ("bands.higher.rate", 30_000), ("bands.top.from", -0.1), ("bands.top.rate", 10_000),
            ],
            measured.Where(one => one.Derivative != 0).Select(one => (one.Name, Math.Round(one.Derivative, 9))).Order());
    }

    [Fact]
    public void An_explanation_has_the_bands_that_bear_on_a_record_on_either_side()
    {
        var reform = Revenue.Reformed("""{"bands": {"2024": {"higher": null, "low": {"from": 5000, "rate": 0.3}}}}""").For(2024);
        var explanation = Explanation.Of(
            Payers.Columns.Tax, Revenue.DescribeAssess(), law => Revenue.BindAssess(law), Under(reform), Under(Current));

        Assert.Equal(
            [
                ("bands.basic.rate", 0.2, 0.2), ("bands.low.from", double.NaN, 5000), ("bands.low.rate", double.NaN, 0.3),
                ("bands.higher.from", 40_000, double.NaN),
            ],
            explanation.Parameters.Select(used => (used.Element.Name, used.Amount.Before, used.Amount.Value)));

        static ExplainedRecord<Statute> Under(Statute law)
        {
            var payers = Earning(10_000);
            Revenue.ApplyAssess(law, payers);
            return new(payers, 0, law);
        }
    }

    private static Payers Earning(params double[] incomes)
    {
        var payers = new Payers(incomes.Length);
        payers.Write(Payers.Columns.Income, 0, incomes);
        payers.Write(Payers.Columns.Age, 0, [.. incomes.Select((_, i) => i * 7.0 % 90)]);
        payers.Write(Payers.Columns.Region, 0, [.. incomes.Select((_, i) => i % 3.0)]);
        return payers;
    }
}
