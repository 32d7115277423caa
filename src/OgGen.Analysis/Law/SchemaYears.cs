using OgGen.Json;

namespace OgGen.Analysis;

/// <summary>How a schema's parameters vary in time: along its label to extend, if that counts years.</summary>
internal static class SchemaYears
{
    /// <summary>A value from this on stands for no limit at all.</summary>
    public const double NoLimit = 9e99;

    public static ParameterLabel? YearLabel(this ParameterSchema schema) =>
        (schema.LabelToExtend ?? schema.FindLabel("year")) is { Type: ParameterType.Whole, Grid.Count: > 0 } label ? label : null;

    public static YearRange? Years(this ParameterSchema schema) =>
        schema.YearLabel()?.Grid is { } grid ? new((int)grid[0].ToInt64(), (int)grid[^1].ToInt64()) : null;

    public static bool VariesByYear(this ParameterSchema schema, ParameterDefinition parameter) =>
        schema.YearLabel() is { } year && parameter.Labels.Any(label => label.Name == year.Name);

    /// <summary>The labels besides the year by which a parameter varies.</summary>
    public static ParameterLabel[] OtherLabels(this ParameterSchema schema, ParameterDefinition parameter) =>
        [.. parameter.Labels.Where(label => label.Name != schema.YearLabel()?.Name)];

    /// <summary>Whether a reform may switch a parameter's indexing on and off.</summary>
    public static bool IsIndexable(this ParameterDefinition parameter) =>
        parameter["indexable"] is { } mark ? mark.Kind == JsonKind.True : parameter.IsIndexed;
}
