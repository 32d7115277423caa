using OgGen.Json;
using OgGen.Text;

namespace OgGen.Schemas;

/// <summary>
/// Reads the values that a document or an adjustment gives one parameter, checking their types, depths and labels.
/// </summary>
internal sealed class ValueReader(ParameterLabel[] labels, string parameter, ParameterType type, int dimensions, FaultList faults)
{
    /// <summary>Whether <c>"_auto": true</c> marks an entry as filled, as it does in a defaults document.</summary>
    public bool KeepsMarks { get; init; }

    /// <summary>A list of value objects, or a bare value. Those at fault are left out.</summary>
    public List<ValueObject> ReadAll(JsonItem item)
    {
        var values = new List<ValueObject>();
        var isList = item.Kind == JsonKind.List && item.PackedNumbers is null
            && (item.Items.Count == 0 || item.Items[0].Kind == JsonKind.Map);
        foreach (var written in isList ? item.Items : [item])
        {
            if ((isList ? ReadObject(written) : Read(written, new ParameterValue[labels.Length])) is { } value)
            {
                values.Add(value);
            }
        }

        return values;
    }

    /// <summary>A value, which may be null, for labels that are known already.</summary>
    public ValueObject? Read(JsonItem item, ParameterValue[] key, bool isFilled = false)
    {
        JsonItem? culprit = null;
        var value = item.Kind == JsonKind.Null ? default : Convert(item, dimensions, ref culprit);
        if (culprit is null)
        {
            return new(labels, key, value, item.Place, isFilled);
        }

        var wanted = dimensions switch
        {
            0 => Scalars.Describe(type),
            1 => $"a list in which each item is {Scalars.Describe(type)}",
            _ => $"lists nested {Quoting.Number(dimensions)} deep in which each item is {Scalars.Describe(type)}",
        };
        var found = culprit == item ? $"not {item}" : $"but it holds {culprit}";
        faults.Add(FaultKind.BadValue, parameter, culprit.Place, $"The value must be {wanted}, {found}.", ValueObject.Describe(
            labels, key));
        return null;
    }

    /// <summary>A label's value, or null if it is at fault.</summary>
    public ParameterValue ReadLabel(ParameterLabel label, ParameterValue raw, JsonPlace place)
    {
        var value = Scalars.AsLabel(label, raw);
        if (value.IsNull)
        {
            var found = raw.IsNull ? "" : $", not {raw}";
            var hint = label is { IsChoice: true, Type: ParameterType.Text } && raw.Reference is string text
                ? NearestName.Suggest(text, label.Points!.Select(choice => choice.ToText()))
                : "";
            faults.Add(
                FaultKind.BadValue,
                parameter,
                place,
                $"The {Quoting.OneLine(label.Name, 80)} must be {label.Allowed()}{found}.{hint}");
        }

        return value;
    }

    private ValueObject? ReadObject(JsonItem item)
    {
        var before = faults.Errors.Count;
        if (!faults.ExpectObject(parameter, item, "each item of a list of value objects"))
        {
            return null;
        }

        var key = new ParameterValue[labels.Length];
        foreach (var member in item.Members)
        {
            if (member.Name is not ("value" or "_auto") && FindLabel(member) is { } label)
            {
                key[label.Index] = ReadLabel(label, Scalars.Raw(member.Value), member.Value.Place);
            }
        }

        var isFilled = faults.Optional(parameter, item, "_auto", ParameterType.Boolean).Number != 0 && KeepsMarks;
        var value = faults.Require(parameter, item, "value", "this value object") is { } written
            ? Read(written, key, isFilled)
            : null;
        return faults.Errors.Count == before ? value : null;
    }

    private ParameterLabel? FindLabel(JsonMember member)
    {
        foreach (var label in labels)
        {
            if (label.Name == member.Name)
            {
                return label;
            }
        }

        string[] known = [.. labels.Select(label => label.Name), "value"];
        var hint = NearestName.Suggest(member.Name, known) is { Length: > 0 } nearest
            ? nearest
            : $" The keys are {string.Join(", ", known)}.";
        faults.Add(FaultKind.UnknownKey, parameter, member.Place, $"{Quoting.Quote(member.Name)} is not a label.{hint}");
        return null;
    }

    private ParameterValue Convert(JsonItem item, int depth, ref JsonItem? culprit)
    {
        if (depth == 0 || item.Kind != JsonKind.List)
        {
            var scalar = depth > 0 ? default
                : type == ParameterType.Real && item.Kind == JsonKind.Number ? Scalars.Finite(item.Number)
                : Scalars.As(type, Scalars.Raw(item));
            culprit ??= scalar.IsNull ? item : null;
            return scalar;
        }

        if (depth == 1 && type == ParameterType.Real)
        {
            return ParameterValue.WrapReals(ConvertReals(item, ref culprit));
        }

        var items = new ParameterValue[item.Items.Count];
        for (var i = 0; i < items.Length && culprit is null; i++)
        {
            items[i] = Convert(item.Items[i], depth - 1, ref culprit);
        }

        return ParameterValue.Wrap(items);
    }

    private double[] ConvertReals(JsonItem item, ref JsonItem? culprit)
    {
        if (item.PackedNumbers is { } packed && !Array.Exists(packed, double.IsInfinity))
        {
            return packed;
        }

        var reals = new double[item.Items.Count];
        for (var i = 0; i < reals.Length && culprit is null; i++)
        {
            reals[i] = Convert(item.Items[i], 0, ref culprit).Number;
        }

        return reals;
    }
}
