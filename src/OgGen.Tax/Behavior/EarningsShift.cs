using OgGen.Tax.Rules;

namespace OgGen.Tax;

/// <summary>The change in wages when employers pass on part of a change in their payroll tax.</summary>
internal static class EarningsShift
{
    public static bool IsTriggered(in Law baseline, in Law reform) =>
        baseline.OasdiEmployerRate != reform.OasdiEmployerRate || baseline.MedicareEmployerRate != reform.MedicareEmployerRate
        || baseline.OasdiTaxableMaximum != reform.OasdiTaxableMaximum
        || baseline.OasdiResumeThreshold != reform.OasdiResumeThreshold;

    /// <summary>
    /// The wages at which one person's loss of pay is <paramref name="share"/> of the rise in the employer's tax.
    /// </summary>
    /// <remarks>
    /// The tax is linear between its two thresholds, so the wages are found exactly, on the piece that holds them.
    /// </remarks>
    public static double ShiftedWages(in Law reform, double share, double wages, double pension, double taxBefore)
    {
        if (wages <= 0)
        {
            return wages;
        }

        var target = wages + (share * taxBefore);
        var (low, lowCost) = (0.0, Cost(reform, share, 0, pension));
        if (lowCost >= target)
        {
            return 0;
        }

        // Cost rises at least as fast as wages, so the last corner is beyond the answer.
        var (first, second) = (reform.OasdiTaxableMaximum - pension, reform.OasdiResumeThreshold - pension);
        var beyond = target - lowCost;
        foreach (var corner in (ReadOnlySpan<double>)[Math.Min(first, second), Math.Max(first, second), beyond])
        {
            var high = Math.Clamp(corner, low, beyond);
            var highCost = Cost(reform, share, high, pension);
            if (highCost >= target)
            {
                return low + ((high - low) * (target - lowCost) / (highCost - lowCost));
            }

            (low, lowCost) = (high, highCost);
        }

        return low;
    }

    private static double Cost(in Law law, double share, double wages, double pension) =>
        wages + (share * Payroll.EmployerTax(law, wages + pension));
}
