namespace OgGen.Macro;

/// <summary>Gouveia and Strauss's function, which rises from zero towards a top rate.</summary>
internal sealed class GsForm() : SearchedForm("GS", TaxCurve.Gs, "a", "k", "d")
{
    private const double Least = 1e-12;

    public override ImmutableArray<double> Restate(ImmutableArray<double> line, double growth) =>
        [line[0], line[1], line[2] * Math.Pow(growth, line[1])];

    protected override SearchSpace Frame(RatePoint[] points, RatePoint[] distinct)
    {
        var weight = distinct.Sum(point => point.Weight);
        var income = distinct.Sum(point => point.Weight * point.Income) / weight;
        var rate = distinct.Sum(point => point.Weight * point.Rate) / weight;

        // Each of these is about a quarter or more of the way to its top rate at the mean income.
        double[] Rising(double top, double power) => [top, power, 0.5 * power * Math.Pow(income, -power)];
        return new(
            [new(0, Least, 1, 0.05), new(1, Least, 1, 0.05), new(2, Least, 1, Least)],
            new double[3],
            [Rising(0.4, 0.9), Rising(0.6, 0.4), Rising(0.9, 0.1), [rate, 1, 1]]);
    }

    protected override Action<Tile> Bind(double[] line, bool isMarginal)
    {
        var shape = new GsShape { Top = line[0], Power = line[1], Scale = line[2], IsMarginal = isMarginal };
        return SlopesOf(
            Residuals.BindGsDerivative(shape, new GsShape { Top = 1 }),
            Residuals.BindGsDerivative(shape, new GsShape { Power = 1 }),
            Residuals.BindGsDerivative(shape, new GsShape { Scale = 1 }));
    }
}
