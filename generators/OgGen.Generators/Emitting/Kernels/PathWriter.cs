using OgGen.Generators.Optimising;

namespace OgGen.Generators.Emitting.Kernels;

/// <summary>Writes the methods that run a kernel's graph over a tile.</summary>
internal sealed class PathWriter(CodeWriter code, Signature signature, Schedule schedule, UniformFields fields)
{
    /// <summary>In a kernel with no more work than this, the loop's own instructions would count.</summary>
    private const int MostUnrolledCost = 12;

    /// <summary>A tile is padded for this many of the widest vectors.</summary>
    private const int Unrolling = 4;

    private readonly StagePlan[] plans = [.. schedule.Stages.Select((_, stage) => new StagePlan(schedule, stage))];

    private bool IsSmall => plans is [{ MayFault: false } only] && only.AllSteps.All(step => step.Op != Model.Op.Loop)
        && only.Steps.Sum(schedule.Cost) <= MostUnrolledCost;

    // A small kernel reads few enough columns for the processor to see what comes next.
    private bool LooksAhead => plans.Length > 1;

    /// <summary>Opens a scalar path, in which each view is at the record in hand.</summary>
    public static void EachRecord(CodeWriter code, Signature signature, Action body)
    {
        using var method = code.Blank().Block("protected override void RunScalar(Tile tile, Tile[] beside, ref int record)");
        OpenViews(code, signature, null);
        using var loop = code.Block($"for (; record < tile.Count; record++, {signature.EachView(view => view.Advance("1"))})");
        body();
    }

    public void WriteVector(VectorSyntax width)
    {
        code.Blank().Line("[MethodImpl(MethodImplOptions.AggressiveOptimization)]");
        using (code.Block($"protected override bool TryRun{width.Path}(Tile tile, Tile[] beside)"))
        {
            if (fields.Unusual is { } unusual)
            {
                GiveUpIf(unusual);
            }

            OpenViews(code, signature, width);
            if (IsSmall)
            {
                CallUnrolled(width);
            }
            else
            {
                CallInTurn();
            }

            code.Blank().Line("return true;");
        }

        foreach (var plan in plans)
        {
            WriteStage(plan, width);
        }
    }

    /// <summary>For a kernel that no plain method matches.</summary>
    public void WriteScalar()
    {
        EachRecord(
            code,
            signature,
            () => Array.ForEach(plans, plan => code.Line($"{Name(plan)}({signature.EachView(view => $"ref {view.Name}")});")));
        foreach (var plan in plans)
        {
            using var method = code.Blank().Block($"private void {Name(plan)}({Views(null)})");
            Body(plan, null);
        }
    }

    private static void OpenViews(CodeWriter code, Signature signature, VectorSyntax? width)
    {
        foreach (var view in signature.Views)
        {
            code.Line($"ref var {view.Name} = {view.Open(width)};");
        }
    }

    private void CallUnrolled(VectorSyntax width)
    {
        var step = $"{CSharpText.Literal(Unrolling)} * {width.Type}.Count";
        using var loop = code.Block(
            $"for (var done = 0; done < tile.Count; done += {step}, {signature.EachView(view => view.Advance(step))})");
        for (var i = 0; i < Unrolling; i++)
        {
            var ahead = $"{CSharpText.Literal(i)} * {width.Type}.Count";
            var views = signature.EachView(view => i == 0 ? $"ref {view.Name}" : $"ref Skip(ref {view.Name}, {ahead})");
            code.Line($"{Name(plans[0])}({views});");
        }
    }

    private void CallInTurn()
    {
        foreach (var plan in plans)
        {
            var call = $"{Name(plan)}({signature.EachView(view => $"ref {view.Name}")}, "
                + $"tile.Count{(LooksAhead ? ", Ahead(tile)" : "")})";
            if (plan.MayFault)
            {
                GiveUpIf("!" + call);
            }
            else
            {
                code.Line(call + ";");
            }
        }
    }

    private void GiveUpIf(string condition)
    {
        using (code.Block($"if ({condition})"))
        {
            code.Line("return false;");
        }

        code.Blank();
    }

    private void WriteStage(StagePlan plan, VectorSyntax width)
    {
        var compiling = IsSmall ? "AggressiveInlining" : "AggressiveOptimization | MethodImplOptions.NoInlining";
        var parameters = Views(width) + (IsSmall ? "" : ", int count") + (LooksAhead ? ", global::OgGen.Lookahead ahead" : "");
        code.Blank().Line($"[MethodImpl(MethodImplOptions.{compiling})]");
        using var method = code.Block($"private {(plan.MayFault ? "bool" : "void")} {Name(plan)}({parameters})");
        if (IsSmall)
        {
            Body(plan, width);
            return;
        }

        if (plan.AllSteps.Any(Work.IsLaneByLane))
        {
            code.Line($"global::System.Span<double> lanes = stackalloc double[{width.Type}.Count];");
        }

        var step = $"{width.Type}.Count";
        using (code.Block($"for (var done = 0; done < count; done += {step}, {signature.EachView(view => view.Advance(step))})"))
        {
            if (LooksAhead)
            {
                code.Line($"ahead.Prefetch(done, {step});");
            }

            Body(plan, width);
        }

        if (plan.MayFault)
        {
            code.Blank().Line("return true;");
        }
    }

    private void Body(StagePlan plan, VectorSyntax? width) =>
        new StageWriter(code, signature, schedule, plan, fields, width).Write();

    private string Name(StagePlan plan) => plans.Length == 1 ? "Step" : "Stage" + CSharpText.Literal(plan.Stage + 1);

    private string Views(VectorSyntax? width) => signature.EachView(view => $"ref {view.Type(width)} {view.Name}");
}
