namespace OgGen.Schemas;

internal enum RoundingDirection
{
    Nearest,
    Down,
    Up,
}

/// <summary>A statute's rule for an indexed amount, such as "rounded to the next lowest multiple of $50".</summary>
internal sealed class Rounding(double step, RoundingDirection direction, bool ofIncrease)
{
    // 0.3 / 0.1 is a hair under 3, yet 0.3 is a multiple of 0.1.
    private const double Slack = 1e-9;
    private const double LargestRounded = 1e15;

    public double Step { get; } = step;

    public RoundingDirection Direction { get; } = direction;

    /// <summary>Whether the increase is rounded, so that an amount that is no multiple of the step stays so.</summary>
    public bool OfIncrease { get; } = ofIncrease;

    /// <param name="amount">The amount as the index has it.</param>
    /// <param name="previous">The amount in force the period before, which is whole steps away from the base.</param>
    public double Apply(double amount, double previous) =>
        OfIncrease && Math.Abs(amount) < LargestRounded ? Math.Round(previous + ToStep(amount - previous), 10) : ToStep(amount);

    private double ToStep(double amount)
    {
        var steps = amount / Step;
        if (!(Math.Abs(steps) < LargestRounded))
        {
            return amount;
        }

        var whole = Direction switch
        {
            RoundingDirection.Down => Math.Floor(steps + Slack),
            RoundingDirection.Up => Math.Ceiling(steps - Slack),
            _ => Math.Floor(steps + 0.5 + Slack),
        };
        return (Step < 1 ? Math.Round(whole * Step, 10) : whole * Step) + 0.0;
    }
}
