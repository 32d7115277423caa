using System.Globalization;
using OgGen.Generators.Model;

namespace OgGen.Generators.Optimising;

/// <summary>
/// A kernel's work as the run time's formulas, from which it makes a plan for each kind of law and tile. Every formula is an
/// operation on vectors of doubles, and does just what the compiled loops do.
/// </summary>
internal sealed class FormulaTable
{
    // A kernel with less work than this is limited by memory, and has little to leave out.
    private const int LeastFormulas = 24;
    private const int MostOperands = 3;
    private const int LabelTableWidth = 8;

    private readonly List<string> formulas = [];
    private readonly Dictionary<Node, int> positions = [];
    private readonly Dictionary<string, int> shared = [];
    private readonly Dictionary<Node, int> uniforms = [];
    private readonly List<Node> calls = [];

    private FormulaTable()
    {
    }

    /// <summary>Each is the name of an operation and some numbers, of which most are positions of earlier formulas.</summary>
    public IReadOnlyList<string> Formulas => formulas;

    /// <summary>Where each value or table that depends only on the parameters is kept.</summary>
    public IEnumerable<KeyValuePair<Node, int>> Uniforms => uniforms.OrderBy(uniform => uniform.Value);

    /// <summary>The first place is the run time's own.</summary>
    public int UniformCount { get; private set; } = 1;

    /// <summary>The nodes that are worked out a record at a time.</summary>
    public IReadOnlyList<Node> Calls => calls;

    /// <summary>The table, or null if the kernel is small or has something, such as a loop, that no formula stands for.</summary>
    public static FormulaTable? Of(KernelGraph kernel, EntryModel entry)
    {
        var table = new FormulaTable();
        var steps = kernel.Nodes.Where(
            node => node.Op is Op.Store or Op.Fault || (node.Rate > Rate.Uniform && !Work.IsPerLaneOnly(node)));
        return entry.Tables.Count == 1 && steps.All(table.TryAdd) && table.formulas.Count >= LeastFormulas ? table : null;
    }

    /// <summary>The values that a call is given.</summary>
    public static List<Node> Arguments(Node call) => [.. Work.Needs(call).Where(need => need.Rate > Rate.Uniform).Distinct()];

    private static bool IsMask(Node node) => node.Type.Kind == TermKind.Bool;

    private bool TryAdd(Node node)
    {
        var position = node.Loop is not null ? null : Work.IsLaneByLane(node) ? Call(node) : Translate(node);
        positions[node] = position ?? 0;
        return position is not null;
    }

    private int? Call(Node node)
    {
        var arguments = Arguments(node).ConvertAll(
            argument => IsMask(argument) ? Add("Select", positions[argument], Constant(1), Constant(0)) : positions[argument]);
        if (arguments.Count > MostOperands || calls.Count == ushort.MaxValue)
        {
            return null;
        }

        calls.Add(node);
        var result =
            Add("Call", [.. arguments, .. Enumerable.Repeat(Constant(0), MostOperands - arguments.Count), calls.Count - 1]);
        return IsMask(node) ? Add("Equal", result, Constant(1)) : result;
    }

    private int? Translate(Node node)
    {
        int X(int operand) => PositionOf(node.Operands[operand]);
        var isWhole = node.Operands.FirstOrDefault()?.Type.Kind == TermKind.Int;
        var name = node.Op.ToString();
        return node.Op switch
        {
            Op.Input => Add(name, node.Cell!.Table, node.Cell.Column.Index),
            Op.Store => Add(name, X(0), node.Cell!.Table, node.Cell.Column.Index),
            Op.ToDouble or Op.Position => X(0),
            Op.LookUp when !IsMask(node) && node.Operands[0] is { Op: Op.Table, Rate: Rate.Uniform } table =>
                Add(name, X(1), Uniform(table, LabelTableWidth), table.Operands.Length),

            // A mask that is known is no number, so it must never be chosen.
            Op.Select when IsMask(node) => Add("Or", Add("And", X(0), X(1)), Add("And", Add("Not", X(0)), X(2))),
            Op.Select => Add(name, X(0), X(1), X(2)),
            Op.Nudge => Add("Multiply", Constant(Ties.Width), Add("Least", Add("Most", X(0), Constant(-1)), Constant(1))),
            Op.Negate when isWhole => Add("Wrap", Add(name, X(0))),
            Op.Add or Op.Subtract when isWhole => Add("Wrap", Add(name, X(0), X(1))),
            Op.Multiply or Op.Divide or Op.Remainder when isWhole => Add("Whole" + name, X(0), X(1)),
            Op.Greater => Add("Less", X(1), X(0)),
            Op.GreaterOrEqual => Add("LessOrEqual", X(1), X(0)),
            Op.Negate or Op.Abs or (>= Op.Floor and <= Op.Sqrt) or Op.ToInt or Op.Not or Op.Fault => Add(name, X(0)),
            (>= Op.Add and <= Op.Divide) or Op.Min or Op.Max or Op.Least or Op.Most or Op.Less or Op.LessOrEqual or Op.Equal
                or Op.And or Op.Or or Op.Xor => Add(name, X(0), X(1)),
            _ => null,
        };
    }

    private int PositionOf(Node node)
    {
        if (node.Rate > Rate.Uniform)
        {
            return positions[node];
        }

        var number = node.Op == Op.Constant ? Constant(node.Number) : Add("Uniform", Uniform(node, 1));
        return IsMask(node) ? Add("Equal", number, Constant(1)) : number;
    }

    private int Uniform(Node node, int width) =>
        uniforms.TryGetValue(node, out var place) ? place : uniforms[node] = (UniformCount += width) - width;

    private int Constant(double value) =>
        Add("Constant " + BitConverter.DoubleToInt64Bits(value).ToString("X", CultureInfo.InvariantCulture));

    private int Add(string operation, params int[] numbers)
    {
        var formula =
            string.Join(" ", numbers.Select(number => number.ToString(CultureInfo.InvariantCulture)).Prepend(operation));
        if (!shared.TryGetValue(formula, out var position))
        {
            shared[formula] = position = formulas.Count;
            formulas.Add(formula);
        }

        return position;
    }
}
