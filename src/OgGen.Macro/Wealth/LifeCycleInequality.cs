namespace OgGen.Macro;

/// <summary>What a share of wealth does with the cell of households that straddles its cut.</summary>
public enum CellTreatment
{
    /// <summary>The cell is divided, so the share is continuous in the values.</summary>
    Split,

    /// <summary>The nearest cell counts in full, as in OG-Core.</summary>
    Whole,
}

/// <summary>Measures of inequality in a matrix with a row for each age and a column for each lifetime-income group.</summary>
/// <remarks>A Gini coefficient or a share is null when the values' weighted sum is not positive.</remarks>
public sealed class LifeCycleInequality
{
    private readonly Matrix<double> values;
    private readonly double[] ageWeights;
    private readonly double[] groupWeights;
    private readonly Distribution cells;

    /// <summary>Weighs each cell by the product of its age's weight and its group's.</summary>
    public LifeCycleInequality(Matrix<double> values, IReadOnlyList<double> ageWeights, IReadOnlyList<double> groupWeights)
        : this(values, Product(values, ageWeights, groupWeights), groupWeights)
    {
    }

    /// <summary>Gives each cell a weight of its own. The groups' weights serve <see cref="GiniByGroup"/> alone.</summary>
    public LifeCycleInequality(Matrix<double> values, Matrix<double> cellWeights, IReadOnlyList<double> groupWeights)
    {
        Check.Shape(cellWeights, values.RowCount, values.ColumnCount, "The population weights");
        Check.Length(groupWeights.Count, values.ColumnCount, "The group weights");
        var (byAge, weights) = (values.ToRowMajorArray(), cellWeights.ToRowMajorArray());
        Check.Finite(byAge, "The values");
        Check.Weights(weights, "The population weights");
        Check.Weights(groupWeights, "The group weights");
        (this.values, ageWeights, this.groupWeights) = (values.Clone(), cellWeights.RowSums().ToArray(), [.. groupWeights]);
        cells = new(byAge, weights);
    }

    /// <summary>The Gini coefficient over all cells.</summary>
    public double? Gini => cells.Gini;

    /// <summary>The Gini coefficient of the ages' plain sums over groups.</summary>
    public double? GiniByAge => new Distribution(values.RowSums().ToArray(), ageWeights).Gini;

    /// <summary>The Gini coefficient of the groups' plain sums over ages.</summary>
    public double? GiniByGroup => new Distribution(values.ColumnSums().ToArray(), groupWeights).Gini;

    /// <summary>The variance of the logarithms, or null if a value is not positive.</summary>
    public double? VarianceOfLogs => cells.VarianceOfLogs;

    /// <summary>The value of the cell whose cumulative weight is nearest to a fraction.</summary>
    public double Percentile(double fraction)
    {
        Check.Fraction(fraction, "A percentile's fraction");
        return cells.Percentile(fraction);
    }

    /// <summary>One percentile over another, or null if the second is zero.</summary>
    public double? PercentileRatio(double fraction, double divisorFraction)
    {
        var (value, divisor) = (Percentile(fraction), Percentile(divisorFraction));
        return divisor == 0 ? null : value / divisor;
    }

    /// <summary>The share of the total that the richest fraction of the population holds.</summary>
    public double? TopShare(double fraction, CellTreatment treatment = CellTreatment.Split)
    {
        Check.Fraction(fraction, "A top share's fraction");
        return 1 - cells.ShareBelow(1 - fraction, treatment);
    }

    private static Matrix<double> Product(
        Matrix<double> values, IReadOnlyList<double> ageWeights, IReadOnlyList<double> groupWeights)
    {
        Check.Length(ageWeights.Count, values.RowCount, "The age weights");
        Check.Weights(ageWeights, "The age weights");
        Check.Weights(groupWeights, "The group weights");
        return Arrays.Matrix(ageWeights.Count, groupWeights.Count, (s, j) => ageWeights[s] * groupWeights[j]);
    }
}
