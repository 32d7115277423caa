using static System.FormattableString;

namespace OgGen.Tax;

/// <summary>A reform with one parameter solved for.</summary>
/// <param name="Reform">The reform, completed with the best value.</param>
/// <param name="Value">That value: a number, or a list by filing status or children.</param>
/// <param name="Search">How the search ended. Its outcomes are the changes in combined revenue, summed over the years.</param>
public sealed record SolvedReform(Reform Reform, ParameterValue Value, GoalResult Search);

/// <summary>What to solve for.</summary>
/// <param name="Parameter">The name of the parameter to vary, which is set in the first year that is scored.</param>
public sealed record SolveOptions(string Parameter)
{
    /// <summary>The change in combined revenue against the baseline, in dollars, summed over the years.</summary>
    public double Target { get; init; }

    /// <summary>The one choice to vary, such as <c>mjoint</c>. By default all move in proportion.</summary>
    public string? Choice { get; init; }

    /// <summary>The years, and how they are scored.</summary>
    public ScoreOptions Scoring { get; init; } = new();

    /// <summary>How the reform is applied.</summary>
    public ReformOptions? Reform { get; init; }

    /// <summary>What the reform applies to, if not the baseline: the same, indexed with a growth response.</summary>
    public Policy? Unreformed { get; init; }
}

/// <summary>Finds the value of a parameter at which a reform raises a given sum.</summary>
public static class ReformSolver
{
    private const double NoLimit = 9e99;

    /// <summary>Searches within the parameter's validators, to within $500,000 or a hundred-millionth of revenue, whichever is less.</summary>
    /// <exception cref="InputException">The reform is refused, or the parameter is not a number.</exception>
    public static SolvedReform Solve(Policy baseline, Reform reform, TaxData data, SolveOptions options)
    {
        var (parameter, year, unreformed) = (Policy.Schema[options.Parameter], options.Scoring.FirstYear, options.Unreformed ?? baseline);
        var given = unreformed.Adjust(reform, options.Reform);
        var (start, valueAt) = Line(parameter, given.ValueOf(parameter.Name, year), options.Choice);
        Reform Completed(double value) => reform.With(parameter.Name, year, valueAt(value));

        // Each value is asked for twice: whether it is allowed, and then its revenue.
        (double Value, Policy? Policy) last = (start, unreformed.Adjust(Completed(start), options.Reform));
        var warned = last.Policy.Warnings.Count;
        Policy? PolicyAt(double value) => (last = value == last.Value ? last : (value, TryAdjust(unreformed, Completed(value), options.Reform))).Policy;

        var first = Scoring.Sweep(baseline, [last.Policy], data, options.Scoring)[0];
        var revenue = first.Sum(one => one.Baseline.CombinedTax);
        var goal = new Goal(options.Target, Math.Clamp(Math.Abs(revenue) * 1e-8, 0.01, 500_000)) { IsAllowed = value => PolicyAt(value)?.Warnings.Count <= warned };
        var search = goal.Within(parameter).Seek(start, value => (value == start ? first : Rescore(PolicyAt(value)!)).Sum(one => one.Change.CombinedTax));
        return new(Completed(search.Best.Value), valueAt(search.Best.Value), search);

        // Without a behavioural response the baseline need not be calculated again.
        IReadOnlyList<YearScore> Rescore(Policy policy) => options.Scoring.Behavior is not null
            ? Scoring.Sweep(baseline, [policy], data, options.Scoring)[0]
            :
            [
                .. first.Zip(
                    ScoringPass.Run(SideData.Of(data, options.Scoring.Assumptions).Reform, [new(policy, options.Scoring.ReformModel)], options.Scoring, new(null, 0))[0],
                    (before, after) => before with { Reform = after }),
            ];
    }

    private static Policy? TryAdjust(Policy policy, Reform reform, ReformOptions? options)
    {
        try
        {
            return policy.Adjust(reform, options);
        }
        catch (ParameterException)
        {
            return null;
        }
    }

    /// <summary>The number to vary as it stands, and the parameter's whole value for any other.</summary>
    private static (double Start, Func<double, ParameterValue> ValueAt) Line(ParameterDefinition parameter, ParameterValue value, string? choice)
    {
        if (parameter.Type == ParameterType.Boolean)
        {
            throw new InputException($"{parameter} is true or false, so there is nothing to solve for. Score the reform with each.");
        }

        ParameterValue Typed(double number) => parameter.Type == ParameterType.Whole ? (long)Math.Clamp(Math.Round(number), int.MinValue, int.MaxValue) : (ParameterValue)number;
        string[] choices = [.. Years.OtherLabel(parameter)?.Grid!.Select(one => one.ToText()) ?? []];
        var chosen = Array.IndexOf(choices, choice);
        if (choice is not null && chosen < 0)
        {
            throw new InputException($"{parameter} has no column \"{choice}\". " + (value.IsList ? $"It has {string.Join(", ", choices)}." : "It has one value a year."));
        }

        if (!value.IsList)
        {
            return (value.ToDouble(), Typed);
        }

        double[] row = [.. choices.Select((_, i) => value[i].ToDouble())];
        var lead = chosen >= 0 ? chosen : row.Distinct().Count() == 1 ? 0 : Array.FindIndex(row, cell => cell is not (0 or >= NoLimit));
        return lead < 0
            ? throw new InputException(Invariant($"{parameter} is {value}, which cannot be scaled. Vary one of its columns: {string.Join(", ", choices)}."))
            : (row[lead], number => ParameterValue.List(row.Select((cell, i) => Typed(
                i == lead || (chosen < 0 && cell == row[lead]) ? number
                : chosen >= 0 || cell >= NoLimit ? cell
                : Math.Min(cell * (number / row[lead]), NoLimit)))));
    }
}
