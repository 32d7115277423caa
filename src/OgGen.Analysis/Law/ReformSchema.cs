using System.Globalization;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace OgGen.Analysis;

/// <summary>A JSON Schema (draft 7) of a model's reform files, with which editors complete and check them.</summary>
public static partial class ReformSchema
{
    /// <summary>The schema for reforms of a law. It has the literal bounds, but not those that name other parameters.</summary>
    /// <param name="law">The law.</param>
    /// <param name="subject">What it is the law of.</param>
    public static string For(Legislation law, string subject)
    {
        var (properties, definitions) = (new JsonObject(), new JsonObject());
        if (law.Years is { } years)
        {
            definitions["yearKey"] = OneOf(
                Enumerable.Range(years.First, years.Count).Select(year => year.ToString(CultureInfo.InvariantCulture)));
            definitions["year"] = new JsonObject { ["type"] = "integer", ["minimum"] = years.First, ["maximum"] = years.Last };
            var label = law.Parts.Select(part => part.Schema.YearLabel()).First(year => year is not null);
            definitions["switch"] = Spellings(() => Switch([.. law.Parts.SelectMany(part => part.Schema.Indices)]), label, []);
        }

        foreach (var parameter in law.Parameters)
        {
            Add(properties, law.PartOf(parameter), parameter);
        }

        foreach (var part in law.Parts.Where(part => part.IsReformable))
        {
            AddIndices(properties, part.Schema);
        }

        properties[ReformFiles.SchemaKey] = new JsonObject { ["type"] = "string" };
        var root = new JsonObject
        {
            ["$schema"] = "http://json-schema.org/draft-07/schema#",
            ["title"] = $"A reform of {Vocabulary.Inside(subject)}",
            ["allowComments"] = true,
            ["type"] = "object",
            ["properties"] = properties,
        };
        var names = OneOf(properties.Select(property => property.Key));
        if (law.Parts.Count > 0 && law.Parts[0].Wrapper is { } wrapper)
        {
            properties[wrapper] = new JsonObject { ["$ref"] = "#" };
            root["if"] = new JsonObject { ["required"] = new JsonArray(wrapper) };
            root["else"] = new JsonObject { ["propertyNames"] = names };
        }
        else
        {
            root["propertyNames"] = names;
        }

        root["definitions"] = definitions;
        return root.ToJsonString(new JsonSerializerOptions { WriteIndented = true, NewLine = "\n" });
    }

    private static void Add(JsonObject properties, LawPart part, ParameterDefinition parameter)
    {
        var (rules, year) = (part.Schema.DescribeRules(parameter), part.Schema.VariesByYear(parameter));
        var spellings = properties[parameter.Name] =
            Spellings(() => parameter.IsSchedule ? Bands(parameter) : Value(parameter), part, parameter);
        spellings["title"] = parameter.Title;
        spellings["description"] = $"{parameter.Description}{(rules.Length > 0 ? $" Allowed: {rules}." : "")}".Trim();
        if (parameter.IsSchedule)
        {
            AddBandNumbers(properties, part, parameter);
        }

        var canFollowIndex = parameter is { IsSchedule: true } or { Type: ParameterType.Real, Dimensions: 0 };
        if (year && (parameter.IsIndexable() || (canFollowIndex && part.Schema.Indices.Count > 0)))
        {
            properties[parameter.Name + ReformFiles.SwitchSuffix] = new JsonObject
            {
                ["description"] = $"Whether {parameter.Name} grows with {part.IndexOf(parameter)} from each year on.",
                ["allOf"] = new JsonArray(Reference("switch")),
            };
        }
    }

    private static JsonObject Spellings(Func<JsonObject> value, LawPart part, ParameterDefinition parameter) => Spellings(
        value,
        part.Schema.VariesByYear(parameter) ? part.Schema.YearLabel() : null,
        part.Schema.OtherLabels(parameter),
        part.Schema.HasDates);

    private static JsonObject Spellings(
        Func<JsonObject> value, ParameterLabel? year, ParameterLabel[] labels, bool hasDates = false)
    {
        var members = year is null ? [] : new JsonObject { [year.Name] = Reference("year") };
        var period = hasDates ? new JsonObject { ["anyOf"] = new JsonArray(Reference("yearKey"), Date()) } : Reference("yearKey");
        if (hasDates && year is not null)
        {
            members["date"] = Date();
        }

        members["value"] = value();
        var row = value();
        foreach (var label in Enumerable.Reverse(labels))
        {
            members[label.Name] = label.Grid is { } grid
                ? new JsonObject { ["enum"] = new JsonArray([.. grid.Select(choice => JsonNode.Parse(choice.ToJson()))]) }
                : [];
            row = new()
            {
                ["type"] = new JsonArray("array", "null"),
                ["items"] = row,
                ["minItems"] = label.Grid?.Count ?? 0,
                ["maxItems"] = label.Grid?.Count ?? 0,
            };
        }

        var valueObject = new JsonObject
        {
            ["type"] = "object",
            ["properties"] = members,
            ["required"] = new JsonArray("value"),
            ["additionalProperties"] = false,
        };
        JsonArray spellings = year is null ? [] : new(
            new JsonObject { ["type"] = "object", ["propertyNames"] = period, ["additionalProperties"] = row });
        spellings.Add(new JsonObject { ["type"] = "array", ["items"] = valueObject });
        spellings.Add(value());
        return new() { ["anyOf"] = spellings };
    }

    private static JsonObject Value(ParameterDefinition parameter)
    {
        var type = parameter.Type switch
        {
            ParameterType.Boolean => "boolean",
            ParameterType.Whole => "integer",
            ParameterType.Real => "number",
            _ => "string",
        };
        var value = Bounded(new() { ["type"] = new JsonArray(type, "null") }, parameter["validators"]?["range"]);
        for (var depth = 0; depth < parameter.Dimensions; depth++)
        {
            value = new() { ["type"] = new JsonArray("array", "null"), ["items"] = value };
        }

        return value;
    }

    private static JsonObject OneOf(IEnumerable<string> texts) =>
        new() { ["enum"] = new JsonArray([.. texts.Select(text => JsonValue.Create(text))]) };

    private static JsonObject Reference(string definition) => new() { ["$ref"] = $"#/definitions/{definition}" };
}
