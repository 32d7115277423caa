using OgGen.Analysis;

namespace OgGen.Tax;

/// <summary>What the federal model's derivatives and dependencies tell of a calculator.</summary>
public static class CalculatorInsight
{
    /// <summary>
    /// Ranks every real-valued parameter by the change in combined revenue from a step in it: 1% of its first value that is not
    /// zero or unlimited, or from zero 0.01 for a rate and $100 for an amount. At its upper bound the step is downward.
    /// </summary>
    /// <exception cref="InputException">The policy cannot be applied to some unit.</exception>
    public static IReadOnlyList<Sensitivity> Sensitivities(this Calculator calculator, IProgress<double>? progress = null) =>
        Federal(calculator).Sensitivities(progress);

    /// <summary>How one unit's variable came about. All of a calculator's results are worked out, so give it few units.</summary>
    /// <param name="calculator">The units under the policy to explain.</param>
    /// <param name="unit">The unit's position.</param>
    /// <param name="variable">The variable.</param>
    /// <param name="baseline">The same units under another policy, to compare with.</param>
    /// <param name="keepZeros">Whether to keep variables and parameters that are zero.</param>
    public static Explanation Explain(
        this Calculator calculator, int unit, Column variable, Calculator? baseline = null, bool keepZeros = false) =>
        Federal(calculator).Explain(unit, variable, baseline is null ? null : Federal(baseline), keepZeros);

    private static Calculation Federal(Calculator calculator) => calculator.Options.Model is null
        ? calculator.General
        : throw new InvalidOperationException(
            "This is for the federal model. Declare a variant as a Model, and ask its Calculation.");
}
