namespace OgGen.Macro;

/// <summary>
/// Saad and Schultz's generalised minimal residual method. MathNet's iterative solvers all need the matrix itself, and here only
/// its products are known.
/// </summary>
internal static class Gmres
{
    /// <summary>The x that brings A·x nearest to a target, among those that a number of products can reach.</summary>
    /// <param name="multiply">Gives A·x, in a new array.</param>
    /// <param name="target">The right-hand side.</param>
    /// <param name="tolerance">The norm of a residual that is small enough.</param>
    /// <param name="mostProducts">When to make do.</param>
    public static double[] Solve(Func<double[], double[]> multiply, double[] target, double tolerance, int mostProducts)
    {
        // The products, in an orthonormal basis, are kept triangular by rotations, which also carry the residual along.
        var (basis, columns, rotations) = (new List<double[]>(), new List<double[]>(), new List<(double Cos, double Sin)>());
        var (next, length) = ((double[])target.Clone(), Columnwise.Norm(target));
        List<double> residual = [length];
        for (var k = 0; k < mostProducts && Math.Abs(residual[k]) > tolerance; k++)
        {
            Columnwise.Multiply(next, 1 / length, next);
            basis.Add(next);
            next = multiply(next);
            var column = new double[k + 1];
            for (var i = 0; i <= k; i++)
            {
                column[i] = Columnwise.Dot(next, basis[i]);
                Columnwise.AddMultiple(next, -column[i], basis[i], next);
            }

            for (var i = 0; i < k; i++)
            {
                var (cos, sin) = rotations[i];
                (column[i], column[i + 1]) = (cos * column[i] + sin * column[i + 1], cos * column[i + 1] - sin * column[i]);
            }

            length = Columnwise.Norm(next);
            var diagonal = double.Hypot(column[k], length);
            rotations.Add((column[k] / diagonal, length / diagonal));
            column[k] = diagonal;
            columns.Add(column);
            residual.Add(-rotations[k].Sin * residual[k]);
            residual[k] *= rotations[k].Cos;
        }

        var solution = new double[target.Length];
        for (var k = columns.Count - 1; k >= 0; k--)
        {
            var weight = residual[k] / columns[k][k];
            Columnwise.AddMultiple(solution, weight, basis[k], solution);
            for (var i = 0; i < k; i++)
            {
                residual[i] -= weight * columns[k][i];
            }
        }

        return solution;
    }
}
