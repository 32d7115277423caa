namespace OgGen.Tax.Rules;

/// <summary>The arithmetic that tax forms repeat.</summary>
public static class Amounts
{
    /// <summary>"Enter the smaller."</summary>
    /// <remarks>Checked units never give NaN, so this can be one instruction, which <c>Math.Min</c> is not.</remarks>
    public static double Min(double amount, double other) => amount < other ? amount : other;

    /// <summary>"Enter the larger."</summary>
    public static double Max(double amount, double other) => amount > other ? amount : other;

    /// <summary>"If zero or less, enter zero."</summary>
    public static double Positive(double amount) => Max(amount, 0);

    /// <summary>The excess of an amount over a threshold, if any.</summary>
    public static double Over(double amount, double threshold) => Positive(amount - threshold);

    /// <summary>What is left of an amount when the share <paramref name="haircut"/> is disallowed.</summary>
    public static double Cut(double amount, double haircut) => amount * (1 - haircut);

    /// <summary>What is left of an amount that loses <paramref name="rate"/> for each dollar of excess.</summary>
    public static double PhaseOut(double amount, double rate, double excess) => Positive(amount - rate * excess);

    /// <summary>The steps that an excess has begun: whole ones if <paramref name="exact"/>, otherwise a fraction too.</summary>
    public static double StepsBegun(double excess, double step, bool exact) =>
        exact ? Math.Ceiling(excess / step) : excess / step;

    /// <summary>An excess, raised to a multiple of the step if <paramref name="exact"/>.</summary>
    public static double StairUp(double excess, double step, bool exact) =>
        exact && excess > 0 ? Math.Ceiling(excess / step) * step : excess;

    /// <summary>An excess, lowered to a multiple of the step if <paramref name="exact"/>.</summary>
    public static double StairDown(double excess, double step, bool exact) =>
        exact && excess > 0 ? Math.Floor(excess / step) * step : excess;
}
