using OgGen.Generators.Model;

namespace OgGen.Generators.Optimising;

/// <summary>
/// Finds the minimums and maximums that need no care for NaN or negative zero, and so take one instruction and not several.
/// It may rely on a parameter being neither, which the kernel then checks when it is bound.
/// </summary>
internal sealed class Signs
{
    private readonly HashSet<Node> neverNegativeZero = [];
    private readonly Dictionary<Node, int> bounds = [];
    private readonly HashSet<Node> explained = [];
    private readonly List<Node> premises = [];

    public Signs(IReadOnlyList<Node> nodes)
    {
        foreach (var node in nodes)
        {
            if (Reasons(node) is not null)
            {
                neverNegativeZero.Add(node);
            }

            if (node is { Op: Op.Min or Op.Max, Rate: Rate.Varying, Operands: var x })
            {
                FindBound(node, x);
            }
        }
    }

    /// <summary>The parameters and tables that must hold no NaN and no negative zero.</summary>
    public IReadOnlyList<Node> Premises => premises;

    public static bool IsPositiveZero(Node node) => node.Op == Op.Constant && BitConverter.DoubleToInt64Bits(node.Number) == 0;

    /// <summary>The operand that can yield to the other whenever they are equal or unordered, if either can.</summary>
    public int? BoundOf(Node extreme) => bounds.TryGetValue(extreme, out var bound) ? bound : null;

    private static bool IsParameter(Node node) => node is { Op: Op.Member, Rate: Rate.Uniform } or { Op: Op.LookUp };

    private static bool IsNonzero(Node node) => node.Op == Op.Constant && Math.Abs(node.Number) > 0;

    private static bool IsOrdinary(Node node) =>
        IsParameter(node) || IsNonzero(node) || IsPositiveZero(node) || node.Op == Op.ToDouble || node.Type.Kind == TermKind.Int;

    private void FindBound(Node extreme, Node[] x)
    {
        // A maximum of two zeros must be the positive one, so there the other operand has to be known too.
        var bound = Array.FindIndex(
            [0, 1], i => IsOrdinary(x[i]) && (extreme.Op == Op.Min || IsNonzero(x[i]) || neverNegativeZero.Contains(x[1 - i])));
        if (bound >= 0)
        {
            bounds[extreme] = bound;
            RelyOn(x[bound]);
            RelyOn(extreme.Op == Op.Min || IsNonzero(x[bound]) ? x[bound] : x[1 - bound]);
        }
    }

    /// <summary>The nodes from which it follows that this one is never a negative zero, or null if it may be.</summary>
    private Node[]? Reasons(Node node) => node switch
    {
        _ when IsOrdinary(node) => [],
        { Op: Op.Abs } => [],
        { Op: Op.Max, Operands: var x } when x.Any(IsPositiveZero) => [],
        { Op: Op.Add, Operands: var x } when x.FirstOrDefault(neverNegativeZero.Contains) is { } term => [term],
        { Op: Op.Subtract, Operands: [var left, _] } when neverNegativeZero.Contains(left) => [left],
        { Op: Op.Min or Op.Max or Op.Least or Op.Most, Operands: var x } when x.All(neverNegativeZero.Contains) => x,
        { Op: Op.Select, Operands: [_, var then, var otherwise] } when neverNegativeZero.IsSupersetOf([then, otherwise]) =>
            [then, otherwise],
        _ => null,
    };

    private void RelyOn(Node fact)
    {
        for (var waiting = new Stack<Node>([fact]); waiting.Count > 0;)
        {
            if (waiting.Pop() is var node && node.Type.Kind == TermKind.Double && explained.Add(node))
            {
                var premise = node.Op == Op.LookUp ? node.Operands[0] : node;
                premises.AddRange(IsParameter(node) && !premises.Contains(premise) ? [premise] : []);
                Array.ForEach(Reasons(node)!, waiting.Push);
            }
        }
    }
}
