using OgGen.Json;
using OgGen.Text;

namespace OgGen.Schemas;

/// <summary>Reads a defaults document, which may be split over several files.</summary>
internal sealed class SchemaReader
{
    private static readonly string[] TypeNames = [.. Scalars.TypeNames, "rate_schedule", "amount_schedule"];

    private readonly SchemaHeader header;
    private readonly FaultList faults;
    private readonly string[] keys;
    private long cells;

    private SchemaReader(SchemaHeader header, FaultList faults)
    {
        (this.header, this.faults) = (header, faults);
        keys =
        [
            "title", "type", "value", "description", "notes", "number_dims", "validators", "indexed", "member", "rounding",
            "grows", .. header.AdditionalMembers.Select(member => member.Name),
        ];
    }

    /// <summary>Gives a schema even if there are faults, with the parameters that could be made out.</summary>
    public static ParameterSchema Read(IEnumerable<JsonItem> documents, SchemaOptions options, FaultList faults)
    {
        var members = Merge(documents, faults);
        var written = members.Find(member => member.Name == "schema")?.Value;
        var before = faults.Errors.Count;
        var header = HeaderReader.Read(written, options, faults);

        // What is wrong with the labels would be echoed by every value that carries them.
        var reader = new SchemaReader(header, faults.Errors.Count == before ? faults : new());
        var (definitions, unreadable) = (new List<ParameterDefinition>(), new HashSet<string>());
        foreach (var member in members.Where(member => member.Name != "schema"))
        {
            if (reader.ReadParameter(definitions.Count, member) is { } definition)
            {
                definitions.Add(definition);
            }
            else
            {
                unreadable.Add(member.Name);
            }
        }

        var schema = new ParameterSchema(header.Labels, [.. definitions], new(written))
        {
            LabelToExtend = header.Axis,
            UsesExtendFunc = header.UsesExtendFunc,
            ArrayFirst = header.ArrayFirst,
        };
        reader.faults.Unreadable = unreadable;
        definitions.ForEach(definition => definition.Validators(schema, reader.faults));
        CheckIndices(schema, reader.faults);
        return schema;
    }

    /// <summary>Finds indices that have a parameter's name, or lack a year that a parameter needs.</summary>
    public static void CheckIndices(ParameterSchema schema, FaultList faults)
    {
        foreach (var definition in schema.Definitions)
        {
            var problem = schema.Indexation.Series.ContainsKey(definition.Name)
                ? "An index has this name too. Rename one of the two."
                : definition.OwnIndex is null ? null
                : new Uprating(schema, definition, null, isIndexed: true, null).FindGap(definition.Defaults);
            if (problem is not null)
            {
                faults.Add(FaultKind.BadIndexing, definition.Name, definition.Place, problem);
            }
        }
    }

    private static List<JsonMember> Merge(IEnumerable<JsonItem> documents, FaultList faults)
    {
        var (members, seen) = (new List<JsonMember>(), new Dictionary<string, JsonMember>());
        foreach (var member in documents.Where(root => faults.ExpectObject(null, root, "a defaults document"))
            .SelectMany(root => root.Members))
        {
            if (seen.TryGetValue(member.Name, out var first))
            {
                faults.Add(
                    FaultKind.DeclaredTwice,
                    member.Name,
                    member.Place,
                    $"This is also declared at {first.Place}. Keep one of the two.");
            }
            else
            {
                seen.Add(member.Name, member);
                members.Add(member);
            }
        }

        return members;
    }

    private ParameterDefinition? ReadParameter(int index, JsonMember member)
    {
        var (name, item) = (member.Name, member.Value);
        if (!faults.ExpectObject(name, item, "a parameter", keys))
        {
            return null;
        }

        faults.Require(name, item, "title", "the parameter");
        foreach (var key in (string[])["title", "description", "notes", "member"])
        {
            _ = IsAdditional(key) ? default : faults.Optional(name, item, key, ParameterType.Text);
        }

        CheckAdditionalMembers(name, item);
        var type = (ParameterType)(1 + faults.OneOf(
            FaultKind.UnknownType, name, faults.Require(name, item, "type", "the parameter"), "a type", TypeNames));
        var dimensions = HeaderReader.ReadDimensions(name, item, faults);
        var written = faults.Require(name, item, "value", "the parameter");
        if (type == 0)
        {
            return null;
        }

        var values = written is null
            ? []
            : new ValueReader(header.Labels, name, type, dimensions, faults) { KeepsMarks = true, Axis = header.Axis }
                .ReadAll(written);
        var defaults = Tabulate(name, values);
        var ownIndex = ReadIndexing(name, item, type, dimensions, defaults);
        var isIndexed = item["indexed"]?.Kind is not (JsonKind.Null or JsonKind.Map)
            && faults.Optional(name, item, "indexed", ParameterType.Boolean).Number != 0;
        if (isIndexed && header.UsesExtendFunc && defaults.IsExtended && type is not (ParameterType.Real or > ParameterType.Date))
        {
            faults.Add(FaultKind.Malformed, name, item["indexed"]!.Place, "Only a parameter of type float can be indexed.");
        }

        return new(index, name, defaults, Array.FindAll(header.Labels, defaults.Uses), new(item), new(item["validators"]))
        {
            Type = type,
            Dimensions = dimensions,
            IsIndexed = isIndexed || ownIndex is not null,
            OwnIndex = ownIndex,
            Rounding = IsAdditional("rounding") || item["rounding"] is not { } rounding
                ? null
                : new IndexReader(name, faults)
                    .ReadRounding(rounding, dimensions == 0 && type is ParameterType.Real or > ParameterType.Date),
            Place = member.Place,
        };
    }

    private bool IsAdditional(string key) => Array.Exists(header.AdditionalMembers, member => member.Name == key);

    private void CheckAdditionalMembers(string name, JsonItem item)
    {
        foreach (var member in header.AdditionalMembers)
        {
            if (item[member.Name] is not { Kind: not JsonKind.Null } written)
            {
                continue;
            }

            string[] dataSets = ["puf", "cps", "tmd"];
            if (member.Type is { } type)
            {
                var own = new FaultList();
                new ValueReader([], name, type, member.Dimensions, own).Read(written, []);
                own.Errors.ForEach(fault =>
                    faults.Add(FaultKind.Malformed, name, fault.Place, $"In {Quoting.Quote(member.Name)}: {fault.Message}"));
            }
            else if (faults.ExpectObject(name, written, Quoting.Quote(member.Name), dataSets))
            {
                Array.ForEach(dataSets, key => faults.Optional(name, written, key, ParameterType.Boolean));
            }
        }
    }

    private EntryTable Tabulate(string name, List<ValueObject> values)
    {
        var table = new EntryTable(header.Axis);
        var isExtended = header.Axis is { } axis && values.Exists(value => !value[axis].IsNull);
        foreach (var value in values)
        {
            if (isExtended && cells + ((table.Series.Count + 1L) * header.Axis!.Points!.Length) > EntryTable.MaxCells)
            {
                faults.Add(FaultKind.BadValue, name, value.Place, EntryTable.TooManyCells);
                break;
            }

            if (isExtended && value.Value.IsNull)
            {
                faults.Add(
                    FaultKind.BadValue,
                    name,
                    value.Place,
                    "A parameter that is extended cannot have a null default.",
                    value.DescribeLabels());
            }
            else if (!table.Add(value))
            {
                var message = "An earlier value has the same labels. Remove one of the two.";
                (header.ArrayFirst ? faults.Errors : faults.Warnings)
                    .Add(new(name, value.Place, message) { Kind = FaultKind.BadValue, Labels = value.DescribeLabels() });
            }
        }

        foreach (var series in table.Series.Where(series => series.Dated.Length > 0))
        {
            if (series.First() is var first && (first < 0 || first > series.Dated[0].Slot))
            {
                var dated = values.Find(value => value.Day == series.Dated[0].Day)!;
                var message =
                    $"Nothing is in force before this date. Give a value for the start of its {header.Axis}, or earlier.";
                faults.Add(FaultKind.BadDate, name, dated.Place, message, dated.DescribeLabels());
            }
        }

        cells += isExtended ? (long)table.Series.Count * header.Axis!.Points!.Length : 0;
        return table;
    }

    private IndexRule? ReadIndexing(string name, JsonItem item, ParameterType type, int dimensions, EntryTable defaults)
    {
        var isSchedule = type >= ParameterType.RateSchedule;
        if (isSchedule && dimensions > 0)
        {
            faults.Add(
                FaultKind.BadSchedule, name, item["number_dims"]!.Place, "A schedule cannot have dimensions. Use a label.");
        }

        if (item["grows"] is { } grows && !IsAdditional("grows")
            && faults.OneOf(FaultKind.BadSchedule, name, grows, "what can grow", "both", "thresholds", "amounts") >= 0
            && type != ParameterType.AmountSchedule)
        {
            faults.Add(FaultKind.BadSchedule, name, grows.Place, "Only an amount_schedule can say what \"grows\".");
        }

        if (item["indexed"] is not { Kind: JsonKind.Map } rule)
        {
            return null;
        }

        if (defaults.IsExtended && (isSchedule || (type == ParameterType.Real && dimensions == 0)))
        {
            return new IndexReader(name, faults).ReadRule(rule, header.Indices, header.Axis);
        }

        faults.Add(FaultKind.BadIndexing, name, rule.Place, IndexReader.CannotFollow);
        return null;
    }
}
