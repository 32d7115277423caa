using OgGen.Generators.Model;
using OgGen.Generators.Optimising;

namespace OgGen.Generators.Emitting.Kernels;

/// <summary>Writes the class of one kernel. With no <paramref name="graph"/> it has only the scalar path.</summary>
internal sealed class KernelWriter(CodeWriter code, Signature signature, KernelGraph? graph)
{
    private readonly EntryModel entry = signature.Entry;
    private readonly Schedule? schedule = graph is null ? null : new(graph, signature.Entry.Tables[0].Columns.Count);
    private readonly ILookup<int, Cell> reads =
        ByTable(graph?.Inputs.Select(input => input.Cell!) ?? Given(signature.Entry, _ => true));
    private readonly ILookup<int, Cell> writes = ByTable(
        graph?.Stores.Select(store => store.Cell!)
            ?? Given(signature.Entry, binding => binding.IsWritten).Concat(Returned(signature.Entry)));

    private bool CallsPlainMethod => !signature.IsDerivative && entry.Replacements.Count == 0;

    public void Write()
    {
        using var kernel = code.Block($"private sealed class {signature.Class} : {signature.BaseClass}");
        var fields = schedule is null ? null : new UniformFields(signature, schedule);
        WriteLayouts();
        WriteConstructor(fields);
        var paths = schedule is null ? null : new PathWriter(code, signature, schedule, fields!);
        var widths = paths is null ? [] : VectorSyntax.Widths;
        foreach (var width in widths)
        {
            paths!.WriteVector(width);
        }

        if (CallsPlainMethod)
        {
            PathWriter.EachRecord(code, signature, CallPlainMethod);
        }
        else
        {
            paths!.WriteScalar();
        }

        if (graph is not null && FormulaTable.Of(graph, entry) is { } formulas)
        {
            new FormulaWriter(code, signature, formulas, fields!).Write();
        }

        foreach (var width in widths.Append(null))
        {
            WriteViews(width);
        }
    }

    private static ILookup<int, Cell> ByTable(IEnumerable<Cell> cells) =>
        cells.Distinct().OrderBy(cell => cell.Column.Index).ToLookup(cell => cell.Table);

    private static IEnumerable<Cell> Given(EntryModel entry, Func<Binding, bool> wanted) =>
        entry.Arguments.Where(binding => binding.IsRecord && wanted(binding))
            .SelectMany(binding => Cells(entry, binding.Source, binding.Member));

    private static IEnumerable<Cell> Returned(EntryModel entry) =>
        entry.Returns.SelectMany(result => Cells(entry, result.Table, result.Member));

    private static IEnumerable<Cell> Cells(EntryModel entry, int table, string? member) =>
        entry.Tables[table].Columns
            .Where(column => (member ?? column.Member) == column.Member)
            .Select(column => new Cell(table, column));

    private static string Positions(IEnumerable<Cell> cells) =>
        $"[{string.Join(", ", cells.Select(cell => CSharpText.Literal(cell.Column.Index)))}]";

    private string Layout(int table) => signature.Views[table].Type(null).Replace("Scalar", "") + "Layout";

    private void WriteLayouts()
    {
        for (var table = 0; table < signature.Views.Count; table++)
        {
            var temporaries = table == 0 && schedule?.Temporaries > 0
                ? $", temporaries: {CSharpText.Literal(schedule.Temporaries)}"
                : "";
            code.Line($"private static readonly global::OgGen.KernelLayout {Layout(table)} = new(");
            using var arguments = code.Indent();
            code.Line($"{entry.Tables[table % entry.Tables.Count].Records}.Columns.Schema,");
            code.Line($"reads: {Positions(reads[table])},").Line($"writes: {Positions(writes[table])}{temporaries});").Blank();
        }
    }

    private void WriteConstructor(UniformFields? fields)
    {
        var kept = CallsPlainMethod ? signature.Values.ToList() : [];
        kept.ForEach(given => code.Line($"private readonly {given.Type.Name} {given.Name};"));
        fields?.Declare(code);
        var layouts = signature.OtherRecords.Select((other, i) => $"({Layout(i + 1)}, {other.Name})").Prepend(Layout(0)).ToList();
        layouts.InsertRange(1, signature.IsDerivative ? [Layout(entry.Tables.Count)] : []);
        using var constructor = code.Blank()
            .Block($"public {signature.Class}({signature.Parameters}) : base({string.Join(", ", layouts)})");
        kept.ForEach(given => code.Line($"this.{given.Name} = {given.Name};"));
        fields?.Assign(code);
    }

    private void CallPlainMethod()
    {
        var names = signature.Names.Inner();
        string[] rows = [.. entry.Tables.Select(table => names.Take(table.Name + "Row"))];
        for (var table = 0; table < rows.Length; table++)
        {
            code.Line($"var {rows[table]} = default({entry.Tables[table].Row.Name});");
            foreach (var cell in reads[table])
            {
                var value = ScalarSyntax.FromCell(cell.Column.Type, new(signature.Cell(cell)));
                code.Line(
                    $"{Field(cell)} = {(cell.Column.Type.IsEnum ? Code.Prefix($"({cell.Column.Type.Name})", value) : value)};");
            }
        }

        var arguments = entry.Arguments.Select(binding =>
            (binding.IsRecord || binding.Member is null ? binding.Modifier : "")
            + (binding.IsRecord ? rows[binding.Source] : signature.Values[binding.Source].Name)
            + (binding.Member is null ? "" : "." + binding.Member));
        var targets = entry.Returns.Select(result => $"{rows[result.Table]}.{result.Member}").ToList();
        var assignment = targets switch { [] => "", [var only] => only + " = ", _ => $"({string.Join(", ", targets)}) = " };
        code.Line($"{assignment}{entry.Type.FullName}.{CSharpText.Identifier(entry.Name)}({string.Join(", ", arguments)});");
        foreach (var cell in writes.SelectMany(table => table))
        {
            code.Line($"{signature.Cell(cell)} = {Emitting.Cells.Write(cell.Column.Type, Field(cell))};");
        }

        string Field(Cell cell) => $"{rows[cell.Table]}.{cell.Column.Member}";
    }

    private void WriteViews(VectorSyntax? width)
    {
        var homes = width is null && CallsPlainMethod ? [] : schedule!.Homes;
        var used = ByTable(reads.Concat(writes).SelectMany(table => table).Concat(homes));
        for (var table = 0; table < signature.Views.Count; table++)
        {
            using var view = code.Blank()
                .Line("[StructLayout(LayoutKind.Explicit)]")
                .Block($"private struct {signature.Views[table].Type(width)}");
            foreach (var cell in used[table])
            {
                code.Line($"[FieldOffset({CSharpText.Literal(cell.Column.Index)} * Tile.ColumnBytes)] public "
                    + $"{width?.Type ?? "double"} {cell.Column.Member};");
            }
        }
    }
}
