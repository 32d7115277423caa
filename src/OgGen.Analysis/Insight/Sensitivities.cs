using OgGen.Json;

namespace OgGen.Analysis;

/// <summary>How revenue answers to each parameter.</summary>
public static class SensitivityRanking
{
    /// <summary>
    /// Ranks every real-valued parameter by the change in revenue from a step in it: 1% of its first value that is not zero or
    /// unlimited, or from zero 0.01 for a rate and 100 for an amount. At its upper bound the step is downward.
    /// </summary>
    /// <exception cref="InputException">The law cannot be applied to some record.</exception>
    public static IReadOnlyList<Sensitivity> Sensitivities(this Calculation calculation, IProgress<double>? progress = null)
    {
        var model = calculation.Model;
        IReadOnlyList<Outcome> outcomes = model.Revenue is { } revenue ? [Outcome.Tax(revenue)] : model.Outcomes;
        try
        {
            var measured =
                from part in calculation.Law.Parts
                where part.IsReformable
                from outcome in outcomes
                from one in part.Measure(calculation.Law.Rules, calculation.Values, calculation.Inputs(), new(outcome.Column)
                {
                    Weight = model.Weight,
                    Step = Step,
                    SmallestJump = model.SmallestJump,
                    Run = calculation.Run,
                    Progress = progress,
                })
                group one with { Derivative = (outcome.Sign * one.Derivative) + 0.0, Change = (outcome.Sign * one.Change) + 0.0 }
                by one.Name;
            return
            [
                .. measured.Select(parts => parts.Aggregate(Add))
                    .OrderByDescending(one => Math.Abs(double.IsNaN(one.Change) ? one.Derivative * one.Step : one.Change)),
            ];
        }
        catch (RecordException refusal)
        {
            throw calculation.Data.Locate(refusal, calculation.Year);
        }
    }

    private static Sensitivity Add(Sensitivity sum, Sensitivity more) => sum with
    {
        Derivative = sum.Derivative + more.Derivative,
        Change = sum.Change + more.Change,
        HasJumps = sum.HasJumps || more.HasJumps,
    };

    private static double Step(ParameterDefinition parameter, IReadOnlyList<double> values)
    {
        double[] limited = [.. values.Where(value => value < SchemaYears.NoLimit)];
        var max =
            parameter["validators"]?["range"]?["max"] is { Kind: JsonKind.Number } bound ? bound.Number : SchemaYears.NoLimit;
        var isRate = max <= 10 || parameter.Type == ParameterType.RateSchedule
            || parameter.Name.EndsWith("_rt", StringComparison.Ordinal);
        var step = limited.Length == 0 ? 0
            : Array.Find(limited, value => value != 0) is not 0 and var first ? Math.Abs(first) / 100
            : isRate ? Math.Min(0.01, max / 10)
            : 100;
        return Array.Exists(limited, value => value + step > max) ? -step : step;
    }
}
