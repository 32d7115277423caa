namespace OgGen.Macro;

/// <summary>The curve a/2 − (a/π)·arctan(bx + c), which falls from a to 0 when b is positive.</summary>
/// <param name="A">The height.</param>
/// <param name="B">The steepness.</param>
/// <param name="C">The offset.</param>
public readonly record struct ArctanCurve(double A, double B, double C)
{
    /// <summary>The curve's level at a point.</summary>
    public double ValueAt(double x) => A / Math.PI * Math.Atan2(1, B * x + C);

    /// <summary>The curve's slope at a point.</summary>
    public double SlopeAt(double x) => -A * B / (Math.PI * (1 + (B * x + C) * (B * x + C)));
}
