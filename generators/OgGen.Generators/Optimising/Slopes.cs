using OgGen.Generators.Model;

namespace OgGen.Generators.Optimising;

/// <summary>The rules of differentiation. A slope of null is zero.</summary>
internal sealed class Slopes(Graph graph)
{
    /// <summary>Compares two values as they are just beyond this point.</summary>
    public Node Compare(Op op, Node left, Node? leftSlope, Node right, Node? rightSlope)
    {
        // Against zero the nudge can be had from the left, with no subtraction.
        if (right.Is(0) && leftSlope is not null)
        {
            return graph.Apply(op, Plus(left, graph.Apply(Op.Nudge, leftSlope))!, right);
        }

        return graph.Apply(
            op, left, Minus(rightSlope, leftSlope) is { } gain ? Plus(right, graph.Apply(Op.Nudge, gain))! : right);
    }

    public Node? Of(Node value, Node?[] d)
    {
        var x = value.Operands;
        return value.Op switch
        {
            Op.Add => Plus(d[0], d[1]),
            Op.Subtract => Minus(d[0], d[1]),
            Op.Negate => Minus(null, d[0]),
            Op.Multiply => Plus(Times(d[0], x[1]), Times(d[1], x[0])),
            Op.Divide => Over(Minus(d[0], Times(d[1], value))!, x[1]),
            Op.Remainder => Minus(d[0], Times(d[1], WholeTimes(x[0], x[1], value))),
            Op.Abs => Choose(Compare(Op.Less, x[0], d[0], graph.Real(0), null), Minus(null, d[0]), d[0]),
            Op.Min or Op.Least => OfExtreme(Op.Less, x, d),
            Op.Max or Op.Most => OfExtreme(Op.Greater, x, d),
            Op.Sqrt => Chain(d[0], Over(graph.Real(0.5), value)),
            Op.Library => OfFunction(value, x, d),
            _ => null,
        };
    }

    // A tie goes to the value that is about to win. With equal slopes either will do, which makes this cheaper than Compare.
    private Node OfExtreme(Op wins, Node[] x, Node?[] d)
    {
        var (first, second) = x[0].Is(0) ? (1, 0) : (0, 1);
        var isGaining = graph.Apply(wins, d[first] ?? graph.Real(0), d[second] ?? graph.Real(0));
        var favour = wins == Op.Less ? Ties.Width : -Ties.Width;
        var margin = Choose(isGaining, graph.Real(favour), graph.Real(-favour));
        return Choose(graph.Apply(wins, x[first], x[second].Is(0) ? margin : Plus(x[second], margin)!), d[first], d[second]);
    }

    private Node? OfFunction(Node value, Node[] x, Node?[] d)
    {
        var (one, name) = (graph.Real(1), value.Text.Substring(value.Text.LastIndexOf('.') + 1));
        return name switch
        {
            "Round" => null,
            "Pow" => Plus(
                Chain(d[0], ByBase(value, x[0], x[1])),
                Chain(d[1], Choose(IsZero(value), null, Times(value, Call("Log", x[0]))))),
            "Log" when x.Length == 2 =>
                Over(Minus(Chain(d[0], Over(one, x[0])), Chain(d[1], Over(value, x[1])))!, Call("Log", x[1])),
            "FusedMultiplyAdd" => Plus(Plus(Times(d[0], x[1]), Times(d[1], x[0])), d[2]),
            "Lerp" => Plus(Plus(Times(d[0], Minus(one, x[2])!), Times(d[1], x[2])), Times(d[2], Minus(x[1], x[0])!)),
            "Atan2" => Over(Minus(Times(d[0], x[1]), Times(d[1], x[0]))!, Plus(Square(x[0]), Square(x[1]))!),
            "Hypot" => Plus(Chain(d[0], Over(x[0], value)), Chain(d[1], Over(x[1], value))),
            "CopySign" => Choose(graph.Apply(Op.Equal, value, x[0]), d[0], Minus(null, d[0])),
            _ => Chain(d[0], Derivative(name, value, x[0], one)),
        };
    }

    private Node Derivative(string function, Node value, Node x, Node one) => function switch
    {
        "Exp" => value,
        "ExpM1" => Plus(value, one)!,
        "Exp2" => Times(value, graph.Real(Math.Log(2)))!,
        "Exp10" => Times(value, graph.Real(Math.Log(10)))!,
        "Log" => Over(one, x),
        "LogP1" => Over(one, Plus(x, one)!),
        "Log2" => Over(graph.Real(1 / Math.Log(2)), x),
        "Log10" => Over(graph.Real(1 / Math.Log(10)), x),
        "Cbrt" => Over(graph.Real(1.0 / 3), Square(value)),
        "Sin" => Call("Cos", x),
        "Cos" => Minus(null, Call("Sin", x))!,
        "Tan" => Plus(one, Square(value))!,
        "Asin" => Over(one, graph.Apply(Op.Sqrt, Minus(one, Square(x))!)),
        "Acos" => Over(graph.Real(-1), graph.Apply(Op.Sqrt, Minus(one, Square(x))!)),
        "Atan" => Over(one, Plus(one, Square(x))!),
        "Sinh" => Call("Cosh", x),
        "Cosh" => Call("Sinh", x),
        "Tanh" => Minus(one, Square(value))!,
        "Asinh" => Over(one, graph.Apply(Op.Sqrt, Plus(Square(x), one)!)),
        "Acosh" => Over(one, graph.Apply(Op.Sqrt, Minus(Square(x), one)!)),
        "Atanh" => Over(one, Minus(one, Square(x))!),
        _ => throw new NoVectorFormException($"the function '{function}'"),
    };

    // Dividing the power by its base saves a second call of Pow, but a base of zero needs its own cases.
    private Node ByBase(Node power, Node x, Node exponent)
    {
        var one = graph.Real(1);
        var isFlat = graph.Or(graph.Apply(Op.Greater, exponent, one), IsZero(exponent));
        var atZero = Choose(
            isFlat,
            null,
            Choose(graph.Apply(Op.Equal, exponent, one), one, Times(exponent, graph.Real(double.PositiveInfinity))));
        return Choose(IsZero(x), atZero, Times(exponent, Over(power, x)));
    }

    /// <summary>A product that is zero where the inner slope is, even if the outer one is infinite or undefined.</summary>
    private Node? Chain(Node? inner, Node outer) => inner is null ? null : Choose(IsZero(inner), null, Times(inner, outer));

    private Node Choose(Node condition, Node? then, Node? otherwise) =>
        graph.Select(condition, then ?? graph.Real(0), otherwise ?? graph.Real(0));

    // A quotient that rounds up to a whole number would, truncated, be one more than the remainder allows.
    private Node WholeTimes(Node dividend, Node divisor, Node remainder) =>
        graph.Apply(Op.Round, Over(Minus(dividend, remainder)!, divisor));

    private Node IsZero(Node x) => graph.Apply(Op.Equal, x, graph.Real(0));

    private Node Call(string function, Node x) => graph.Make(Op.Library, TermType.Double, [x], $"global::System.Math.{function}");

    private Node Square(Node x) => graph.Apply(Op.Multiply, x, x);

    private Node Over(Node left, Node right) => graph.Apply(Op.Divide, left, right);

    private Node? Times(Node? left, Node right) => left is null ? null : graph.Apply(Op.Multiply, left, right);

    private Node? Plus(Node? left, Node? right) =>
        left is null || right is null ? left ?? right : graph.Apply(Op.Add, left, right);

    private Node? Minus(Node? left, Node? right) => right is null ? left : graph.Apply(Op.Subtract, left ?? graph.Real(0), right);
}
