using System.Globalization;

namespace OgGen;

/// <summary>
/// Follows the secant until the target is passed, or else tries the ends and between them; then closes in on it.
/// </summary>
internal sealed class GoalSearch(Goal goal, double start, Func<double, double> outcome)
{
    private const int MostExtrapolations = 6;
    private const int ScannedPoints = 6;

    // Beyond this a value means "no limit", and says nothing of the parameter's scale.
    private const double Huge = 1e15;

    private readonly List<GoalTrial> trials = [];
    private double min = goal.Min;
    private double max = goal.Max;

    private GoalTrial Best => trials.MinBy(Miss);

    private bool IsReached => Miss(Best) <= goal.Tolerance;

    public GoalResult Run()
    {
        foreach (var value in Explore())
        {
            Try(Allowed(value));
            if (IsReached || Bracket() is not null)
            {
                var best = IsReached ? Best : CloseIn();
                return new(IsReached ? GoalStatus.Reached : GoalStatus.Jump, best, trials);
            }
        }

        return new(GoalStatus.OutOfReach, Best, trials);
    }

    private IEnumerable<double> Explore()
    {
        yield return start;
        var step = goal.IsWhole ? 1 : start != 0 ? Math.Abs(start) / 20 : Math.Min(1, (max - min) / 20);
        yield return Math.Abs(start) > Huge ? start : Allowed(start + step) is var above && above != start ? above : start - step;
        for (var i = 0; i < MostExtrapolations && Secant() is { } next && Allowed(next) is var allowed && !WasTried(allowed); i++)
        {
            yield return allowed;
        }

        yield return min;
        yield return max;

        // The outcome may rise and fall again between the ends.
        var isWide = max - min > Huge;
        for (var i = 1; i <= ScannedPoints; i++)
        {
            yield return !isWide ? min + ((max - min) * i / (ScannedPoints + 1)) : Math.Max(min, 0) + Math.Pow(10, i);
        }
    }

    private GoalTrial CloseIn()
    {
        var (low, high) = Bracket()!.Value;
        var (isSlow, gallop) = (false, 4.0);
        while (!IsReached)
        {
            var (miss, width) = (Miss(Best), high.Value - low.Value);
            var (near, far) = Math.Abs(low.Value) < Math.Abs(high.Value) ? (low.Value, high.Value) : (high.Value, low.Value);
            var value = Tidy(low.Value + (width / 2));
            double? Inside(double? guess) =>
                guess is { } one && Math.Abs(one) < Huge && Tidy(one) > low.Value && Tidy(one) < high.Value ? Tidy(one) : null;
            if (!isSlow && (Inside(Hyperbola()) ?? Inside(Secant())) is { } guess)
            {
                value = guess;
            }
            else if (Math.Max(Math.Abs(near), 1) is var scale && Math.Abs(far) > 16 * scale)
            {
                // Halving a range that ends at 9e99 would take hundreds of trials.
                value = Tidy(Math.Sign(far) * Math.Min(scale * gallop, Math.Sqrt(scale * Math.Abs(far))));
                gallop *= gallop;
            }

            if (value <= low.Value || value >= high.Value || IsAtJump(low, high))
            {
                return Miss(low) <= Miss(high) ? low : high;
            }

            var trial = Try(value);
            (low, high) = IsAbove(trial) == IsAbove(low) ? (trial, high) : (low, trial);
            isSlow = Miss(Best) > miss / 2;
        }

        return Best;
    }

    /// <summary>
    /// Whether the two are so close that, at the slope found on either side of them, no value between could do better.
    /// </summary>
    private bool IsAtJump(GoalTrial low, GoalTrial high)
    {
        var width = high.Value - low.Value;
        GoalTrial[] below = [.. trials.Where(trial => trial.Value < low.Value).OrderByDescending(trial => trial.Value).Take(1)];
        GoalTrial[] above = [.. trials.Where(trial => trial.Value > high.Value).OrderBy(trial => trial.Value).Take(1)];
        var slopes = below.Select(trial => Slope(trial, low)).Concat(above.Select(trial => Slope(high, trial))).ToList();
        var scale = Math.Max(Math.Abs(low.Value), Math.Abs(high.Value));
        return width < 1e-12 || (slopes.Count > 0 && width < 1e-5 * scale && slopes.Max(Math.Abs) * width < goal.Tolerance);
    }

    private static double Slope(GoalTrial a, GoalTrial b) => (b.Outcome - a.Outcome) / (b.Value - a.Value);

    /// <summary>Where the line through the two best trials meets the target.</summary>
    private double? Secant() =>
        trials.OrderBy(Miss).Take(2).ToArray() is [var best, var next]
            && best.Value + ((goal.Target - best.Outcome) / Slope(best, next)) is var value && double.IsFinite(value)
            ? value
            : null;

    /// <summary>
    /// The same for the hyperbola through the best three, which suits an outcome that flattens as a limit rises.
    /// </summary>
    private double? Hyperbola()
    {
        if (trials.OrderBy(Miss).Take(3).ToArray() is not [var a, var b, var c])
        {
            return null;
        }

        // A hyperbola keeps the cross-ratio of four points.
        var ratio = (a.Outcome - goal.Target) / (b.Outcome - goal.Target) * (Slope(b, c) / Slope(a, c));
        return (a.Value - (ratio * b.Value)) / (1 - ratio);
    }

    /// <summary>The neighbouring trials nearest to the start between which the target lies.</summary>
    private (GoalTrial Low, GoalTrial High)? Bracket()
    {
        var ordered = trials.OrderBy(trial => trial.Value).ToList();
        return ordered.Zip(ordered.Skip(1)).Where(pair => IsAbove(pair.First) != IsAbove(pair.Second))
            .OrderBy(pair => Math.Abs(pair.First.Value - start)).Cast<(GoalTrial, GoalTrial)?>().FirstOrDefault();
    }

    /// <summary>The allowed value nearest to one that is wanted. Finding it also narrows the range.</summary>
    private double Allowed(double wanted)
    {
        var value = Math.Clamp(Tidy(wanted), min, max);
        if (value == start || goal.IsAllowed?.Invoke(value) != false)
        {
            return value;
        }

        // Halving on a logarithmic scale, which is nearly linear around zero, is as quick for 9e99 as for a rate.
        var (inside, outside) = (start, value);
        while (Tidy(Math.Sinh((Math.Asinh(inside) + Math.Asinh(outside)) / 2)) is var middle
            && middle != inside && middle != outside && Math.Abs(outside - inside) > 1e-12)
        {
            (inside, outside) = goal.IsAllowed(middle) ? (middle, outside) : (inside, middle);
        }

        return value < start ? min = inside : max = inside;
    }

    private GoalTrial Try(double value)
    {
        if (!WasTried(value))
        {
            trials.Add(new(value, outcome(value)));
        }

        return trials.Find(trial => trial.Value == value);
    }

    private bool WasTried(double value) => trials.Exists(trial => trial.Value == value);

    private double Tidy(double value) =>
        goal.IsWhole
            ? Math.Round(value)
            : double.Parse(value.ToString("G10", CultureInfo.InvariantCulture), CultureInfo.InvariantCulture);

    private double Miss(GoalTrial trial) => Math.Abs(trial.Outcome - goal.Target);

    private bool IsAbove(GoalTrial trial) => trial.Outcome > goal.Target;
}
