using System.Runtime.CompilerServices;

namespace OgGen.Macro;

/// <summary>
/// A Newton step that stays within bounds. A fit takes about a million of these in a few unknowns, and its matrix may be
/// indefinite, so <see cref="BoxedQuadratic"/> will not do.
/// </summary>
internal static class BoundedStep
{
    /// <summary>
    /// Heads for the least of ½sᵀHs + gᵀs. An unknown that meets a bound stays there, and the others go on.
    /// </summary>
    /// <returns>False if the quadratic has no least value.</returns>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static bool TryFind(double[] hessian, double[] gradient, double[] from, double[] lower, double[] upper, double[] step)
    {
        var count = step.Length;
        Span<bool> held = stackalloc bool[count];
        Span<double> move = stackalloc double[count], matrix = stackalloc double[count * count];
        for (var i = 0; i < count; i++)
        {
            (step[i], held[i]) = (0, gradient[i] > 0 ? from[i] <= lower[i] : from[i] >= upper[i]);
        }

        while (true)
        {
            for (var i = 0; i < count; i++)
            {
                move[i] = held[i] ? 0 : -gradient[i];
                for (var k = 0; k < count; k++)
                {
                    move[i] -= held[i] ? 0 : hessian[i * count + k] * step[k];
                    matrix[i * count + k] = !held[i] && !held[k] ? hessian[i * count + k] : i == k ? 1 : 0;
                }
            }

            if (!TrySolve(matrix, move))
            {
                return false;
            }

            var (room, nearest) = (1.0, -1);
            for (var i = 0; i < count; i++)
            {
                if (move[i] != 0 && ((move[i] < 0 ? lower[i] : upper[i]) - from[i] - step[i]) / move[i] is var own && own < room)
                {
                    (room, nearest) = (Math.Max(own, 0), i);
                }
            }

            for (var i = 0; i < count; i++)
            {
                step[i] += room * move[i];
            }

            if (nearest < 0)
            {
                return true;
            }

            (step[nearest], held[nearest]) = ((move[nearest] < 0 ? lower[nearest] : upper[nearest]) - from[nearest], true);
        }
    }

    // Elimination without pivoting, whose pivots are all positive just if the matrix is positive definite.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static bool TrySolve(Span<double> matrix, Span<double> values)
    {
        var count = values.Length;
        for (var pivot = 0; pivot < count; pivot++)
        {
            if (!(matrix[pivot * count + pivot] > 0))
            {
                return false;
            }

            for (var i = pivot + 1; i < count; i++)
            {
                var factor = matrix[pivot * count + i] / matrix[pivot * count + pivot];
                values[i] -= factor * values[pivot];
                for (var k = i; k < count; k++)
                {
                    matrix[i * count + k] -= factor * matrix[pivot * count + k];
                }
            }
        }

        for (var i = count - 1; i >= 0; i--)
        {
            for (var k = i + 1; k < count; k++)
            {
                values[i] -= matrix[i * count + k] * values[k];
            }

            values[i] /= matrix[i * count + i];
        }

        return true;
    }
}
