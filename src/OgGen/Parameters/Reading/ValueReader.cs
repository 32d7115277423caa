using OgGen.Json;
using OgGen.Text;

namespace OgGen.Schemas;

/// <summary>
/// Reads the values that a document or an adjustment gives one parameter, checking their types, depths and labels.
/// </summary>
internal sealed partial class ValueReader(
    ParameterLabel[] labels, string parameter, ParameterType type, int dimensions, FaultList faults)
{
    /// <summary>Whether <c>"_auto": true</c> marks an entry as filled, as it does in a defaults document.</summary>
    public bool KeepsMarks { get; init; }

    /// <summary>A list of value objects, or a bare value. Those at fault are left out.</summary>
    public List<ValueObject> ReadAll(JsonItem item)
    {
        var values = new List<ValueObject>();
        var isList = item.Kind == JsonKind.List && item.PackedNumbers is null && (type >= ParameterType.RateSchedule
            ? BandReader.HoldsValueObjects(item)
            : item.Items.Count == 0 || item.Items[0].Kind == JsonKind.Map);
        foreach (var written in isList ? item.Items : [])
        {
            ReadObject(values, written);
        }

        if (!isList)
        {
            ReadInto(values, item, new ParameterValue[labels.Length], 0, isFilled: false);
        }

        return values;
    }

    /// <summary>A value, which may be null, for labels that are known already.</summary>
    public ValueObject? Read(JsonItem item, ParameterValue[] key, bool isFilled = false)
    {
        if (type >= ParameterType.RateSchedule && item.Kind != JsonKind.Null)
        {
            var bands =
                new BandReader(parameter, type, ValueObject.Describe(labels, key), faults).Read(item, allowsEdits: !KeepsMarks);
            return bands.IsNull ? null : new(labels, key, bands, item.Place, isFilled);
        }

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

    private void ReadObject(List<ValueObject> values, JsonItem item)
    {
        var (before, count) = (faults.Errors.Count, values.Count);
        if (!faults.ExpectObject(parameter, item, "each item of a list of value objects"))
        {
            return;
        }

        var key = new ParameterValue[labels.Length];
        var date = Axis is null || Array.Exists(labels, label => label.Name == YearStart.DateKey)
            ? null
            : item[YearStart.DateKey];
        foreach (var member in item.Members)
        {
            if (member.Name is not ("value" or "_auto") && member.Value != date && FindLabel(member) is { } label)
            {
                key[label.Index] = ReadLabel(label, Scalars.Raw(member.Value), member.Value.Place);
            }
        }

        var day = date is null ? 0 : ReadDate(Scalars.Raw(date), date.Place, key);
        var isFilled = faults.Optional(parameter, item, "_auto", ParameterType.Boolean).Number != 0 && KeepsMarks;
        if (faults.Require(parameter, item, "value", "this value object") is { } written)
        {
            ReadInto(values, written, key, day, isFilled);
        }

        values.RemoveRange(count, faults.Errors.Count == before ? 0 : values.Count - count);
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
