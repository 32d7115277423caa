using OgGen.Generators.Model;

namespace OgGen.Generators.Optimising;

/// <summary>Makes the nodes of one kernel. Equal operations are one node, and what can be decided now is.</summary>
internal sealed partial class Graph
{
    private const int MostNodes = 200_000;

    private readonly Dictionary<Key, Node> known = [];

    public Graph()
    {
        True = Constant(TermType.Bool, 1);
        False = Constant(TermType.Bool, 0);
        Nothing = Constant(TermType.Void, 0);
    }

    public int Count { get; private set; }

    public Origin Origin { get; set; } = new("", "");

    public Node True { get; }

    public Node False { get; }

    /// <summary>No value; and the default of every struct and array.</summary>
    public Node Nothing { get; }

    public Node Constant(TermType type, double value) => Make(Op.Constant, type.Plain, [], number: value);

    public Node Real(double value) => Constant(TermType.Double, value);

    public Node Whole(int value) => Constant(TermType.Int, value);

    public Node Default(TermType type) => type.FitsLane ? Constant(type, 0) : Nothing;

    public Node Make(Op op, TermType type, Node[] operands, string text = "", double number = 0, Cell? cell = null)
    {
        var key =
            new Key(op, type.Kind, operands, cell?.Column.Member ?? text, BitConverter.DoubleToInt64Bits(cell?.Table ?? number));
        return known.TryGetValue(key, out var node) ? node : known[key] = Fresh(op, type, operands, text, number, cell);
    }

    /// <summary>A node that is never merged with an equal one.</summary>
    public Node Fresh(Op op, TermType type, Node[] operands, string text = "", double number = 0, Cell? cell = null)
    {
        var (rate, loop) = (op == Op.Constant ? Rate.Constant
            : op is Op.Input or Op.Row or Op.Position or Op.Load ? Rate.Varying
            : op == Op.Link ? Rate.PerTurn
            : Rate.Uniform, (Loop?)null);
        foreach (var operand in operands)
        {
            rate = operand.Rate > rate ? operand.Rate : rate;
            loop = operand.Loop?.Depth > (loop?.Depth ?? 0) ? operand.Loop : loop;
        }

        return new(NextId(), op, type, operands)
        {
            Text = text,
            Number = number,
            Cell = cell,
            Rate = rate,
            Loop = loop,
            Origin = Origin,
        };
    }

    public Node Carried(Loop loop, TermType type, Node initial) =>
        new(NextId(), Op.Carried, type.Plain, [initial]) { Loop = loop, Rate = Rate.PerTurn, Origin = Origin };

    /// <param name="body">The loop.</param>
    /// <param name="active">The carried variable that says which lanes are still in it.</param>
    /// <param name="continues">Whether an active lane takes another turn.</param>
    public Node Repeat(Loop body, Node active, Node continues)
    {
        active.Next = And(active, continues);
        return new(NextId(), Op.Loop, TermType.Void, [active, continues])
        {
            Loop = body.Parent,
            Body = body,
            Rate = Rate.Varying,
            Origin = Origin,
        };
    }

    /// <summary>What a value was in each lane's last turn.</summary>
    public Node After(Node loop, Node value)
    {
        var key = new Key(Op.LoopResult, value.Type.Kind, [loop, value], "", 0);
        return value.Loop != loop.Body ? value
            : known.TryGetValue(key, out var node) ? node
            : known[key] = new(NextId(), Op.LoopResult, value.Type.Plain, [loop, value])
            {
                Loop = loop.Loop,
                Rate = Rate.Varying,
                Origin = Origin,
                Name = value.Name,
            };
    }

    private int NextId() => Count < MostNodes ? Count++ : throw new NoVectorFormException("more code than one kernel can hold");

    private readonly record struct Key(Op Op, TermKind Kind, Node[] Operands, string Text, long Bits)
    {
        public bool Equals(Key other) =>
            Op == other.Op && Kind == other.Kind && Bits == other.Bits && Text == other.Text
                && Operands.SequenceEqual(other.Operands);

        public override int GetHashCode()
        {
            var hash = unchecked((((int)Op * 31) + Text.GetHashCode()) ^ Bits.GetHashCode());
            foreach (var operand in Operands)
            {
                hash = unchecked((hash * 7919) + operand.Id);
            }

            return hash;
        }
    }
}

/// <summary>Ends the compilation of a kernel at something that has no vector form. The message names it.</summary>
internal sealed class NoVectorFormException(string construct) : Exception(construct);
