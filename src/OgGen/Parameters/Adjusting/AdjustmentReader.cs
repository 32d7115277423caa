using OgGen.Json;
using OgGen.Schemas;

namespace OgGen;

/// <summary>
/// Turns JSON into value objects, checking names, types and labels and gathering every fault. A model whose files have a spelling
/// of their own reads them with this, and applies the result in a <see cref="ParameterTransaction"/>.
/// </summary>
public sealed class AdjustmentReader(ParameterSchema schema)
{
    private readonly FaultList faults = new();

    /// <summary>
    /// Gives a sentence about a name that the schema lacks, such as what replaced it, or null for the nearest name.
    /// </summary>
    public Func<string, string?>? Hint { get; init; }

    internal FaultList Faults => faults;

    /// <summary>The members of an object; none, and a fault, if it is something else.</summary>
    /// <param name="json">The object.</param>
    /// <param name="what">What to call it, such as "a reform".</param>
    public IReadOnlyList<JsonMember> Members(JsonItem json, string what) =>
        faults.ExpectObject(null, json, what) ? json.Members : [];

    /// <summary>The parameter with a name; null, and a fault, if there is none.</summary>
    public ParameterDefinition? Find(string name, JsonPlace place)
    {
        var definition = schema.Find(name);
        if (definition is null)
        {
            // Looking for near names is slow, and nobody reads so many messages.
            var hint = Hint?.Invoke(name) is { } known ? " " + known : faults.Errors.Count < 100 ? schema.Suggest(name) : "";
            Refuse(name, place, "There is no such parameter." + hint);
        }

        return definition;
    }

    /// <summary>Reads a list of value objects, or a bare value. Those at fault are left out.</summary>
    public IReadOnlyList<ValueObject> ReadValues(ParameterDefinition parameter, JsonItem json) => For(parameter).ReadAll(json);

    /// <summary>
    /// Reads value objects of another type than the parameter's own, such as switches. Faults are filed under its name.
    /// </summary>
    public IReadOnlyList<ValueObject> ReadValues(ParameterDefinition parameter, JsonItem json, ParameterType type) =>
        For(parameter, type, 0).ReadAll(json);

    /// <summary>Reads one value for labels that <see cref="ReadLabel"/> gave; null if it is at fault.</summary>
    public ValueObject? ReadValue(
        ParameterDefinition parameter, JsonItem json, params ReadOnlySpan<(ParameterLabel Label, ParameterValue Value)> labels)
    {
        var key = new ParameterValue[schema.AllLabels.Length];
        foreach (var (label, value) in labels)
        {
            key[label.Index] = schema.AllLabels[label.Index].Require(value);
        }

        return For(parameter).Read(json, key);
    }

    /// <summary>The point of a label's grid that a value means; null, and a fault, if there is none.</summary>
    public ParameterValue ReadLabel(ParameterDefinition parameter, ParameterLabel label, ParameterValue value, JsonPlace place) =>
        For(parameter).ReadLabel(schema.AllLabels[label.Index], value, place);

    /// <summary>Files a fault of the model's own.</summary>
    public void Refuse(string? parameter, JsonPlace place, string message) =>
        faults.Add(FaultKind.Malformed, parameter, place, message);

    /// <summary>Ends the reading.</summary>
    /// <exception cref="ParameterException">There were faults.</exception>
    public void ThrowIfRefused() => ParameterException.ThrowIfAny(faults.Errors);

    private ValueReader For(ParameterDefinition parameter) => For(parameter, parameter.Type, parameter.Dimensions);

    private ValueReader For(ParameterDefinition parameter, ParameterType type, int dimensions) =>
        new(schema.AllLabels, parameter.Name, type, dimensions, faults)
        {
            Axis = schema.LabelToExtend,
            UsedLabels = parameter.UsedLabels,
        };
}
