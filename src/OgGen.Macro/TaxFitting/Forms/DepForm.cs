namespace OgGen.Macro;

/// <summary>DeBacker, Evans and Phillips's blend of a curve in labor income and one in capital income.</summary>
internal sealed class DepForm() : SearchedForm(
    "DEP", TaxCurve.Dep, "A", "B", "C", "D", "max_x", "max_y", "share", "min_x", "min_y", "shift_x", "shift_y", "shift")
{
    // A, C, B, D, the two high rates and the share. In each of 195 cells of the CPS, the first eight found as low a valley as
    // a hundred random starts did. The others are for other data.
    private static readonly double[][] Starts =
    [
        [0.1, 0.001, 10, 10, 0.8, 0.6, 0.6],
        [1, 0.001, 0.01, 0.1, 0.7, 0.2, 0.5],
        [0.01, 1000, 1, 0.1, 0.7, 0.3, 0.1],
        [0.01, 0.1, 1000, 0.01, 0.8, 0.3, 0.5],
        [0.1, 10, 0.01, 1000, 0.4, 0.4, 0.8],
        [1, 0.01, 1, 0.01, 0.6, 0.2, 0.8],
        [1000, 0.001, 0.01, 0.1, 0.3, 0.6, 0.9],
        [9999, 1, 1000, 0.1, 0.5, 0.4, 0.2],
        [1, 1, 1, 1, 0.4, 0.4, 0.5],
        [100, 100, 1, 1000, 0.2, 0.5, 0.5],
        [0.0001, 100, 0.1, 100, 0.8, 0.3, 0.9],
        [10, 1000, 1, 100, 0.8, 0.1, 0.3],
    ];

    // The two parts have no coefficient in common, so one run differentiates both.
    private static readonly DepShape[] Directions =
    [
        new() { LaborQuadratic = 1, CapitalQuadratic = 1 },
        new() { LaborLinear = 1, CapitalLinear = 1 },
        new() { LaborHigh = 1, CapitalHigh = 1 },
    ];

    protected override bool HasFreeConstant => true;

    public override ImmutableArray<double> Restate(ImmutableArray<double> line, double growth) =>
        [line[0] * growth * growth, line[1] * growth, line[2] * growth * growth, line[3] * growth, .. line[4..]];

    protected override SearchSpace Frame(RatePoint[] points, RatePoint[] distinct)
    {
        // Each low rate is found where the other income is small.
        var laborLow = RampFrame.LowRate(points, point => point.Capital);
        var capitalLow = RampFrame.LowRate(points, point => point.Labor);
        var labor = RampFrame.Climb(0, distinct, point => point.Labor);
        var capital = RampFrame.Climb(2, distinct, point => point.Capital);
        var share = new Unknown(6, 0, 1, 0.5);
        return new(
            [labor[0], capital[0], labor[1], capital[1], RampFrame.Top(4, laborLow), RampFrame.Top(5, capitalLow), share],
            [0, 0, 0, 0, 0, 0, 0, laborLow, capitalLow, 0, 0, 0],
            Starts);
    }

    protected override Action<Tile> Bind(double[] line, bool isMarginal)
    {
        var shape = new DepShape
        {
            LaborQuadratic = line[0],
            LaborLinear = line[1],
            CapitalQuadratic = line[2],
            CapitalLinear = line[3],
            LaborHigh = line[4],
            CapitalHigh = line[5],
            Share = line[6],
            LaborLow = line[7],
            CapitalLow = line[8],
        };
        var blend = Residuals.BindDep(shape);
        var parts = Array.ConvertAll(Directions, direction => Residuals.BindDepPartsDerivative(shape, direction));
        return tile =>
        {
            blend.Run(tile);
            for (var i = 0; i < parts.Length; i++)
            {
                parts[i].Run(tile);
                tile.Directions[Observations.Columns.LaborTerm].CopyTo(tile[Observations.Slopes[2 * i]]);
                tile.Directions[Observations.Columns.CapitalTerm].CopyTo(tile[Observations.Slopes[2 * i + 1]]);
            }
        };
    }

    protected override void Complete(double[] line) =>
        (line[9], line[10]) = (RampFrame.Shift(line[4], line[7]), RampFrame.Shift(line[5], line[8]));
}
