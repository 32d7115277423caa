using static System.FormattableString;
using static OgGen.Tax.Records.Columns;

namespace OgGen.Tax;

/// <summary>Whose preferences <see cref="CertaintyEquivalents"/> uses.</summary>
public sealed record CertaintyEquivalentOptions
{
    /// <summary>The coefficients of relative risk aversion; by default 0 to 4.</summary>
    public IReadOnlyList<double> RiskAversions { get; init; } = [0, 1, 2, 3, 4];

    /// <summary>The income below which utility is a straight line; by default $1,000.</summary>
    public double Floor { get; init; } = 1000;

    /// <summary>
    /// Whether to refuse a reform that changes revenue, whose comparison ignores what the money buys. It does by default.
    /// </summary>
    public bool RequireEqualRevenue { get; init; } = true;
}

/// <summary>One side of <see cref="CertaintyEquivalents"/>, in dollars.</summary>
/// <param name="CombinedTax">The weighted total of <c>combined</c>.</param>
/// <param name="ExpandedIncome">The weighted total of <c>expanded_income</c>.</param>
/// <param name="Equivalents">The sure income for each risk aversion.</param>
public sealed record CertaintyEquivalentSide(double CombinedTax, double ExpandedIncome, IReadOnlyList<double> Equivalents);

/// <summary>
/// The sure after-tax income that is as good as becoming a filing unit drawn at random, without and with a reform.
/// </summary>
/// <param name="Year">The year.</param>
/// <param name="RiskAversions">The coefficients of relative risk aversion.</param>
/// <param name="Baseline">The results without the reform.</param>
/// <param name="Reform">The results with it.</param>
public sealed record CertaintyEquivalents(
    int Year, IReadOnlyList<double> RiskAversions, CertaintyEquivalentSide Baseline, CertaintyEquivalentSide Reform)
{
    private const double RevenueTolerance = 500_000;

    /// <summary>Compares two sides, by the baseline's weights.</summary>
    /// <exception cref="InputException">The sides value benefits differently, or raise different revenue.</exception>
    public static CertaintyEquivalents Of(Comparison sides, CertaintyEquivalentOptions? options = null)
    {
        options ??= new();
        sides.RequireSameBenefitValues();
        IsoelasticUtility[] utilities =
            [.. options.RiskAversions.Select(aversion => new IsoelasticUtility(aversion, options.Floor))];
        var weights = sides.Baseline.Inputs.Read(Weight);
        var (baseline, reform) = (Side(sides.Baseline), Side(sides.Reform));
        var gap = reform.CombinedTax - baseline.CombinedTax;
        return options.RequireEqualRevenue && Math.Abs(gap) >= RevenueTolerance
            ? throw new InputException(
                Invariant($"The baseline raises ${baseline.CombinedTax / 1e9:N3} billion ")
                + Invariant($"and the reform ${reform.CombinedTax / 1e9:N3} billion, a gap of {gap / 1e9:N4}. ")
                + "Close it, as with the lump-sum tax LST, or turn RequireEqualRevenue off.")
            : new(sides.Year, [.. options.RiskAversions], baseline, reform);

        CertaintyEquivalentSide Side(Calculator side)
        {
            var income = side.Calculate(AfterTaxIncome, CombinedTax, ExpandedIncome).Read(AfterTaxIncome);
            return new(
                side.WeightedTotal(CombinedTax),
                side.WeightedTotal(ExpandedIncome),
                Array.ConvertAll(utilities, utility => utility.CertaintyEquivalent(utility.Expected(income, weights))));
        }
    }
}
