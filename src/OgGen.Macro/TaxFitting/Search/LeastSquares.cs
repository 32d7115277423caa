namespace OgGen.Macro;

/// <summary>
/// Descends to a least mean squared error within bounds, by damped Gauss–Newton steps. Tax rates scatter widely around any
/// curve, and then those steps converge slowly. So the curvature that they miss is learnt from the steps already taken, as
/// Dennis, Gay and Welsch proposed, and is used whenever it predicted the last step better.
/// </summary>
internal sealed class LeastSquares(Func<double[], LocalError> expand, double[] lower, double[] upper)
{
    private const double LongestStep = 2.5;

    // An error this small is rounding.
    private const double Negligible = 1e-14;

    private readonly int count = lower.Length;

    /// <param name="start">A point within the bounds.</param>
    /// <param name="tolerance">The descent ends when a step promises less than this share of the error.</param>
    /// <param name="maxSteps">Or after this many.</param>
    public (double[] Point, LocalError Error) Descend(double[] start, double tolerance, int maxSteps)
    {
        var (point, error) = (start, expand(start));
        var (missed, model, step) = (new double[count * count], new double[count * count], new double[count]);
        var (damping, usesMissed) = (1e-2, false);
        for (var steps = 0; steps < maxSteps && damping < 1e20;)
        {
            var size = Math.Abs(error.Value) + Negligible;
            for (var i = 0; i < model.Length; i++)
            {
                model[i] = error.Curvature[i] + (usesMissed ? missed[i] : 0) + (i % (count + 1) == 0 ? damping * size : 0);
            }

            if (!BoundedStep.TryFind(model, error.Gradient, point, lower, upper, step) || Arrays.LargestSize(step) > LongestStep)
            {
                damping *= 3;
                continue;
            }

            var plainGain = -2 * Dot(error.Gradient, step) - Form(error.Curvature, step);
            var fullGain = plainGain - Form(missed, step);
            var promised = usesMissed ? fullGain : plainGain;
            var next = new double[count];
            for (var i = 0; i < count; i++)
            {
                next[i] = step[i] == lower[i] - point[i] ? lower[i]
                    : step[i] == upper[i] - point[i] ? upper[i]
                    : Math.Clamp(point[i] + step[i], lower[i], upper[i]);
            }

            var nextError = expand(next);
            var gain = error.Value - nextError.Value;
            if (!(promised > tolerance * size))
            {
                // So small a gain is lost in rounding, but the step still brings the point much closer.
                return gain >= -tolerance * size ? (next, nextError) : (point, error);
            }

            steps++;
            usesMissed = Math.Abs(gain - fullGain) < Math.Abs(gain - plainGain);
            damping = Math.Max(damping * (gain > 0.7 * promised ? 0.2 : gain > 0.25 * promised ? 1 : gain > 0 ? 2 : 5), 1e-12);
            if (gain > 0)
            {
                Learn(missed, step, error, nextError);
                (point, error) = (next, nextError);
            }
        }

        return (point, error);
    }

    private static double Dot(ReadOnlySpan<double> left, ReadOnlySpan<double> right)
    {
        var sum = 0.0;
        for (var i = 0; i < right.Length; i++)
        {
            sum += left[i] * right[i];
        }

        return sum;
    }

    private double Form(double[] matrix, double[] step)
    {
        var sum = 0.0;
        for (var i = 0; i < count; i++)
        {
            sum += step[i] * Dot(matrix.AsSpan(i * count), step);
        }

        return sum;
    }

    // The least change to the missed curvature that explains how the gradient turned over a step.
    private void Learn(double[] missed, double[] step, LocalError before, LocalError after)
    {
        Span<double> turn = stackalloc double[count], surprise = stackalloc double[count];
        for (var i = 0; i < count; i++)
        {
            turn[i] = after.Gradient[i] - before.Gradient[i];
            surprise[i] = turn[i]
                - 0.5 * (Dot(before.Curvature.AsSpan(i * count), step) + Dot(after.Curvature.AsSpan(i * count), step));
        }

        var (along, believed) = (Dot(turn, step), Math.Abs(Form(missed, step)));
        if (!(along > 0))
        {
            return;
        }

        var shrink = believed > 0 ? Math.Min(1, Math.Abs(Dot(surprise, step)) / believed) : 1;
        for (var i = 0; i < count; i++)
        {
            surprise[i] -= shrink * Dot(missed.AsSpan(i * count), step);
        }

        var overlap = Dot(surprise, step) / along;
        for (var i = 0; i < count; i++)
        {
            for (var k = 0; k < count; k++)
            {
                missed[i * count + k] = shrink * missed[i * count + k]
                    + (surprise[i] * turn[k] + turn[i] * surprise[k] - overlap * turn[i] * turn[k]) / along;
            }
        }
    }
}
