using OgGen.Json;
using OgGen.Text;

namespace OgGen.Schemas;

/// <summary>Runs a parameter's validators over value objects or entries, and files what they break.</summary>
internal sealed class Checker(ParameterSchema schema, Judge judge, FaultList faults)
{
    public void CheckWritten(ParameterDefinition definition, EntryTable table, IReadOnlyList<ValueObject> values)
    {
        var validators = definition.Validators(schema);
        foreach (var value in values)
        {
            if (!judge.Passes(validators, value.Key, table.SlotOf(value.Key), value.Value, value.Day))
            {
                judge.Breaches.ForEach(breach => File(definition, value.Place, value.Key, breach, 0));
            }
        }
    }

    /// <summary>
    /// Checks the entries that <paramref name="include"/> picks by series and position, or all. A value that is wrong in one
    /// year is mostly wrong in those after it, so each series reports its first error and its first warning, with a count.
    /// </summary>
    public void CheckEntries(
        ParameterDefinition definition,
        EntryTable table,
        Func<ParameterValue[], JsonPlace> placeOf,
        Func<int, int, bool>? include = null)
    {
        var validators = definition.Validators(schema);
        var broken = new List<(int Slot, Breach Breach)>();
        var isLiteral = Array.TrueForAll(validators, static validator => validator.IsLiteral);
        for (var i = 0; i < table.Series.Count && validators.Length > 0; i++)
        {
            var series = table.Series[i];
            var passed = default(ParameterValue);
            for (var slot = 0; slot < series.Cells.Length; slot++)
            {
                // Most entries repeat the one before, and literal rules would say the same of them.
                ref readonly var value = ref series.Cells[slot].Value;
                if ((isLiteral && value.Kind == passed.Kind && value.Number == passed.Number
                    && value.Reference == passed.Reference)
                    || include?.Invoke(i, slot) == false)
                {
                    continue;
                }

                if (judge.Passes(validators, series.Key, series.HasPeriods ? slot : -1, value))
                {
                    passed = value;
                }
                else
                {
                    broken.AddRange(At(slot));
                }
            }

            foreach (var (slot, day) in series.HasPeriods ? judge.Days : [])
            {
                if (include?.Invoke(i, slot) != false && !IsAmong(broken, slot)
                    && !judge.Passes(validators, series.Key, slot, series.On(slot, day).Value, day))
                {
                    broken.AddRange(From(slot, day));
                }
            }

            if (broken.Count > 0)
            {
                FileFirst(definition, table, series, broken, placeOf);
                broken.Clear();
            }
        }
    }

    private static bool IsAmong(List<(int Slot, Breach Breach)> broken, int slot) =>
        broken.Exists(found => found.Slot == slot && !found.Breach.Warns);

    private IEnumerable<(int, Breach)> At(int slot) => judge.Breaches.Select(breach => (slot, breach));

    private IEnumerable<(int, Breach)> From(int slot, int day) => judge.Breaches.Select(
        breach => (slot, breach with { Message = $"From {YearStart.AsDate(day).ToBareString()}: {breach.Message}" }));

    private void FileFirst(
        ParameterDefinition definition,
        EntryTable table,
        Series series,
        List<(int Slot, Breach Breach)> broken,
        Func<ParameterValue[], JsonPlace> placeOf)
    {
        foreach (var level in broken.GroupBy(found => found.Breach.Warns))
        {
            var slots = level.GroupBy(found => found.Slot, found => found.Breach).OrderBy(slot => slot.Key).ToList();
            var key = table.KeyOf(series, slots[0].Key);
            foreach (var breach in slots[0])
            {
                File(definition, placeOf(key), key, breach, slots.Count - 1);
            }
        }
    }

    private void File(ParameterDefinition definition, JsonPlace place, ParameterValue[] key, Breach breach, int later)
    {
        var more = later == 0 ? ""
            : later == 1 ? " One later entry is also out of bounds."
            : $" {Quoting.Number(later)} later entries are also out of bounds.";
        (breach.Warns ? faults.Warnings : faults.Errors).Add(
            new(definition.Name, place, breach.Message + more)
            {
                Kind = FaultKind.Breach,
                Labels = ValueObject.Describe(schema.AllLabels, key),
            });
    }
}
