using System.Text.Json;
using OgGen.Macro;

namespace OgGen.Cli.Og;

/// <summary>What the commands that solve a baseline, and perhaps a reform, print alike.</summary>
internal static class ReformText
{
    private const int LongestValue = 48;

    public static IEnumerable<string> Warnings(IEnumerable<string> baseline, IEnumerable<string>? reform) => reform is null
        ? baseline
        : [.. baseline.Select(warning => $"Baseline: {warning}"), .. reform.Select(warning => $"Reform: {warning}")];

    public static void WriteJson(Utf8JsonWriter json, Action<Utf8JsonWriter> baseline, Action<Utf8JsonWriter>? reform)
    {
        json.WriteStartObject();
        json.WritePropertyName("baseline");
        baseline(json);
        if (reform is not null)
        {
            json.WritePropertyName("reform");
            reform(json);
        }

        json.WriteEndObject();
    }

    /// <summary>Lists the parameters whose values differ.</summary>
    public static void WriteChanges(TextWriter text, OgModel baseline, OgModel reform, bool showsOldValues)
    {
        var changes = OgModel.Schema.Parameters
            .Select(parameter => (parameter.Name, Old: ValueOf(baseline, parameter), New: ValueOf(reform, parameter)))
            .Where(change => !change.Old.Equals(change.New)).ToArray();
        text.WriteLine(changes.Length == 0 ? "The reform gives no parameter a new value." : "The reform changes:");
        foreach (var (name, before, after) in changes)
        {
            text.WriteLine($"  {name} {(showsOldValues ? $"from {Brief(before)} " : "")}to {Brief(after)}");
        }
    }

    public static void WriteClosure(TextWriter text, string baseline, string? reform) => text.WriteLine(
        reform is null || reform == baseline
            ? $"Closure: {baseline}"
            : $"Closure in the baseline: {baseline}\nClosure in the reform: {reform}");

    private static ParameterValue ValueOf(OgModel model, ParameterDefinition parameter) =>
        model.Parameters.Entries(parameter.Name) is [var entry, ..] ? entry.Value : default;

    /// <summary>A lone number without its brackets, a short list as it is, and a long one by its shape.</summary>
    private static string Brief(ParameterValue value)
    {
        var (shape, first) = (new List<int>(), value);
        for (; first is { IsList: true, Count: > 0 }; first = first[0])
        {
            shape.Add(first.Count);
        }

        var json = (shape.All(length => length == 1) ? first : value).ToJson();
        return json.Length <= LongestValue ? json : $"{string.Join(" x ", shape)} values";
    }
}
