using OgGen.Json;
using OgGen.Schemas;
using OgGen.Text;

namespace OgGen;

/// <summary>
/// Reads a whole adjustment: new values, changes to single bands, switches of indexing, and the growth of indices.
/// </summary>
/// <param name="schema">The document.</param>
/// <param name="isExtended">Whether a parameter varies along the label to extend.</param>
/// <param name="hasRates">Whether the program supplies rates of growth.</param>
internal sealed class ChangeReader(ParameterSchema schema, Func<ParameterDefinition, bool> isExtended, bool hasRates)
{
    private const string SwitchSuffix = "-indexed";

    // An editor finds the JSON Schema of a file by this key.
    private const string EditorKey = "$schema";

    private readonly AdjustmentReader reader = new(schema);

    public List<(ParameterDefinition Definition, List<ValueObject> Values)> Values { get; } = [];

    public List<(ParameterDefinition Definition, IndexSwitch Switch, JsonPlace Place)> Switches { get; } = [];

    public List<(string Series, int Year, double Growth)> Growth { get; } = [];

    public List<ParameterFault> Remarks { get; } = [];

    /// <exception cref="ParameterException">The adjustment has faults.</exception>
    public ChangeReader Read(Adjustment adjustment)
    {
        foreach (var member in reader.Members(adjustment.Json, "an adjustment"))
        {
            var name = member.Name;
            if (member.Value is { Kind: JsonKind.List, PackedNumbers: null, Items.Count: 0 }
                or { Kind: JsonKind.Map, Members.Count: 0 })
            {
                var what = member.Value.Kind == JsonKind.List ? "list" : "object";
                Remarks.Add(new(name, member.Value.Place, $"An empty {what} changes nothing. Give a value, or remove it."));
            }

            if (schema.Find(name) is { } definition)
            {
                Add(definition, reader.ReadValues(definition, member.Value));
            }
            else if (name.EndsWith(SwitchSuffix, StringComparison.Ordinal)
                && schema.Find(name[..^SwitchSuffix.Length]) is { } switched)
            {
                ReadSwitches(switched, member.Value);
            }
            else if (schema.Indexation.Series.ContainsKey(name))
            {
                var rates = new IndexReader(name, reader.Faults).ReadGrowth(ByYear(member.Value));
                Growth.AddRange(rates.Select(rate => (name, rate.Year, rate.Number)));
            }
            else if (ScheduleOf(name) is { } schedule)
            {
                ReadBandNumber(schedule, member);
            }
            else if (name != EditorKey)
            {
                reader.Find(name, member.Place);
            }
        }

        reader.ThrowIfRefused();
        return this;
    }

    private ParameterDefinition? ScheduleOf(string name) =>
        Array.Find(schema.Definitions, one => one.IsSchedule && name.StartsWith(one.Name + ".", StringComparison.Ordinal));

    // What Adjustment.With writes is a list of value objects. An index has years before the label's first, so they are read here.
    private JsonItem ByYear(JsonItem written) =>
        schema.LabelToExtend is { } axis && written.Kind == JsonKind.List
            && written.Items.All(item => item.Members.Count == 2 && item[axis.Name] is not null && item["value"] is not null)
            ? JsonFile.Parse(JsonText.Map(written.Items.Select(item => (item[axis.Name]!.ToJson(), item["value"]!.ToJson()))))
                .Root
            : written;

    private void Add(ParameterDefinition definition, IReadOnlyList<ValueObject> values)
    {
        if (schema.LabelToExtend is { } axis && !isExtended(definition)
            && values.FirstOrDefault(value => !value[axis].IsNull) is { } dated)
        {
            reader.Refuse(definition.Name, dated.Place, $"This parameter does not vary by {axis}. Leave that label out.");
        }

        if (definition.IsSchedule && Values.Find(known => known.Definition == definition).Values is { } earlier)
        {
            earlier.AddRange(values);
        }
        else
        {
            Values.Add((definition, [.. values]));
        }
    }

    private void ReadBandNumber(ParameterDefinition schedule, JsonMember member)
    {
        var valueKey = Band.ValueKey(schedule.Type);
        if (member.Name[(schedule.Name.Length + 1)..].Split('.') is not [var band, var key]
            || (key != Band.ThresholdKey && key != valueKey))
        {
            reader.Refuse(
                member.Name, member.Place, $"A number in this schedule is {schedule}.BAND.from or {schedule}.BAND.{valueKey}.");
            return;
        }

        var values = reader.ReadValues(schedule, member.Value, ParameterType.Real);
        if (values.FirstOrDefault(value => value.Value.IsNull) is { } empty)
        {
            reader.Refuse(member.Name, empty.Place,
                $"This needs a number. To remove the band, give {schedule} {{{Quoting.Quote(band)}: null}}.");
            return;
        }

        Add(schedule, [.. values.Select(value => value.WithValue(new(schedule.Type, 0, new[] { Edit(value.Value.Number) })))]);

        BandEdit Edit(double number) => key == valueKey ? new(band, null, number) : new(band, number, null);
    }

    private void ReadSwitches(ParameterDefinition definition, JsonItem written)
    {
        var name = definition.Name + SwitchSuffix;
        if (schema.LabelToExtend is not { } axis || !isExtended(definition) || !definition.CanFollowIndex)
        {
            reader.Refuse(name, written.Place, IndexReader.CannotFollow);
            return;
        }

        var byPeriod = ByYear(written);
        var switches = new List<(ParameterDefinition, IndexSwitch Switch, JsonPlace)>();
        foreach (var member in ValueReader.IsByPeriod(byPeriod) ? byPeriod.Members : [])
        {
            if (reader.ReadLabel(definition, axis, member.Name, member.Place) is { IsNull: false } period)
            {
                switches.Add(
                    (definition, new(axis.Points!.IndexOf(period), ReadRule(definition, member.Value)), member.Value.Place));
            }
        }

        if (!ValueReader.IsByPeriod(byPeriod))
        {
            reader.Refuse(name, written.Place,
                $"Give the {axis} from whose amount on this holds, as in {{\"{axis.Points![0].ToBareString()}\": false}}.");
        }

        Switches.AddRange(switches.OrderBy(one => one.Switch.Slot));
    }

    private IndexRule? ReadRule(ParameterDefinition definition, JsonItem item)
    {
        var (name, indices) = (definition.Name + SwitchSuffix, schema.Indexation.Series.Keys);
        var own = (definition.OwnIndex ?? IndexRule.AtSuppliedRates) with { BaseYear = null };
        var flag = Scalars.As(ParameterType.Boolean, Scalars.Raw(item));
        var rule = item.Kind == JsonKind.Map
            ? new IndexReader(name, reader.Faults).ReadRule(item, indices, schema.LabelToExtend, own)
            : flag.Number != 0 ? own
            : null;
        if (item.Kind != JsonKind.Map && flag.IsNull)
        {
            reader.Refuse(name, item.Place,
                $"A switch is true, false, or a rule such as {{\"series\": \"prices\", \"lag\": 1}}, not {item}.");
        }
        else if (rule is { Series: null } && !hasRates)
        {
            var known = IndexReader.Known(indices);
            reader.Refuse(name, item.Place, $"It has no index of its own, so name one, as in {{\"series\": \"NAME\"}}. {known}");
        }

        return rule;
    }
}
