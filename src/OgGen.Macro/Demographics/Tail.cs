namespace OgGen.Macro;

/// <summary>Where a curve leaves the data, and where it should have died away. It may run to either side.</summary>
/// <param name="X">The last point of the data.</param>
/// <param name="Y">The data's value there, which must be positive.</param>
/// <param name="Slope">The data's slope there, which must lead down towards <paramref name="End"/>.</param>
/// <param name="End">The point beyond which the tail is zero.</param>
public sealed record Tail(double X, double Y, double Slope, double End)
{
    private const double FinalSteepness = 0.0001;

    /// <summary>Where v / ((1 + v²)·(π/2 + arctan v)) is greatest.</summary>
    private const double ArctanPeak = 0.8019164250;

    private double Length => End - X;

    /// <summary>1 for a tail to the left of the data, −1 for one to the right.</summary>
    private double Side => End < X ? 1 : -1;

    /// <summary>The share of <see cref="Y"/> that the tangent loses by <see cref="End"/>.</summary>
    private double TangentFall => Math.Abs(Slope / Y * Length);

    /// <summary>
    /// The curve exp(ax² + bx + c) that joins the data smoothly and ends with a slope of 0.0001 in size, or as near to that as
    /// any does. If the data are too flat for it, the result is <see cref="FitArctan"/>'s.
    /// </summary>
    public TailCurve FitExponential()
    {
        Validate();
        if (TangentFall < 1)
        {
            return FitArctan();
        }

        // The final slope gives w·exp(w) = target, which has no root below −1/e; w = −1 then comes nearest.
        var target = Side * FinalSteepness * Length * Math.Exp(TangentFall / 2) / (2 * Y);
        var isExact = target >= -Math.Exp(-1);
        var w = isExact ? Roots.Between(w => w * Math.Exp(w) - target, -1, 0) : -1;
        var curvature = (w + TangentFall / 2) / (Length * Length);
        return new(this, TailShape.Exponential, isExact, x => Y * Math.Exp((Slope / Y + curvature * (x - X)) * (x - X)));
    }

    /// <summary>
    /// The steeper of the two arctan curves that join the data smoothly and turn a third of the way to the end.
    /// </summary>
    public TailCurve FitArctan()
    {
        Validate();
        double Excess(double v) => v / ((1 + v * v) * (Math.PI / 2 + Math.Atan(v))) - TangentFall / 3;
        Check.That(
            Excess(ArctanPeak) >= 0,
            $"No arctan tail from {X.Show()} to {End.Show()} has the value {Y.Show()} and a slope as steep as {Slope.Show()}.");

        var steepness = 3 * Roots.Between(Excess, ArctanPeak, ArctanPeak + 3 / TangentFall) / Math.Abs(Length);
        var curve = new ArctanCurve(HeightForLevel(steepness), -Side * steepness, Side * steepness * (2 * X + End) / 3);
        return new(this, TailShape.Arctan, isExact: true, curve.ValueAt);
    }

    /// <summary>How far exp(ax² + bx + c), with c chosen to meet the data, is from the wanted slopes at the two ends.</summary>
    /// <param name="a">The coefficient of x².</param>
    /// <param name="b">The coefficient of x.</param>
    /// <param name="finalSlope">The slope wanted at <see cref="End"/>.</param>
    public (double AtData, double AtEnd) ExponentialErrors(double a, double b, double finalSlope)
    {
        double SlopeAt(double x) => (2 * a * x + b) * Y * Math.Exp((a * (x + X) + b) * (x - X));
        return (SlopeAt(X) - Slope, SlopeAt(End) - finalSlope);
    }

    /// <summary>
    /// For an arctan tail of a given steepness, the height that the slope asks for less that which the level asks for.
    /// </summary>
    public double ArctanError(double steepness)
    {
        var u = steepness * Length / 3;
        return Side * Slope * Math.PI * (1 + u * u) / steepness - HeightForLevel(steepness);
    }

    internal bool IsBeyondEnd(double x) => Side * (x - End) < 0;

    private double HeightForLevel(double steepness) => Y / (0.5 + Math.Atan(steepness * Math.Abs(Length) / 3) / Math.PI);

    private void Validate()
    {
        Check.Finite([X, Y, Slope, End], "A tail's position, value, slope and end");
        Check.That(Length != 0, $"A tail must not end where it starts, at {X.Show()}.");
        Check.That(Y > 0, $"A tail from {X.Show()} needs a positive value there, not {Y.Show()}.");
        Check.That(
            Side * Slope > 0,
            $"A tail from {X.Show()} needs data that fall towards {End.Show()}, but their slope is {Slope.Show()}.");
    }
}

/// <summary>The family that a fitted tail belongs to.</summary>
public enum TailShape
{
    /// <summary>The exponential of a quadratic.</summary>
    Exponential,

    /// <summary>An arctan curve.</summary>
    Arctan,
}

/// <summary>A fitted <see cref="Tail"/>.</summary>
public sealed class TailCurve
{
    private readonly Tail tail;
    private readonly Func<double, double> curve;

    internal TailCurve(Tail tail, TailShape shape, bool isExact, Func<double, double> curve)
    {
        (this.tail, this.curve) = (tail, curve);
        (Shape, IsExact) = (shape, isExact);
    }

    /// <summary>The kind of curve.</summary>
    public TailShape Shape { get; }

    /// <summary>False if the curve joins the data smoothly but misses the slope wanted at its end.</summary>
    public bool IsExact { get; }

    /// <summary>The tail's value, which is zero beyond its end.</summary>
    public double ValueAt(double x) => tail.IsBeyondEnd(x) ? 0 : curve(x);
}
