using OgGen.Json;
using OgGen.Schemas;
using OgGen.Text;

namespace OgGen;

/// <summary>A value with the labels that say where it applies: an entry of a parameter, or a piece of an adjustment.</summary>
public sealed class ValueObject
{
    /// <summary>A value for each of the schema's labels; null where the label is absent.</summary>
    internal readonly ParameterValue[] Key;

    private readonly ParameterLabel[] declared;

    internal ValueObject(
        ParameterLabel[] declared, ParameterValue[] key, ParameterValue value, JsonPlace place = default, bool isFilled = false)
    {
        this.declared = declared;
        Key = key;
        Value = value;
        Place = place;
        IsFilled = isFilled;
    }

    /// <summary>The value. In an adjustment, null deletes.</summary>
    public ParameterValue Value { get; }

    /// <summary>Whether it was worked out from another entry, not stated.</summary>
    public bool IsFilled { get; }

    /// <summary>Where the value was written, if it comes from an adjustment's file.</summary>
    public JsonPlace Place { get; }

#if NET
    /// <summary>The day on which it takes effect, if that is after the first of its year.</summary>
    public DateOnly? Date => Day == 0 ? null : DateOnly.FromDayNumber(Day);
#endif

    /// <summary>The number of that day, or 0.</summary>
    internal int Day { get; private init; }

    /// <summary>The labels that it carries, in the order of their declaration.</summary>
    public IEnumerable<ParameterLabel> Labels => declared.Where(label => !Key[label.Index].IsNull);

    /// <summary>Its value of a label, which is null if it does not carry the label.</summary>
    public ParameterValue this[ParameterLabel label] => Key[label.Index];

    /// <summary>Its value of a label, which is null if it does not carry the label.</summary>
    public ParameterValue this[string label] =>
        Array.Find(declared, known => known.Name == label) is { } found ? this[found] : default;

    /// <summary>A copy with another value and mark.</summary>
    public ValueObject WithValue(ParameterValue value, bool isFilled = false) =>
        new(declared, Key, value, Place, isFilled) { Day = Day };

    /// <summary>A copy with another value of one label.</summary>
    /// <exception cref="InputException">The label does not take the value.</exception>
    public ValueObject WithLabel(ParameterLabel label, ParameterValue value)
    {
        var key = (ParameterValue[])Key.Clone();
        key[label.Index] = declared[label.Index].Require(value);
        return new(declared, key, Value, Place, IsFilled) { Day = declared[label.Index].Starts is null ? Day : 0 };
    }

    /// <summary>The value object as JSON, without its mark.</summary>
    public string ToJson() =>
        JsonText.Map([.. Labels.Select(Member), ("value", Value.ToJson())]);

    /// <inheritdoc/>
    public override string ToString() => ToJson();

    /// <summary>Labels as they follow a name in a message: <c>[year=2026, MARS=single]</c>, or nothing.</summary>
    internal static string Describe(ParameterLabel[] declared, ParameterValue[] key)
    {
        var parts = declared.Where(label => !key[label.Index].IsNull)
            .Select(label => $"{Quoting.OneLine(label.Name, 80)}={key[label.Index].ToBareString()}");
        return string.Join(", ", parts) is { Length: > 0 } text ? $"[{text}]" : "";
    }

    internal string DescribeLabels() => Describe(declared, Key);

    internal ValueObject On(int day) => new(declared, Key, Value, Place, IsFilled) { Day = day };

    private (string, string) Member(ParameterLabel label) => Day != 0 && label.Starts is not null
        ? (YearStart.DateKey, YearStart.AsDate(Day).ToJson())
        : (label.Name, this[label].ToJson());
}
