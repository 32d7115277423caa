using OgGen.Analysis;
using static OgGen.Tax.Records.Columns;

namespace OgGen.Tax;

/// <summary>Which marginal rates to measure.</summary>
public sealed record MarginalRateOptions
{
    /// <summary>The inputs on which a rate can be measured.</summary>
    public static IReadOnlyList<Column> Variables { get; } = Array.ConvertAll(FederalRates.Inputs, input => input.Column);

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
    internal MarginalRates(RecordRates rates) =>
        (Income, Payroll, Combined) = (rates.Outcomes[0], rates.Outcomes[1], rates.Revenue);

    /// <summary>The payroll tax rates, as fractions, in the order of the units.</summary>
    public double[] Payroll { get; }

    /// <summary>The income tax rates.</summary>
    public double[] Income { get; }

    /// <summary>The rates of the two taxes together.</summary>
    public double[] Combined { get; }
}
