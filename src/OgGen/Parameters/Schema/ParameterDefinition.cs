using OgGen.Json;
using OgGen.Schemas;

namespace OgGen;

/// <summary>What a defaults document says of one parameter.</summary>
public sealed class ParameterDefinition
{
    /// <summary>The position in the schema.</summary>
    internal readonly int Index;

    /// <summary>The default entries, before any filling.</summary>
    internal readonly EntryTable Defaults;

    /// <summary>The labels that the defaults use, in the order of their declaration.</summary>
    internal readonly ParameterLabel[] UsedLabels;

    // A compiled schema parses these only when they are asked for, to keep them off the start-up path.
    private readonly DeferredJson declaration;
    private readonly DeferredJson validatorsJson;
    private Validator[]? validators;

    internal ParameterDefinition(
        int index, string name, EntryTable defaults, ParameterLabel[] labels, DeferredJson declaration, DeferredJson validators)
    {
        Index = index;
        Name = name;
        Defaults = defaults;
        UsedLabels = labels;
        this.declaration = declaration;
        validatorsJson = validators;
    }

    /// <summary>The name in JSON.</summary>
    public string Name { get; }

    /// <summary>The type of the value, or of its elements.</summary>
    public ParameterType Type { get; internal init; }

    /// <summary>How deep its lists are nested; 0 for a scalar.</summary>
    public int Dimensions { get; internal init; }

    /// <summary>Whether the document marks it as indexed. See <see cref="ParameterSchema.UsesExtendFunc"/>.</summary>
    public bool IsIndexed { get; internal init; }

    /// <summary>The labels that its defaults use, in the order of their declaration.</summary>
    public IReadOnlyList<ParameterLabel> Labels => UsedLabels;

    /// <summary>The title.</summary>
    public string Title => this["title"]?.Text ?? "";

    /// <summary>The description, or an empty string.</summary>
    public string Description => this["description"]?.Text ?? "";

    /// <summary>The notes, or an empty string.</summary>
    public string Notes => this["notes"]?.Text ?? "";

    /// <summary>Whether its value is a schedule of rates or of amounts.</summary>
    public bool IsSchedule => Type >= ParameterType.RateSchedule;

    internal Rounding? Rounding { get; init; }

    /// <summary>The index that the document has it follow, if it names one.</summary>
    internal IndexRule? OwnIndex { get; init; }

    internal bool CanFollowIndex => IsSchedule || (Type == ParameterType.Real && Dimensions == 0);

    internal bool ThresholdsGrow => Type == ParameterType.RateSchedule || this["grows"]?.Text != "amounts";

    internal bool AmountsGrow => Type == ParameterType.AmountSchedule && this["grows"]?.Text != "thresholds";

    /// <summary>Where the name stands; nowhere in a compiled schema.</summary>
    internal JsonPlace Place { get; init; }

    internal JsonItem Declaration => declaration.Item!;

    /// <summary>
    /// Any member of the declaration as it was written, such as an additional one; null if it has none, and for <c>value</c>.
    /// </summary>
    public JsonItem? this[string member] => member switch
    {
        "value" => null,
        "validators" => validatorsJson.Item,
        _ => Declaration[member],
    };

    /// <inheritdoc/>
    public override string ToString() => Name;

    internal Validator[] Validators(ParameterSchema schema, FaultList? faults = null) =>
        validators ??= new ValidatorReader(schema, this, faults ?? new()).ReadAll(validatorsJson.Item);
}
