using OgGen.Tax;
using static System.FormattableString;

namespace OgGen.Charts.Tc;

/// <summary>The text of a parameter file: every policy parameter's value for the year.</summary>
internal static class TcParameters
{
    // Users compare these files line by line with Tax-Calculator's, so its order is kept. Parameters that it lacks come last.
    private static readonly ParameterElement[][] Parameters = InOrder();

    public static string Text(Calculator side, bool asJson)
    {
        var (law, year) = (side.Law, Invariant($"{side.Year}"));
        var entries = Parameters.Select(elements =>
        {
            var (parameter, values) = (elements[0].Parameter, Array.ConvertAll(elements, element => law[element]));
            return asJson
                ? $"    \"{parameter.Name}\": {{\n        \"{year}\": {Json(values, parameter.Type)}\n    }}"
                : $"{year} {parameter.Name} "
                    + $"{(values is [var value] ? PythonText.Value(value, parameter.Type) : VectorText.Of(values))}\n";
        });
        return asJson ? $"{{\n{string.Join(",\n", entries)}\n}}\n" : string.Concat(entries);
    }

    private static string Json(double[] values, ParameterType type) => values is [var value]
        ? PythonText.Value(value, type).ToLowerInvariant()
        : $"[\n{string.Join(",\n", values.Select(element => $"            {PythonText.Real(element)}"))}\n        ]";

    private static ParameterElement[][] InOrder()
    {
        using var reader = new StreamReader(typeof(TcParameters).Assembly.GetManifestResourceStream("parameter-order.txt")!);
        var names = reader.ReadToEnd().Split(default(char[]), StringSplitOptions.RemoveEmptyEntries);
        return
        [
            .. Law.Elements.GroupBy(element => element.Parameter.Name)
                .OrderBy(parameter => Array.IndexOf(names, parameter.Key) is >= 0 and var position ? position : names.Length)
                .Select(parameter => parameter.ToArray()),
        ];
    }
}
