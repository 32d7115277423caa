using System.Globalization;

namespace OgGen.Tax;

/// <summary>How the rows of a table divide the filing units.</summary>
public sealed class Grouping
{
    private readonly Func<Ranking, UnitGroups>? byRank;
    private readonly Func<double[], UnitGroups>? byValue;
    private readonly Column? variable;

    private Grouping(Func<Ranking, UnitGroups> byRank) => this.byRank = byRank;

    private Grouping(Func<double[], UnitGroups> byValue, Column? variable = null) =>
        (this.byValue, this.variable) = (byValue, variable);

    /// <summary>
    /// Deciles, with the bottom one cut by the sign of income and the top one at 95 and 99 (<c>weighted_deciles</c>).
    /// </summary>
    public static Grouping Deciles { get; } = new((Ranking ranking) => UnitGroups.DetailedDeciles(ranking));

    /// <summary>Thirteen bins, from losses to a million dollars and more (<c>standard_income_bins</c>).</summary>
    public static Grouping StandardBins { get; } = new(UnitGroups.StandardBins);

    /// <summary>The nineteen classes of the IRS Statistics of Income, named 0 to 18 (<c>soi_agi_bins</c>).</summary>
    public static Grouping SoiBins { get; } = new((double[] income) => UnitGroups.Bins(
        income,
        IncomeEdges.Soi,
        [.. Enumerable.Range(0, IncomeEdges.Soi.Length - 1).Select(bin => bin.ToString(CultureInfo.InvariantCulture))]));

    /// <summary>Groups of equal weight: 5 gives quintiles, and 100 percentiles.</summary>
    public static Grouping Quantiles(int count)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(count);
        return new((Ranking ranking) => UnitGroups.Quantiles(ranking, count));
    }

    /// <summary>
    /// Bins between ascending edges, each with its lower edge. Units outside all bins are left out, even of <c>ALL</c>.
    /// </summary>
    public static Grouping Bins(params IEnumerable<double> edges)
    {
        double[] copy = [.. edges];
        return new((double[] income) => UnitGroups.Bins(income, copy));
    }

    /// <summary>
    /// A row for each value that a variable takes, such as the filing status or the state. Income plays no part.
    /// </summary>
    public static Grouping Categories(Column variable) => new(UnitGroups.Categories, variable);

    internal Column Variable(Column income) => variable ?? income;

    internal UnitGroups Apply(double[] values, double[] weights, double[]? people) =>
        byValue?.Invoke(values) ?? byRank!(Ranking.Of(values, weights, people));
}
