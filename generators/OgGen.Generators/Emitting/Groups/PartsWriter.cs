using OgGen.Generators.Emitting.Kernels;
using OgGen.Generators.Model;
using OgGen.Generators.Optimising;

namespace OgGen.Generators.Emitting.Groups;

/// <summary>Writes the parts of a kernel on groups. Each opens the tiles of its rows, and runs its stages over them.</summary>
internal sealed class PartsWriter
{
    private readonly CodeWriter code;
    private readonly string run;
    private readonly VectorSyntax?[] widths;
    private readonly List<Part> parts = [];

    public PartsWriter(CodeWriter code, EntryModel entry, Signature signature, GroupPlan plan, string run, bool hasScalarPath)
    {
        (this.code, this.run) = (code, run);
        widths = [.. VectorSyntax.Widths, .. hasScalarPath ? new VectorSyntax?[] { null } : []];
        var views = new Dictionary<(int Table, int Nth), View> { [(0, 0)] = signature.Views[0] };
        foreach (var source in plan.Parts.Where(part => part.Kernel.Nodes.Count > 0))
        {
            var rows =
                source.Rows.Select((row, i) => ViewOf(row.Table, source.Rows.Take(i).Count(other => other.Table == row.Table)));
            var own = new Signature(signature, [new(signature.Names.Take("passed"), ""), .. rows]);
            var schedule = new Schedule(source.Kernel, plan.Temporaries);
            parts.Add(new(source, "Part" + CSharpText.Literal(parts.Count + 1), own, schedule, new(own, schedule)));
        }

        Temporaries = plan.Temporaries + parts.Select(part => part.Schedule.Temporaries).DefaultIfEmpty().Max();

        View ViewOf(int table, int nth) => views.TryGetValue((table, nth), out var view) ? view : views[(table, nth)] = new(
            signature.Names.Take(entry.Tables[table % entry.Tables.Count].Name + (table < entry.Tables.Count ? "" : "Slopes")),
            "");
    }

    public int Temporaries { get; }

    public IReadOnlyList<UniformFields> Fields => [.. parts.Select(part => part.Fields)];

    public static string Positions(IEnumerable<ColumnModel> columns) =>
        $"[{string.Join(", ", columns.Distinct().OrderBy(each => each.Index).Select(each => CSharpText.Literal(each.Index)))}]";

    /// <summary>The method of a part, or null if it has nothing to do.</summary>
    public string? NameOf(GroupPart source) => parts.Find(part => part.Source == source)?.Name;

    public void Write()
    {
        foreach (var part in parts)
        {
            StagePlan[] stages = [.. part.Schedule.Stages.Select((_, stage) => new StagePlan(part.Schedule, stage))];
            WriteOpening(part, stages);
            foreach (var width in widths)
            {
                Array.ForEach(stages, stage => WriteStage(part, stage, width));
            }
        }

        WriteViews();
    }

    private static string NameOf(Part part, StagePlan stage) => $"{part.Name}Stage{CSharpText.Literal(stage.Stage + 1)}";

    private void WriteOpening(Part part, StagePlan[] stages)
    {
        var (names, views, kernel) = (part.Signature.Names.Inner(), part.Signature.Views, part.Source.Kernel);
        var rows = views.Skip(1).Select(view => names.Take(view.Name + "Row")).ToList();
        code.Blank().Line("[MethodImpl(MethodImplOptions.AggressiveOptimization)]");
        using var method = code.Block($"private bool {part.Name}("
            + $"{string.Join(", ", rows.Select(row => "int " + row).Prepend($"global::OgGen.GroupRun {run}"))})");
        code.Line($"ref var {views[0].Name} = ref {run}.Temporaries;");
        for (var i = 0; i < rows.Count; i++)
        {
            code.Line($"ref var {views[i + 1].Name} = ref {run}.Open({CSharpText.Literal(part.Source.Rows[i].Table)}, {rows[i]}, "
                + $"{Used(kernel.Inputs, i + 1)}, {Used(kernel.Stores, i + 1)});");
        }

        foreach (var width in widths.Take(widths.Length - 1))
        {
            using (code.Block($"if ({run}.Path == global::OgGen.KernelPath.{width!.Path})"))
            {
                CallStages(part, stages, width);
            }

            code.Blank();
        }

        CallStages(part, stages, widths[widths.Length - 1]);

        static string Used(IEnumerable<Node> nodes, int table) =>
            Positions(nodes.Where(node => node.Cell!.Table == table).Select(node => node.Cell!.Column));
    }

    private void CallStages(Part part, StagePlan[] stages, VectorSyntax? width)
    {
        var arguments = part.Signature.EachView(view => $"ref Unsafe.As<double, {view.Type(width)}>(ref {view.Name})");
        code.Line($"return {string.Join(" && ", stages.Select(stage => $"{NameOf(part, stage)}({arguments}, {run}.Count)"))};");
    }

    private void WriteStage(Part part, StagePlan stage, VectorSyntax? width)
    {
        code.Blank().Line("[MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]");
        var views = part.Signature.EachView(view => $"ref {view.Type(width)} {view.Name}");
        using var method = code.Block($"private bool {NameOf(part, stage)}({views}, int count)");
        if (width is not null && stage.AllSteps.Any(Work.IsLaneByLane))
        {
            code.Line($"global::System.Span<double> lanes = stackalloc double[{width.Type}.Count];");
        }

        var step = width is null ? "1" : $"{width.Type}.Count";
        using (code.Block(
            $"for (var done = 0; done < count; done += {step}, {part.Signature.EachView(view => view.Advance(step))})"))
        {
            new StageWriter(code, part.Signature, part.Schedule, stage, part.Fields, width).Write();
        }

        code.Blank().Line("return true;");
    }

    private void WriteViews()
    {
        var used = parts.SelectMany(part => part.Signature.Views.Select(view => (View: view, Column: (ColumnModel?)null)).Concat(
            part.Source.Kernel.Inputs.Concat(part.Source.Kernel.Stores).Select(node => node.Cell!).Concat(part.Schedule.Homes)
                .Select(cell => (View: part.Signature.Views[cell.Table], Column: (ColumnModel?)cell.Column))));
        foreach (var view in used.GroupBy(use => use.View, use => use.Column))
        {
            foreach (var width in widths)
            {
                using var type = code.Blank().Line("[StructLayout(LayoutKind.Explicit)]")
                    .Block($"private struct {view.Key.Type(width)}");
                foreach (var column in view.OfType<ColumnModel>().Distinct().OrderBy(column => column.Index))
                {
                    code.Line($"[FieldOffset({CSharpText.Literal(column.Index)} * Tile.ColumnBytes)] public "
                        + $"{width?.Type ?? "double"} {column.Member};");
                }
            }
        }
    }

    private sealed record Part(GroupPart Source, string Name, Signature Signature, Schedule Schedule, UniformFields Fields);
}
