using OgGen.Analysis;

namespace OgGen.Tax;

/// <summary>
/// Filing units sorted into groups. Units are never split, so quantiles are only roughly equal, and may be empty.
/// </summary>
public sealed class UnitGroups
{
    private readonly Partition general;

    private UnitGroups(Partition general) => this.general = general;

    /// <summary>The groups' names, from the lowest.</summary>
    public IReadOnlyList<string> Labels => general.Labels;

    /// <summary>The number of groups.</summary>
    public int Count => Labels.Count;

    /// <summary>Groups of equal weight, ranked by income. A unit that lands on an edge goes up.</summary>
    public static UnitGroups Quantiles(double[] income, double[] weights, int count) =>
        new(Partition.Quantiles(income, weights, count, Records.Columns.Weight));

    /// <summary>Fourteen groups: deciles, with the bottom one cut by the sign of income and the top one at 95 and 99.</summary>
    public static UnitGroups DetailedDeciles(double[] income, double[] weights) =>
        new(Partition.DetailedDeciles(income, weights));

    /// <summary>Thirteen bins, from losses to incomes of a million dollars and more.</summary>
    public static UnitGroups StandardBins(double[] income) =>
        new(Partition.Bins(income, IncomeEdges.Standard, IncomeEdges.StandardLabels));

    /// <summary>Bins between ascending edges, each with its lower edge and without its upper one.</summary>
    public static UnitGroups Bins(double[] income, IReadOnlyList<double> edges) => new(Partition.Bins(income, edges));

    /// <summary>A group for each value that occurs, as for a filing status or a state.</summary>
    public static UnitGroups Categories(double[] values) => new(Partition.Categories(values));

    /// <summary>A unit's group, from 0, or -1 if it is outside all bins.</summary>
    public int GroupOf(int unit) => general.GroupOf(unit);

    /// <summary>A group's units: by rank for quantiles, and otherwise in the order of the data.</summary>
    public int[] Members(int group) => general.Members(group);

    /// <summary>Each group's total of a value.</summary>
    public double[] Sum(ReadOnlySpan<double> values) => general.Sum(values);

    /// <summary>Each group's total of a value times a weight.</summary>
    public double[] Sum(ReadOnlySpan<double> values, ReadOnlySpan<double> weights) => general.Sum(values, weights);
}
