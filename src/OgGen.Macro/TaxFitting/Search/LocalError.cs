namespace OgGen.Macro;

/// <summary>
/// A mean squared error near a point. After a step s it is about <c>Value + 2 Gradient·s + s·Curvature·s</c>, which is exact
/// if the residuals are linear.
/// </summary>
internal sealed class LocalError(int unknowns)
{
    public double Value { get; set; }

    /// <summary>What centering took from the residuals.</summary>
    public double MeanResidual { get; init; }

    public double[] Gradient { get; } = new double[unknowns];

    /// <summary>A symmetric matrix, row after row.</summary>
    public double[] Curvature { get; } = new double[unknowns * unknowns];

    /// <summary>Measures an unknown by another, against which it changes at some speed.</summary>
    public void Rescale(int unknown, double speed)
    {
        Gradient[unknown] *= speed;
        for (var k = 0; k < unknowns; k++)
        {
            Curvature[unknown * unknowns + k] *= speed;
            Curvature[k * unknowns + unknown] *= speed;
        }
    }

    /// <summary>Adds the cost of a spring that pulls an unknown back to where it was.</summary>
    public void Tether(int unknown, double stretch, double stiffness)
    {
        Value += stiffness * stretch * stretch;
        Gradient[unknown] += stiffness * stretch;
        Curvature[unknown * unknowns + unknown] += stiffness;
    }
}
