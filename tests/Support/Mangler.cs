using System.Text.Json.Nodes;

namespace OgGen.Testing;

/// <summary>
/// Spoils JSON at random, the same way for the same seed: mostly in its structure, so that it gets past the parser.
/// </summary>
internal sealed class Mangler(int seed)
{
    private static readonly string[] Oddities =
    [
        "null", "true", "0", "-1", "2.5", "1e308", "-9e99", "9223372036854775807", "2147483648", "2013", "2031", "\"\"",
        "\"default\"", "\"2030-02-30\"",
        "\"2031-01-31\"", "\"class\"", "\"int\"", "\"date\"", "\"str\"", "\"bool\"", "\"warn\"", "[]", "[[]]", "[null]", "[1, 2]",
        "[[1], [2, 3]]", "{}", "[{}]",
        "[{\"value\": null}]", "{\"2020\": null}", "{\"min\": 1, \"max\": 0}", "{\"range\": {\"min\": 0, \"max\": 3}}",
        "{\"choice\": {\"choices\": [1, \"a\"]}}",
    ];

    private static readonly string[] Keys =
        [
            "value", "year", "MARS", "_auto", "member", "members", "indexed", "number_dims", "step", "rounding", "validators",
            "policy", "", "Equals", "2036", "first_code",
        ];

    private readonly Random random = new(seed);

    public T Pick<T>(IReadOnlyList<T> items) => items[random.Next(items.Count)];

    public string Spoil(JsonNode original)
    {
        var root = original.DeepClone();
        for (var edits = random.Next(1, 4); edits > 0; edits--)
        {
            Edit([.. Descendants(root)]);
        }

        var text = root.ToJsonString();
        var at = random.Next(text.Length);
        return random.Next(30) switch
        {
            0 => text[..at],
            1 => text.Remove(at, 1),
            2 => text.Insert(at, Pick(["\"", "/*", "//", ",", "\\u", "\0", "e999", "\uD800"])),
            _ => text,
        };
    }

    private static IEnumerable<JsonNode> Descendants(JsonNode? node) => node switch
    {
        JsonObject members => members.SelectMany(member => Descendants(member.Value)).Append(node),
        JsonArray items => items.SelectMany(Descendants).Append(node),
        _ => node is null ? [] : [node],
    };

    private void Edit(JsonNode[] nodes)
    {
        string[] names = [.. nodes.OfType<JsonObject>().SelectMany(members => members.Select(member => member.Key)), .. Keys];
        var replacement = random.Next(4) switch
        {
            0 => Pick(nodes).DeepClone(),
            1 => JsonValue.Create(Pick(names)),
            _ => JsonNode.Parse(Pick(Oddities)),
        };
        switch (Pick([.. nodes.Where(node => node is not JsonValue)]), random.Next(4))
        {
            case (JsonObject { Count: > 0 } members, 0):
                members.RemoveAt(random.Next(members.Count));
                break;
            case (JsonObject { Count: > 0 } members, 1 or 2):
                members.SetAt(random.Next(members.Count), replacement);
                break;
            case (JsonObject members, _):
                members[Pick(names)] = replacement;
                break;
            case (JsonArray { Count: > 0 } items, 0):
                items.RemoveAt(random.Next(items.Count));
                break;
            case (JsonArray { Count: > 0 } items, 1):
                items[random.Next(items.Count)] = replacement;
                break;
            case (JsonArray items, _):
                items.Add(items.Count > 0 && random.Next(2) == 0 ? Pick([.. items])?.DeepClone() : replacement);
                break;
        }
    }
}
