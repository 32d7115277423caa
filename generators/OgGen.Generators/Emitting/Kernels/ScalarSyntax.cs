using OgGen.Generators.Model;

namespace OgGen.Generators.Emitting.Kernels;

/// <summary>The C# of a node for one record, or for all alike. It never throws, even where overflow is checked.</summary>
internal static class ScalarSyntax
{
    public static Code Print(Node node, Func<Node, Code> operand)
    {
        Code[] x = [.. node.Operands.Select(operand)];
        var kind = node.Operands.FirstOrDefault()?.Type.Kind;
        var code = node.Op switch
        {
            Op.Constant => Literal(node),
            Op.Shared => new(node.Text),
            Op.Member => new(x[0].Within(Precedence.Primary) + (node.Text[0] == '[' ? "" : ".") + node.Text),
            Op.Library when node.Type.IsEnum => Code.Prefix(node.Text, x[0]),
            Op.Library => Code.Call(node.Text, x),
            Op.Select => Code.Choice(x[0], x[1], x[2]),
            Op.Table when node.Type == TermType.LabelTable => Code.Call($"new {node.Type.Name}", x),
            Op.Table => new($"new {node.Type.Name} {{ {string.Join(", ", x)} }}"),
            Op.LookUp => FromCell(node.Type, new($"{x[0]}[{x[1]}]")),
            Op.Least or Op.Most when kind == TermKind.Int =>
                Code.Call($"global::System.Math.{(node.Op == Op.Least ? "Min" : "Max")}", x),
            Op.Length or Op.Element or Op.ToInt or Op.Nudge or Op.Least or Op.Most => Code.Call($"Lanes.{node.Op}", x),
            Op.Position => Code.Call("Lanes.ToInt", x),
            Op.ToDouble => Code.Prefix("(double)", x[0]),
            Op.Not => Code.Prefix("!", x[0]),
            Op.Divide or Op.Remainder or Op.Abs when kind == TermKind.Int => Code.Call($"Lanes.Whole{node.Op}", x),
            <= Op.Negate when kind == TermKind.Int => Code.Call("unchecked", Operator(node.Op, x)),
            Op.And or Op.Or when kind == TermKind.Bool =>
                Code.Infix(x[0], node.Op == Op.And ? "&&" : "||", x[1], Precedence.Logical),
            >= Op.Abs and <= Op.Sqrt => Code.Call($"global::System.Math.{node.Op}", x),
            _ => Operator(node.Op, x),
        };
        return node.Type.IsEnum && node.Op != Op.Library ? Code.Prefix("(int)", code) : code;
    }

    public static Code Literal(Node constant) => constant.Type.Kind switch
    {
        TermKind.Bool => new(CSharpText.Literal(constant.Number != 0)),
        TermKind.Int or TermKind.Double
            when (constant.Type.Kind == TermKind.Int
                ? CSharpText.Literal((long)constant.Number)
                : CSharpText.Literal(constant.Number)) is var text =>
            new(text, text[0] == '-' ? Precedence.Unary : Precedence.Primary),
        _ => new("default"),
    };

    /// <summary>A value of its own type, from the double that a tile or a lane holds it as.</summary>
    public static Code FromCell(TermType type, Code cell) => type.Kind switch
    {
        TermKind.Bool => Code.Infix(cell, "!=", new("0"), Precedence.Comparison),
        TermKind.Int => Code.Call("Lanes.ToInt", cell),
        _ => cell,
    };

    /// <summary>The operators that are written alike for numbers and vectors.</summary>
    public static Code Operator(Op op, Code[] x) => op switch
    {
        Op.Negate => Code.Prefix("-", x[0]),
        Op.Add or Op.Subtract => Code.Infix(x[0], op == Op.Add ? "+" : "-", x[1], Precedence.Additive),
        Op.Multiply or Op.Divide or Op.Remainder =>
            Code.Infix(x[0], op == Op.Multiply ? "*" : op == Op.Divide ? "/" : "%", x[1], Precedence.Multiplicative),
        Op.And or Op.Or or Op.Xor => Code.Infix(x[0], op == Op.And ? "&" : op == Op.Or ? "|" : "^", x[1], Precedence.Bitwise),
        Op.ShiftLeft or Op.ShiftRight or Op.UnsignedShiftRight =>
            Code.Infix(x[0], op == Op.ShiftLeft ? "<<" : op == Op.ShiftRight ? ">>" : ">>>", x[1], Precedence.Comparison),
        Op.Less or Op.LessOrEqual => Code.Infix(x[0], op == Op.Less ? "<" : "<=", x[1], Precedence.Comparison),
        Op.Greater or Op.GreaterOrEqual => Code.Infix(x[0], op == Op.Greater ? ">" : ">=", x[1], Precedence.Comparison),
        Op.Equal => Code.Infix(x[0], "==", x[1], Precedence.Comparison),
        _ => throw new ArgumentException($"{op} is not an operator.", nameof(op)),
    };
}
