namespace OgGen.Macro;

/// <summary>One of DEP's curves, in total income.</summary>
internal sealed class DepTotalIncomeForm()
    : SearchedForm("DEP_totalinc", TaxCurve.DepTotalIncome, "A", "B", "max_I", "min_I", "shift_I", "shift")
{
    private static readonly double[][] Starts = [[0.01, 1, 0.4], [3, 0.1, 0.3], [0.001, 0.05, 0.8], [300, 10, 0.4]];

    protected override bool HasFreeConstant => true;

    public override ImmutableArray<double> Restate(ImmutableArray<double> line, double growth) =>
        [line[0] * growth * growth, line[1] * growth, .. line[2..]];

    protected override SearchSpace Frame(RatePoint[] points, RatePoint[] distinct)
    {
        var low = Math.Min(RampFrame.LowRate(points, point => point.Capital), RampFrame.LowRate(points, point => point.Labor));
        return new(
            [.. RampFrame.Climb(0, distinct, point => point.Income, greatestQuadratic: 99999), RampFrame.Top(2, low)],
            [0, 0, 0, low, 0, 0],
            Starts);
    }

    protected override Action<Tile> Bind(double[] line, bool isMarginal)
    {
        var shape = new DepShape { LaborQuadratic = line[0], LaborLinear = line[1], LaborHigh = line[2], LaborLow = line[3] };
        return SlopesOf(
            Residuals.BindDepTotalIncomeDerivative(shape, new DepShape { LaborQuadratic = 1 }),
            Residuals.BindDepTotalIncomeDerivative(shape, new DepShape { LaborLinear = 1 }),
            Residuals.BindDepTotalIncomeDerivative(shape, new DepShape { LaborHigh = 1 }));
    }

    protected override void Complete(double[] line) => line[4] = RampFrame.Shift(line[2], line[3]);
}
