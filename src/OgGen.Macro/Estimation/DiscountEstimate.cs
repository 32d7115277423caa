using System.Text.Json;

namespace OgGen.Macro;

/// <summary>How one moment of the model compares with the data's.</summary>
/// <param name="Name">The moment, such as "Share 90-99%".</param>
/// <param name="Data">Its value in the data.</param>
/// <param name="Model">Its value in the model.</param>
/// <param name="StandardDeviation">The sampling error of the data's value.</param>
public sealed record MomentFit(string Name, double Data, double Model, double StandardDeviation)
{
    /// <summary>The model's value less the data's.</summary>
    public double Error => Model - Data;

    /// <summary>The error in standard deviations, or null if the moment has no sampling error.</summary>
    public double? StandardizedError => StandardDeviation > 0 ? Error / StandardDeviation : null;
}

/// <summary>
/// Estimated discount factors, and how well they fit. A poor fit or a binding bound is a result, with a warning.
/// </summary>
public sealed class DiscountEstimate
{
    internal DiscountEstimate(SteadyState steadyState, MomentTargets targets, Weighting weighting, Inference inference)
    {
        (SteadyState, Targets, Weighting, Inference) = (steadyState, targets, weighting, inference);
        var moments = steadyState.MeasureWealth();
        Objective = targets.Objective(moments, weighting);
        Moments = [.. WealthMoments.Names(steadyState.Model.Values.GroupShares)
            .Select((name, k) => new MomentFit(name, targets.Moments[k], moments[k], targets.StandardDeviation(k)))];
    }

    /// <summary>Each group's annual discount factor: OG-Core's <c>beta_annual</c>.</summary>
    public ImmutableArray<double> DiscountFactors => SteadyState.Model.Values.AnnualDiscountFactors;

    /// <summary>Their statuses and standard errors, and the test of fit.</summary>
    public Inference Inference { get; }

    /// <summary>The moments of the data and of the model.</summary>
    public ImmutableArray<MomentFit> Moments { get; }

    /// <summary>The weighted sum of squared errors.</summary>
    public double Objective { get; }

    /// <summary>The weighting of the last step.</summary>
    public Weighting Weighting { get; }

    /// <summary>The data that were matched.</summary>
    public MomentTargets Targets { get; }

    /// <summary>The steady state at the estimate.</summary>
    public SteadyState SteadyState { get; }

    /// <summary>The first step's factors, if there were two steps.</summary>
    public ImmutableArray<double>? FirstStep { get; internal init; }

    /// <summary>False if the descent that found these factors ran out of steps, so that they are no minimum.</summary>
    public bool Converged { get; internal init; }

    /// <summary>How many steady states were sought.</summary>
    public int SteadyStates { get; internal init; }

    /// <summary>Which factors the data did not decide, and whether the model fails to match them.</summary>
    public ImmutableArray<string> Warnings => [.. Warn()];

    /// <summary>The adjustment that sets <c>beta_annual</c> to the estimate.</summary>
    public Adjustment ToAdjustment() => Adjustments.OfDiscountFactors(DiscountFactors);

    /// <summary>Writes an object with all of the above.</summary>
    public void WriteJson(Utf8JsonWriter json)
    {
        json.WriteStartObject();
        json.Write("beta_annual", DiscountFactors);
        json.Write("standard_errors", Inference.StandardErrors);
        json.WriteList("status", Inference.Status, status => json.WriteStringValue(Name(status)));
        json.WriteList("beta_covariance", Inference.Covariance, row => json.WriteItems(row, json.WriteValue));
        json.WriteList<double>("first_step_beta_annual", FirstStep, factor => json.WriteValue(factor));
        json.Write("objective", Objective);
        json.WriteList("moment_names", Moments, moment => json.WriteStringValue(moment.Name));
        json.Write("model_moments", Moments.Select(moment => moment.Model));
        Targets.WriteMembers(json);
        json.Write("moment_errors", Moments.Select(moment => moment.Error));
        json.Write("standardized_errors", Moments.Select(moment => moment.StandardizedError));
        json.Write("test_statistic", Inference.Test?.Statistic);
        json.Write("degrees_of_freedom", Inference.Test?.DegreesOfFreedom);
        json.Write("p_value", Inference.Test?.PValue);
        json.Write("interest_rate", SteadyState.Prices.InterestRate);
        json.WriteString("weighting", Name(Weighting));
        json.WriteBoolean("two_step", FirstStep is not null);
        json.WriteList("years", Targets.Years, json.WriteNumberValue);
        json.Write("draws", Targets.Bootstrap?.Draws);
        json.WritePropertyName("seed");
        json.WriteRawValue(Targets.Bootstrap is { } bootstrap ? $"{bootstrap.Seed}" : "null");
        json.Write("steady_states", SteadyStates);
        json.WriteBoolean("converged", Converged);
        json.WriteList("warnings", Warnings, json.WriteStringValue);
        json.WriteEndObject();
    }

    private static string Name(Enum value) => JsonNamingPolicy.SnakeCaseLower.ConvertName(value.ToString());

    private IEnumerable<string> Warn()
    {
        string? Groups(EstimateStatus status)
        {
            int[] groups =
                [.. Enumerable.Range(1, Inference.Status.Length).Where(group => Inference.Status[group - 1] == status)];
            return groups.Length == 0 ? null : $"{(groups.Length == 1 ? "group" : "groups")} {string.Join(", ", groups)}";
        }

        foreach (var (status, side) in new[] { (EstimateStatus.AtLowerBound, "lower"), (EstimateStatus.AtUpperBound, "upper") })
        {
            if (Groups(status) is { } held)
            {
                yield return $"The {side} bound binds for {held}. A factor at a bound has no standard error, and the others' "
                    + "treat it as known.";
            }
        }

        if (Groups(EstimateStatus.NotIdentified) is { } unseen)
        {
            yield return $"The discount factor is not identified for {unseen}: other values would fit as well.";
        }

        if (Inference.Test is { Rejects: true } test)
        {
            var worst = Moments.MaxBy(moment => Math.Abs(moment.StandardizedError ?? 0))!;
            yield return $"The model does not match the data (p = {test.PValue.Show(2)}). The worst moment, {worst.Name}, is "
                + $"{worst.Model.Show(3)} against {worst.Data.Show(3)}: {Math.Abs(worst.StandardizedError!.Value).Show(3)} "
                + "standard deviations off. The standard errors then measure sampling noise only.";
        }
    }
}
