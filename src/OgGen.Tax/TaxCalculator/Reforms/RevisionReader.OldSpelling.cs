using OgGen.Json;

namespace OgGen.Tax;

// The spelling of Tax-Calculator 0.23: names with a leading _, a list of values for consecutive years, and keys for single
// columns.
internal sealed partial class RevisionReader
{
    public const string OldSwitchSuffix = "_cpi";
    public const string OldOffsetKey = "_cpi_offset";

    private static readonly (string Suffix, string Label, string Choice)[] Columns =
    [
        ("_single", "MARS", "single"), ("_joint", "MARS", "mjoint"), ("_separate", "MARS", "mseparate"),
        ("_headhousehold", "MARS", "headhh"), ("_widow", "MARS", "widow"),
        ("_0kids", "EIC", "0kids"), ("_1kid", "EIC", "1kid"), ("_2kids", "EIC", "2kids"), ("_3+kids", "EIC", "3+kids"),
    ];

    public static IEnumerable<string> ColumnSuffixes => Columns.Select(column => column.Suffix);

    private void ReadOldSpelling(IReadOnlyList<JsonMember> keys)
    {
        var (runs, cells) =
            (new List<(ParameterDefinition, JsonMember)>(), new List<(ParameterDefinition Parameter, ValueObject Value)>());
        foreach (var key in keys.Where(key => !IsEmpty(key)))
        {
            var name = key.Name == OldOffsetKey ? Revision.OffsetName : key.Name[1..];
            var isSwitch = name.EndsWith(OldSwitchSuffix, StringComparison.Ordinal);
            var column = set.Schema.Find(name) is null
                ? Array.Find(Columns, column => name.EndsWith(column.Suffix, StringComparison.Ordinal))
                : default;
            if (reader.Find(
                name[..^(isSwitch ? OldSwitchSuffix.Length : column.Suffix?.Length ?? 0)],
                key.Place) is not { } parameter)
            {
                continue;
            }

            if (key.Value.Kind != JsonKind.Map)
            {
                reader.Refuse(
                    parameter.Name, key.Value.Place, $"In the spelling of 0.23 a key holds an object of years, not {key.Value}.");
            }
            else if (isSwitch)
            {
                ReadSwitches(parameter, key);
            }
            else if (column.Suffix is null)
            {
                runs.Add((parameter, key));
            }
            else
            {
                cells.AddRange(ReadColumn(parameter, key, column.Label, column.Choice).Select(value => (parameter, value)));
            }
        }

        foreach (var same in cells.GroupBy(cell => cell.Parameter, cell => cell.Value))
        {
            revision.Values[same.Key] = CompleteRows(same.Key, same);
        }

        foreach (var (parameter, key) in runs)
        {
            if (cells.Exists(cell => cell.Parameter == parameter))
            {
                revision.Warnings.Add(
                    new(parameter.Name, key.Place, "This key is ignored, as others set single columns of the same parameter."));
            }
            else
            {
                revision.Values[parameter] = ReadRuns(parameter, key.Value);
            }
        }
    }

    private List<ValueObject> ReadRuns(ParameterDefinition parameter, JsonItem years)
    {
        var (values, runs) = (new List<ValueObject>(), ByYear(parameter, years));
        var switches = revision.Switches.GetValueOrDefault(parameter, []);
        foreach (var (start, run) in runs.Where(dated => IsRun(parameter, dated.Value)).OrderBy(dated => dated.Year))
        {
            for (var i = 0; i < run.Items.Count; i++)
            {
                var when = start + i;
                if ((i > 0 && runs.Exists(next => next.Year == when)) || (i > 1 && switches.ContainsKey(when - 1))
                    || reader.ReadLabel(parameter, year, when, run.Items[i].Place).IsNull)
                {
                    break;
                }

                values.AddRange(ReadRow(parameter, when, run.Items[i]));
            }
        }

        return values;
    }

    private IEnumerable<ValueObject> ReadColumn(ParameterDefinition parameter, JsonMember key, string labelName, string choice)
    {
        if (Years.OtherLabel(parameter) is not { } label || label.Name != labelName)
        {
            reader.Refuse(parameter.Name, key.Place, $"This parameter does not vary by {labelName}, so it has no such column.");
            return [];
        }

        return ByYear(parameter, key.Value).Where(dated => IsRun(parameter, dated.Value))
            .Select(dated => reader.ReadValue(parameter, dated.Value.Items[0], (year, dated.Year), (label, choice)))
            .OfType<ValueObject>();
    }

    private bool IsRun(ParameterDefinition parameter, JsonItem run)
    {
        if (run.Items.Count == 0)
        {
            reader.Refuse(
                parameter.Name,
                run.Place,
                $"In the spelling of 0.23 a year holds a list of values, for it and the years after, not {run}.");
        }

        return run.Items.Count > 0;
    }

    /// <summary>Gives the other columns what they would be in each year, under the policy and the rows before.</summary>
    private List<ValueObject> CompleteRows(ParameterDefinition parameter, IEnumerable<ValueObject> cells)
    {
        var (rows, draft, label) = (new List<ValueObject>(), set.BeginTransaction(), Years.OtherLabel(parameter)!);
        foreach (var given in cells.GroupBy(Years.Of).OrderBy(given => given.Key))
        {
            var others = draft.Entries(parameter)
                .Where(entry => Years.Of(entry) == given.Key && given.All(cell => cell[label] != entry[label]));
            ValueObject[] row = [.. given, .. others.Select(entry => entry.WithValue(entry.Value))];
            draft.Set(parameter, row);
            rows.AddRange(row);
        }

        return rows;
    }
}
