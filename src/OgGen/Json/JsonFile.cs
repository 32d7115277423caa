using System.Text;
using OgGen.Text;

namespace OgGen.Json;

/// <summary>
/// A user's JSON, which may hold comments. Its limits are 256 MiB, 16 million values, a million keys and a depth of 64.
/// </summary>
public sealed class JsonFile
{
    private JsonFile(JsonItem root, IReadOnlyList<string> warnings) => (Root, Warnings) = (root, warnings);

    /// <summary>The outermost value.</summary>
    public JsonItem Root { get; }

    /// <summary>What the user should hear of, such as a repeated key, each with its place.</summary>
    public IReadOnlyList<string> Warnings { get; }

    /// <summary>Reads a path or an http(s) address, in any encoding that <see cref="TextFile"/> knows.</summary>
    /// <exception cref="InputException">It cannot be read or is not JSON.</exception>
    public static JsonFile Load(string location, LoadOptions? options = null) => Of(location, TextFile.Load(location, options));

    /// <summary>The same for a file's bytes. Messages call it by <paramref name="name"/>.</summary>
    /// <exception cref="InputException">It is not JSON.</exception>
    public static JsonFile Read(string name, byte[] bytes, LoadOptions? options = null) =>
        Of(name, TextFile.Decode(name, bytes, options ?? new()));

    /// <summary>Reads JSON text. Messages call it by <paramref name="name"/>.</summary>
    /// <exception cref="InputException">It is not JSON.</exception>
    public static JsonFile Parse(string text, string name = "(text)") => Parse(text, name, advice: "");

    private static JsonFile Of(string location, TextFile text)
    {
        var file = Parse(text.Text, location, TextEncoding.IsGuess(text.Encoding)
            ? " The file is not UTF-8, which may be the cause. Save it as UTF-8."
            : "");
        return TextEncoding.IsGuess(text.Encoding) && FirstNotAscii(file.Root) is { } guessed
            ? new(
                file.Root,
                [
                    .. file.Warnings,
                    $"{guessed.Place}: The file is not UTF-8, so {guessed} was read as Windows-1252. Save it as UTF-8.",
                ])
            : file;
    }

    private static JsonFile Parse(string text, string name, string advice)
    {
        var root = JsonParser.Parse(name, text, out var error, out var repeatedKeys)
            ?? throw new InputException($"{error!.Place}: {error.Message}{advice}");
        var warnings = new string[repeatedKeys.Count];
        for (var i = 0; i < warnings.Length; i++)
        {
            warnings[i] = $"{repeatedKeys[i].Place}: {repeatedKeys[i].Message}";
        }

        return new(root, warnings);
    }

    private static JsonItem? FirstNotAscii(JsonItem item) =>
        item.Text is { } text ? (Ascii.IsValid(text) ? null : item)
        : item.PackedNumbers is not null ? null
        : item.Items.Concat(item.Members.Select(member => member.Value))
            .Select(FirstNotAscii)
            .FirstOrDefault(found => found is not null);
}
