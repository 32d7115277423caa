using System.Globalization;
using OgGen.Json;

namespace OgGen.Schemas;

/// <summary>What each type accepts. A conversion that fails gives null.</summary>
internal static class Scalars
{
    /// <summary>The names in JSON, in the order of <see cref="ParameterType"/>.</summary>
    public static string[] TypeNames => ["int", "float", "bool", "str", "date"];

    public static string Describe(ParameterType type) => type switch
    {
        ParameterType.Whole => "an integer, written without a point",
        ParameterType.Real => "a finite number",
        ParameterType.Boolean => "true or false",
        ParameterType.Text => "a string",
        _ => "a date written \"YYYY-MM-DD\"",
    };

    /// <summary>A JSON scalar as the type that it is written in.</summary>
    public static ParameterValue Raw(JsonItem item) => item.Kind switch
    {
        JsonKind.Number => item.TryGetInteger(out var whole) ? whole : (ParameterValue)item.Number,
        JsonKind.Text => item.Text,
        JsonKind.True or JsonKind.False => item.Kind == JsonKind.True,
        _ => default(ParameterValue),
    };

    public static ParameterValue As(ParameterType type, ParameterValue raw) => (type, raw.Kind) switch
    {
        (ParameterType.Real, ParameterType.Whole or ParameterType.Real) => Finite(raw.Number),
        (ParameterType.Real, ParameterType.Text) => ParseReal(raw.ToText()),
        (ParameterType.Boolean, ParameterType.Whole or ParameterType.Real) when raw.Number is 0 or 1 => raw.Number == 1,
        (ParameterType.Boolean, ParameterType.Text) => ParseBoolean(raw.ToText()),
        (ParameterType.Date, ParameterType.Text) => ParseDate(raw.ToText()),
        _ => type == raw.Kind ? raw : default,
    };

    /// <summary>As a label's value, an integer may also be written 2.0 or "2".</summary>
    public static ParameterValue AsLabelType(ParameterType type, ParameterValue raw) => (type, raw.Kind) switch
    {
        (ParameterType.Whole, ParameterType.Real) when raw.Number == Math.Floor(raw.Number)
            && Math.Abs(raw.Number) < long.MaxValue => (long)raw.Number,
        (ParameterType.Whole, ParameterType.Text)
            when long.TryParse(raw.ToText(), NumberStyles.Integer, CultureInfo.InvariantCulture, out var whole) => whole,
        _ => As(type, raw),
    };

    /// <summary>The point of the label's grid that a value means.</summary>
    public static ParameterValue AsLabel(ParameterLabel label, ParameterValue raw)
    {
        var value = raw.Kind == label.Type && raw.Kind != ParameterType.Real ? raw : AsLabelType(label.Type, raw);
        if (value.IsNull || label.Points is null)
        {
            return value;
        }

        var position = label.Points.IndexOf(value);
        return position < 0 ? default : label.Points[position];
    }

    public static ParameterValue Finite(double number) =>
        double.IsNaN(number) || double.IsInfinity(number) ? default(ParameterValue) : number;

    private static ParameterValue ParseReal(string text) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var number) ? Finite(number) : default;

    private static ParameterValue ParseBoolean(string text) => text switch
    {
        "1" or "t" or "T" or "true" or "True" or "TRUE" or "y" or "Y" or "yes" or "Yes" or "YES" or "on" or "On" or "ON" => true,
        "0" or "f" or "F" or "false" or "False" or "FALSE" or "n" or "N" or "no" or "No" or "NO" or "off" or "Off" or "OFF" =>
            false,
        _ => default(ParameterValue),
    };

    private static ParameterValue ParseDate(string text) =>
        DateTime.TryParseExact(text, "yyyy-MM-dd", CultureInfo.InvariantCulture, DateTimeStyles.None, out var day)
            && text.Length == 10
            ? ParameterValue.FromDay(day)
            : default;
}
