namespace OgGen.Analysis;

/// <summary>What to solve for.</summary>
/// <param name="Parameter">
/// The parameter to vary, or a number such as <c>bands.higher.rate</c>. It is set in the first year that is scored.
/// </param>
public sealed record SolveRequest(string Parameter)
{
    /// <summary>The change in revenue against the baseline, summed over the years.</summary>
    public double Target { get; init; }

    /// <summary>The one choice of its label to vary. By default all move in proportion.</summary>
    public string? Choice { get; init; }

    /// <summary>The years; by default the model's.</summary>
    public YearRange? Years { get; init; }
}

/// <summary>A reform with one parameter solved for.</summary>
/// <param name="Reform">The reform, completed with the best value.</param>
/// <param name="Value">That value: a number, or a list by label.</param>
/// <param name="Search">How the search ended. Its outcomes are the changes in revenue, summed over the years.</param>
public sealed record BalancedReform(IReadOnlyList<Adjustment> Reform, ParameterValue Value, GoalResult Search);

/// <summary>Finds the value of a parameter at which a reform raises a given sum.</summary>
public static class Solving
{
    /// <summary>
    /// Searches within the parameter's validators, to within 500,000 or a hundred-millionth of revenue, if that is less.
    /// </summary>
    /// <exception cref="InputException">The reform is refused, or the parameter is not a number.</exception>
    public static BalancedReform Solve(this Study study, IReadOnlyList<Adjustment> reform, SolveRequest request)
    {
        var (unreformed, years) = (study.Unreformed, request.Years ?? study.Model.DefaultYears);
        var reformed = unreformed.Adjust(reform);
        var dial = Dial.Find(reformed, request.Parameter, years.First);
        var (given, valueAt) = Line(reformed, dial, years.First, request.Choice);
        IReadOnlyList<Adjustment> Completed(double value) => dial.Set(unreformed, reform, years.First, valueAt(value));

        // Each value is asked for twice: whether it is allowed, and then its revenue.
        (double Value, Legislation? Law) last = (given, unreformed.Adjust(Completed(given)));
        var warned = last.Law.Warnings.Count;
        Legislation? LawAt(double value) =>
            (last = value == last.Value ? last : (value, unreformed.TryAdjust(Completed(value)))).Law;

        // The scorer works out each value only in the tiles that the parameter reaches.
        var scorer = new Scorer(study.Arranged(), years);
        var first = scorer.Totals([LawAt(given)!])[0];
        var tolerance = Math.Clamp(Math.Abs(first.Sum(one => one.Baseline.Revenue)) * 1e-8, 0.01, 500_000);
        var search = dial.Bound(new(request.Target, tolerance) { IsAllowed = value => LawAt(value)?.Warnings.Count <= warned })
            .Seek(given, value => (value == given ? first : scorer.Totals([LawAt(value)!])[0]).Sum(one => one.Change.Revenue));
        return new(Completed(search.Best.Value), valueAt(search.Best.Value), search);
    }

    /// <summary>The number to vary as it stands, and the parameter's whole value for any other.</summary>
    private static (double Start, Func<double, ParameterValue> ValueAt) Line(
        Legislation law, Dial parameter, int year, string? choice)
    {
        if (parameter.Type is not (ParameterType.Real or ParameterType.Whole))
        {
            throw new InputException(
                $"{parameter} is {(parameter.Type == ParameterType.Boolean ? "true or false" : "not a number")}, "
                + "so there is nothing to solve for. Score the reform with each value.");
        }

        var (value, choices) =
            (parameter.ValueIn(law, year), ParameterValues.Choices(law.PartOf(parameter.Parameter).Schema, parameter.Parameter));
        var chosen = Array.IndexOf(choices, choice);
        if (choice is not null && chosen < 0)
        {
            throw new InputException($"{parameter} has no column \"{choice}\". "
                + (choices.Length > 0 ? $"It has {string.Join(", ", choices)}." : "It has one value a year."));
        }

        if (ParameterValues.Cells(value).Any(cell => cell.IsNull))
        {
            throw new InputException(
                $"{parameter} has a value for only some of {string.Join(", ", choices)}. Give it one for each.");
        }

        double[] row = [.. ParameterValues.Cells(value).Select(cell => cell.ToDouble())];
        var lead = chosen >= 0 ? chosen
            : row.Distinct().Count() == 1 ? 0
            : Array.FindIndex(row, cell => cell is not (0 or >= SchemaYears.NoLimit));
        return lead < 0
            ? throw new InputException(
                $"{parameter} is {value}, which cannot be scaled. Vary one of its columns: {string.Join(", ", choices)}.")
            : (row[lead], number => ParameterValues.Map(value, (_, i) => Typed(
                i == lead || (chosen < 0 && row[i] == row[lead]) ? number
                : chosen >= 0 || row[i] >= SchemaYears.NoLimit ? row[i]
                : Math.Min(row[i] * (number / row[lead]), SchemaYears.NoLimit))));

        ParameterValue Typed(double number) => parameter.Type == ParameterType.Whole
            ? (long)Math.Clamp(Math.Round(number), int.MinValue, int.MaxValue)
            : (ParameterValue)number;
    }
}
