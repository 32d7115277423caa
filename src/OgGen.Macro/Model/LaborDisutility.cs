using MathNet.Numerics.Interpolation;

namespace OgGen.Macro;

/// <summary>The parameters of the dislike of work that the model derives from those it is given.</summary>
internal static class LaborDisutility
{
    public const int CalibratedAges = 80;

    /// <summary>The ellipse whose slope is nearest, in least squares, to that of a constant Frisch elasticity.</summary>
    public static (double Scale, double Curvature) FitEllipse(double frisch, double timeEndowment)
    {
        Check.That(timeEndowment > 0.8,
            $"ltilde must be above 0.8, the most work that the disutility is fitted to, not {timeEndowment.Show()}.");
        var work = Arrays.Vector(101, k => (0.01 + 0.0079 * k) / timeEndowment);
        var target = Arrays.Vector(work.Length, k => Math.Pow(work[k], 1 / frisch));

        // For a given curvature the best scale is a regression coefficient, which leaves one equation: the gradient in curvature.
        (double Scale, double Gradient) Fit(double value)
        {
            var curvature = new Dual(value, 1);
            var slopes = Dual.Vector(work.Length, k =>
            {
                var effort = Dual.Exp(curvature * Math.Log(work[k]));
                return Dual.Exp((1 - 1 / curvature) * Dual.Log(effort / (1 - effort)));
            });
            var scale = Arrays.Sum(work.Length, k => target[k] * slopes[k].Value)
                / Arrays.Sum(work.Length, k => slopes[k].Value * slopes[k].Value);
            return (scale, scale * Arrays.Sum(work.Length, k => (target[k] - scale * slopes[k].Value) * slopes[k].Slope));
        }

        var best = Roots.Between(curvature => Fit(curvature).Gradient, 1.05, 12);
        return (Fit(best).Scale, best);
    }

    /// <summary>The weight on the dislike of work at each age. Eighty yearly values are resampled for a shorter life.</summary>
    public static ImmutableArray<double> ByAge(ImmutableArray<double> given, int ages)
    {
        Check.That(
            given.Length == ages || given.Length is 1 or CalibratedAges,
            $"chi_n must have one value for all ages, one for each of the {ages}, or {CalibratedAges} to resample. It has "
            + $"{given.Length}.");
        Check.Positive(given, "chi_n");
        if (given.Length == ages || given.Length == 1)
        {
            return Arrays.Vector(ages, s => given[s % given.Length]);
        }

        var spline = CubicSpline.InterpolateHermiteSorted(
            [.. EarningsProfiles.PeriodMidpoints(CalibratedAges)], [.. given], NotAKnotSlopes(given));
        ImmutableArray<double> resampled = [.. EarningsProfiles.PeriodMidpoints(ages).Select(spline.Interpolate)];
        Check.Positive(resampled, $"chi_n, resampled to {ages} ages,");
        return resampled;
    }

    /// <summary>The slopes of the not-a-knot spline through points one apart. MathNet has no such end condition.</summary>
    private static double[] NotAKnotSlopes(ImmutableArray<double> y)
    {
        var last = y.Length - 1;
        var equations =
            Arrays.Matrix(y.Length, y.Length, (row, column) => (Math.Abs(row - column), row == 0 || row == last) switch
            {
                (0, var atEnd) => atEnd ? 1 : 4,
                (1, var atEnd) => atEnd ? 2 : 1,
                _ => 0,
            });
        return equations.Solve(Vector<double>.Build.Dense(y.Length, i =>
            i == 0 ? (y[2] + 4 * y[1] - 5 * y[0]) / 2
            : i == last ? (5 * y[last] - 4 * y[last - 1] - y[last - 2]) / 2
            : 3 * (y[i + 1] - y[i - 1]))).ToArray();
    }
}
