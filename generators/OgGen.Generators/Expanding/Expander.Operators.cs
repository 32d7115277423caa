using OgGen.Generators.Model;

namespace OgGen.Generators.Expanding;

// Operators and indexers. What C# would throw for becomes a fault beside an operation that cannot fail.
internal sealed partial class Expander
{
    private const string Overflow = "An integer overflows.";

    /// <summary>The most values that one permutation can choose from.</summary>
    private const int WidestTable = 8;

    private Node Operate(Term.Operation operation)
    {
        Node[] x = [.. operation.Operands.Select(Number)];
        var isWhole = x[0].Type.Kind == TermKind.Int;
        if (isWhole && operation.Op is Op.Divide or Op.Remainder)
        {
            Fault(graph.Apply(Op.Equal, x[1], graph.Whole(0)), "An integer is divided by zero.");
            Fault(
                graph.And(graph.Apply(Op.Equal, x[1], graph.Whole(-1)), graph.Apply(Op.Equal, x[0], graph.Whole(int.MinValue))),
                Overflow);
        }
        else if (operation.IsChecked
            && (operation.Op == Op.ToInt || (isWhole && operation.Op is <= Op.Multiply or Op.Negate or Op.Abs)))
        {
            var exact = isWhole ? graph.Apply(operation.Op, [.. x.Select(operand => graph.Apply(Op.ToDouble, operand))]) : x[0];
            var fits = graph.And(
                graph.Apply(Op.Greater, exact, graph.Real(int.MinValue - 1.0)),
                graph.Apply(Op.Less, exact, graph.Real(int.MaxValue + 1.0)));
            Fault(graph.Not(fits), Overflow);
        }

        return graph.Apply(operation.Op, x);
    }

    private Node LibraryArgument(Term argument) =>
        argument.Type.IsEnum
            ? graph.Make(Op.Library, argument.Type, [Number(argument)], $"({argument.Type.Name})")
            : Number(argument);

    private Node Length(Value array)
    {
        var length = (Node)aggregates.Get(array, Aggregates.Length, TermType.Int);
        Fault(array == graph.Nothing ? graph.True : graph.Apply(Op.Less, length, graph.Whole(0)), "An array is null.");
        return length;
    }

    private Value Element(Term.Element element)
    {
        var (array, index) = (Evaluate(element.Array), Number(element.Index));
        Fault(
            Outside(index, graph.Whole(0), (Node)aggregates.Get(array, Aggregates.Length, TermType.Int)),
            "An index is outside its array.");
        return aggregates.Element(array, index, element.Type);
    }

    private Node LookUp(Term.LookUp lookUp)
    {
        var (table, index) = (Number(lookUp.Table), graph.Whole(0));
        List<string> keys = [""];
        foreach (var label in lookUp.Labels)
        {
            var (value, first, count) = (Number(label.Value), graph.Whole(label.First), label.Members.Count);
            Fault(Outside(value, first, graph.Whole(label.First + count)), "A label has no such value.");
            var position = Unwrapped(Op.Subtract, value, label.First);
            index = index.Is(0) ? position : graph.Apply(Op.Add, Unwrapped(Op.Multiply, index, count), position);
            keys = [.. keys.SelectMany(key => label.Members.Select(member => key.Length == 0 ? member : $"{key}, {member}"))];
        }

        Node[] entries = [.. keys.Select(key => (Node)aggregates.Get(table, $"[{key}]", lookUp.Type))];
        if (index.Op == Op.Constant)
        {
            return index.Number >= 0 && index.Number < entries.Length ? entries[(int)index.Number] : entries[0];
        }

        var whole = graph.Apply(Op.ToInt, index);
        if (Lowering.ScheduleFunctions.IsSchedule(lookUp.Type) && entries.Length <= WidestTable)
        {
            return Enumerable.Range(1, entries.Length - 1)
                .Aggregate(entries[0], (rest, i) => graph.Select(graph.Apply(Op.Equal, whole, graph.Whole(i)), entries[i], rest));
        }

        if (lookUp.Type.Kind is not (TermKind.Double or TermKind.Int) || entries.Length > WidestTable || table.Rate > Rate.Uniform
            || index.Rate == Rate.Uniform)
        {
            return graph.Make(
                Op.Element,
                lookUp.Type.Plain,
                [graph.Make(Op.Table, new(TermKind.Array, lookUp.Type.Plain.Name + "[]"), entries), whole]);
        }

        var row = graph.Make(Op.Table, TermType.LabelTable, entries);
        return graph.Make(Op.LookUp, lookUp.Type.Plain, [row, graph.Make(Op.Position, TermType.Int, [index])]);
    }

    // A label is small, or else has faulted, so its arithmetic can be done in doubles without wrapping.
    private Node Unwrapped(Op op, Node value, int constant) =>
        graph.Apply(op, value.Type.Kind == TermKind.Int ? graph.Apply(Op.ToDouble, value) : value, graph.Real(constant));

    private Node Outside(Node value, Node first, Node end) =>
        graph.Or(graph.Apply(Op.Less, value, first), graph.Apply(Op.GreaterOrEqual, value, end));
}
