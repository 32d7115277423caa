namespace OgGen.Macro;

/// <summary>
/// Minimises a convex quadratic within bounds, by the active-set method. MathNet's bounded searches are all inexact.
/// </summary>
internal static class BoxedQuadratic
{
    /// <summary>
    /// The x from <paramref name="lower"/> to <paramref name="upper"/>, a box around zero, that minimises ½xᵀHx + gᵀx.
    /// </summary>
    public static Vector<double> Minimize(
        Matrix<double> hessian, Vector<double> gradient, IReadOnlyList<double> lower, IReadOnlyList<double> upper)
    {
        var count = gradient.Count;
        var x = Vector<double>.Build.Dense(count);
        bool[] held = [.. lower.Select((low, i) => low == 0 || upper[i] == 0)];

        // Each turn holds or frees one coordinate. The limit only guards against cycling through rounding.
        for (var turn = 0; turn < 20 * (count + 1); turn++)
        {
            var slope = hessian * x + gradient;
            var move = Arrays.Matrix(count, count, (i, k) => !held[i] && !held[k] ? hessian[i, k] : i == k ? 1 : 0)
                .Solve(Vector<double>.Build.Dense(count, i => held[i] ? 0 : -slope[i]));
            double Wall(int i) => move[i] < 0 ? lower[i] : upper[i];
            double Room(int i) => move[i] == 0 ? double.PositiveInfinity : (Wall(i) - x[i]) / move[i];

            var nearest = Enumerable.Range(0, count).MinBy(Room);
            if (Room(nearest) < 1)
            {
                x += Room(nearest) * move;
                (x[nearest], held[nearest]) = (Wall(nearest), true);
                continue;
            }

            x += move;
            slope = hessian * x + gradient;
            double Pull(int i) => held[i] && (slope[i] < 0 ? x[i] < upper[i] : x[i] > lower[i]) ? Math.Abs(slope[i]) : 0;
            var strongest = Enumerable.Range(0, count).MaxBy(Pull);
            if (Pull(strongest) == 0)
            {
                break;
            }

            held[strongest] = false;
        }

        return x;
    }
}
