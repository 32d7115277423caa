using OgGen.Generators.Model;
using static OgGen.Generators.Emitting.CSharpText;

namespace OgGen.Generators.Emitting;

/// <summary>Writes the struct with which adjustments are written in C#, a method for each parameter.</summary>
internal static class ChangesEmitter
{
    public static readonly string[] MemberNames = ["ToAdjustment", "op_Implicit", "adjustment"];

    private const string Adjustment = "global::OgGen.Adjustment";
    private const string Value = "global::OgGen.ParameterValue";

    public static GeneratedSource Struct(ParametersModel model)
    {
        var (code, name) = (CodeWriter.StartFile(), Identifier(model.Changes));
        using (code.Surroundings(model.Type))
        {
            code.Doc(
                "summary",
                $"An immutable adjustment of {model.Type.Name} whose names and types the compiler checks. "
                + "A label that is left out means all its values.");
            using (code.Block($"{model.Type.Accessibility} readonly partial struct {name}"))
            {
                code.Line($"private readonly {Adjustment}? adjustment;").Blank();
                code.Line($"private {name}({Adjustment} adjustment) => this.adjustment = adjustment;").Blank();
                code.Doc("summary", "The changes so far.")
                    .Line($"public static implicit operator {Adjustment}({name} changes) => changes.ToAdjustment();")
                    .Blank();
                code.Doc("summary", "The changes so far.")
                    .Line($"public {Adjustment} ToAdjustment() => adjustment ?? {Adjustment}.Empty;");
                foreach (var parameter in model.Parameters)
                {
                    var labels = model.Labels.Where(label => parameter.Labels.Contains(label.Index)).ToArray();
                    var arguments = string.Concat(labels.Select(label => $", {label.Type}? {Identifier(label.Argument)} = null"));
                    var pairs =
                        string.Concat(labels.Select(label => $", ({Literal(label.Name)}, {OptionalLabel(model, label)})"));
                    if (labels.Select(label => label.DateArgument).OfType<string>().FirstOrDefault() is { } date)
                    {
                        arguments += $", global::System.DateOnly? {date} = null";
                        pairs += $", (\"date\", {date}.HasValue ? {date}.Value : default({Value}))";
                    }

                    code.Blank().Doc("summary", parameter.Title).Doc("remarks", parameter.Remarks);
                    code.Line($"public {name} {Identifier(parameter.Member)}({parameter.Shape.Single} value{arguments}) =>");
                    code.Line($"    new(this.ToAdjustment().With({Literal(parameter.Name)}, "
                        + $"{ToValue("value", parameter.Shape.Dimensions)}{pairs}));");
                }
            }
        }

        return new(model.Type.HintName + ".Changes.g.cs", code.ToString());
    }

    /// <summary>A label's argument as its value in the schema.</summary>
    public static string LabelValue(ParametersModel model, LabelModel label, string argument) =>
        label.Choices is { } choices
            ? $"{model.Schema}.Labels[{Literal(label.Index)}].Grid![{LabelEmitter.Position(choices, argument)}]"
            : argument;

    private static string OptionalLabel(ParametersModel model, LabelModel label) =>
        Identifier(label.Argument) is var argument && label.Type == "string"
            ? argument
            : $"{argument}.HasValue ? {LabelValue(model, label, argument + ".Value")} : default({Value})";

    private static string ToValue(string value, int dimensions) => dimensions == 0
        ? value
        : $"{Value}.List(global::System.Linq.Enumerable.Select({value}, "
            + $"static {Value} (item{Literal(dimensions)}) => {ToValue("item" + Literal(dimensions), dimensions - 1)}))";
}
