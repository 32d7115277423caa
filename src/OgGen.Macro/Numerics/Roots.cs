using MathNet.Numerics.RootFinding;

namespace OgGen.Macro;

internal static class Roots
{
    /// <summary>The root of a function whose sign differs at the two ends, to the last bit.</summary>
    public static double Between(Func<double, double> function, double low, double high) =>
        Brent.FindRoot(function, Math.Min(low, high), Math.Max(low, high), accuracy: 1e-300, maxIterations: 2000);
}
