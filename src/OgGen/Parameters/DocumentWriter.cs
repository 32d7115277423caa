using OgGen.Json;

namespace OgGen.Schemas;

/// <summary>Writes a set as a defaults document, with every optional key that ParamTools writes.</summary>
internal static class DocumentWriter
{
    private static readonly (string, string)[] Defaults = [("number_dims", "0"), ("validators", "{}")];

    public static void Write(ParameterSet set, TextWriter json)
    {
        var schema = set.Schema;
        json.Write("{\n  \"schema\": {\n    \"labels\": ");
        json.Write(Section(schema, "labels", label => Complete(LabelMembers(schema, label), Defaults)));
        json.Write(",\n    \"additional_members\": ");
        json.Write(Section(schema, "additional_members", member => Complete(Members(member.Value), Defaults[..1])));
        json.Write(",\n    \"operators\": ");
        json.Write(JsonText.Map(
        [
            ("array_first", ((ParameterValue)schema.ArrayFirst).ToJson()),
            ("label_to_extend", ((ParameterValue)schema.LabelToExtend?.Name).ToJson()),
            ("uses_extend_func", ((ParameterValue)schema.UsesExtendFunc).ToJson()),
        ]));
        json.Write(schema.Header?["indices"] is { } indices ? $",\n    \"indices\": {indices.ToJson()}\n  }}" : "\n  }");
        foreach (var definition in schema.Definitions)
        {
            json.Write($",\n  {JsonText.Quote(definition.Name)}: {{\n");
            foreach (var (name, value) in Complete(ParameterMembers(set, definition), Defaults))
            {
                json.Write($"    {JsonText.Quote(name)}: {value},\n");
            }

            var separator = "\n";
            json.Write("    \"value\": [");
            foreach (var entry in set.Entries(definition.Name))
            {
                json.Write($"{separator}      {entry.ToJson()}");
                separator = ",\n";
            }

            json.Write(separator == "\n" ? "]\n  }" : "\n    ]\n  }");
        }

        json.Write("\n}\n");
    }

    private static string Section(ParameterSchema schema, string key, Func<JsonMember, IEnumerable<(string, string)>> members) =>
        JsonText.Map((schema.Header?[key]?.Members ?? []).Select(member => (member.Name, JsonText.Map(members(member)))));

    private static IEnumerable<(string Name, string Json)> Members(JsonItem item) =>
        item.Members.Select(member => (member.Name, member.Value.ToJson()));

    private static IEnumerable<(string Name, string Json)> Complete(
        IEnumerable<(string Name, string Json)> members, (string Name, string Json)[] defaults) =>
        members.UnionBy(defaults, member => member.Name);

    // The program may have given the label to extend another end.
    private static IEnumerable<(string, string)> LabelMembers(ParameterSchema schema, JsonMember label)
    {
        if (schema.LabelToExtend is not { IsResized: true, Points: { } points } axis || axis.Name != label.Name)
        {
            return Members(label.Value);
        }

        var range = Complete([("max", points[^1].ToJson())], [.. Members(label.Value["validators"]!["range"]!)]);
        return Complete([("validators", JsonText.Map([("range", JsonText.Map(range))]))], [.. Members(label.Value)]);
    }

    private static IEnumerable<(string, string)> ParameterMembers(ParameterSet set, ParameterDefinition definition)
    {
        var isIndexed = set.Indexed[definition.Index];
        (string, string)[] flag = isIndexed == definition.IsIndexed ? [] : [("indexed", ((ParameterValue)isIndexed).ToJson())];
        return flag
            .Concat(definition.Declaration.Members
                .Where(member => member.Name is not ("value" or "validators"))
                .Select(member => (member.Name, member.Value.ToJson())))
            .Concat(definition["validators"] is { } validators ? [("validators", Validators(validators))] : []);
    }

    private static string Validators(JsonItem validators) => JsonText.Map(validators.Members.Select(
        validator => (validator.Name, validator.Name == "when"
            ? JsonText.Map(validator.Value.Members.Select(When))
            : validator.Value.ToJson())));

    private static (string, string) When(JsonMember member) => (member.Name, member.Name switch
    {
        "is" when member.Value.Kind != JsonKind.Map => JsonText.Map([("equal_to", member.Value.ToJson())]),
        "then" or "otherwise" => Validators(member.Value),
        _ => member.Value.ToJson(),
    });
}
