namespace UnitedKingdom;

/// <summary>
/// Rounding to whole numbers that keeps the slope. A stair is flat between its steps, so with plain rounding a marginal rate
/// would miss every taper that the law states in whole pounds or whole percent.
/// </summary>
internal static class Whole
{
    // 2 to the power of 100. Scaled by it an amount has no fraction left, so its floor is the same number without a slope.
    private const double Scale = 1267650600228229401496703205376.0;

    // A tenth of 12,600 must not be rounded up because of its last bit.
    private const double Slack = 1e-9;

    public static double Down(double amount) => Math.Floor(amount + Slack) + SlopeOf(amount);

    public static double Up(double amount) => Math.Ceiling(amount - Slack) + SlopeOf(amount);

    // Zero, with the slope of the amount.
    private static double SlopeOf(double amount) => amount - (Math.Floor(amount * Scale) / Scale);
}
