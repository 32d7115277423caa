namespace OgGen.Analysis;

internal static class ChoiceNames
{
    /// <summary>A parameter's choices for people. The input that a label stands for may have better names for them.</summary>
    public static string[] ChoiceTitles(this Model model, ParameterSchema schema, ParameterDefinition parameter) =>
        ParameterValues.Choices(schema, parameter) is var choices
        && schema.OtherLabels(parameter) is [var label] && model.FindVariable(label.Name) is { } input
        && model.CodesOf(input) is { } codes && codes.Names.Count == choices.Length
            ? [.. codes.Names.OrderBy(code => code.Key).Select(code => code.Value)]
            : choices;
}
