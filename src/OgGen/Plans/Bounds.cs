using System.Runtime.CompilerServices;

namespace OgGen.Plans;

/// <summary>
/// What is proved of a value in every record of a tile. Rounding keeps order, so bounds that are worked out in doubles hold
/// for the doubles. A mask counts as 0 or 1.
/// </summary>
/// <param name="Low">No value is less.</param>
/// <param name="High">No value is greater.</param>
/// <param name="MayBeNaN">Whether a value may be NaN, which the bounds say nothing of.</param>
/// <param name="MayBeNegativeZero">Whether a zero may be the negative one.</param>
internal readonly record struct Bounds(double Low, double High, bool MayBeNaN = false, bool MayBeNegativeZero = false)
{
    public static Bounds Anything => new(double.NegativeInfinity, double.PositiveInfinity, true, true);

    public static Bounds AnyMask => new(0, 1);

    /// <summary>Whether every bit is known. The value is then <see cref="Low"/> plus zero.</summary>
    public bool IsKnown => Low == High && !MayBeNaN && !MayBeNegativeZero;

    /// <summary>Whether it is zero, of either sign.</summary>
    public bool IsZero => Low == 0 && High == 0 && !MayBeNaN;

    public bool IsFinite => !MayBeNaN && Low > double.NegativeInfinity && High < double.PositiveInfinity;

    private bool MayHaveSignBit => Low < 0 || MayBeNegativeZero;

    public static Bounds Of(double value) =>
        double.IsNaN(value) ? Anything : new(value, value, false, value == 0 && double.IsNegative(value));

    /// <summary>What follows for an operation from the bounds of its operands alone.</summary>
    public static Bounds Of(Operation operation, in Bounds a, in Bounds b) => operation switch
    {
        Operation.Copy => a,
        Operation.Negate => Between(-a.High, -a.Low, a.MayBeNaN, true),
        Operation.Abs => new(Most(0, Most(a.Low, -a.High)), Most(-a.Low, a.High), a.MayBeNaN),
        Operation.Floor => Between(Math.Floor(a.Low), Math.Floor(a.High), a.MayBeNaN, a.MayBeNegativeZero),
        Operation.Ceiling => Between(Math.Ceiling(a.Low), Math.Ceiling(a.High), a.MayBeNaN, a.MayHaveSignBit),
        Operation.Truncate => Between(Math.Truncate(a.Low), Math.Truncate(a.High), a.MayBeNaN, a.MayHaveSignBit),
        Operation.Round => Between(Math.Round(a.Low), Math.Round(a.High), a.MayBeNaN, a.MayHaveSignBit),
        Operation.Sqrt when a.Low >= 0 => Between(Math.Sqrt(a.Low), Math.Sqrt(a.High), a.MayBeNaN, a.MayBeNegativeZero),
        Operation.ToInt when !a.MayBeNaN => new(Lanes.ToInt(a.Low), Lanes.ToInt(a.High)),
        Operation.ToInt => new(int.MinValue, int.MaxValue),
        Operation.Wrap when a.IsWithin(int.MinValue, int.MaxValue) => new(a.Low, a.High),
        Operation.Wrap when a.IsWithin(-1e15, 1e15) => new(int.MinValue - 1.0, int.MaxValue + 1.0),
        Operation.Not => new(1 - a.High, 1 - a.Low),
        Operation.Add when a.IsFinite || b.IsFinite =>
            Between(a.Low + b.Low, a.High + b.High, a.MayBeNaN || b.MayBeNaN, a.MayBeNegativeZero && b.MayBeNegativeZero),
        Operation.Subtract when a.IsFinite || b.IsFinite =>
            Between(a.Low - b.High, a.High - b.Low, a.MayBeNaN || b.MayBeNaN, a.MayBeNegativeZero && b.Low <= 0 && b.High >= 0),
        Operation.Add => Anything with { MayBeNegativeZero = a.MayBeNegativeZero && b.MayBeNegativeZero },
        Operation.Subtract => Anything with { MayBeNegativeZero = a.MayBeNegativeZero },
        Operation.Multiply when a.IsFinite && b.IsFinite =>
            Corners(a.Low * b.Low, a.Low * b.High, a.High * b.Low, a.High * b.High, SignsMayDiffer(a, b)),
        Operation.Divide when a.IsFinite && b.IsFinite && (b.Low > 0 || b.High < 0) =>
            Corners(a.Low / b.Low, a.Low / b.High, a.High / b.Low, a.High / b.High, SignsMayDiffer(a, b)),
        Operation.Least => Between(
            Least(a.Low, b.Low),
            a.MayBeNaN ? b.High : Least(a.High, b.High),
            b.MayBeNaN,
            b.MayBeNegativeZero || (a.MayBeNegativeZero && b.High > 0)),
        Operation.Most => Between(
            a.MayBeNaN ? b.Low : Most(a.Low, b.Low),
            Most(a.High, b.High),
            b.MayBeNaN,
            b.MayBeNegativeZero || (a.MayBeNegativeZero && b.Low < 0)),
        Operation.Min or Operation.Max => a.Or(b),
        Operation.Less => Truth(a.High < b.Low && AreOrdered(a, b), a.Low < b.High),
        Operation.LessOrEqual => Truth(a.High <= b.Low && AreOrdered(a, b), a.Low <= b.High),
        Operation.Equal => Truth(a.High <= b.Low && b.High <= a.Low && AreOrdered(a, b), a.Low <= b.High && b.Low <= a.High),
        Operation.And => new(Least(a.Low, b.Low), Least(a.High, b.High)),
        Operation.Or => new(Most(a.Low, b.Low), Most(a.High, b.High)),
        Operation.Xor => a.IsKnown && b.IsKnown ? Of(a.Low == b.Low ? 0 : 1) : AnyMask,
        _ => Anything,
    };

    /// <summary>The operand, 0 or 1, whose bits an operation is sure to give; or else -1.</summary>
    public static int Winner(Operation operation, in Bounds a, in Bounds b) => operation switch
    {
        Operation.Abs when !a.MayHaveSignBit && !a.MayBeNaN => 0,
        Operation.Wrap when a.IsWithin(int.MinValue, int.MaxValue) && !a.MayBeNegativeZero => 0,
        Operation.Add when b.IsZero && !a.MayBeNegativeZero => 0,
        Operation.Add when a.IsZero && !b.MayBeNegativeZero => 1,
        Operation.Subtract when b.IsZero && !(a.MayBeNegativeZero && b.MayBeNegativeZero) => 0,
        Operation.Multiply or Operation.Divide or Operation.And when b.Is(1) => 0,
        Operation.Multiply or Operation.And when a.Is(1) => 1,
        Operation.Or or Operation.Xor when b.Is(0) => 0,
        Operation.Or or Operation.Xor when a.Is(0) => 1,
        Operation.Least when a.Low >= b.High => 1,
        Operation.Least when IsNeverAbove(a, b) => 0,
        Operation.Most when a.High <= b.Low => 1,
        Operation.Most when IsNeverAbove(b, a) => 0,
        _ => -1,
    };

    public bool Is(double value) => Low == value && IsKnown;

    /// <summary>The bounds of a value that is either this or another.</summary>
    public Bounds Or(in Bounds other) => new(
        Least(Low, other.Low), Most(High, other.High), MayBeNaN || other.MayBeNaN, MayBeNegativeZero || other.MayBeNegativeZero);

    public bool Holds(double value) => value >= Low && value <= High && (MayBeNegativeZero || !Of(value).MayBeNegativeZero);

    private bool IsWithin(double low, double high) => !MayBeNaN && Low >= low && High <= high;

    private static bool AreOrdered(in Bounds a, in Bounds b) => !a.MayBeNaN && !b.MayBeNaN;

    // Where the two are equal, they must have the same bits.
    private static bool IsNeverAbove(in Bounds a, in Bounds b) =>
        AreOrdered(a, b) && (a.High < b.Low || (a.High == b.Low && !a.MayBeNegativeZero && !b.MayBeNegativeZero));

    private static bool SignsMayDiffer(in Bounds a, in Bounds b) =>
        (a.MayHaveSignBit && b.High >= 0) || (b.MayHaveSignBit && a.High >= 0);

    private static Bounds Truth(bool isSure, bool isPossible) => new(isSure ? 1 : 0, isPossible ? 1 : 0);

    private static Bounds Corners(double p, double q, double r, double s, bool mayBeNegativeZero) =>
        Between(Least(Least(p, q), Least(r, s)), Most(Most(p, q), Most(r, s)), false, mayBeNegativeZero);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Bounds Between(double low, double high, bool mayBeNaN, bool mayBeNegativeZero) =>
        new(low, high, mayBeNaN, mayBeNegativeZero && low <= 0 && high >= 0);

    private static double Least(double left, double right) => Lanes.Least(left, right);

    private static double Most(double left, double right) => Lanes.Most(left, right);
}
