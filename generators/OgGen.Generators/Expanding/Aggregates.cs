using System.Collections.Immutable;
using System.Globalization;
using OgGen.Generators.Model;
using OgGen.Generators.Optimising;

namespace OgGen.Generators.Expanding;

/// <summary>A struct, tuple or list that exists only in the compiler: an original with some fields replaced.</summary>
internal sealed class Aggregate(TermType type, Node original, ImmutableSortedDictionary<string, Value> fields) : Value(type)
{
    public Node Original { get; } = original;

    /// <summary>A list has <c>Length</c>, and its elements under their positions.</summary>
    public ImmutableSortedDictionary<string, Value> Fields { get; } = fields;
}

/// <summary>Takes values apart and puts them together, so that only numbers and flags reach the kernel.</summary>
internal sealed class Aggregates(Graph graph, EquatableArray<TableModel> tables)
{
    public const string Length = "Length";

    private static readonly ImmutableSortedDictionary<string, Value> NoFields =
        ImmutableSortedDictionary.Create<string, Value>(StringComparer.Ordinal);

    private readonly Dictionary<string, ColumnModel>[] columns =
        [.. tables.Select(table => table.Columns.ToDictionary(column => column.Member))];

    public static Aggregate Open(Value value) => value as Aggregate ?? new(value.Type, (Node)value, NoFields);

    public static Aggregate With(Value whole, TermType type, string name, Value part)
    {
        var open = Open(whole);
        return new(type, open.Original, open.Fields.SetItem(name, part));
    }

    public static Value Map(Value value, Func<Node, Node> change) => value is Aggregate whole
        ? new Aggregate(whole.Type, change(whole.Original), NoFields.AddRange(whole.Fields.Select(
            field => new KeyValuePair<string, Value>(field.Key, Map(field.Value, change)))))
        : change((Node)value);

    public Cell? CellOf(int table, string member) =>
        columns[table].TryGetValue(member, out var column) ? new(table, column) : null;

    public Value Get(Value whole, string name, TermType type, Visibility? visibility = null) => whole is Aggregate open
        ? open.Fields.TryGetValue(name, out var part) ? part : Member(open.Original, name, type, visibility)
        : Member((Node)whole, name, type, visibility);

    public Value Element(Value array, Node index, TermType type)
    {
        // Where records choose among shared arrays, each array is read once for all of them.
        if (array is Node { Op: Op.Select, Rate: Rate.Varying, Operands: [var test, var then, var otherwise] }
            && index.Rate < Rate.Varying)
        {
            return Select(test, Element(then, index, type), Element(otherwise, index, type));
        }

        var list = Open(array);
        Value element = list.Original == graph.Nothing
            ? graph.Default(type)
            : graph.Make(Op.Element, type, [list.Original, index]);
        foreach (var item in list.Fields.Where(field => field.Key != Length))
        {
            var position = graph.Whole(int.Parse(item.Key, CultureInfo.InvariantCulture));
            element = Select(graph.Apply(Op.Equal, index, position), item.Value, element);
        }

        return element;
    }

    public Value Select(Node condition, Value then, Value otherwise) =>
        condition == graph.True ? then
        : condition == graph.False ? otherwise
        : Zip(then, otherwise, (left, right) => graph.Select(condition, left, right));

    /// <summary>Combines two values of one type, wherever they differ.</summary>
    public Value Zip(Value left, Value right, Func<Node, Node, Node> combine)
    {
        if (left == right)
        {
            return left;
        }

        if (left is Node first && right is Node second)
        {
            return combine(first, second);
        }

        var (x, y) = (Open(left), Open(right));
        var fields = x.Fields.ToBuilder();
        foreach (var field in x.Fields.Concat(y.Fields.Where(field => !x.Fields.ContainsKey(field.Key))))
        {
            var type = field.Value.Type;
            fields[field.Key] = Zip(Get(x, field.Key, type), Get(y, field.Key, type), combine);
        }

        var original = x.Original == y.Original ? x.Original : combine(x.Original, y.Original);
        return new Aggregate((left is Aggregate ? left : right).Type, original, fields.ToImmutable());
    }

    private Node Member(Node whole, string name, TermType type, Visibility? visibility)
    {
        switch (whole.Op)
        {
            case Op.Constant:
                return graph.Default(type);
            case Op.Select:
                return graph.Select(
                    whole.Operands[0],
                    Member(whole.Operands[1], name, type, visibility),
                    Member(whole.Operands[2], name, type, visibility));
            case Op.Row when CellOf((int)whole.Number, name) is { } cell:
                return type.Kind == TermKind.Bool
                    ? graph.Apply(Op.NotEqual, graph.Make(Op.Input, TermType.Double, [], cell: cell), graph.Real(0))
                    : graph.Make(Op.Input, type.Plain, [], cell: cell);
            case Op.Row:
                return graph.Default(type);
            case var _ when whole.Type.Kind == TermKind.Array:
                return name == Length
                    ? graph.Make(Op.Length, TermType.Int, [whole])
                    : (Node)Element(whole, graph.Whole(int.Parse(name, CultureInfo.InvariantCulture)), type);
            default:
                var member = graph.Make(Op.Member, type, [whole], name);
                member.Visibility = visibility ?? member.Visibility;
                return member;
        }
    }
}
