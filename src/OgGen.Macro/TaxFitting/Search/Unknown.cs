namespace OgGen.Macro;

/// <summary>
/// A coefficient that a search moves. Its position is the logarithm of its distance from a point <paramref name="Softness"/>
/// below its lower bound. So a step can cross many orders of magnitude, and yet the bound can be reached and left again.
/// </summary>
/// <param name="Place">Its place among the form's coefficients.</param>
/// <param name="Lower">Its least value, in <paramref name="Unit"/>s.</param>
/// <param name="Upper">Its greatest.</param>
/// <param name="Softness">The size below which its value hardly matters.</param>
/// <param name="Unit">What makes these numbers independent of the currency.</param>
internal readonly record struct Unknown(int Place, double Lower, double Upper, double Softness, double Unit = 1)
{
    public double LowestPosition => Math.Log(Softness);

    public double HighestPosition => Position(Upper);

    /// <summary>The position of a value in <see cref="Unit"/>s, or of the nearest within the bounds.</summary>
    public double Position(double value) => Math.Log(Math.Clamp(value, Lower, Upper) - Lower + Softness);

    public double Coefficient(double position) => Unit * (
        position <= LowestPosition ? Lower
        : position >= HighestPosition ? Upper
        : Math.Clamp(Math.Exp(position) - Softness + Lower, Lower, Upper));

    /// <summary>How fast the coefficient changes with the position.</summary>
    public double Speed(double position) => Unit * Math.Exp(position);
}
