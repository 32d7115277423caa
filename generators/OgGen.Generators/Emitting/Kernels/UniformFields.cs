using OgGen.Generators.Model;
using OgGen.Generators.Optimising;

namespace OgGen.Generators.Emitting.Kernels;

/// <summary>What depends only on the parameters. The kernel's constructor works it out once, and keeps it in fields.</summary>
internal sealed class UniformFields
{
    private readonly Signature signature;
    private readonly Dictionary<Node, string> names = [];
    private readonly List<Node> fields = [];
    private readonly IReadOnlyList<Node> premises;

    public UniformFields(Signature signature, Schedule schedule)
    {
        (this.signature, premises) = (signature, schedule.Signs.Premises);
        Unusual = premises.Count > 0 ? signature.Names.Take("isUnusual") : null;
        var uniform = schedule.Kernel.Nodes.Where(node => node.Rate == Rate.Uniform && !schedule.IsStep(node)).ToList();
        var uses = uniform.SelectMany(node => node.Operands).ToLookup(operand => operand);
        foreach (var node in uniform.Where(node => schedule.Users[node].Any() || (uses[node].Count() > 1 && !IsPath(node))))
        {
            fields.Add(node);
            names[node] = signature.Names.Take(NameOf(node) ?? (node.Type == TermType.Bool ? "condition" : "amount"));
        }
    }

    /// <summary>The field that says that the vector paths' premises fail, if they have any.</summary>
    public string? Unusual { get; }

    public Code this[Node node] =>
        node.Op == Op.Constant ? ScalarSyntax.Literal(node) : names.TryGetValue(node, out var name) ? new(name) : Formula(node);

    public void Declare(CodeWriter code)
    {
        fields.ForEach(node => code.Line($"private readonly {node.ScalarType} {names[node]};"));
        if (Unusual is not null)
        {
            code.Line($"private readonly bool {Unusual};");
        }
    }

    public void Assign(CodeWriter code)
    {
        fields.ForEach(node => code.Line($"{names[node]} = {Formula(node)};"));
        foreach (var premise in premises)
        {
            code.Line($"{Unusual} |= Lanes.HasNaNOrNegativeZero({this[premise]});");
        }
    }

    private static bool IsPath(Node node) => node.Op == Op.Shared || (node.Op == Op.Member && IsPath(node.Operands[0]));

    private static string? NameOf(Node node) => node.Op switch
    {
        Op.Member when node.Text[0] != '[' => node.Text.TrimEnd('(', ')'),
        Op.Member or Op.Table => NameOf(node.Operands[0]),
        Op.Length => NameOf(node.Operands[0]) + "Length",
        _ => node.Name,
    };

    private Code Formula(Node node) =>
        node is { Op: Op.Shared, Text: "" }
            ? new(signature.Values[(int)node.Number].Name)
            : ScalarSyntax.Print(node, operand => this[operand]);
}
