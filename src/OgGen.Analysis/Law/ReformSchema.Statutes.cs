using System.Text.Json.Nodes;
using OgGen.Json;

namespace OgGen.Analysis;

// Schedules, indices and dates.
public static partial class ReformSchema
{
    private const string DatePattern = @"^\d{4}-\d{2}-\d{2}$";

    private static JsonObject Date() => new() { ["type"] = "string", ["pattern"] = DatePattern };

    private static string ValueKey(ParameterDefinition schedule) =>
        schedule.Type == ParameterType.RateSchedule ? "rate" : "amount";

    private static JsonObject BandNumber(ParameterDefinition schedule, string key) =>
        Bounded(new() { ["type"] = "number" }, schedule["validators"]?[key]?["range"]);

    /// <summary>All the bands as a list, or changes to some as an object.</summary>
    private static JsonObject Bands(ParameterDefinition schedule)
    {
        var key = ValueKey(schedule);
        var (band, edit) = (Band(), Band());
        band["properties"]!["name"] = BandName();
        band["required"] = new JsonArray("from", key);
        edit["type"] = new JsonArray("object", "null");
        edit["minProperties"] = 1;
        return new()
        {
            ["type"] = new JsonArray("array", "object", "null"),
            ["items"] = band,
            ["propertyNames"] = BandName(),
            ["additionalProperties"] = edit,
        };

        JsonObject Band() => new()
        {
            ["type"] = "object",
            ["properties"] = new JsonObject { ["from"] = BandNumber(schedule, "from"), [key] = BandNumber(schedule, key) },
            ["additionalProperties"] = false,
        };

        static JsonObject BandName() => new() { ["type"] = "string", ["pattern"] = @"^[^\d_.\s][^.\s]*$" };
    }

    /// <summary>A key for each number of each band that the law has in some year.</summary>
    private static void AddBandNumbers(JsonObject properties, LawPart part, ParameterDefinition schedule)
    {
        var bands =
            part.Parameters.Entries(schedule.Name).Where(entry => !entry.Value.IsNull).SelectMany(entry => entry.Value.ToBands());
        foreach (var band in bands.Select(band => band.Name).Distinct())
        {
            foreach (var (key, what) in new[] { ("from", "threshold"), (ValueKey(schedule), ValueKey(schedule)) })
            {
                var spellings = properties[$"{schedule.Name}.{band}.{key}"] =
                    Spellings(() => BandNumber(schedule, key), part, schedule);
                spellings["title"] = $"{schedule.Title}: {what} of the band {band}";
            }
        }
    }

    private static void AddIndices(JsonObject properties, ParameterSchema schema)
    {
        foreach (var index in schema.Indices)
        {
            properties[index] = new JsonObject
            {
                ["description"] = $"The growth of the index {index} from each year on: 0.02 for 2%.",
                ["type"] = "object",
                ["propertyNames"] = new JsonObject { ["pattern"] = @"^\d{1,4}$" },
                ["additionalProperties"] = new JsonObject { ["type"] = "number", ["exclusiveMinimum"] = -1 },
            };
        }
    }

    /// <summary>On, off, or a rule that names one of the law's indices.</summary>
    private static JsonObject Switch(string[] indices) => indices.Length == 0 ? new() { ["type"] = "boolean" } : new()
    {
        ["type"] = new JsonArray("boolean", "object"),
        ["properties"] = new JsonObject
        {
            ["series"] = OneOf(indices),
            ["lag"] = new JsonObject { ["type"] = "integer", ["minimum"] = 0 },
            ["base_year"] = new JsonObject { ["type"] = "integer" },
            ["rounding"] = new JsonObject
            {
                ["type"] = "object",
                ["properties"] = new JsonObject
                {
                    ["step"] = new JsonObject { ["type"] = "number", ["exclusiveMinimum"] = 0 },
                    ["direction"] = OneOf(["nearest", "down", "up"]),
                    ["of"] = OneOf(["amount", "increase"]),
                },
                ["required"] = new JsonArray("step"),
                ["additionalProperties"] = false,
            },
        },
        ["additionalProperties"] = false,
    };

    private static JsonObject Bounded(JsonObject value, JsonItem? range)
    {
        foreach (var (key, keyword) in new[] { ("min", "minimum"), ("max", "maximum") })
        {
            if (range?[key] is { Kind: JsonKind.Number } bound && range["level"]?.Text != "warn")
            {
                value[keyword] = bound.Number;
            }
        }

        return value;
    }
}
