namespace OgGen.Macro;

/// <summary>A form with flat valleys and several local minima, whose coefficients must be searched for.</summary>
internal abstract class SearchedForm(string name, TaxCurve curve, params string[] coefficientNames)
    : TaxForm(name, curve, coefficientNames)
{
    /// <summary>Whether the last coefficient is a constant without bounds, and so makes the mean error zero.</summary>
    protected virtual bool HasFreeConstant => false;

    public sealed override ImmutableArray<double> Fit(
        RatePoint[] points, bool isMarginal, BaselineFit? baseline, CancellationToken cancellation)
    {
        var distinct = Observations.Canonical(points);
        var search = new CellSearch(
            Frame(baseline?.Points ?? points, distinct), line => Bind(line, isMarginal), HasFreeConstant, cancellation);
        var line = baseline is null ? search.Lowest(distinct) : search.Near(baseline.Coefficients, distinct);
        Complete(line);
        return [.. line];
    }

    /// <param name="points">The cell's rows, which quantiles count.</param>
    /// <param name="distinct">The same with equal ones joined, for sums.</param>
    protected abstract SearchSpace Frame(RatePoint[] points, RatePoint[] distinct);

    /// <summary>What fills in a tile's residuals and their slopes, at some coefficients.</summary>
    protected abstract Action<Tile> Bind(double[] line, bool isMarginal);

    /// <summary>Sets the coefficients that follow from others.</summary>
    protected virtual void Complete(double[] line)
    {
    }

    /// <summary>Runs kernels that each give the residual's derivative in one unknown.</summary>
    protected static Action<Tile> SlopesOf(params DerivativeKernel[] kernels) => tile =>
    {
        for (var i = 0; i < kernels.Length; i++)
        {
            kernels[i].Run(tile);
            tile.Directions[Observations.Columns.Residual].CopyTo(tile[Observations.Slopes[i]]);
        }
    };
}
