using OgGen.Generators.Emitting.Kernels;
using OgGen.Generators.Model;
using OgGen.Generators.Optimising;

namespace OgGen.Generators.Emitting.Groups;

/// <summary>Writes the method that walks a tile's shape: the scalars, the loops over members, and the calls of parts.</summary>
internal sealed class WalkWriter(CodeWriter code, Signature signature, GroupPlan plan, PartsWriter parts, string run)
{
    private readonly Names names = signature.Names.Inner();
    private readonly Dictionary<Node, string> locals = [];
    private readonly ILookup<Loop?, Node> scalars = plan.Scalars.ToLookup(node => node.Loop);

    public void Write()
    {
        code.Blank().Line("[MethodImpl(MethodImplOptions.AggressiveOptimization)]");
        using var method = code.Block($"private bool Walk(global::OgGen.GroupRun {run})");
        Write(null, plan.Steps);
        code.Blank().Line("return true;");
    }

    private static string Number(int number) => CSharpText.Literal(number);

    // Copying a struct of parameters would cost more than finding it again.
    private static bool IsWrittenWhereUsed(Node node) =>
        node.Op is Op.Constant or Op.Shared || (node.Op == Op.Member && IsWrittenWhereUsed(node.Operands[0]));

    // No scalar can fail or depends on what a part does, so each turn begins with them all.
    private void Write(Loop? loop, IReadOnlyList<GroupStep> steps)
    {
        foreach (var node in scalars[loop])
        {
            if (node.Op != Op.Carried && !IsWrittenWhereUsed(node))
            {
                code.Line($"{node.ScalarType} {Declare(node)} = {Formula(node)};");
            }

            if (plan.HomeOf(node) is { } home)
            {
                var value = node.Type.Kind == TermKind.Bool ? Code.Call("Lanes.Mask", Value(node)) : Value(node);
                code.Line($"{run}.Fill({Number(home.Column.Index)}, {value});");
            }
        }

        foreach (var step in steps)
        {
            Write(step);
        }
    }

    private void Write(GroupStep step)
    {
        switch (step)
        {
            case GroupStep.Run { Part: var part } when parts.NameOf(part) is { } name:
                var call = $"{name}({string.Join(", ", part.Rows.Select(row => Value(row.Row).Text).Prepend(run))})";
                if (part.MayFault)
                {
                    ReturnIf("!" + call, "false");
                }
                else
                {
                    code.Line(call + ";");
                }

                break;
            case GroupStep.Refuse { Fault: var fault }:
                ReturnIf(Value(fault.Operands[0]).Text, $"{run}.Refuse({CSharpText.Literal(fault.Text)})");
                break;
            case GroupStep.Repeat loop:
                Write(loop);
                break;
            case GroupStep.ByLane { Node: var node, Temporaries: var cells }:
                var positions = cells.Select(cell => cell.Column.Index).ToList();
                positions = node.Cell is { } used
                    ? [used.Table, positions[0], used.Column.Index, .. positions.Skip(1)]
                    : positions;
                var method = node.Op switch { Op.Link => "Link", Op.Load => "Gather", _ => "Scatter" };
                code.Line($"{run}.{method}({string.Join(", ", positions.Select(Number))});");
                break;
        }
    }

    private void Write(GroupStep.Repeat loop)
    {
        var carried = scalars[loop.Loop.Body].Where(node => node.Op == Op.Carried).ToList();
        code.Blank();
        carried.ForEach(variable => code.Line($"{variable.ScalarType} {Declare(variable)} = {Value(variable.Operands[0])};"));
        var condition = loop.Active is { } mask ? $"{run}.Any({Number(mask.Column.Index)})" : Value(loop.Loop.Operands[0]).Text;
        using (code.Block($"while ({condition})"))
        {
            Write(loop.Loop.Body, loop.Body);
            carried.RemoveAll(variable => variable.Next == variable);
            var (targets, values) = (
                string.Join(", ", carried.Select(variable => locals[variable])),
                string.Join(", ", carried.Select(variable => Value(variable.Next!))));
            if (carried.Count > 0)
            {
                code.Line(carried.Count > 1 ? $"({targets}) = ({values});" : $"{targets} = {values};");
            }
        }

        code.Blank();
    }

    private void ReturnIf(string condition, string result)
    {
        using (code.Block($"if ({condition})"))
        {
            code.Line($"return {result};");
        }

        code.Blank();
    }

    private string Declare(Node node) => locals[node] = names.Take(node.Name);

    private Code Value(Node node) => locals.TryGetValue(node, out var name) ? new(name) : Formula(node);

    private Code Formula(Node node) => node switch
    {
        { Op: Op.Shared, Text: "" } => new(signature.Values[(int)node.Number].Name),
        { Op: Op.Link } => Code.Call($"{run}.Link", Value(node.Operands[0])),
        _ => ScalarSyntax.Print(node, Value),
    };
}
