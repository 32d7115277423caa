using OgGen.Generators.Emitting.Kernels;
using OgGen.Generators.Model;
using OgGen.Generators.Optimising;

namespace OgGen.Generators.Emitting.Groups;

/// <summary>Writes the class of one kernel on groups. With no <paramref name="graph"/> it has only the scalar path.</summary>
internal sealed class GroupKernelWriter(CodeWriter code, EntryModel entry, Signature signature, KernelGraph? graph)
{
    private const string Path = "global::OgGen.KernelPath";

    private readonly string run = signature.Names.Take("run");
    private readonly GroupPlan? plan = graph is null ? null : new(graph);

    private bool CallsPlainMethod => !signature.IsDerivative && entry.Replacements.Count == 0;

    public void Write()
    {
        using var kernel = code.Block($"private sealed class {signature.Class} : {signature.BaseClass}");
        var parts = plan is null ? null : new PartsWriter(code, entry, signature, plan, run, hasScalarPath: !CallsPlainMethod);
        WriteLayout(parts?.Temporaries ?? 0);
        WriteConstructor(parts?.Fields ?? []);
        foreach (var width in parts is null ? [] : VectorSyntax.Widths)
        {
            var usual = parts!.Fields.Where(fields => fields.Unusual is not null).Select(fields => $"!{fields.Unusual} && ");
            code.Blank().Line($"protected override bool TryRun{width.Path}(Tile tile, Tile[] beside) =>");
            using var body = code.Indent();
            code.Line(
                $"{string.Concat(usual)}Layout.Start(tile, {Path}.{width.Path}) is var {run} && {run}.Finish(Walk({run}));");
        }

        WriteScalar();
        if (parts is not null)
        {
            new WalkWriter(code, signature, plan!, parts, run).Write();
            parts.Write();
        }
    }

    private void WriteLayout(int temporaries)
    {
        code.Line("private static readonly global::OgGen.GroupLayout Layout = new(");
        using (code.Indent())
        {
            code.Line($"{entry.Tables[0].Records}.Entities,");
            code.Line($"reads: {Positions(Reads())},");
            code.Line($"writes: {Positions(graph?.Nodes.Where(node => node.Op == Op.Put).Select(put => put.Cell!))},");
            code.Line($"temporaries: {CSharpText.Literal(temporaries)},");
            code.Line($"hasSlopes: {CSharpText.Literal(signature.IsDerivative)});");
        }

        code.Blank().Line("private static readonly global::OgGen.KernelLayout Whole = new(Layout);").Blank();
    }

    // A put may leave a record's old value where it is.
    private IEnumerable<Cell>? Reads() => graph?.Nodes.Where(node => node.Op is Op.Load or Op.Put).Select(node => node.Cell!);

    private string Positions(IEnumerable<Cell>? cells)
    {
        var used = cells?.ToLookup(cell => cell.Table, cell => cell.Column);
        return $"[{string.Join(", ", entry.Tables.Select((table, i) => PartsWriter.Positions(used?[i] ?? table.Columns)))}]";
    }

    private void WriteConstructor(IReadOnlyList<UniformFields> fields)
    {
        foreach (var (type, name) in signature.Values)
        {
            code.Line($"private readonly {type.Name} {name};");
        }

        fields.ToList().ForEach(each => each.Declare(code));
        using var constructor = code.Blank()
            .Block($"public {signature.Class}({signature.Parameters}) : base(Whole{(signature.IsDerivative ? ", Whole" : "")})");
        foreach (var (_, name) in signature.Values)
        {
            code.Line($"this.{name} = {name};");
        }

        fields.ToList().ForEach(each => each.Assign(code));
    }

    private void WriteScalar()
    {
        using var method = code.Blank().Block("protected override void RunScalar(Tile tile, Tile[] beside, ref int record)");
        code.Line($"var {run} = Layout.Start(tile, {Path}.Scalar);");
        using var loop = code.Block("for (; record < tile.Count; record++)");
        if (!CallsPlainMethod)
        {
            code.Line($"{run}.At(record);").Line($"Walk({run});");
            return;
        }

        var subject = entry.Tables[entry.Subject];
        var row = signature.Names.Inner().Take(subject.Name + "Row");
        var arguments = entry.Arguments.Select(binding =>
            !binding.IsRecord ? signature.Values[binding.Source].Name + (binding.Member is null ? "" : "." + binding.Member)
            : binding.Source == entry.Subject ? row
            : $"{row}.{CSharpText.Identifier(entry.Tables[binding.Source].Name)}");
        var call = $"{entry.Type.FullName}.{CSharpText.Identifier(entry.Name)}({string.Join(", ", arguments)});";
        var outermost = $"({entry.Tables[0].Row.Name}){run}.At(record)";
        if (entry.Subject == 0)
        {
            code.Line($"var {row} = {outermost};").Line(call);
            return;
        }

        var list = subject.Records.Substring(subject.Records.LastIndexOfAny(['.', ':']) + 1);
        using var each = code.Block($"foreach (var {row} in ({outermost}).{list})");
        code.Line(call);
    }
}
