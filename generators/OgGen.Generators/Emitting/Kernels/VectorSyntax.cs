using OgGen.Generators.Model;
using OgGen.Generators.Optimising;

namespace OgGen.Generators.Emitting.Kernels;

/// <summary>The C# of a node for a vector of records. Ints are whole doubles in it, and bools are masks.</summary>
/// <param name="Path">The <c>KernelPath</c>, which is also the alias of the class with its functions.</param>
/// <param name="Type">The alias of its vector of doubles.</param>
/// <param name="Suffix">Ends the names of its views.</param>
internal sealed record VectorSyntax(string Path, string Type, string Suffix)
{
    public static IReadOnlyList<VectorSyntax> Widths { get; } =
        [new("Vector512", "Doubles512", "512"), new("Portable", "Doubles", "Portable")];

    public static IReadOnlyList<string> Aliases { get; } =
    [
        "Doubles = global::System.Numerics.Vector<double>",
        "Doubles512 = global::System.Runtime.Intrinsics.Vector512<double>",
        "Portable = global::System.Numerics.Vector",
        "Vector512 = global::System.Runtime.Intrinsics.Vector512",
    ];

    // Vector's own comparisons of doubles give masks of longs.
    private string MaskOfDoubles => this == Widths[0] ? "" : "<double>";

    public Code Broadcast(Node node, Code scalar) => (node.Type.Kind, node.Op) switch
    {
        (TermKind.Bool, Op.Constant) => new(node.Number != 0 ? $"{Type}.AllBitsSet" : $"{Type}.Zero"),
        (_, Op.Constant) when Signs.IsPositiveZero(node) => new($"{Type}.Zero"),
        (_, Op.Constant) => Code.Call($"{Path}.Create", new Code(CSharpText.Literal(node.Number))),
        (TermKind.Bool, _) => Code.Call($"{Path}.Create", Code.Call("Lanes.Mask", scalar)),
        (TermKind.Int, _) => Code.Call($"{Path}.Create", Code.Prefix("(double)", scalar)),
        _ => Code.Call($"{Path}.Create", scalar),
    };

    public Code Select(Code mask, Code then, Code otherwise) => Code.Call($"{Path}.ConditionalSelect", mask, then, otherwise);

    public Code Print(Node node, Signs signs, Func<Node, Code> vector, Func<Node, Code> scalar)
    {
        var operands = node.Operands;
        switch (node.Op)
        {
            case Op.Select when operands[0].Rate < Rate.Varying:
                return Code.Choice(scalar(operands[0]), vector(operands[1]), vector(operands[2]));
            case Op.LookUp when this == Widths[0]:
                return Code.Call("Lanes.LookUp", scalar(operands[0]), vector(operands[1]));
            case Op.LookUp:
                return Code.Call(
                    "Lanes.LookUp",
                    scalar(operands[0]),
                    new(CSharpText.Literal(operands[0].Operands.Length)),
                    vector(operands[1]));
            case Op.Min or Op.Max when signs.BoundOf(node) is { } bound:
                return Code.Call(
                    node.Op == Op.Min ? "Lanes.Least" : "Lanes.Most", vector(operands[bound]), vector(operands[1 - bound]));
            case Op.Max when Array.FindIndex(operands, Signs.IsPositiveZero) is >= 0 and var zero:
                return Code.Call("Lanes.Positive", vector(operands[1 - zero]));
        }

        Code[] x = [.. operands.Select(vector)];
        var isWhole = operands[0].Type.Kind == TermKind.Int;
        return node.Op switch
        {
            Op.Select => Select(x[0], x[1], x[2]),
            Op.ToDouble => x[0],
            Op.Not => Code.Prefix("~", x[0]),
            Op.ToInt or Op.Position or Op.Nudge or Op.Min or Op.Max or Op.Least or Op.Most => Code.Call($"Lanes.{node.Op}", x),
            Op.Add or Op.Subtract or Op.Negate when isWhole => Code.Call("Lanes.Wrap", ScalarSyntax.Operator(node.Op, x)),
            Op.Multiply or Op.Divide or Op.Remainder when isWhole => Code.Call($"Lanes.Whole{node.Op}", x),
            Op.Sqrt when this != Widths[0] => Code.Call($"{Path}.SquareRoot", x),
            >= Op.Abs and <= Op.Sqrt => Code.Call($"{Path}.{node.Op}", x),
            Op.Less or Op.Greater => Code.Call($"{Path}.{node.Op}Than{MaskOfDoubles}", x),
            Op.LessOrEqual => Code.Call($"{Path}.LessThanOrEqual{MaskOfDoubles}", x),
            Op.GreaterOrEqual => Code.Call($"{Path}.GreaterThanOrEqual{MaskOfDoubles}", x),
            Op.Equal => Code.Call($"{Path}.Equals{MaskOfDoubles}", x),
            _ => ScalarSyntax.Operator(node.Op, x),
        };
    }
}
