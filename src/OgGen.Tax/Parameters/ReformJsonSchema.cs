using System.Globalization;
using System.Text.Json;
using System.Text.Json.Nodes;
using OgGen.Json;

namespace OgGen.Tax;

/// <summary>
/// A JSON Schema (draft 7) of reform files in the year and list spellings, with which editors complete and check them.
/// </summary>
public static class ReformJsonSchema
{
    /// <summary>
    /// The schema for reforms of a policy. It has the literal bounds, but not those that name other parameters.
    /// </summary>
    public static string For(Policy policy)
    {
        var (properties, definitions) = (new JsonObject(), new JsonObject());
        var years = Enumerable.Range(policy.FirstYear, policy.LastYear - policy.FirstYear + 1).ToArray();
        definitions["yearKey"] = OneOf(years.Select(year => year.ToString(CultureInfo.InvariantCulture)));
        definitions["year"] = new JsonObject { ["type"] = "integer", ["minimum"] = years[0], ["maximum"] = years[^1] };
        definitions["switch"] = Spellings(() => new() { ["type"] = "boolean" }, label: null);
        foreach (var parameter in Policy.Schema.Parameters)
        {
            var rules = Policy.Schema.DescribeRules(parameter);
            var spellings = properties[parameter.Name] = Spellings(() => Scalar(parameter), Years.OtherLabel(parameter));
            spellings["title"] = parameter.Title;
            spellings["description"] = $"{parameter.Description}{(rules.Length > 0 ? $" Allowed: {rules}." : "")}".Trim();
            if (Policy.IsIndexable(parameter))
            {
                properties[parameter.Name + RevisionReader.SwitchSuffix] = new JsonObject
                {
                    ["description"] = $"Whether {parameter.Name} grows with "
                        + $"{(Policy.FollowsWages(parameter) ? "wages" : "prices")} from each year on.",
                    ["allOf"] = new JsonArray(Reference("switch")),
                };
            }
        }

        properties["$schema"] = new JsonObject { ["type"] = "string" };
        var names = OneOf(properties.Select(property => property.Key));
        properties["policy"] = new JsonObject { ["$ref"] = "#" };
        return new JsonObject
        {
            ["$schema"] = "http://json-schema.org/draft-07/schema#",
            ["title"] = "A reform of US federal taxes",
            ["allowComments"] = true,
            ["type"] = "object",
            ["properties"] = properties,
            ["if"] = new JsonObject { ["required"] = new JsonArray("policy") },
            ["else"] = new JsonObject { ["propertyNames"] = names },
            ["definitions"] = definitions,
        }.ToJsonString(new JsonSerializerOptions { WriteIndented = true, NewLine = "\n" });
    }

    private static JsonObject Spellings(Func<JsonObject> scalar, ParameterLabel? label)
    {
        var members = new JsonObject { ["year"] = Reference("year"), ["value"] = scalar() };
        var row = scalar();
        if (label is { Grid: { } choices })
        {
            members[label.Name] = OneOf(choices.Select(choice => choice.ToText()));
            row = new()
            {
                ["type"] = new JsonArray("array", "null"),
                ["items"] = row,
                ["minItems"] = choices.Count,
                ["maxItems"] = choices.Count,
            };
        }

        var valueObject = new JsonObject
        {
            ["type"] = "object",
            ["properties"] = members,
            ["required"] = new JsonArray("value"),
            ["additionalProperties"] = false,
        };
        return new()
        {
            ["anyOf"] = new JsonArray(
                new JsonObject { ["type"] = "object", ["propertyNames"] = Reference("yearKey"), ["additionalProperties"] = row },
                new JsonObject { ["type"] = "array", ["items"] = valueObject },
                scalar()),
        };
    }

    private static JsonObject Scalar(ParameterDefinition parameter)
    {
        var type = parameter.Type switch { ParameterType.Boolean => "boolean", ParameterType.Whole => "integer", _ => "number" };
        var scalar = new JsonObject { ["type"] = new JsonArray(type, "null") };
        var range = parameter["validators"]?["range"];
        foreach (var (key, keyword) in new[] { ("min", "minimum"), ("max", "maximum") })
        {
            if (range?[key] is { Kind: JsonKind.Number } bound && range["level"]?.Text != "warn")
            {
                scalar[keyword] = bound.Number;
            }
        }

        return scalar;
    }

    private static JsonObject OneOf(IEnumerable<string> texts) =>
        new() { ["enum"] = new JsonArray([.. texts.Select(text => JsonValue.Create(text))]) };

    private static JsonObject Reference(string definition) => new() { ["$ref"] = $"#/definitions/{definition}" };
}
