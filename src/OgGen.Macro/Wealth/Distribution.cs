namespace OgGen.Macro;

/// <summary>Values in ascending order, with weights that sum to 1.</summary>
internal sealed class Distribution
{
    private readonly double[] ascending;
    private readonly double[] shares;
    private readonly LorenzCurve curve;

    public Distribution(double[] values, double[] weights)
        : this(values, weights, LorenzCurve.Order(values))
    {
    }

    /// <summary>For values whose order is known.</summary>
    public Distribution(double[] values, double[] weights, int[] order)
    {
        (ascending, shares) = (LorenzCurve.Arrange(values, order), LorenzCurve.Arrange(weights, order, weights.Sum()));
        curve = new LorenzCurve(order.Length).Fill(ascending, shares);
    }

    public double? Gini => curve.TotalWealth > 0 ? curve.Gini : null;

    public double? VarianceOfLogs =>
        ascending[0] > 0 ? WealthMoments.Spread(Array.ConvertAll(ascending, Math.Log), shares).Squares : null;

    public double Percentile(double fraction) => ascending[curve.Nearest(fraction) - 1];

    public double? ShareBelow(double fraction, CellTreatment treatment) => treatment switch
    {
        _ when !(curve.TotalWealth > 0) => null,
        CellTreatment.Split => curve.ShareBelow(fraction),
        CellTreatment.Whole => curve.ShareOfFirst(curve.Nearest(fraction) - 1),
        _ => throw new InputException("Cells must be split or whole."),
    };

    /// <summary>The moments of values that are all positive, as a steady state's wealth is.</summary>
    public ImmutableArray<double> Moments(IReadOnlyList<double> binWeights, CellTreatment treatment) =>
        WealthMoments.Collect(binWeights, rank => ShareBelow(rank, treatment) ?? double.NaN, curve.Gini, VarianceOfLogs
            ?? double.NaN);
}
