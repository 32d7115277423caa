namespace OgGen.Schemas;

internal enum RoundingDirection
{
    Nearest,
    Down,
    Up,
}

/// <summary>A statute's rule for an indexed amount, such as "rounded to the next lowest multiple of $50".</summary>
internal sealed class Rounding(double step, RoundingDirection direction)
{
    // 0.3 / 0.1 is a hair under 3, yet 0.3 is a multiple of 0.1.
    private const double Slack = 1e-9;
    private const double LargestRounded = 1e15;

    public double Step { get; } = step;

    public RoundingDirection Direction { get; } = direction;

    public double Apply(double amount)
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
