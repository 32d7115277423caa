using OgGen.Generators.Model;
using static OgGen.Generators.Emitting.CSharpText;

namespace OgGen.Generators.Emitting;

/// <summary>Writes the plain struct of values that calc functions read.</summary>
internal static class ValuesEmitter
{
    public static readonly string[] MemberNames = ["Elements", "get_Elements", "elements"];

    private const string List = "global::System.Collections.Generic.IReadOnlyList<global::OgGen.ParameterElement>";

    /// <summary>The fields alone, which is all that calc functions are bound against.</summary>
    public static GeneratedSource Fields(ParametersModel model)
    {
        var code = CodeWriter.StartFile();
        using (code.Surroundings(model.Type))
        {
            var arguments = string.Join(" and ", model.Labels.Where(label => !label.IsInline).Select(label => label.Name));
            code.Doc("summary", $"The values of {model.Type.Name}{(arguments.Length > 0 ? " for one " + arguments : "")}.")
                .Line("[global::OgGen.ParameterValues]");
            using (code.Block($"{model.Type.Accessibility} partial struct {LabelEmitter.TypeName(model.Values)}"))
            {
                foreach (var parameter in model.Parameters)
                {
                    code.Blank().Doc("summary", parameter.Title).Doc("remarks", parameter.Remarks);
                    code.Line($"[global::OgGen.Parameter({Literal(parameter.Name)})]")
                        .Line($"public {parameter.Shape.Whole} {Identifier(parameter.Member)};");
                }
            }
        }

        return new(model.Type.HintName + ".Values.g.cs", code.ToString());
    }

    /// <summary>Access to single numbers by name.</summary>
    public static GeneratedSource Elements(ParametersModel model)
    {
        const string AsRef = "global::System.Runtime.CompilerServices.Unsafe.AsRef(in {0})";
        var code = CodeWriter.StartFile();
        var numeric = model.Parameters.Where(parameter => parameter.Shape.IsNumeric).ToArray();
        using (code.Surroundings(model.Type))
        using (code.Block($"partial struct {LabelEmitter.TypeName(model.Values)} : global::OgGen.IParameterValues"))
        {
            code.Line($"private static {List}? elements;")
                .Blank()
                .Line("/// <inheritdoc/>")
                .Line($"public static {List} Elements =>");
            code.Line($"    elements ??= global::OgGen.ParameterElement.Of({model.Schema}, "
                + $"[{string.Join(", ", numeric.Select(one => Literal(one.Index)))}]);");
            WriteBandElements(code, model);
            ParameterModel[] all =
                [.. model.Parameters.Where(parameter => parameter.Shape.IsNumeric || parameter.Shape.HasBands)];
            using (code.Blank().Line("/// <inheritdoc/>").Block("public double this[global::OgGen.ParameterElement element]"))
            {
                WriteAccessor(code, "readonly get", all, parameter =>
                    $"return {ToDouble(parameter.Shape, Cell(parameter, AsRef))};");
                WriteAccessor(code.Blank(), "set", all, parameter =>
                    $"{Cell(parameter, "{0}")} = {FromDouble(parameter.Shape, Cell(parameter, "{0}"))}; break;");
            }
        }

        return new(model.Type.HintName + ".Elements.g.cs", code.ToString());
    }

    // The implementation is explicit, so that it takes no name from a parameter.
    private static void WriteBandElements(CodeWriter code, ParametersModel model)
    {
        var schedules = (
            from parameter in model.Parameters
            where parameter.Shape.HasBands
            let member = "this." + Identifier(parameter.Member)
            from cell in parameter.Shape.Labelled?.Fields.Select((field, i) => ($"{member}.{Identifier(field)}", i))
                ?? [(member, 0)]
            select $"{Literal(parameter.Index)}, {Literal(cell.Item2)}, {cell.Item1}.Bands").ToList();
        if (schedules.Count > 0)
        {
            code.Blank().Line($"readonly {List} global::OgGen.IParameterValues.BandElements =>").Line("[");
            schedules.ForEach(
                schedule => code.Line($"    .. global::OgGen.ParameterElement.OfBands({model.Schema}, {schedule}),"));
            code.Line("];");
        }
    }

    private static void WriteAccessor(
        CodeWriter code, string accessor, ParameterModel[] parameters, Func<ParameterModel, string> statement)
    {
        using (code.Block(accessor))
        using (code.Block("switch (element.ParameterIndex)"))
        {
            foreach (var parameter in parameters)
            {
                code.Line($"case {Literal(parameter.Index)}: {statement(parameter)}");
            }

            code.Line(
                "default: throw new global::System.ArgumentException(\"The element is of another schema.\", nameof(element));");
        }
    }

    private static string Cell(ParameterModel parameter, string reference) =>
        "this." + Identifier(parameter.Member) is var field && parameter.Shape.Labelled is null
            ? field
            : $"{parameter.Shape.Whole}.Cell(ref {reference.Replace("{0}", field)}, element.Cell)";

    private static string ToDouble(ValueShape shape, string cell) =>
        shape.HasBands ? $"element.ReadFrom({cell}.Bands)" : shape.Element == ParameterType.Boolean ? cell + " ? 1 : 0" : cell;

    private static string FromDouble(ValueShape shape, string cell) =>
        shape.Element == ParameterType.Real ? "value"
            : shape.HasBands ? $"new(element.WriteTo({cell}.Bands, value))"
            : shape.Element == ParameterType.Boolean ? "value != 0"
            : $"checked(({shape.Single})value)";
}
