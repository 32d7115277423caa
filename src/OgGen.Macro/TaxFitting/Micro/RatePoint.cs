namespace OgGen.Macro;

/// <summary>One row that a tax function was fitted to.</summary>
/// <param name="Labor">Labor income, in the year's own currency.</param>
/// <param name="Capital">Capital income, likewise.</param>
/// <param name="Rate">The row's tax rate.</param>
/// <param name="Weight">The number of units that it stands for.</param>
public readonly record struct RatePoint(double Labor, double Capital, double Rate, double Weight)
{
    /// <summary>Labor and capital income together.</summary>
    public double Income => Labor + Capital;
}
