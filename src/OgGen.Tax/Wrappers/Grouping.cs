using OgGen.Analysis;

namespace OgGen.Tax;

/// <summary>How the rows of a table divide the filing units.</summary>
public sealed class Grouping
{
    private Grouping(Breakdown general) => General = general;

    /// <summary>
    /// Deciles, with the bottom one cut by the sign of income and the top one at 95 and 99 (<c>weighted_deciles</c>).
    /// </summary>
    public static Grouping Deciles { get; } = new(Breakdown.Deciles);

    /// <summary>Thirteen bins, from losses to a million dollars and more (<c>standard_income_bins</c>).</summary>
    public static Grouping StandardBins { get; } = new(FederalTables.StandardBins);

    /// <summary>The nineteen classes of the IRS Statistics of Income, named 0 to 18 (<c>soi_agi_bins</c>).</summary>
    public static Grouping SoiBins { get; } = new(FederalTables.SoiBins);

    internal Breakdown General { get; }

    /// <summary>Groups of equal weight: 5 gives quintiles, and 100 percentiles.</summary>
    public static Grouping Quantiles(int count) => new(Breakdown.Quantiles(count));

    /// <summary>
    /// Bins between ascending edges, each with its lower edge. Units outside all bins are left out, even of <c>ALL</c>.
    /// </summary>
    public static Grouping Bins(params IEnumerable<double> edges) => new(Breakdown.Bins([.. edges]));

    /// <summary>
    /// A row for each value that a variable takes, such as the filing status or the state. Income plays no part.
    /// </summary>
    public static Grouping Categories(Column variable) => new(Breakdown.Categories(variable));
}
