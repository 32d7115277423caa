namespace OgGen.Macro;

/// <summary>
/// Carries values from one division of life and of the income ranks to another. Each new cell takes from the old cells that it
/// overlaps.
/// </summary>
internal sealed class Resampling(Sizes from, Sizes to)
{
    private readonly Matrix<double> ages = Overlaps(EqualParts(to.Ages), EqualParts(from.Ages));
    private readonly Matrix<double> groups = Overlaps(to.GroupShares.Normalized(), from.GroupShares.Normalized()).Transpose();

    /// <summary>For rates and abilities.</summary>
    public Matrix<double> Mean(Matrix<double> table) => ages.NormalizeRows(1) * MeanByGroup(table);

    /// <summary>For a table whose rows are not ages.</summary>
    public Matrix<double> MeanByGroup(Matrix<double> table) => table * groups.NormalizeColumns(1);

    public Vector<double> MeanByAge(Vector<double> values) => ages.NormalizeRows(1) * values;

    /// <summary>For shares of a total.</summary>
    public Matrix<double> Sum(Matrix<double> table) => ages.NormalizeColumns(1) * table * groups.NormalizeRows(1);

    /// <summary>For the chance of dying in a period, which is 1 at the last age only because the model ends there.</summary>
    public Matrix<double> Compound(Matrix<double> mortality)
    {
        var byGroup = MeanByGroup(mortality);
        var hazards = byGroup.MapIndexed((s, j, _) => Math.Log(1 - byGroup[Math.Min(s, from.Ages - 2), j]));
        return (ages.NormalizeColumns(1) * hazards).MapIndexed((s, _, sum) => s == to.Ages - 1 ? 1 : 1 - Math.Exp(sum));
    }

    private static ImmutableArray<double> EqualParts(int count) => Arrays.Vector(count, _ => 1.0 / count);

    /// <summary>How much each part of one division of a whole (rows) shares with each part of another.</summary>
    private static Matrix<double> Overlaps(ImmutableArray<double> rows, ImmutableArray<double> columns)
    {
        ImmutableArray<double> Cuts(ImmutableArray<double> parts) => Arrays.Vector(parts.Length + 1, i => parts.Take(i).Sum());
        var (a, b) = (Cuts(rows), Cuts(columns));
        return Arrays.Matrix(
            rows.Length, columns.Length, (i, k) => Math.Max(Math.Min(a[i + 1], b[k + 1]) - Math.Max(a[i], b[k]), 0));
    }
}
