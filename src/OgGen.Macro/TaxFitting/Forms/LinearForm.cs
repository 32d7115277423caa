namespace OgGen.Macro;

/// <summary>One rate for all: the mean, weighted by income.</summary>
internal sealed class LinearForm() : TaxForm("linear", TaxCurve.Linear, "a")
{
    public override ImmutableArray<double> Fit(
        RatePoint[] points, bool isMarginal, BaselineFit? baseline, CancellationToken cancellation) =>
        [points.Sum(point => point.Weight * point.Income * point.Rate) / points.Sum(point => point.Weight * point.Income)];

    public override ImmutableArray<double> Restate(ImmutableArray<double> line, double growth) => line;

    protected override double Loss(double fitted, in RatePoint point) => point.Income * base.Loss(fitted, point);
}
