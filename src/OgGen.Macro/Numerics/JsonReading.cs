using OgGen.Json;

namespace OgGen.Macro;

/// <summary>Takes the expected parts of a user's JSON, and names the place of anything else.</summary>
internal static class JsonReading
{
    public static JsonItem Require(this JsonItem json, string name) =>
        json[name] ?? throw new InputException($"{json.Place}: There is no \"{name}\". This must be an object that has it.");

    public static IReadOnlyList<JsonItem> List(this JsonItem json) =>
        json.Kind == JsonKind.List ? json.Items : throw new InputException($"{json.Place}: A list belongs here, not {json}.");

    public static double[] Numbers(this JsonItem json) => [.. json.List().Select(item =>
        item.Kind == JsonKind.Number
            ? item.Number
            : throw new InputException($"{item.Place}: A number belongs here, not {item}."))];
}
