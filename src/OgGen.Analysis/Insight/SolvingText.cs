using OgGen.Data;

namespace OgGen.Analysis;

/// <summary>What a user is told of a search.</summary>
internal static class SolvingText
{
    public static string Sum(this Currency currency, double amount) =>
        (Math.Round(amount) < 0 ? "-" : "") + currency.Symbol + TableText.Display(Math.Abs(amount), 0);

    public static InputException OutOfReach(this SolveRequest request, Currency currency, IReadOnlyList<GoalTrial> trials)
    {
        var (least, most) = (trials.MinBy(trial => trial.Outcome), trials.MaxBy(trial => trial.Outcome));
        return new(
            $"No value of {request.Parameter} brings the reform to {currency.Sum(request.Target)} over {request.Years}. "
            + $"It may be from {ParameterValues.Text(trials.Min(trial => trial.Value))} to "
            + $"{ParameterValues.Text(trials.Max(trial => trial.Value))}, "
            + (least.Outcome == most.Outcome
                ? $"and the reform raises {currency.Sum(least.Outcome)} throughout."
                : $"and the reform then raises from {currency.Sum(least.Outcome)} (at {ParameterValues.Text(least.Value)}) to "
                    + $"{currency.Sum(most.Outcome)} (at {ParameterValues.Text(most.Value)})."));
    }
}
