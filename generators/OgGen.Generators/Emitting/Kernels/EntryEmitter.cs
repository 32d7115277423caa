using OgGen.Generators.Emitting.Groups;
using OgGen.Generators.Model;
using OgGen.Generators.Optimising;

namespace OgGen.Generators.Emitting.Kernels;

/// <summary>Writes the file that goes with one calc function: the methods that users call, and the kernels behind them.</summary>
internal static class EntryEmitter
{
    public static GeneratedSource Emit(
        EntryModel entry,
        KernelGraph? kernel,
        IEnumerable<(KernelKind Kind, KernelGraph Graph)> derivatives,
        IReadOnlyList<Dependency>? dependencies,
        CancellationToken cancellation)
    {
        var code = CodeWriter.StartFile()
            .Line("#nullable disable warnings")
            .Line("#pragma warning disable CS0162, CS0649, CS1718 // The author's own C# is checked, and this follows from it.");
        code.Blank()
            .Line("using global::System.Runtime.CompilerServices;")
            .Line("using global::System.Runtime.InteropServices;")
            .Blank();
        var aliases = VectorSyntax.Aliases.Concat(["Lanes = global::OgGen.Lanes", "Tile = global::OgGen.Tile"])
            .OrderBy(alias => alias, StringComparer.Ordinal);
        using (code.Surroundings(entry.Type, aliases.Select(alias => $"using {alias};")))
        using (code.Block(entry.Type.Header))
        {
            // Members come with their outermost groups, and are not bound beside them.
            var bound = entry.IsGrouped ? entry with { Tables = [entry.Tables[0]] } : entry;
            List<(Signature Signature, KernelGraph? Graph)> kernels =
            [
                (new(bound, KernelKind.Results), kernel),
                .. derivatives.Select(derivative => (new Signature(bound, derivative.Kind), derivative.Graph)),
            ];
            WriteApply(code, kernels[0].Signature);
            kernels.ForEach(each => WriteBind(code, each.Signature));
            if (dependencies is not null)
            {
                WriteDependencies(code, entry, dependencies);
            }

            foreach (var (signature, graph) in kernels)
            {
                cancellation.ThrowIfCancellationRequested();
                if (entry.IsGrouped)
                {
                    new GroupKernelWriter(code.Blank(), entry, signature, graph).Write();
                }
                else
                {
                    new KernelWriter(code.Blank(), signature, graph).Write();
                }
            }
        }

        return new($"{entry.Type.HintName}.{CSharpText.Name(entry.Name)}.Kernel.g.cs", code.ToString());
    }

    public static GeneratedSource Exports(EquatableArray<FunctionModel> functions) => new(
        "CalcFunctionBodies.g.cs",
        CodeWriter.StartFile()
            .Line("// This project's public calc functions, in a form that other projects' kernels can take in.")
            .Line($"[assembly: global::OgGen.CalcFunctionBodies({CSharpText.Literal(TermEncoding.Version)}, "
                + $"\"{TermEncoder.Encode(functions)}\")]")
            .ToString());

    private static string Mention(EntryModel entry) => $"<c>{entry.Name}</c>";

    private static void WriteApply(CodeWriter code, Signature signature)
    {
        var entry = signature.Entry;
        var parameters = signature.ValueParameters
            .Append($"{entry.Tables[0].Records} records")
            .Concat(signature.RecordParameters);
        code.Line(
            $"/// <summary>Runs {Mention(entry)} on all the records, on all cores, and stores its results in them.</summary>");
        code.Line($"{entry.Accessibility} static void Apply{entry.Name}({string.Join(", ", parameters)}, "
            + "global::OgGen.RunOptions? options = null) =>");
        using var body = code.Indent();
        code.Line($"Bind{entry.Name}({signature.Arguments}).Run(records, options);");
    }

    private static void WriteBind(CodeWriter code, Signature signature)
    {
        var purpose = signature.Kind switch
        {
            KernelKind.Results => ", to run on records or on tiles.",
            KernelKind.ColumnDerivative => ", to find how fast its results change as columns do.",
            _ => " and how fast each changes. A default direction is no change.",
        };
        code.Blank().Line($"/// <summary>Gives {Mention(signature.Entry)} its parameter values{purpose}</summary>");
        code.Line($"{signature.Entry.Accessibility} static {signature.BaseClass} "
            + $"Bind{signature.Entry.Name}{(signature.IsDerivative ? "Derivative" : "")}({signature.Parameters}) =>");
        using var body = code.Indent();
        code.Line($"new {signature.Class}({signature.Arguments});");
    }

    private static void WriteDependencies(CodeWriter code, EntryModel entry, IReadOnlyList<Dependency> dependencies)
    {
        code.Blank().Line($"/// <summary>What each result of {Mention(entry)} is made from.</summary>");
        code.Line($"{entry.Accessibility} static global::OgGen.DependencyGraph Describe{entry.Name}() => new(").Line("[");
        using (code.Indent())
        {
            foreach (var result in dependencies)
            {
                code.Line($"new({Column(result.Cell)}, {Texts(result.Rules)}, {Columns(result.Columns)}, "
                    + $"{Texts(result.Parameters)}, {Columns(result.ChosenBy)}),");
            }
        }

        code.Line("]);");

        string Column(Cell cell) => $"{entry.Tables[cell.Table].Records}.Columns.{cell.Column.Member}";

        string Columns(IEnumerable<Cell> cells) => $"[{string.Join(", ", cells.Select(Column))}]";

        static string Texts(IEnumerable<string> texts) => $"[{string.Join(", ", texts.Select(CSharpText.Literal))}]";
    }
}
