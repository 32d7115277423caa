using System.Globalization;

namespace OgGen.Tax;

/// <summary>Numbers as Python prints them, for the texts that must equal Tax-Calculator's.</summary>
internal static class PythonText
{
    /// <summary>The shortest digits that read back exactly: <c>1000.0</c>, <c>0.0001</c>, <c>1.5e-05</c>, <c>9e+99</c>.</summary>
    public static string Real(double value)
    {
        // .NET has the same digits and the same lower limit, but changes to an exponent at a power of its own.
        var text = value.ToString("R", CultureInfo.InvariantCulture);
        if (!double.IsFinite(value))
        {
            return double.IsNaN(value) ? "nan" : value > 0 ? "inf" : "-inf";
        }

        if (Math.Abs(value) is >= 1e15 and < 1e17)
        {
            var sign = value < 0 ? "-" : "";
            var digits = text.Split('E')[0].TrimStart('-').Replace(".", "", StringComparison.Ordinal).TrimEnd('0');
            return Math.Abs(value) >= 1e16
                ? $"{sign}{digits.Insert(1, ".").TrimEnd('.')}e+16"
                : $"{sign}{digits.PadRight(16, '0').Insert(16, ".").PadRight(18, '0')}";
        }

        return text.AsSpan().ContainsAny('.', 'E') ? text.Replace('E', 'e') : $"{text}.0";
    }

    public static string Value(double value, ParameterType type) => type switch
    {
        ParameterType.Boolean => value != 0 ? "True" : "False",
        ParameterType.Whole => value.ToString("F0", CultureInfo.InvariantCulture),
        _ => Real(value),
    };

    public static string List(IEnumerable<string> items) => $"[{string.Join(", ", items)}]";
}
