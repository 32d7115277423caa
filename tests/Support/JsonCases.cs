using System.IO.Compression;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace OgGen.Testing;

/// <summary>Reads files of cases with another reader than the product's, and compares with them exactly.</summary>
internal static class JsonCases
{
    public static JsonNode Load(string path)
    {
        using var file = File.OpenRead(path);
        using Stream json = path.EndsWith(".gz", StringComparison.Ordinal)
            ? new GZipStream(file, CompressionMode.Decompress)
            : file;
        return JsonNode.Parse(json)!;
    }

    public static string[] Names(JsonNode? list) =>
        [.. (list?.AsArray() ?? []).Select(name => (string)name!).Order(StringComparer.Ordinal)];

    /// <summary>Runs every case, and fails with the names of all that fail.</summary>
    public static void RunAll(IEnumerable<(string Name, JsonNode Case)> cases, Action<JsonNode> run)
    {
        var outcomes = cases.Select(one => (one.Name, Failure: Record.Exception(() => run(one.Case)))).ToList();
        var failures = outcomes.Where(one => one.Failure is not null)
            .Select(one => $"{one.Name}: {one.Failure!.Message}")
            .ToList();
        Assert.NotEmpty(outcomes);
        Assert.True(failures.Count == 0, $"{failures.Count} of {outcomes.Count} cases fail:\n{string.Join('\n', failures)}");
    }

    /// <summary>
    /// Numbers are equal as 64-bit integers if both are such, and else as doubles. The order of keys means nothing.
    /// </summary>
    public static void AssertEqual(JsonNode? expected, string actualJson, string path)
    {
        if (Difference(expected, JsonNode.Parse(actualJson), path) is { } difference)
        {
            Assert.Fail(difference);
        }
    }

    private static string? Difference(JsonNode? expected, JsonNode? actual, string path) => (expected, actual) switch
    {
        (JsonObject a, JsonObject b) when a.Count == b.Count && a.All(member => b.ContainsKey(member.Key)) =>
            a.Select(member => Difference(member.Value, b[member.Key], $"{path}.{member.Key}"))
                .FirstOrDefault(found => found is not null),
        (JsonArray a, JsonArray b) when a.Count == b.Count =>
            a.Select((item, i) => Difference(item, b[i], $"{path}[{i}]")).FirstOrDefault(found => found is not null),
        (JsonValue a, JsonValue b) when a.GetValueKind() == JsonValueKind.Number && b.GetValueKind() == JsonValueKind.Number
            && (a.TryGetValue<long>(out var x) && b.TryGetValue<long>(out var y) ? x == y : (double)a == (double)b) => null,
        _ when expected?.GetValueKind() != JsonValueKind.Number && JsonNode.DeepEquals(expected, actual) => null,
        _ => $"{path} is {actual?.ToJsonString() ?? "null"}, not {expected?.ToJsonString() ?? "null"}",
    };
}
