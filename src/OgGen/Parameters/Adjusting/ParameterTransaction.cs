using OgGen.Json;
using OgGen.Schemas;

namespace OgGen;

/// <summary>
/// Changes that stand or fall together. Bounds that name other parameters are checked only by <see cref="Commit"/>, on every
/// entry. The set that it began from never changes. After a refusal the transaction is over. It is for one thread.
/// </summary>
public sealed partial class ParameterTransaction
{
    private readonly ParameterSet start;
    private readonly AdjustOptions options;
    private readonly EntryTable[] tables;
    private readonly bool[] indexed;
    private readonly List<ValueObject>?[] written;
    private readonly FaultList faults = new();
    private readonly List<ParameterFault> remarks = [];
    private bool isOver;

    internal ParameterTransaction(ParameterSet start, AdjustOptions? options)
    {
        (this.start, this.options, Rates) = (start, options ?? new(), start.Rates);
        tables = (EntryTable[])start.Tables.Clone();
        indexation = start.Indexation;
        indexed = (bool[])start.Indexed.Clone();
        written = new List<ValueObject>?[tables.Length];
    }

    private ParameterSchema Schema => start.Schema;

    /// <summary>Applies an adjustment, checking its types, its labels and its literal bounds.</summary>
    /// <exception cref="ParameterException">It is refused.</exception>
    public ParameterTransaction Adjust(Adjustment adjustment)
    {
        Apply(adjustment, new(Schema.AllLabels, tables) { LiteralsOnly = true });
        return this;
    }

    /// <summary>Checks every entry of every parameter against all its validators, and gives the result.</summary>
    /// <exception cref="ParameterException">Some entry fails.</exception>
    public ParameterSet Commit()
    {
        ThrowIfOver();
        ParameterFault[] earlier = [.. faults.Warnings];
        faults.Warnings.Clear();
        var checker = new Checker(Schema, new(Schema.AllLabels, tables), faults);
        foreach (var definition in Schema.Definitions)
        {
            checker.CheckEntries(definition, tables[definition.Index], key => PlaceOf(definition, key));
        }

        var lasting = faults.Warnings.Select(warning => warning.Parameter).ToHashSet();
        faults.Warnings.AddRange(earlier.Where(warning => !lasting.Contains(warning.Parameter)));
        return Finish();
    }

    /// <summary>Applies one adjustment outside any transaction: only the parameters that it names are checked.</summary>
    internal ParameterSet AdjustAlone(Adjustment adjustment)
    {
        Apply(adjustment, new(Schema.AllLabels, tables) { Before = start.Tables });
        return Finish();
    }

    /// <summary>Fills every parameter that uses a label along it, and checks what was filled.</summary>
    internal ParameterSet FillAlong(ParameterLabel label)
    {
        var filled = new List<(ParameterDefinition Definition, List<ValueObject> Entries)>();
        var cells = 0L;
        foreach (var definition in Schema.Definitions.Where(definition => tables[definition.Index].Uses(label)))
        {
            if (tables[definition.Index].HasDates)
            {
                throw new InputException(
                    $"{definition} has values that take effect on dates, so it cannot be filled along {label}.");
            }

            var along = new EntryTable(label);
            foreach (var entry in tables[definition.Index].Entries(Schema.AllLabels))
            {
                RequireRoom(definition, entry.Place, cells + ((along.Series.Count + 1L) * label.Points!.Length));
                along.Add(entry);
            }

            cells += (long)along.Series.Count * label.Points!.Length;
            ParameterSet.Fill(along, definition, Grows(definition) ? Rates : null);
            var entries = along.Entries(Schema.AllLabels);
            var table = tables[definition.Index] = new(Schema.LabelToExtend);
            entries.ForEach(entry => table.Add(entry));
            filled.Add((definition, entries.FindAll(entry => entry.IsFilled)));
        }

        var checker = new Checker(Schema, new(Schema.AllLabels, tables), faults);
        filled.ForEach(one => checker.CheckWritten(one.Definition, tables[one.Definition.Index], one.Entries));
        return Finish();
    }

    private void Apply(Adjustment adjustment, Judge judge)
    {
        ThrowIfOver();
        isOver = true;
        var read = new ChangeReader(Schema, IsExtended, Schema.UsesExtendFunc && Rates is not null).Read(adjustment);
        isOver = false;
        remarks.AddRange([.. read.Remarks, .. adjustment.Warnings]);

        moved.Clear();
        Reindex(read);
        var (changes, gaps) = (new List<(ParameterDefinition Definition, List<ValueObject> Values)>(), new List<bool[][]?>());
        foreach (var (definition, values) in read.Values)
        {
            if (NeedsTimeline(definition, values))
            {
                SetInOrder(definition, values);
                continue;
            }

            var extends = options.Extend && IsExtended(definition);
            changes.Add((definition, values));
            var beforeNulls = values.Any(value => value.Value.IsNull) ? Entries(definition) : null;
            Write(definition, values, extends);
            gaps.Add(
                extends
                    ?
                    [
                        .. tables[definition.Index].Series.Select(
                            series => Array.ConvertAll(series.Cells, cell => cell.Mark == Mark.Absent)),
                    ]
                    : null);
            if (extends)
            {
                Fill(definition);
            }

            if (beforeNulls is not null)
            {
                remarks.AddRange(IdleNulls.Find(definition, values, beforeNulls, Entries(definition)));
            }
        }

        var checker = new Checker(Schema, judge, faults);
        changes.ForEach(change => checker.CheckWritten(change.Definition, tables[change.Definition.Index], change.Values));
        foreach (var (definition, first) in moved)
        {
            checker.CheckEntries(
                definition, tables[definition.Index], key => PlaceOf(definition, key), (_, slot) => slot >= first);
        }

        EndRound(countsWarnings: false);

        // What is filled from a value that drew a warning would only repeat it.
        ParameterFault[] warned = [.. faults.Warnings];
        foreach (var ((definition, _), wasAbsent) in changes.Zip(gaps).Where(change => change.Second is not null))
        {
            checker.CheckEntries(definition, tables[definition.Index], key =>
                PlaceOf(definition, key), (series, slot) => wasAbsent![series][slot]);
        }

        var names = warned.Select(warning => warning.Parameter).ToHashSet();
        ParameterFault[] fresh = [.. faults.Warnings.Skip(warned.Length).Where(warning => !names.Contains(warning.Parameter))];
        faults.Warnings.Clear();
        faults.Warnings.AddRange([.. warned, .. fresh]);
        EndRound(countsWarnings: true);
    }

    private bool IsExtended(ParameterDefinition definition) =>
        tables[definition.Index].IsExtended || definition.Defaults.IsExtended;

    private void EndRound(bool countsWarnings)
    {
        var refusing = options.AllowWarnings || (!countsWarnings && faults.Errors.Count == 0)
            ? faults.Errors
            : [.. faults.Errors, .. faults.Warnings];
        isOver |= refusing.Count > 0;
        ParameterException.ThrowIfAny(refusing);
    }

    private ParameterSet Finish()
    {
        EndRound(countsWarnings: true);
        isOver = true;
        return start.With(tables, indexed, Rates, [.. remarks, .. faults.Warnings], indexation);
    }

    private void ThrowIfOver()
    {
        if (isOver)
        {
            throw new InvalidOperationException("The transaction has been committed or refused. Begin another.");
        }
    }

    private void RequireRoom(ParameterDefinition definition, JsonPlace place, long cells)
    {
        if (cells > EntryTable.MaxCells)
        {
            faults.Add(FaultKind.BadValue, definition.Name, place, EntryTable.TooManyCells);
            EndRound(countsWarnings: false);
        }
    }

    /// <summary>Where the value was written from which an entry comes: the latest for its series that is not after it.</summary>
    private JsonPlace PlaceOf(ParameterDefinition definition, ParameterValue[] key)
    {
        var table = tables[definition.Index];
        var series = new Series([.. key.Select((label, i) => i == table.Axis?.Index ? default : label)], false, []);
        return (written[definition.Index] ?? [])
            .Where(value => series.AgreesWith(value.Key) && table.SlotOf(value.Key) <= table.SlotOf(key))
            .OrderBy(value => table.SlotOf(value.Key))
            .LastOrDefault()?.Place ?? default;
    }
}
