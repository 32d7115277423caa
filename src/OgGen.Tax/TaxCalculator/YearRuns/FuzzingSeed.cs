using System.Globalization;
using System.Numerics;
using System.Security.Cryptography;
using System.Text;
using OgGen.Json;

namespace OgGen.Tax;

/// <summary>Derives the seed of fuzzing from a request, so that the same request gets the same answer.</summary>
internal static class FuzzingSeed
{
    public static uint Of(IEnumerable<JsonItem?> revisions) =>
        (uint)(revisions.Sum(revision => Hash(Text(revision))) % uint.MaxValue);

    private static long Hash(string text) =>
        (long)(new BigInteger(
            SHA512.HashData(Encoding.UTF8.GetBytes(text)),
            isUnsigned: true,
            isBigEndian: true) % uint.MaxValue);

    // What Python prints for the sorted items of each year's dictionary. A parameter in the list spelling has no year key.
    private static string Text(JsonItem? revision)
    {
        var years =
            from parameter in revision?.Members ?? []
            from entry in parameter.Value.Kind == JsonKind.Map ? parameter.Value.Members : [parameter with { Name = "" }]
            group (parameter.Name, entry.Value) by entry.Name;
        return string.Concat(years.OrderBy(year => year.Key, StringComparer.Ordinal).Select(year =>
            year.Key + string.Concat(year.OrderBy(entry => entry.Name, StringComparer.Ordinal).Select(Entry))));
    }

    // After a name that starts with an underscore, a list holds the values of consecutive years.
    private static string Entry((string Name, JsonItem Value) entry)
    {
        var values = entry.Name.StartsWith('_') && entry.Value.Kind == JsonKind.List ? entry.Value.Items : [entry.Value];
        return $"('{entry.Name}', ({string.Join(", ", values.Select(Printed))}{(values.Count == 1 ? "," : "")}))";
    }

    private static string Printed(JsonItem item) => item.Kind switch
    {
        JsonKind.True => "True",
        JsonKind.False => "False",
        JsonKind.Number =>
            item.TryGetInteger(out var whole) ? whole.ToString(CultureInfo.InvariantCulture) : PythonText.Real(item.Number),
        JsonKind.Text => $"'{item.Text}'",
        JsonKind.List => PythonText.List(item.Items.Select(Printed)),
        JsonKind.Map => $"{{{string.Join(", ", item.Members.Select(member => $"'{member.Name}': {Printed(member.Value)}"))}}}",
        _ => "None",
    };
}
