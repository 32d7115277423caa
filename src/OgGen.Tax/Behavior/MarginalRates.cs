using static OgGen.Tax.Records.Columns;

namespace OgGen.Tax;

/// <summary>Which marginal rates to measure.</summary>
public sealed record MarginalRateOptions
{
    /// <summary>The inputs on which a rate can be measured.</summary>
    public static IReadOnlyList<Column> Variables { get; } =
    [
        TaxpayerWages, SpouseWages, TaxpayerBusinessIncome, TaxableInterest, TaxExemptInterest, Dividends, QualifiedDividends,
        IraDistributions, TaxablePensions, ScheduleEIncome, SocialSecurityBenefits, ShortTermGains, LongTermGains,
        PropertyTaxPaid, InterestPaid, PassThroughIncome, CashGifts, NoncashGifts, TaxpayerPartnershipEarnings,
    ];

    /// <summary>One of <see cref="Variables"/>; by default the taxpayer's wages. Totals that contain it move with it.</summary>
    public Column Variable { get; init; } = TaxpayerWages;

    /// <summary>The change in the variable, in dollars: any number but zero. Exact rates use only its sign.</summary>
    public double Step { get; init; } = 0.01;

    /// <summary>
    /// Whether a rate on wages is per dollar of pay that includes the employer's payroll tax. It is by default.
    /// </summary>
    public bool FullCompensation { get; init; } = true;
}

/// <summary>
/// Each unit's change in tax per dollar of one input. Rates on the spouse's wages are NaN unless the return is joint.
/// </summary>
public sealed class MarginalRates
{
    private MarginalRates(int count) => (Payroll, Income, Combined) = (new double[count], new double[count], new double[count]);

    /// <summary>The payroll tax rates, as fractions, in the order of the units.</summary>
    public double[] Payroll { get; }

    /// <summary>The income tax rates.</summary>
    public double[] Income { get; }

    /// <summary>The rates of the two taxes together.</summary>
    public double[] Combined { get; }

    internal static MarginalRates Measure(Calculator calculator, MarginalRateOptions options, bool isExact)
    {
        var probe = new RateProbe(calculator, options) { KnownTaxes = calculator.KnownTaxes() };
        Action<Tile, Span<double>, Span<double>, Span<double>> fill = isExact ? probe.Differentiate : probe.Measure;
        var rates = new MarginalRates(calculator.Count);
        calculator.ForEachTile(
            tile =>
                fill(tile, rates.Payroll.AsSpan(tile.Start), rates.Income.AsSpan(tile.Start), rates.Combined.AsSpan(tile.Start)));
        return rates;
    }
}
