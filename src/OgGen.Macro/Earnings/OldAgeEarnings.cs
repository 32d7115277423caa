namespace OgGen.Macro;

/// <summary>The conditions that carry a wage profile on from age 80, where the data end, to age 100.</summary>
/// <param name="Level">The wage at age 80.</param>
/// <param name="Linear">The coefficient of age in the regression of log wages.</param>
/// <param name="Quadratic">The coefficient of age squared.</param>
/// <param name="Cubic">The coefficient of age cubed.</param>
/// <param name="ShareLeft">The share of <paramref name="Level"/> that is left at age 100.</param>
public sealed record OldAgeEarnings(double Level, double Linear, double Quadratic, double Cubic, double ShareLeft)
{
    internal const int LastObservedAge = 80;
    private const int Years = 20;

    /// <summary>The yearly fall imposed on a profile that is not already falling at 80.</summary>
    private const double ImposedDecline = 0.02;

    private double Decline
    {
        get
        {
            var growth = Linear + 2 * LastObservedAge * Quadratic + 3 * LastObservedAge * LastObservedAge * Cubic;
            return growth < 0 ? -growth : ImposedDecline;
        }
    }

    /// <summary>How far a curve is from the wanted level and slope at 80, and from the wanted level at 100.</summary>
    public (double Level, double Slope, double FinalLevel) Errors(ArctanCurve curve) => (
        Level - curve.ValueAt(LastObservedAge),
        -Decline * Level - curve.SlopeAt(LastObservedAge),
        ShareLeft * Level - curve.ValueAt(LastObservedAge + Years));

    /// <summary>Finds the arctan curve that meets the three conditions or, if none does, the best limit of such curves.</summary>
    public OldAgeFit Fit()
    {
        Check.Positive([Level], "The wage at age 80");
        Check.Finite([Linear, Quadratic, Cubic], "The regression's coefficients");
        Check.Fraction(ShareLeft, "The share of ability left at age 100");

        // With θ = arccot(80b + c), the level and slope at 80 give a and b, which leaves one equation in θ.
        const double Margin = 1e-9;
        double Steepness(double angle) => Decline * angle / (Math.Sin(angle) * Math.Sin(angle));
        double ExcessLeft(double angle) => Math.Atan2(1, 1 / Math.Tan(angle) + Years * Steepness(angle)) / angle - ShareLeft;
        if (ExcessLeft(Margin) <= 0)
        {
            return new(Hyperbola(), Curve: null);
        }

        var root = Roots.Between(ExcessLeft, Margin, Math.PI);
        var curve =
            new ArctanCurve(Math.PI * Level / root, Steepness(root), 1 / Math.Tan(root) - LastObservedAge * Steepness(root));
        return new(Arrays.Vector(Years, t => curve.ValueAt(LastObservedAge + t + 1)), curve);
    }

    /// <summary>As a and b grow the curve tends to level·h/(1 + q·t). This is the one with the least squared errors.</summary>
    private ImmutableArray<double> Hyperbola()
    {
        double Left(double q) => 1 / (1 + Years * q);
        double Height(double q) => (1 + Decline * q + ShareLeft * Left(q)) / (1 + q * q + Left(q) * Left(q));
        double Gradient(double q) => Decline - Height(q) * q - Years * Left(q) * Left(q) * (ShareLeft - Height(q) * Left(q));

        var gentlest = (1 / ShareLeft - 1) / Years;
        var rate = Gradient(gentlest) * Gradient(Decline) < 0 ? Roots.Between(Gradient, gentlest, Decline) : Decline;
        return Arrays.Vector(Years, t => Level * Height(rate) / (1 + rate * (t + 1)));
    }
}

/// <summary>Wages at ages 81 to 100.</summary>
/// <param name="Values">The twenty wages.</param>
/// <param name="Curve">The curve that they lie on, or null if no arctan curve starts so steeply and ends so high.</param>
public sealed record OldAgeFit(ImmutableArray<double> Values, ArctanCurve? Curve)
{
    /// <summary>Whether the values meet all three conditions.</summary>
    public bool IsExact => Curve is not null;
}
