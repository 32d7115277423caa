namespace OgGen;

/// <summary>How the search for a <see cref="Goal"/> ended.</summary>
public enum GoalStatus
{
    /// <summary>The outcome is within the tolerance of the target.</summary>
    Reached,

    /// <summary>The outcome jumps over the target, and this is the nearer side of the jump.</summary>
    Jump,

    /// <summary>No allowed value that was tried comes to the target or passes it.</summary>
    OutOfReach,
}

/// <summary>A value that was tried, and what came of it.</summary>
/// <param name="Value">The parameter's value.</param>
/// <param name="Outcome">The outcome.</param>
public readonly record struct GoalTrial(double Value, double Outcome);

/// <summary>The end of a search.</summary>
/// <param name="Status">How it ended.</param>
/// <param name="Best">The trial nearest to the target.</param>
/// <param name="Trials">All of them, in order. If the target is out of reach they include both ends of what is allowed.</param>
public sealed record GoalResult(GoalStatus Status, GoalTrial Best, IReadOnlyList<GoalTrial> Trials);

/// <summary>
/// An outcome to reach by varying one parameter. The search suits outcomes that are costly, nearly linear, and may jump.
/// </summary>
/// <param name="Target">The outcome that is wanted.</param>
/// <param name="Tolerance">How near is near enough.</param>
public sealed record Goal(double Target, double Tolerance)
{
    /// <summary>The least value.</summary>
    public double Min { get; init; } = -9e99;

    /// <summary>The greatest value.</summary>
    public double Max { get; init; } = 9e99;

    /// <summary>Whether the value must be a whole number.</summary>
    public bool IsWhole { get; init; }

    /// <summary>
    /// Any further rule, such as bounds that name other parameters. What it allows must be one range around the start.
    /// </summary>
    public Func<double, bool>? IsAllowed { get; init; }

    /// <summary>This goal within a parameter's literal bounds, and whole if its type is.</summary>
    public Goal Within(ParameterDefinition parameter)
    {
        double? Bound(string key) =>
            parameter["validators"]?["range"]?[key] is { Kind: Json.JsonKind.Number } bound ? bound.Number : null;
        return this with
        {
            Min = Math.Max(Min, Bound("min") ?? Min),
            Max = Math.Min(Max, Bound("max") ?? Max),
            IsWhole = parameter.Type == ParameterType.Whole,
        };
    }

    /// <summary>
    /// Searches outward from a start. A target that the outcome passes only between the points tried may be missed.
    /// </summary>
    /// <param name="start">A value that is allowed.</param>
    /// <param name="outcome">Works out the outcome for a value, which has at most ten significant digits.</param>
    public GoalResult Seek(double start, Func<double, double> outcome) =>
        new GoalSearch(this, Math.Clamp(start, Min, Max), outcome).Run();
}
