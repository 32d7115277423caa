using OgGen.Generators.Model;
using static OgGen.Generators.Emitting.CSharpText;

namespace OgGen.Generators.Emitting;

/// <summary>
/// Writes the members of a <c>[Parameters]</c> class. Its author may declare <c>Default</c>, <c>Create</c>, <c>Adjust</c> or
/// <c>For</c> instead.
/// </summary>
internal static class ParametersEmitter
{
    public static readonly string[] MemberNames =
        [
            "Schema", "Parameters", "Warnings", "Default", "Create", "Adjust", "For", "Values", "ReadValues", "SchemaImage",
            "schema", "defaults", "values", "T",
        ];

    private const string Set = "global::OgGen.ParameterSet";
    private const string Reader = "global::OgGen.ValuesReader";
    private const int ImageLineLength = 1 << 16;

    public static GeneratedSource Class(ParametersModel model)
    {
        var (code, name) = (CodeWriter.StartFile(), Identifier(model.Type.Name));
        using (code.Surroundings(model.Type))
        using (code.Block($"partial class {name}"))
        {
            code.Line("private static global::OgGen.ParameterSchema? schema;").Blank();
            code.Doc("summary", "Gives typed access to a set of these parameters.");
            using (code.Block($"public {name}({Set} parameters)"))
            {
                code.Line($"{model.Member("Parameters")} = ReferenceEquals(parameters.Schema.Parameters, "
                    + $"{model.Member("Schema")}.Parameters)");
                code.Line("    ? parameters").Line(
                    "    : throw new global::System.ArgumentException(\"The set is of another schema.\", nameof(parameters));");
            }

            code.Blank()
                .Doc("summary", "The document that declares the parameters.")
                .Line($"public static global::OgGen.ParameterSchema {model.Member("Schema")} =>");
            code.Line("    schema ?? global::System.Threading.Interlocked.CompareExchange(ref schema, "
                + "global::OgGen.ParameterSchema.FromImage(SchemaImage), null) ?? schema;");
            code.Blank()
                .Doc("summary", "The same values, by name.")
                .Line($"public {Set} {model.Member("Parameters")} {{ get; }}");
            WriteOptionalMembers(code, model, name);
            WriteReading(code.Blank(), model);
        }

        return new(model.Type.HintName + ".g.cs", code.ToString());
    }

    /// <summary>The document as data. The compiler puts a UTF-8 literal in the assembly as it stands.</summary>
    public static GeneratedSource Image(ParametersModel model)
    {
        var code = CodeWriter.StartFile();
        using (code.Surroundings(model.Type))
        using (code.Block($"partial class {Identifier(model.Type.Name)}"))
        using (code.Line("private static global::System.ReadOnlySpan<byte> SchemaImage =>").Indent())
        {
            for (int start = 0, end; start < model.Image.Length; start = end)
            {
                end = Math.Min(start + ImageLineLength, model.Image.Length);
                end += char.IsHighSurrogate(model.Image[end - 1]) ? 1 : 0;
                code.Line($"{Literal(model.Image.Substring(start, end - start))}u8{(end < model.Image.Length ? " +" : ";")}");
            }
        }

        return new(model.Type.HintName + ".Image.g.cs", code.ToString());
    }

    private static void WriteOptionalMembers(CodeWriter code, ParametersModel model, string name)
    {
        var (set, schema) = (model.Member("Parameters"), model.Member("Schema"));
        bool Lacks(string member) => !model.OwnMembers.Contains(member);
        if (Lacks("Warnings"))
        {
            code.Blank().Doc("summary", "The warnings of the adjustment that gave these values.");
            code.Line("public global::System.Collections.Generic.IReadOnlyList<global::OgGen.ParameterFault> "
                + $"{model.Member("Warnings")} => {set}.Warnings;");
        }

        if (!model.NeedsRates && Lacks("Default"))
        {
            code.Blank().Line($"private static {name}? defaults;");
            code.Blank()
                .Doc("summary", "The document's own values.")
                .Line($"public static {name} {model.Member("Default")} => defaults ??= new({Set}.CreateUnchecked({schema}));");
        }

        if (model.NeedsRates && Lacks("Create"))
        {
            code.Blank().Doc("summary", "The document's own values, with those that are indexed grown at these rates.");
            code.Line($"public static {name} Create(global::OgGen.IndexRates rates) => new({Set}.Create({schema}, rates));");
        }

        if (Lacks("Adjust"))
        {
            code.Blank().Doc("summary", "A copy with an adjustment applied. One that is refused throws a ParameterException.");
            code.Line(
                $"public {name} Adjust(global::OgGen.Adjustment adjustment, global::OgGen.AdjustOptions? options = null) =>");
            code.Line($"    new({set}.Adjust(adjustment, options));");
        }
    }

    private static void WriteReading(CodeWriter code, ParametersModel model)
    {
        var type = model.Type.Sibling(model.Values);
        var labels = model.Labels.Where(label => !label.IsInline).ToArray();
        var arguments = string.Join(", ", labels.Select(label => $"{label.Type} {Identifier(label.Argument)}"));
        if (labels.Length == 0 && !model.OwnMembers.Contains("Values"))
        {
            code.Line($"private global::System.Runtime.CompilerServices.StrongBox<{type}>? values;").Blank();
            code.Doc("summary", "The values, as calc functions take them.")
                .Line($"public ref readonly {type} {model.Member("Values")} => ref (values ??= new(ReadValues())).Value;");
        }
        else if (labels.Length > 0 && !model.OwnMembers.Contains("For"))
        {
            code.Doc(
                "summary",
                $"The values for one {string.Join(" and ", labels.Select(label => label.Name))}, as calc functions take them.");
            code.Line($"public {type} For({arguments}) => "
                + $"ReadValues({string.Join(", ", labels.Select(label => Identifier(label.Argument)))});");
        }

        if (Array.Find(labels, label => label.DateArgument is not null) is { DateArgument: { } date } year
            && !model.OwnMembers.Contains("On"))
        {
            var taken = labels.Select(
                label => label == year ? $"global::System.DateOnly {date}" : $"{label.Type} {Identifier(label.Argument)}");
            var given =
                labels.Select(label => label == year ? $"{model.Member("Schema")}.YearOf({date})" : Identifier(label.Argument));
            code.Blank().Doc("summary", "The values that are in force on a date.");
            code.Line($"public {type} {model.Member("On")}({string.Join(", ", taken)}) =>");
            code.Line($"    new {model.Type.FullName}(this.{model.Member("Parameters")}.On({date}))"
                + $".ReadValues({string.Join(", ", given)});");
        }

        var shapes = model.Parameters.Select(parameter => parameter.Shape).Distinct().ToList();
        using (code.Blank().Block($"private {type} ReadValues({arguments})"))
        {
            var fixing = labels.Select(
                label => $".At({Literal(label.Index)}, {ChangesEmitter.LabelValue(model, label, Identifier(label.Argument))})");
            code.Line($"var reader = new {Reader}(this.{model.Member("Parameters")}){string.Concat(fixing)};")
                .Line($"var values = default({type});");
            foreach (var parameter in model.Parameters)
            {
                code.Line($"Read{Literal(shapes.IndexOf(parameter.Shape))}(reader, {Literal(parameter.Index)}, "
                    + $"out values.{Identifier(parameter.Member)});");
            }

            code.Line("return values;");
            for (var i = 0; i < shapes.Count; i++)
            {
                WriteShapeReader(code.Blank(), $"Read{Literal(i)}", shapes[i]);
            }
        }
    }

    private static void WriteShapeReader(CodeWriter code, string name, ValueShape shape)
    {
        string Cell(string cell) => shape.IsNullable
            ? $"reader.Find(parameter, {cell}) is {{ IsNull: false }} value ? {Convert(shape, "value", shape.Dimensions)} : null"
            : Convert(shape, $"reader.Get(parameter, {cell})", shape.Dimensions);

        var header = $"static void {name}({Reader} reader, int parameter, out {shape.Whole} member)";
        if (shape.Labelled is null)
        {
            code.Line(header + " =>").Line($"    member = {Cell("0")};");
            return;
        }

        using (code.Block(header))
        using (code.Line("member = default;").Block($"for (var cell = 0; cell < {Literal(shape.Labelled.Fields.Count)}; cell++)"))
        {
            code.Line($"{shape.Whole}.Cell(ref member, cell) = {Cell("cell")};");
        }
    }

    private static string Convert(ValueShape shape, string value, int dimensions) => (dimensions, shape.Element) switch
    {
        (1, ParameterType.Real) => $"{Reader}.Reals({value})",
        ( > 0, _) => $"{Reader}.List({value}, "
            + $"item{Literal(dimensions)} => {Convert(shape, "item" + Literal(dimensions), dimensions - 1)})",
        (_, ParameterType.Whole) => shape.IsWide ? $"{value}.ToInt64()" : $"reader.Narrow({value}, parameter)",
        (_, ParameterType.Real) => $"{value}.ToDouble()",
        (_, ParameterType.Boolean) => $"{value}.ToBoolean()",
        (_, ParameterType.Text) => $"{value}.ToText()",
        (_, ParameterType.Date) => $"{value}.ToDate()",
        _ => $"new {(shape with { Dimensions = 0 }).Single}({value}.ToBands())",
    };
}
