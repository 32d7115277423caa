using OgGen.Generators.Model;
using OgGen.Generators.Optimising;

namespace OgGen.Generators.Emitting.Kernels;

/// <summary>
/// Writes the statements of one stage, for a vector of records or, with no <paramref name="width"/>, for one record.
/// </summary>
internal sealed class StageWriter(
    CodeWriter code, Signature signature, Schedule schedule, StagePlan plan, UniformFields fields, VectorSyntax? width)
{
    private readonly Names names = signature.Names.Inner();
    private readonly Dictionary<Node, string> locals = [];
    private string rule = "";

    public void Write() => Write(plan.Steps);

    private void Write(IEnumerable<Node> steps)
    {
        foreach (var block in plan.Blocks(steps))
        {
            var guards = schedule.Guards.Of(block[0]);
            if (guards.Length == 0)
            {
                block.ToList().ForEach(Statement);
                continue;
            }

            NameRule(block[0]);
            foreach (var step in block.Where(plan.IsUsedOutsideItsBlock))
            {
                DeclareEmpty(step);
            }

            using (code.Block($"if ({string.Join(" && ", guards.Select(guard => Test(guard).Within(Precedence.Comparison)))})"))
            {
                block.ToList().ForEach(Statement);
            }

            code.Blank();
        }
    }

    private void NameRule(Node step)
    {
        var origin = (step.Op == Op.Store ? step.Operands[0] : step) is var source && schedule.IsStep(source)
            ? source.Origin.Rule
            : "";
        if (origin.Length > 0 && origin != rule && origin != $"{signature.Entry.Type.Name}.{signature.Entry.Name}")
        {
            code.Blank().Line($"// {rule = origin}");
        }
    }

    private void Statement(Node step)
    {
        NameRule(step);
        switch (step.Op)
        {
            case Op.Store:
                var stored = step.Operands[0];
                var value = width is null && stored.Type.Kind == TermKind.Bool
                    ? Code.Choice(Scalar(stored), new("1"), new("0"))
                    : Widest(stored);
                code.Line($"{signature.Cell(step.Cell!)} = {value};");
                break;
            case Op.Fault:
                using (code.Block($"if ({Any(step.Operands[0])})"))
                {
                    code.Line(width is null
                        ? $"throw new global::OgGen.InputException({CSharpText.Literal(step.Text)});"
                        : "return false;");
                }

                code.Blank();
                break;
            case Op.Loop:
                Loop(step);
                break;
            case var _ when IsVector(step) && Work.IsLaneByLane(step):
                var one = ScalarSyntax.Print(step, InLane);
                using (code.Block($"for (var lane = 0; lane < {width!.Type}.Count; lane++)"))
                {
                    code.Line($"lanes[lane] = {(step.Type.Kind == TermKind.Bool ? Code.Call("Lanes.Mask", one) : one)};");
                }

                code.Blank();
                Set(step, new($"{width.Path}.Create<double>(lanes)"));
                break;
            default:
                Set(step, Formula(step));
                break;
        }
    }

    private void Loop(Node loop)
    {
        var (active, continues, steps) = (loop.Operands[0], loop.Operands[1], schedule.StepsOf(loop).ToList());
        var (carried, results) = (steps.FindAll(step => step.Op == Op.Carried), steps.FindAll(step => step.Op == Op.LoopResult));
        carried.ForEach(variable => code.Line($"{TypeOf(variable)} {Local(variable)} = {As(variable, variable.Operands[0])};"));
        results.ForEach(DeclareEmpty);
        using (code.Block($"while ({Any(active)})"))
        {
            Write(steps);
            foreach (var result in results)
            {
                var value = Widest(result.Operands[1]);
                Set(result, IsVector(continues) ? width!.Select(Vector(active), value, Vector(result)) : value);
            }

            carried.RemoveAll(variable => variable.Next == variable && variable != active);
            var (targets, values) = (
                string.Join(", ", carried.Select(Local)),
                string.Join(", ", carried.Select(variable => As(variable, variable.Next!))));
            code.Line(carried.Count > 1 ? $"({targets}) = ({values});" : $"{targets} = {values};");
        }

        code.Blank();
    }

    private void DeclareEmpty(Node step) => code.Line($"{TypeOf(step)} {Local(step)} = default;");

    private void Set(Node step, Code value) => code.Line($"{(locals.ContainsKey(step) ? "" : "var ")}{Local(step)} = {value};");

    private string Local(Node step) =>
        locals.TryGetValue(step, out var name)
            ? name
            : locals[step] = names.Take(step.Op == Op.Input ? "old" + step.Cell!.Column.Member.TrimStart('@') : step.Name);

    private string TypeOf(Node step) => IsVector(step) ? width!.Type : step.ScalarType;

    private bool IsVector(Node node) => width is not null && node.Rate == Rate.Varying;

    private Code Any(Node condition) => IsVector(condition) ? Code.Call("Lanes.Any", Vector(condition)) : Scalar(condition);

    private Code Test(Guard guard) =>
        guard.Holds
            ? Any(guard.Condition)
            : Code.Prefix(
                "!", IsVector(guard.Condition) ? Code.Call("Lanes.All", Vector(guard.Condition)) : Scalar(guard.Condition));

    private Code As(Node variable, Node value) => IsVector(variable) ? Vector(value) : Scalar(value);

    private Code Widest(Node node) => width is null ? Scalar(node) : Vector(node);

    private Code Vector(Node node) => IsVector(node) ? Reference(node) : width!.Broadcast(node, Scalar(node));

    private Code Scalar(Node node) => node.Rate <= Rate.Uniform ? fields[node] : Reference(node);

    private Code InLane(Node node) =>
        !IsVector(node) ? Scalar(node)
        : Work.IsPerLaneOnly(node) ? ScalarSyntax.Print(node, InLane)
        : ScalarSyntax.FromCell(node.Type, new($"{Reference(node)}[lane]"));

    private Code Reference(Node node) =>
        !schedule.IsStep(node) ? Formula(node)
        : schedule.StageOf(node) != plan.Stage ? Read(schedule.HomeOf(node)!, node)
        : plan.IsInlined(node) ? Formula(node)
        : new(locals[node]);

    private Code Formula(Node node) =>
        node.Op == Op.Input ? Read(node.Cell!, node)
            : IsVector(node) ? width!.Print(node, schedule.Signs, Vector, Scalar)
            : ScalarSyntax.Print(node, Scalar);

    private Code Read(Cell cell, Node node) =>
        width is null ? ScalarSyntax.FromCell(node.Type, new(signature.Cell(cell))) : new(signature.Cell(cell));
}
