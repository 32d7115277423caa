using OgGen.Generators.Model;

namespace OgGen.Generators.Emitting;

/// <summary>Writes a records class and its row struct.</summary>
internal static class RecordsEmitter
{
    /// <summary>The row alone is what calc functions bind to, so it has a file of its own.</summary>
    public static GeneratedSource Row(RecordsModel model)
    {
        var code = CodeWriter.StartFile()
            .Line("#pragma warning disable CS0282, CS0649 // The fields' order and defaults do not matter.")
            .Blank();
        using (code.Surroundings(model.Type))
        {
            code.Line($"/// <summary>One record of <see cref=\"{CSharpText.Identifier(model.Type.Name)}\"/>.</summary>");
            code.Line($"[global::OgGen.Row(typeof({model.Type.FullName}))]");
            using (code.Block($"{model.Type.Accessibility} partial struct {CSharpText.Identifier(model.Row)}"))
            {
                for (var i = 0; i < model.Variables.Count; i++)
                {
                    var variable = model.Variables[i];
                    Introduce(code, variable, i);
                    code.Line($"public {TypeOf(variable)} {variable.Member};");
                }
            }
        }

        return new($"{model.Type.HintName}.Row.g.cs", code.ToString());
    }

    public static GeneratedSource Class(RecordsModel model)
    {
        var name = CSharpText.Identifier(model.Type.Name);
        var code = CodeWriter.StartFile()
            .Line("#pragma warning disable CS0108 // A variable may hide a protected member.")
            .Blank();
        using (code.Surroundings(model.Type))
        using (code.Block($"partial class {name} : global::OgGen.RecordSet"))
        {
            code.Doc("summary", "Creates records whose variables are all zero.");
            code.Line($"public {name}(int count) : base(Columns.Schema, count) {{ }}").Blank();
            code.Line($"private {name}({name} original) : base(original) {{ }}");
            WriteValues(code, model);
            WriteIndexer(code.Blank(), model);
            code.Blank().Doc("summary", "A copy, which shares each column with these records until one of them writes to it.");
            code.Line($"public {name} Clone() => new(this);");
            WriteColumns(code.Blank(), model);
        }

        return new($"{model.Type.HintName}.g.cs", code.ToString());
    }

    public static void WriteValues(CodeWriter code, RecordsModel model)
    {
        foreach (var variable in model.Variables)
        {
            Document(code.Blank(), variable);
            var type = TypeOf(variable);
            code.Line($"public global::OgGen.ColumnValues<{type}> {variable.Member} => "
                + $"base.Values<{type}>(Columns.{variable.Member});");
        }
    }

    /// <summary>Documents and marks the member of a row that holds a variable.</summary>
    public static void Introduce(CodeWriter code, VariableModel variable, int index)
    {
        Document(code.Blank(), variable);
        code.Line($"[global::OgGen.Column({CSharpText.Literal(variable.Name)}, {CSharpText.Literal(index)}, {Kind(variable)})]");
    }

    private static void WriteIndexer(CodeWriter code, RecordsModel model)
    {
        code.Doc("summary", "A copy of one record; or sets all its variables.");
        using var indexer = code.Block($"public {CSharpText.Identifier(model.Row)} this[int record]");
        using (code.Block("get => new()", "};"))
        {
            foreach (var variable in model.Variables)
            {
                code.Line(
                    $"{variable.Member} = {Cells.Read(TermTypeOf(variable), $"base.Get(Columns.{variable.Member}, record)")},");
            }
        }

        using (code.Block("set"))
        {
            foreach (var variable in model.Variables)
            {
                code.Line($"base.Set(Columns.{variable.Member}, record, "
                    + $"{Cells.Write(TermTypeOf(variable), $"value.{variable.Member}")});");
            }
        }
    }

    public static void WriteColumns(CodeWriter code, RecordsModel model)
    {
        code.Doc("summary", "The variables, for use with tiles and run options.");
        using var columns = code.Block("public static class Columns");
        for (var i = 0; i < model.Variables.Count; i++)
        {
            var variable = model.Variables[i];
            string?[] details =
            [
                Detail("Title", variable.Title),
                Detail("Description", variable.Description),
                Detail("Availability", variable.Availability),
                variable.IsRequired ? "IsRequired = true" : null,
            ];
            var names = $"{CSharpText.Literal(variable.Name)}, {CSharpText.Literal(variable.Member.TrimStart('@'))}";
            Document(code.Blank(), variable);
            code.Line($"public static readonly global::OgGen.Column {variable.Member} =");
            using var indent = code.Indent();
            code.Line($"new({CSharpText.Literal(i)}, {names}, global::OgGen.ColumnType.{variable.Type}, {Kind(variable)})");
            code.Line($"{{ {string.Join(", ", details.OfType<string>())} }};");
        }

        code.Blank().Doc("summary", "All the variables.");
        code.Line("public static readonly global::OgGen.RecordSchema Schema = new(");
        using var arguments = code.Indent();
        using (code.Block("new global::OgGen.Column[]", "},"))
        {
            foreach (var variable in model.Variables)
            {
                code.Line($"{variable.Member},");
            }
        }

        code.Line($"id: {model.IdMember ?? "null"});");
    }

    private static string? Detail(string property, string text) =>
        text.Length > 0 ? $"{property} = {CSharpText.Literal(text)}" : null;

    private static void Document(CodeWriter code, VariableModel variable)
    {
        code.Line($"/// <summary>{CSharpText.Xml(variable.Title)} (<c>{CSharpText.Xml(variable.Name)}</c>)</summary>");
        if (variable.Description.Length > 0)
        {
            code.Doc("remarks", variable.Description);
        }
    }

    private static string Kind(VariableModel variable) => $"global::OgGen.ColumnKind.{variable.Kind}";

    private static string TypeOf(VariableModel variable) => TermTypeOf(variable).Name;

    public static TermType TermTypeOf(VariableModel variable) => variable.Type switch
    {
        VariableType.Real => TermType.Double,
        VariableType.Flag => TermType.Bool,
        _ => variable.Enum is { } name ? new(TermKind.Int, name) : TermType.Int,
    };
}
