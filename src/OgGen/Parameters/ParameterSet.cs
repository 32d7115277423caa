using OgGen.Schemas;

namespace OgGen;

/// <summary>
/// The values of a schema's parameters. It is immutable: adjusting gives a new set, and any set can be shared between threads.
/// </summary>
public sealed partial class ParameterSet
{
    internal readonly EntryTable[] Tables;
    internal readonly bool[] Indexed;

    /// <summary>Null while it is the document's.</summary>
    internal readonly Indexation? Indexation;

    // For each label, the values that are visible, or null for all.
    private readonly ParameterValue[]?[] state;

    private ParameterSet(
        ParameterSchema schema,
        EntryTable[] tables,
        bool[] indexed,
        IndexRates? rates,
        ParameterValue[]?[] state,
        IReadOnlyList<ParameterFault> warnings,
        Indexation? indexation)
    {
        Indexation = indexation;
        Schema = schema;
        Tables = tables;
        Indexed = indexed;
        Rates = rates;
        this.state = state;
        Warnings = warnings;
    }

    /// <summary>The document that declares the parameters.</summary>
    public ParameterSchema Schema { get; }

    /// <summary>The rates at which indexed parameters grow, if any were given.</summary>
    public IndexRates? Rates { get; }

    /// <summary>The warnings of the loading, adjustment or transaction that gave this set.</summary>
    public IReadOnlyList<ParameterFault> Warnings { get; }

    /// <summary>A schema's defaults, filled along its label to extend.</summary>
    /// <param name="schema">The document.</param>
    /// <param name="rates">How indexed parameters grow. Without rates they are copied, with a warning.</param>
    /// <exception cref="ParameterException">
    /// A filled entry fails a validator, or under <c>array_first</c> a parameter makes no array.
    /// </exception>
    public static ParameterSet Create(ParameterSchema schema, IndexRates? rates = null)
    {
        var (set, faults) = (CreateUnchecked(schema, rates), new FaultList());
        DefaultsCheck.Run(schema, set.Tables, faults);
        ParameterException.ThrowIfAny(faults.Errors);
        if (rates is null && Array.Find(schema.Definitions, schema.Grows) is { } indexed)
        {
            faults.Warnings.Add(new(
                null, indexed.Place, $"Parameters such as {indexed} are indexed, but there are no rates, so they do not grow."));
        }

        return set.With(set.Tables, set.Indexed, rates, [.. schema.Warnings, .. faults.Warnings], null);
    }

    /// <summary>As <see cref="Create"/>, for defaults that a build or a test has checked already. It starts faster.</summary>
    public static ParameterSet CreateUnchecked(ParameterSchema schema, IndexRates? rates = null)
    {
        var tables = new EntryTable[schema.Definitions.Length];
        var indexed = new bool[tables.Length];
        foreach (var definition in schema.Definitions)
        {
            indexed[definition.Index] = definition.IsIndexed;
            tables[definition.Index] = Uprating.Defaults(schema, definition, RateOf(schema, definition, rates));
        }

        return new(schema, tables, indexed, rates, new ParameterValue[]?[schema.AllLabels.Length], schema.Warnings, null);
    }

    /// <summary>Whether a parameter is indexed now, which a transaction or a switch may have changed.</summary>
    public bool IsIndexed(string parameter) =>
        Indexation?.SwitchesOf(Schema[parameter]) is [.., var last] ? last.Rule is not null : Indexed[Schema[parameter].Index];

    /// <summary>Applies an adjustment, all of it or none. Parameters that it does not name are not checked again.</summary>
    /// <exception cref="ParameterException">It is refused.</exception>
    public ParameterSet Adjust(Adjustment adjustment, AdjustOptions? options = null) =>
        BeginTransaction(options).AdjustAlone(adjustment);

    /// <summary>Begins changes that are checked together, and against every parameter, at their end.</summary>
    public ParameterTransaction BeginTransaction(AdjustOptions? options = null) => new(this, options);

    /// <summary>Gives every parameter that uses a label the entries that it lacks along that label.</summary>
    /// <exception cref="InputException">The label has no grid, or a filled entry fails a validator.</exception>
    public ParameterSet Fill(string label, AdjustOptions? options = null) =>
        Schema.RequireLabel(label) is { Points: not null } along
            ? BeginTransaction(options).FillAlong(along)
            : throw new InputException($"The label {label} has no grid to fill along. Give it a range or a choice.");

    internal static void Fill(EntryTable table, ParameterDefinition definition, IndexRates? rates) =>
        Filling.Fill(
            table, rates is null ? null : slot => rates.Rate(definition, table.Axis!.Points![slot]), definition.Rounding);

    /// <summary>The rate of growth out of a position, if the program's rates can apply to a parameter.</summary>
    internal static Func<int, double>? RateOf(ParameterSchema schema, ParameterDefinition definition, IndexRates? rates) =>
        rates is not null && schema is { UsesExtendFunc: true, LabelToExtend.Points: { } periods }
            && (definition.Type == ParameterType.Real || definition.IsSchedule)
            ? slot => rates.Rate(definition, periods[slot])
            : null;

    internal ParameterSet With(
        EntryTable[] tables, bool[] indexed, IndexRates? rates, IReadOnlyList<ParameterFault> warnings, Indexation? indexation) =>
        new(Schema, tables, indexed, rates, state, warnings, indexation);
}
