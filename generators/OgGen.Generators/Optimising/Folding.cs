using OgGen.Generators.Model;

namespace OgGen.Generators.Optimising;

/// <summary>Arithmetic on constants, where every runtime that may host the compiler gives the same result.</summary>
internal static class Folding
{
    public static double? Fold(Op op, TermKind operands, double x, double y) => op switch
    {
        Op.Less => Flag(x < y),
        Op.LessOrEqual => Flag(x <= y),
        Op.Greater => Flag(x > y),
        Op.GreaterOrEqual => Flag(x >= y),
        Op.Equal => Flag(x == y),
        Op.NotEqual => Flag(x != y),
        Op.ToDouble => x,
        Op.ToInt => double.IsNaN(x) ? 0 : (int)Math.Max(int.MinValue, Math.Min(int.MaxValue, x)),
        _ when operands == TermKind.Double => Real(op, x, y),
        _ => Whole(op, (int)x, (int)y),
    };

    private static int Flag(bool value) => value ? 1 : 0;

    private static double? Real(Op op, double x, double y) => op switch
    {
        Op.Add => x + y,
        Op.Subtract => x - y,
        Op.Multiply => x * y,
        Op.Divide => x / y,
        Op.Negate => -x,
        _ => null,
    };

    private static int? Whole(Op op, int x, int y) => unchecked(op switch
    {
        Op.Add => x + y,
        Op.Subtract => x - y,
        Op.Multiply => x * y,
        Op.Divide when y > 0 => x / y,
        Op.Remainder when y > 0 => x % y,
        Op.Negate => -x,
        Op.Min => Math.Min(x, y),
        Op.Max => Math.Max(x, y),
        Op.And => x & y,
        Op.Or => x | y,
        Op.Xor => x ^ y,
        Op.ShiftLeft => x << y,
        Op.ShiftRight => x >> y,
        _ => null,
    });
}
