using OgGen.Generators.Model;
using static OgGen.Generators.Emitting.CSharpText;

namespace OgGen.Generators.Emitting;

/// <summary>Writes the enum of a choice label, and the struct that holds a value for each choice.</summary>
internal static class LabelEmitter
{
    public static GeneratedSource Enum(ChoicesModel choices, string accessibility)
    {
        var (code, type) = (CodeWriter.StartFile(), choices.Home.ToDeclaration(accessibility));
        using (code.Surroundings(type))
        using (code.Doc("summary", $"The choices of the label {choices.Label}.")
            .Block($"{accessibility} enum {TypeName(type.Name)}"))
        {
            for (var i = 0; i < choices.Members.Count; i++)
            {
                code.Blank().Doc("summary", $"In JSON: {choices.Members[i].Json}.");
                code.Line($"{Identifier(choices.Members[i].Name)} = {Literal(choices.FirstCode + i)},");
            }
        }

        return new(type.HintName + ".Enum.g.cs", code.ToString());
    }

    public static GeneratedSource Struct(LabelledModel model, string accessibility)
    {
        var (code, type) = (CodeWriter.StartFile(), model.Home.ToDeclaration(accessibility));
        using (code.Surroundings(type))
        {
            code.Doc("summary", $"A value for each {string.Join(" and ", model.Labels.Select(label => label.Label))}.")
                .Line("[global::OgGen.LabelledValues]");
            using (code.Block($"{accessibility} record struct {Identifier(type.Name)}<T>"))
            {
                foreach (var field in model.Fields)
                {
                    code.Blank().Doc("summary", $"The value for {field}.").Line($"public T {Identifier(field)};");
                }

                WriteIndexer(code.Blank(), model);
                WriteCell(code.Blank(), model);
            }
        }

        return new(type.HintName + ".Struct.g.cs", code.ToString());
    }

    /// <summary>The position of an enum's value among its choices.</summary>
    public static string Position(ChoicesModel choices, string value) =>
        choices.FirstCode == 0
            ? $"(int){value}"
            : $"(int){value} {(choices.FirstCode < 0 ? '+' : '-')} {Literal(Math.Abs(choices.FirstCode))}";

    /// <summary>The compiler warns of a type whose name is all lower case, unless it is escaped.</summary>
    public static string TypeName(string name) => name.All(c => c is >= 'a' and <= 'z') ? "@" + name : Identifier(name);

    private static void WriteIndexer(CodeWriter code, LabelledModel model)
    {
        var names = model.Labels.Select((_, i) => model.Labels.Count == 1 ? "choice" : "choice" + Literal(i + 1)).ToArray();
        var positions = model.Labels.Select((label, i) => (Text: Position(label, names[i]), Count: Literal(label.Members.Count)))
            .ToArray();
        var cell = positions.Skip(1).Aggregate(positions[0].Text, (outer, inner) => $"({outer}) * {inner.Count} + {inner.Text}");

        // Cell refuses what is out of range, but an inner label could spill into its neighbour.
        var guard = string.Concat(positions.Skip(1).Select(position => $"(uint)({position.Text}) >= {position.Count} ? -1 : "));
        code.Doc("summary", "The value for a choice.");
        using (code.Block(
            $"public T this[{string.Join(", ", model.Labels.Select((label, i) => $"{label.Home.FullName} {names[i]}"))}]"))
        {
            code.Line($"readonly get => Cell(ref global::System.Runtime.CompilerServices.Unsafe.AsRef(in this), {guard}{cell});");
            code.Line($"set => Cell(ref this, {guard}{cell}) = value;");
        }
    }

    private static void WriteCell(CodeWriter code, LabelledModel model)
    {
        using (code.Block($"internal static ref T Cell(ref {Identifier(model.Home.Name)}<T> values, int cell)"))
        using (code.Block("switch (cell)"))
        {
            for (var i = 0; i < model.Fields.Count; i++)
            {
                code.Line($"case {Literal(i)}: return ref values.{Identifier(model.Fields[i])};");
            }

            code.Line("default: throw new global::System.ArgumentOutOfRangeException(null, \"The label has no such choice.\");");
        }
    }
}
