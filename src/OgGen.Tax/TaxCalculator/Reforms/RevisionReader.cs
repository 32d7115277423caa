using OgGen.Json;

namespace OgGen.Tax;

/// <summary>Reads one part of a reform, each key in the year spelling or the list spelling.</summary>
internal sealed partial class RevisionReader
{
    public const string SwitchSuffix = "-indexed";

    private readonly ParameterSet set;
    private readonly ParameterLabel year;
    private readonly AdjustmentReader reader;
    private readonly Revision revision = new();

    private RevisionReader(ParameterSet set, Func<string, string?>? hint)
    {
        (this.set, year) = (set, set.Schema.LabelToExtend!);
        reader = new(set.Schema) { Hint = name => EarlierLayouts.Hint(name, set.Schema, hint) ?? HintAtPlace(name) };
    }

    /// <exception cref="ParameterException">A name, year, shape or type is wrong.</exception>
    public static Revision Read(ReformPart part, ParameterSet set, Func<string, string?>? hint = null)
    {
        var reading = new RevisionReader(set, hint);
        var keys = reading.reader.Members(part.Changes.Json, "a reform");
        reading.revision.Warnings.AddRange(part.Warnings);
        if (part.IsOldSpelling)
        {
            reading.ReadOldSpelling(keys);
        }
        else
        {
            // An editor finds the JSON Schema of reform files by this key.
            foreach (var key in keys.Where(key => key.Name != "$schema"))
            {
                reading.ReadKey(key);
            }
        }

        reading.CheckLabels();
        reading.reader.ThrowIfRefused();
        return reading.revision;
    }

    private static string? HintAtPlace(string name) => name is "consumption" or "growdiff_baseline" or "growdiff_response"
        ? "This belongs in an assumption file, not in a reform."
        : null;

    private void ReadKey(JsonMember key)
    {
        var isSwitch = key.Name.EndsWith(SwitchSuffix, StringComparison.Ordinal);
        if (IsEmpty(key) || reader.Find(isSwitch ? key.Name[..^SwitchSuffix.Length] : key.Name, key.Place) is not { } parameter)
        {
            return;
        }

        if (isSwitch)
        {
            ReadSwitches(parameter, key);
        }
        else if (key.Value.Kind == JsonKind.Map)
        {
            revision.Values[parameter] =
                [.. ByYear(parameter, key.Value).SelectMany(dated => ReadRow(parameter, dated.Year, dated.Value))];
        }
        else if (reader.ReadValues(parameter, key.Value) is var values
            && (values.Count > 0 || parameter.Name != Revision.OffsetName))
        {
            revision.Values[parameter] = values;
        }
    }

    /// <summary>Whether a key holds an empty object. That, like an empty list, draws a warning.</summary>
    private bool IsEmpty(JsonMember key)
    {
        if (key.Value is { Kind: JsonKind.Map, Members.Count: 0 } or { Kind: JsonKind.List, Items.Count: 0 })
        {
            revision.Warnings.Add(new(key.Name, key.Place, "This key is empty, and sets no value. Give it one, or delete it."));
        }

        return key.Value is { Kind: JsonKind.Map, Members.Count: 0 };
    }

    /// <summary>The members of an object of years, leaving out those whose year is at fault.</summary>
    private List<(int Year, JsonItem Value)> ByYear(ParameterDefinition parameter, JsonItem years)
    {
        var dated = new List<(int, JsonItem)>();
        foreach (var member in years.Members)
        {
            if (reader.ReadLabel(parameter, year, member.Name, member.Place) is { IsNull: false } valid)
            {
                dated.Add(((int)valid.ToInt64(), member.Value));
            }
        }

        return dated;
    }

    private IEnumerable<ValueObject> ReadRow(ParameterDefinition parameter, int when, JsonItem row)
    {
        if (Years.OtherLabel(parameter) is not { Grid: { } choices } label)
        {
            return reader.ReadValue(parameter, row, (year, when)) is { } value ? [value] : [];
        }

        if (row.Kind != JsonKind.Null && row.Items.Count != choices.Count)
        {
            var order = string.Join(", ", choices.Select(choice => choice.ToText()));
            reader.Refuse(
                parameter.Name,
                row.Place,
                $"The value must be a list of {choices.Count}, one for each {label} ({order}), not {row}.");
            return [];
        }

        return choices.Select((choice, i) =>
            reader.ReadValue(parameter, row.Kind == JsonKind.Null ? row : row.Items[i], (year, when), (label, choice)))
            .OfType<ValueObject>();
    }

    private void ReadSwitches(ParameterDefinition parameter, JsonMember key)
    {
        if (key.Value is { Kind: JsonKind.List, Items.Count: 0 })
        {
            return;
        }

        if (!Policy.IsIndexable(parameter))
        {
            reader.Refuse(parameter.Name, key.Place, "This parameter cannot be indexed, so it has no switch.");
        }
        else if (key.Value.Kind == JsonKind.Map)
        {
            ByYear(parameter, key.Value).ForEach(dated => AddSwitch(parameter, dated.Year, dated.Value));
        }
        else if (key.Value.Items is [{ Kind: JsonKind.Map }, ..] items)
        {
            // If any is at fault the reform is refused, so the rest need not be matched with what was written.
            var values = reader.ReadValues(parameter, key.Value, ParameterType.Boolean);
            for (var i = 0; i < values.Count && values.Count == items.Count; i++)
            {
                if (values[i].Labels.FirstOrDefault(label => label.Name != year.Name) is { } other)
                {
                    reader.Refuse(parameter.Name, values[i].Place, $"A switch holds for every {other}. Leave that label out.");
                }

                AddSwitch(parameter, Math.Max(Years.Of(values[i]), Years.First), items[i]["value"]!);
            }
        }
        else
        {
            AddSwitch(parameter, Years.First, key.Value);
        }
    }

    private void AddSwitch(ParameterDefinition parameter, int when, JsonItem value)
    {
        if (value is { Kind: JsonKind.True or JsonKind.False } or { Kind: JsonKind.Number, Number: 0 or 1 })
        {
            revision.Switches.TryAdd(parameter, []);
            revision.Switches[parameter][when] = value.Kind == JsonKind.True || value.Number == 1;
        }
        else
        {
            reader.Refuse(parameter.Name, value.Place, $"A switch must be true or false, without quotes, not {value}.");
        }
    }

    private void CheckLabels()
    {
        foreach (var (parameter, values) in revision.Values)
        {
            var needsYear = parameter.Name == Revision.OffsetName || revision.Switches.ContainsKey(parameter);
            foreach (var value in values)
            {
                var when = Years.Of(value);
                var problem = value.Value.IsNull && when <= Years.First
                    ? "null carries on from the year before, so it needs a year after the first."
                    : when > 0 ? null
                    : needsYear ? "Each value must have a year, "
                        + "in the CPI offset and in a parameter whose indexing the reform switches."
                    : value.Labels.Any() && !value.Labels.Any(label => label.Name == Years.OtherLabel(parameter)?.Name)
                        ? $"This parameter does not vary by {string.Join(" or ", value.Labels)}."
                    : null;
                if (problem is not null)
                {
                    reader.Refuse(parameter.Name, value.Place, problem);
                }
            }
        }
    }
}
