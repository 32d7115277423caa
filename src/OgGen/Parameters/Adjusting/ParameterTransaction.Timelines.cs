using OgGen.Json;
using OgGen.Schemas;

namespace OgGen;

// What ParamTools lacks: dates, changes to bands, and changes to indexing. Each builds on the law as it stands at its moment.
public sealed partial class ParameterTransaction
{
    // Each fault is compared with those before it, and nobody reads more than this.
    private const int MostFaults = 100;

    // For each parameter that the adjustment under way has moved like this, the first period that may differ.
    private readonly Dictionary<ParameterDefinition, int> moved = [];
    private Indexation? indexation;

    private static bool IsAmendment(ValueObject value) => value.Day != 0 || value.Value.Reference is BandEdit[];

    private Uprating UpratingOf(ParameterDefinition parameter) => new(
        Schema, parameter, indexation, indexed[parameter.Index], ParameterSet.RateOf(Schema, parameter, Rates));

    private bool NeedsTimeline(ParameterDefinition parameter, IReadOnlyList<ValueObject> values) =>
        values.Any(IsAmendment) || (options.Extend && UpratingOf(parameter).NeedsTimeline(tables[parameter.Index]));

    private void Reindex(ChangeReader changes)
    {
        foreach (var (series, year, growth) in changes.Growth)
        {
            indexation ??= Schema.Indexation;
            indexation = indexation.With(series, indexation.Series[series].With(year, growth, options.Clobber));
        }

        foreach (var (parameter, change, _) in changes.Switches)
        {
            indexation = (indexation ?? Schema.Indexation).With(parameter, change);
            Move(parameter, change.Slot + 1);
        }

        foreach (var parameter in changes.Growth.Count > 0 ? Schema.Definitions : [])
        {
            if (changes.Growth.Exists(rate => UpratingOf(parameter).Follows(rate.Series)))
            {
                Move(parameter, 0);
            }
        }

        foreach (var parameter in moved.Keys)
        {
            var (table, uprating) = (Own(parameter), UpratingOf(parameter));
            var first = changes.Switches.Find(one => one.Definition == parameter);
            foreach (var series in first.Switch is not null && options.Clobber ? table.Series : [])
            {
                new Timeline(series, uprating).ReleaseAfter(first.Switch!.Slot);
            }

            uprating.Fill(table);
            Refuse(parameter, first.Place, uprating.FindGap(table));
        }
    }

    private void SetInOrder(ParameterDefinition parameter, IReadOnlyList<ValueObject> values)
    {
        var (table, uprating) = (Own(parameter), UpratingOf(parameter));
        uprating.Fill(table);
        foreach (var value in values.OrderBy(value => table.SlotOf(value.Key)).ThenBy(value => value.Day))
        {
            if (faults.Errors.Count >= MostFaults)
            {
                break;
            }

            var slot = Math.Max(table.SlotOf(value.Key), 0);
            Move(parameter, slot);
            if (!IsAmendment(value))
            {
                var beforeNull = value.Value.IsNull ? Entries(parameter) : null;
                Write(parameter, [value], table.IsExtended);
                uprating.Fill(table);
                remarks.AddRange(beforeNull is null ? [] : IdleNulls.Find(parameter, [value], beforeNull, Entries(parameter)));
                continue;
            }

            (written[parameter.Index] ??= []).Add(value);
            var addressed = table.Addressed(value);
            var problem = addressed.Count == 0 ? "There is no value with these labels to change." : null;
            foreach (var timeline in addressed.Select(series => new Timeline(series, uprating)))
            {
                if (value.Value.Reference is BandEdit[] edits)
                {
                    problem ??= timeline.Edit(slot, value.Day, edits, options.Clobber);
                }
                else
                {
                    timeline.Set(slot, value.Day, value.Value, options.Clobber);
                }
            }

            Refuse(parameter, value.Place, problem, value.DescribeLabels());
        }

        Refuse(parameter, values.Count > 0 ? values[0].Place : default, uprating.FindGap(table));
    }

    private void Move(ParameterDefinition parameter, int slot) =>
        moved[parameter] = Math.Min(slot, moved.GetValueOrDefault(parameter, slot));

    private void Refuse(ParameterDefinition parameter, JsonPlace place, string? problem, string labels = "")
    {
        if (problem is not null && !faults.Errors.Exists(fault => fault.Parameter == parameter.Name && fault.Message == problem))
        {
            faults.Add(FaultKind.BadValue, parameter.Name, place, problem, labels);
        }
    }
}
