using OgGen.Analysis;

namespace OgGen.Tax;

/// <summary>A hundred groups by a baseline income, and means within them.</summary>
internal sealed class Percentiles
{
    public const int Count = 100;

    // Makes an empty group's mean zero.
    private const double Padding = 1e-9;

    private readonly double[] weights;
    private readonly double[] groupWeights;

    public Percentiles(Calculator baseline, TableOptions options, bool dollarWeighted = false)
    {
        var request = options.General with { By = dollarWeighted ? Breakdown.IncomePercentiles : Breakdown.Quantiles(Count) };
        Units = new(UnitedStates.Model, baseline.General, request);
        Income = Units.Read(baseline.General.Calculate(options.Income), options.Income);
        weights = dollarWeighted ? [.. Units.Weights.Zip(Income, (weight, income) => weight * income)] : Units.Weights;
        groupWeights = Units.Groups.Sum(weights);
    }

    public GroupedRecords Units { get; }

    private double[] Income { get; }

    /// <summary>Each group's mean of the chosen units' values.</summary>
    public double[] Mean(double[] values) =>
        [.. Units.Groups.Sum(values, weights).Zip(groupWeights, (total, weight) => total / (weight + Padding))];

    /// <summary>Each group's mean of some values over its mean income, or 0 without income.</summary>
    public double[] ShareOfIncome(double[] values) =>
        [.. Mean(values).Zip(Mean(Income), (mean, income) => income == 0 ? 0 : mean / income)];

    /// <summary>The number of groups that may hold units without a positive income, of which a share means nothing.</summary>
    public int WithoutIncome()
    {
        var (without, all) = (0.0, 0.0);
        for (var i = 0; i < Income.Length; i++)
        {
            without += Income[i] <= 0 ? weights[i] : 0;
            all += weights[i];
        }

        return all > 0 ? (int)Math.Clamp(Math.Ceiling(without / all * Count), 0, Count) : 0;
    }
}
