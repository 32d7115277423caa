using OgGen.Schemas;

namespace OgGen;

// The steps of which an adjustment is made, for a model that has its own rules of indexing. None of them runs a validator.
public sealed partial class ParameterTransaction
{
    /// <summary>The rates at which values are filled from now on.</summary>
    public IndexRates? Rates { get; set; }

    /// <summary>Whether a parameter grows when it is filled.</summary>
    public bool IsIndexed(ParameterDefinition parameter) => indexed[parameter.Index];

    /// <summary>Sets whether a parameter grows when it is filled.</summary>
    public void SetIndexed(ParameterDefinition parameter, bool isIndexed) => indexed[parameter.Index] = isIndexed;

    /// <summary>A parameter's entries as they stand.</summary>
    public IReadOnlyList<ValueObject> Entries(ParameterDefinition parameter) => tables[parameter.Index].Entries(Schema.AllLabels);

    /// <summary>Refuses the transaction if any of these values is outside a literal bound of level <c>error</c>.</summary>
    /// <exception cref="ParameterException">One is.</exception>
    public void CheckLiteralBounds(IEnumerable<KeyValuePair<ParameterDefinition, IReadOnlyList<ValueObject>>> values)
    {
        var found = new FaultList();
        var checker = new Checker(Schema, new(Schema.AllLabels, tables) { LiteralsOnly = true }, found);
        foreach (var (parameter, own) in values)
        {
            checker.CheckWritten(parameter, tables[parameter.Index], own);
        }

        faults.Errors.AddRange(found.Errors);
        EndRound(countsWarnings: false);
    }

    /// <summary>Adds a warning to the result. It refuses nothing.</summary>
    public void Warn(ParameterFault warning) => remarks.Add(warning);

    /// <summary>Makes each value hold from its period on: deletes later entries, writes, and fills.</summary>
    public void Set(ParameterDefinition parameter, IReadOnlyList<ValueObject> values)
    {
        if (NeedsTimeline(parameter, values))
        {
            SetInOrder(parameter, values);
            return;
        }

        Write(parameter, values, extends: true);
        Fill(parameter);
    }

    /// <summary>Writes values to every series that they address, and deletes and fills nothing else.</summary>
    /// <exception cref="ArgumentException">
    /// A value has a date or changes single bands, which only <see cref="Set"/> can do.
    /// </exception>
    public void Write(ParameterDefinition parameter, IReadOnlyList<ValueObject> values) => WriteOnly(
        parameter,
        values.Any(IsAmendment) ? throw new ArgumentException("Use Set for a date or for single bands.", nameof(values)) : values,
        toEachSeries: true);

    /// <summary>Deletes the entries of every series that come after a period.</summary>
    public void DeleteAfter(ParameterDefinition parameter, ParameterValue period)
    {
        var axis = Schema.LabelToExtend ?? throw new InvalidOperationException("The schema has no label to extend.");
        Own(parameter).DeleteFrom(axis.Points!.IndexOf(axis.Require(period)) + 1, statedToo: true);
    }

    /// <summary>Deletes the entries that are not stated.</summary>
    public void DeleteFilled(ParameterDefinition parameter) => Own(parameter).DeleteFrom(0, statedToo: false);

    /// <summary>Gives every series the entries that it lacks.</summary>
    /// <param name="parameter">The parameter.</param>
    /// <param name="growsOutOf">
    /// Whether the step out of a period is indexed. By default <see cref="IsIndexed"/> decides for all.
    /// </param>
    public void Fill(ParameterDefinition parameter, Func<ParameterValue, bool>? growsOutOf = null)
    {
        if (UpratingOf(parameter) is var uprating && uprating.NeedsTimeline(tables[parameter.Index]))
        {
            var rate = ParameterSet.RateOf(Schema, parameter, Rates);
            (growsOutOf is null || rate is null ? uprating : new(Schema, parameter, indexation, isIndexed: true, slot =>
                growsOutOf(Schema.LabelToExtend!.Points![slot]) ? rate(slot) : double.NaN)).Fill(Own(parameter));
        }
        else if (tables[parameter.Index].HasGaps())
        {
            var rates = Rates;
            ParameterSet.Fill(
                Own(parameter),
                parameter,
                growsOutOf is null || rates is null
                    ? Grows(parameter) ? rates : null
                    : IndexRates.From((definition, period) => growsOutOf(period) ? rates.Rate(definition, period) : double.NaN));
        }
    }

    private bool Grows(ParameterDefinition parameter) =>
        Schema.UsesExtendFunc && indexed[parameter.Index] && parameter is { Type: ParameterType.Real, OwnIndex: null };

    private void Write(ParameterDefinition parameter, IReadOnlyList<ValueObject> values, bool extends)
    {
        var table = Own(parameter);
        for (var i = 0; extends && i < values.Count; i++)
        {
            table.DeleteLater(values[i], options.Clobber);
        }

        WriteOnly(parameter, values, extends);
    }

    private void WriteOnly(ParameterDefinition parameter, IReadOnlyList<ValueObject> values, bool toEachSeries)
    {
        (written[parameter.Index] ??= []).AddRange(values);
        if (!Own(parameter).Write(values, toEachSeries))
        {
            RequireRoom(parameter, values[^1].Place, long.MaxValue);
        }
    }

    /// <summary>The parameter's table, copied the first time that it is changed.</summary>
    private EntryTable Own(ParameterDefinition parameter)
    {
        ThrowIfOver();
        ref var table = ref tables[parameter.Index];
        return table == start.Tables[parameter.Index] ? table = table.Clone(Schema.LabelToExtend) : table;
    }
}
