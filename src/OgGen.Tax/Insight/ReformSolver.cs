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
    private const int SampledOneIn = 20;

    /// <summary>
    /// Searches within the parameter's validators, to within $500,000 or a hundred-millionth of revenue, whichever is less.
    /// </summary>
    /// <exception cref="InputException">The reform is refused, or the parameter is not a number.</exception>
    public static SolvedReform Solve(Policy baseline, Reform reform, TaxData data, SolveOptions options)
    {
        var (parameter, year, unreformed) =
            (Policy.Schema[options.Parameter], options.Scoring.FirstYear, options.Unreformed ?? baseline);
        var (given, valueAt) =
            Line(parameter, unreformed.Adjust(reform, options.Reform).ValueOf(parameter.Name, year), options.Choice);
        Reform Completed(double value) => reform.With(parameter.Name, year, valueAt(value));

        // Each value is asked for twice: whether it is allowed, and then its revenue.
        (double Value, Policy? Policy) last = (given, unreformed.Adjust(Completed(given), options.Reform));
        var warned = last.Policy.Warnings.Count;
        Policy? PolicyAt(double value) =>
            (last = value == last.Value ? last : (value, TryAdjust(unreformed, Completed(value), options.Reform))).Policy;

        // A sample finds the neighbourhood cheaply. Only aged data are reweighted to stand for the whole.
        var rough = data.IsAged && data.Count > 100_000
            ? Search(
                data.Sample(Enumerable.Range(0, data.Count / SampledOneIn).Select(i => i * SampledOneIn)),
                given,
                share: 1e-5,
                most: double.MaxValue)
            : null;
        var search =
            Search(data, rough is { Status: not GoalStatus.OutOfReach } ? rough.Best.Value : given, share: 1e-8, most: 500_000);
        return new(Completed(search.Best.Value), valueAt(search.Best.Value), search);

        GoalResult Search(TaxData units, double start, double share, double most)
        {
            var first = Scoring.Sweep(baseline, [PolicyAt(start)!], units, options.Scoring)[0];
            var tolerance = Math.Clamp(Math.Abs(first.Sum(one => one.Baseline.CombinedTax)) * share, 0.01, most);
            return new Goal(options.Target, tolerance) { IsAllowed = value => PolicyAt(value)?.Warnings.Count <= warned }
                .Within(parameter)
                .Seek(
                    start,
                    value => (value == start ? first : Rescore(first, baseline, PolicyAt(value)!, units, options.Scoring))
                        .Sum(one => one.Change.CombinedTax));
        }
    }

    // Without a behavioural response the baseline need not be calculated again.
    private static IEnumerable<YearScore> Rescore(
        IReadOnlyList<YearScore> earlier, Policy baseline, Policy reformed, TaxData data, ScoreOptions options) =>
        options.Behavior is not null
            ? Scoring.Sweep(baseline, [reformed], data, options)[0]
            : earlier.Zip(
                ScoringPass.Run(
                    SideData.Of(data, options.Assumptions).Reform,
                    [new(reformed, options.ReformModel)],
                    options,
                    new(null, 0))[0],
                (before, after) => before with { Reform = after });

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
    private static (double Start, Func<double, ParameterValue> ValueAt) Line(
        ParameterDefinition parameter, ParameterValue value, string? choice)
    {
        if (parameter.Type == ParameterType.Boolean)
        {
            throw new InputException(
                $"{parameter} is true or false, so there is nothing to solve for. Score the reform with each.");
        }

        ParameterValue Typed(double number) => parameter.Type == ParameterType.Whole
            ? (long)Math.Clamp(Math.Round(number), int.MinValue, int.MaxValue)
            : (ParameterValue)number;
        string[] choices = [.. Years.OtherLabel(parameter)?.Grid!.Select(one => one.ToText()) ?? []];
        var chosen = Array.IndexOf(choices, choice);
        if (choice is not null && chosen < 0)
        {
            throw new InputException($"{parameter} has no column \"{choice}\". "
                + (value.IsList ? $"It has {string.Join(", ", choices)}." : "It has one value a year."));
        }

        if (!value.IsList)
        {
            return (value.ToDouble(), Typed);
        }

        double[] row = [.. choices.Select((_, i) => value[i].ToDouble())];
        var lead = chosen >= 0 ? chosen
            : row.Distinct().Count() == 1 ? 0
            : Array.FindIndex(row, cell => cell is not (0 or >= Policy.NoLimit));
        return lead < 0
            ? throw new InputException(Invariant(
                $"{parameter} is {value}, which cannot be scaled. Vary one of its columns: {string.Join(", ", choices)}."))
            : (row[lead], number => ParameterValue.List(row.Select((cell, i) => Typed(
                i == lead || (chosen < 0 && cell == row[lead]) ? number
                : chosen >= 0 || cell >= Policy.NoLimit ? cell
                : Math.Min(cell * (number / row[lead]), Policy.NoLimit)))));
    }
}
