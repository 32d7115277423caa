namespace OgGen.Macro;

/// <summary>A steady state at some discount factors, as far as a search needs it.</summary>
/// <param name="DiscountFactors">The annual discount factors.</param>
/// <param name="Moments">The moments of wealth.</param>
/// <param name="Point">The solver's unknowns, from which to start for nearby factors.</param>
internal sealed record Trial(ImmutableArray<double> DiscountFactors, ImmutableArray<double> Moments, double[] Point);

/// <summary>An economy's moments as a function of its discount factors. It is for one thread.</summary>
internal sealed class MomentFunction(Economy economy, CancellationToken cancellation)
{
    /// <summary>So short a move of the factors that the moments follow it in a straight line.</summary>
    private const double Nudge = 1e-8;

    private readonly Solver solver = new(economy);
    private readonly WealthMeter meter = new(economy);

    /// <summary>How many steady states have been sought.</summary>
    public int Solves { get; private set; }

    /// <summary>The trial at some factors, or null if they have no valid steady state.</summary>
    public Trial? At(ImmutableArray<double> discountFactors, double[]? nearby = null)
    {
        Solves++;
        return solver.Solve(discountFactors, nearby, cancellation) is null
            ? null
            : new(discountFactors, meter.Measure(Savings), [.. solver.System.Point]);
    }

    /// <summary>The same, for factors that must have one.</summary>
    public Trial Require(ImmutableArray<double> discountFactors, string subject) =>
        At(discountFactors) ?? throw new NoSteadyStateException(subject, solver.Failure, economy);

    /// <summary>
    /// The slopes of the last trial's moments, and of its unknowns, from the solver's factors and no further solves.
    /// </summary>
    public (Matrix<double> Moments, double[][] Unknowns) Slopes(Trial last)
    {
        var (moves, savings) = (solver.System.DiscountSlopes(), new double[solver.Unknowns.Households]);
        var (slopes, measure) = (Matrix<double>.Build.Dense(last.Moments.Length, moves.Length), meter.Near(Savings));
        for (var j = 0; j < moves.Length; j++)
        {
            Savings.CopyTo(savings);
            for (var h = 0; h < savings.Length; h++)
            {
                savings[h] *= 1 + Nudge * moves[j][solver.Unknowns.Savings + h];
            }

            var nudged = measure(savings);
            for (var k = 0; k < nudged.Length; k++)
            {
                slopes.At(k, j, (nudged[k] - last.Moments[k]) / Nudge);
            }
        }

        return (slopes, moves);
    }

    /// <summary>Central differences of a relative size, which stop at a bound or where there is no steady state.</summary>
    public Matrix<double> Differences(Trial centre, DiscountBounds bounds, double relativeStep)
    {
        var factors = centre.DiscountFactors;
        Trial Moved(int j, double multiple) => bounds.Clamp(factors[j] * multiple, j) is var moved && moved != factors[j]
            ? At(factors.SetItem(j, moved), centre.Point) ?? centre
            : centre;

        return Matrix<double>.Build.DenseOfColumnArrays(factors.Select((_, j) =>
        {
            var (up, down) = (Moved(j, 1 + relativeStep), Moved(j, 1 - relativeStep));
            var run = up.DiscountFactors[j] - down.DiscountFactors[j];
            return up.Moments.Select((moment, k) => run == 0 ? 0 : (moment - down.Moments[k]) / run).ToArray();
        }).ToArray());
    }

    private ReadOnlySpan<double> Savings => solver.System.Households.Values.Savings.AsReadOnlySpan();
}
