using System.Globalization;
using System.Text;

namespace OgGen.Json;

/// <summary>Writes pieces of JSON.</summary>
/// <remarks>
/// System.Text.Json cannot give these bytes, on which the keys of a sweep's saved progress depend. It has no one-line form with
/// a space after <c>,</c> and <c>:</c>, and it writes a line feed as <c>\n</c> and escapes in capitals. The generator compiles
/// this file too, and brings no libraries into the compiler.
/// </remarks>
public static class JsonText
{
    /// <summary>A string in quotes, with what JSON or a terminal would take for something else escaped.</summary>
    public static string Quote(string text)
    {
        var json = new StringBuilder(text.Length + 2).Append('"');
        foreach (var c in text)
        {
            _ = c is '"' or '\\' ? json.Append('\\').Append(c)
                : char.IsControl(c) || char.IsSurrogate(c)
                    ? json.Append("\\u").Append(((int)c).ToString("x4", CultureInfo.InvariantCulture))
                : json.Append(c);
        }

        return json.Append('"').ToString();
    }

    /// <summary>An object on one line, from keys and the JSON of their values.</summary>
    public static string Map(IEnumerable<(string Name, string Json)> members) =>
        $"{{{string.Join(", ", members.Select(member => $"{Quote(member.Name)}: {member.Json}"))}}}";

    /// <summary>A list on one line, from the JSON of its items.</summary>
    public static string List(IEnumerable<string> items) => $"[{string.Join(", ", items)}]";
}
