using OgGen.Json;
using OgGen.Text;

namespace OgGen.Schemas;

/// <summary>
/// A member that the header lets parameters carry. Without a type it is Tax-Calculator's <c>compatible_data</c>.
/// </summary>
internal sealed record AdditionalMember(string Name, ParameterType? Type, int Dimensions);

/// <summary>A document's <c>schema</c> member.</summary>
internal sealed record SchemaHeader(
    ParameterLabel[] Labels, AdditionalMember[] AdditionalMembers, ParameterLabel? Axis, bool UsesExtendFunc, bool ArrayFirst)
{
    public IReadOnlyCollection<string> Indices { get; init; } = [];
}

/// <summary>Reads a document's <c>schema</c> member.</summary>
internal static class HeaderReader
{
    // A value must still fit within the limit on nesting, inside its document and its value object.
    private const int MaxDimensions = JsonParser.MaxDepth - 4;

    public static SchemaHeader Read(JsonItem? header, SchemaOptions options, FaultList faults)
    {
        string[] keys = ["labels", "additional_members", "operators", "indices"];
        if (header is not null && !faults.ExpectObject(null, header, "\"schema\"", keys))
        {
            header = null;
        }

        var labels = new List<ParameterLabel>();
        foreach (var declared in Section(header, "labels", null, faults)?.Members ?? [])
        {
            if (new LabelReader(declared, faults).Read(labels.Count) is { } label)
            {
                labels.Add(label);
            }
        }

        var additional = Section(header, "additional_members", null, faults)?.Members ?? [];
        var operators = Section(header, "operators", ["array_first", "label_to_extend", "uses_extend_func"], faults);
        bool IsOn(string key) =>
            operators is not null && faults.Optional(null, operators, key, ParameterType.Boolean).Number != 0;
        var (usesExtendFunc, arrayFirst) = (IsOn("uses_extend_func"), IsOn("array_first"));
        AdditionalMember[] members = [.. additional.Select(member => ReadAdditional(member, faults))];
        var axis = FindAxis(labels, operators, options.LabelToExtend, faults);
        if (faults.Errors.Count == 0 && labels.Find(label => label.Starts is not null && (label != axis || !label.IsYearly
            || labels.Exists(other => other.Name == YearStart.DateKey))) is { } misplaced)
        {
            faults.Add(
                FaultKind.BadDate,
                null,
                header!["labels"]![misplaced.Name]!["starts"]!.Place,
                "\"starts\" belongs on the label to extend, which must be a range of years, and no label may be named \"date\".");
        }

        return new([.. labels], members, axis, options.UsesExtendFunc ?? usesExtendFunc, options.ArrayFirst ?? arrayFirst)
        {
            Indices = IndexReader.ReadAll(header?["indices"], faults).Keys,
        };
    }

    public static int ReadDimensions(string? parameter, JsonItem owner, FaultList faults)
    {
        var dimensions = faults.Optional(parameter, owner, "number_dims", ParameterType.Whole).Number;
        if (dimensions is < 0 or > MaxDimensions)
        {
            faults.Add(
                FaultKind.Malformed,
                parameter,
                owner["number_dims"]!.Place,
                $"\"number_dims\" must be from 0 to {Quoting.Number(MaxDimensions)}.");
            return 0;
        }

        return (int)dimensions;
    }

    private static JsonItem? Section(JsonItem? header, string key, string[]? known, FaultList faults) =>
        header?[key] is { } section && faults.ExpectObject(null, section, $"\"{key}\"", known) ? section : null;

    private static AdditionalMember ReadAdditional(JsonMember declared, FaultList faults)
    {
        var (item, what) = (declared.Value, $"the additional member {Quoting.Quote(declared.Name)}");
        if (!faults.ExpectObject(null, item, what, ["type", "number_dims"]))
        {
            return new(declared.Name, null, 0);
        }

        var type = (ParameterType)(1 + faults.OneOf(
            FaultKind.UnknownType,
            null,
            faults.Require(null, item, "type", what),
            "a type",
            [.. Scalars.TypeNames, "compatible_data"]));
        return new(declared.Name, type is > 0 and <= ParameterType.Date ? type : null, ReadDimensions(null, item, faults));
    }

    private static ParameterLabel? FindAxis(List<ParameterLabel> labels, JsonItem? operators, string? chosen, FaultList faults)
    {
        var written = operators?["label_to_extend"] is { Kind: not JsonKind.Null } item ? item : null;
        var name = chosen
            ?? (written is null
                ? null
                : faults.Optional(null, operators!, "label_to_extend", ParameterType.Text).Reference as string);
        var axis = labels.Find(label => label.Name == name);
        if (name is { Length: > 0 } && axis?.Points is null && faults.Errors.Count == 0)
        {
            var hint = axis is null
                ? NearestName.Suggest(name, labels.Select(label => label.Name))
                : " Give it a range or a choice.";
            var place = chosen is null ? written!.Place : default;
            faults.Add(
                FaultKind.Malformed,
                null,
                place,
                $"The label to extend, {Quoting.Quote(name)}, is not a label with a grid.{hint}");
        }

        return axis?.Points is null ? null : axis;
    }
}
