using OgGen.Generators.Model;
using OgGen.Generators.Optimising;

namespace OgGen.Generators.Emitting.Kernels;

/// <summary>Writes the members from which the run time makes a kernel's plans.</summary>
internal sealed class FormulaWriter(CodeWriter code, Signature signature, FormulaTable table, UniformFields fields)
{
    private const int FormulasPerLine = 5;

    public void Write()
    {
        WriteFormulas();
        WriteUniforms();
        if (table.Calls.Count > 0)
        {
            WriteCalls();
        }
    }

    private static Code Number(Node node, Code value) =>
        node.Type.Kind == TermKind.Bool ? Code.Choice(value, new("1"), new("0")) : value;

    private void WriteFormulas()
    {
        code.Blank()
            .Line($"// The same work as data, {CSharpText.Literal(FormulasPerLine)} formulas to a line. "
                + "The run time leaves out those that a law and a tile do not need.")
            .Line("private static readonly global::OgGen.KernelFormulas Table = "
                + $"new({CSharpText.Literal(table.UniformCount)}, @\"");
        using (code.Indent())
        {
            for (var first = 0; first < table.Formulas.Count; first += FormulasPerLine)
            {
                var count = Math.Min(FormulasPerLine, table.Formulas.Count - first);
                code.Line(string.Join(" ", Enumerable.Range(first, count).Select(i => table.Formulas[i] + ";")));
            }

            code.Line("\");");
        }

        code.Blank().Line("protected override global::OgGen.KernelFormulas Formulas => Table;");
    }

    private void WriteUniforms()
    {
        var values = signature.Names.Inner().Take("values");
        using var method = code.Blank().Block($"protected override void GetUniforms(global::System.Span<double> {values})");
        foreach (var uniform in table.Uniforms)
        {
            var (node, place) = (uniform.Key, CSharpText.Literal(uniform.Value));
            code.Line(node.Op == Op.Table
                ? $"{fields[node]}.CopyTo({values}, {place});"
                : $"{values}[{place}] = {Number(node, fields[node])};");
        }
    }

    private void WriteCalls()
    {
        var names = signature.Names.Inner();
        var which = names.Take("formula");
        string[] given = [names.Take("a"), names.Take("b"), names.Take("c")];
        var parameters = string.Join(", ", given.Select(name => "double " + name));
        using var method =
            code.Blank().Block($"protected override double CallForOne(int {which}, {parameters}) => {which} switch", "};");
        for (var i = 0; i < table.Calls.Count; i++)
        {
            var (call, arguments) = (table.Calls[i], FormulaTable.Arguments(table.Calls[i]));
            var label = i == table.Calls.Count - 1 ? "_" : CSharpText.Literal(i);
            code.Line($"{label} => {Number(call, ScalarSyntax.Print(call, One))},");

            Code One(Node node) =>
                node.Rate <= Rate.Uniform ? fields[node]
                : Work.IsPerLaneOnly(node) ? ScalarSyntax.Print(node, One)
                : ScalarSyntax.FromCell(node.Type, new(given[arguments.IndexOf(node)]));
        }
    }
}
