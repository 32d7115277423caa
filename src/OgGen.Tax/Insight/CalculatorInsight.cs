using OgGen.Json;

namespace OgGen.Tax;

/// <summary>What the federal model's derivatives and dependencies tell of a calculator.</summary>
public static class CalculatorInsight
{
    // The choice of deduction treats a difference of a cent as a tie.
    private const double SmallestJump = 0.02;

    /// <summary>
    /// Ranks every real-valued parameter by the change in combined revenue from a step in it: 1% of its first value that is not
    /// zero or unlimited, or from zero 0.01 for a rate and $100 for an amount. At its upper bound the step is downward.
    /// </summary>
    /// <exception cref="InputException">The policy cannot be applied to some unit.</exception>
    public static IReadOnlyList<Sensitivity> Sensitivities(this Calculator calculator, IProgress<double>? progress = null)
    {
        var consumption = Federal(calculator).Consumption;
        try
        {
            return Sensitivity.Measure(
                calculator.CopyInputs(),
                calculator.Law,
                law => FederalTax.BindHeadline(law, consumption),
                (law, direction) => FederalTax.BindHeadlineDerivative(law, consumption, direction, default),
                new(Records.Columns.CombinedTax)
                {
                    Weight = Records.Columns.Weight,
                    Step = Step,
                    SmallestJump = SmallestJump,
                    Run = calculator.Options.Run,
                    Progress = progress,
                });
        }
        catch (RecordException refusal)
        {
            throw calculator.Data.Locate(refusal, calculator.Year);
        }
    }

    /// <summary>How one unit's variable came about. All of a calculator's results are worked out, so give it few units.</summary>
    /// <param name="calculator">The units under the policy to explain.</param>
    /// <param name="unit">The unit's position.</param>
    /// <param name="variable">The variable.</param>
    /// <param name="baseline">The same units under another policy, to compare with.</param>
    /// <param name="keepZeros">Whether to keep variables and parameters that are zero.</param>
    public static Explanation Explain(
        this Calculator calculator, int unit, Column variable, Calculator? baseline = null, bool keepZeros = false)
    {
        ExplainedRecord<Law> Side(Calculator side) => new(Federal(side).Calculate(TaxData.Variables.Columns), unit, side.Law);
        return Explanation.Of(
            variable,
            FederalTax.DescribeCalculate(),
            law => FederalTax.BindCalculate(law, calculator.Consumption),
            Side(calculator),
            baseline is null ? null : Side(baseline),
            keepZeros);
    }

    private static Calculator Federal(Calculator calculator) => calculator.Options.Model is null
        ? calculator
        : throw new InvalidOperationException(
            "This is for the federal model. For a variant, call Sensitivity.Measure or Explanation.Of with its own kernels.");

    private static double Step(ParameterDefinition parameter, IReadOnlyList<double> values)
    {
        double[] limited = [.. values.Where(value => value < Policy.NoLimit)];
        var max = parameter["validators"]?["range"]?["max"] is { Kind: JsonKind.Number } bound ? bound.Number : Policy.NoLimit;
        var isRate = max <= 10 || parameter.Name.EndsWith("_rt", StringComparison.Ordinal);
        var step = limited.Length == 0 ? 0
            : Array.Find(limited, value => value != 0) is not 0 and var first ? Math.Abs(first) / 100
            : isRate ? Math.Min(0.01, max / 10)
            : 100;
        return Array.Exists(limited, value => value + step > max) ? -step : step;
    }
}
