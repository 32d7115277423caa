using OgGen.Generators.Model;

namespace OgGen.Generators.Optimising;

// Simplifications. Each keeps every bit of the result, so x + 0 and x * 0 stay as they are.
internal sealed partial class Graph
{
    public Node Not(Node condition) =>
        condition == True ? False
        : condition == False ? True
        : condition.Op == Op.Not ? condition.Operands[0]
        : Make(Op.Not, TermType.Bool, [condition]);

    public Node And(Node left, Node right) =>
        left == True || left == right || right == False ? right
        : right == True || left == False ? left
        : Make(Op.And, TermType.Bool, [left, right]);

    public Node Or(Node left, Node right) =>
        left == False || left == right || right == True ? right
        : right == False || left == True ? left
        : Make(Op.Or, TermType.Bool, [left, right]);

    public Node Select(Node condition, Node then, Node otherwise)
    {
        if (condition.Op == Op.Not)
        {
            return Select(condition.Operands[0], otherwise, then);
        }

        then = then.Op == Op.Select && then.Operands[0] == condition ? then.Operands[1] : then;
        otherwise = otherwise.Op == Op.Select && otherwise.Operands[0] == condition ? otherwise.Operands[2] : otherwise;
        return condition == True || then == otherwise ? then
            : condition == False ? otherwise
            : otherwise == False ? And(condition, then)
            : then == True ? Or(condition, otherwise)
            : then == False ? And(Not(condition), otherwise)
            : otherwise == True ? Or(Not(condition), then)
            : condition is { Op: Op.Less or Op.Greater, Operands: [var left, var right] }
                && ((left, right) == (then, otherwise) || (right, left) == (then, otherwise))
                && then.Type.FitsLane
                ? Make((condition.Op == Op.Less) == (left == then) ? Op.Least : Op.Most, then.Type.Plain, [then, otherwise])
            : Make(Op.Select, (then == Nothing ? otherwise : then).Type.Plain, [condition, then, otherwise]);
    }

    public Node Apply(Op op, params Node[] x)
    {
        var type = op switch
        {
            >= Op.Less and <= Op.NotEqual => TermType.Bool,
            Op.ToDouble => TermType.Double,
            Op.ToInt => TermType.Int,
            _ => x[0].Type.Plain,
        };
        if (x.All(operand => operand.Op == Op.Constant && operand.Type.FitsLane)
            && Folding.Fold(op, x[0].Type.Kind, x[0].Number, x[x.Length - 1].Number) is { } folded)
        {
            return Constant(type, folded);
        }

        return (op, x[0].Type.Kind) switch
        {
            (Op.Not, _) => Not(x[0]),
            (Op.And, TermKind.Bool) => And(x[0], x[1]),
            (Op.Or, TermKind.Bool) => Or(x[0], x[1]),
            (Op.NotEqual, TermKind.Bool) => Apply(Op.Xor, x),
            (Op.Equal, TermKind.Bool) => Not(Apply(Op.Xor, x)),
            (Op.NotEqual, _) => Not(Apply(Op.Equal, x)),
            (Op.Multiply or Op.Divide, _) when x[1].Is(1) => x[0],
            (Op.Multiply, _) when x[0].Is(1) => x[1],
            (Op.Subtract, _) or (Op.Add, TermKind.Int) when x[1] == Default(type) => x[0],
            (Op.Add, TermKind.Int) when x[0].Is(0) => x[1],
            _ => Make(op, type, x),
        };
    }
}
