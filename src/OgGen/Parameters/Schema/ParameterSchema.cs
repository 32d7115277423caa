using OgGen.Json;
using OgGen.Schemas;

namespace OgGen;

/// <summary>An immutable defaults document in ParamTools' format: its labels, its operators and its parameters.</summary>
public sealed partial class ParameterSchema
{
    internal readonly ParameterLabel[] AllLabels;
    internal readonly ParameterDefinition[] Definitions;

    private readonly DeferredJson header;
    private Dictionary<string, ParameterDefinition>? byName;
    private Indexation? indexation;

    internal ParameterSchema(ParameterLabel[] labels, ParameterDefinition[] definitions, DeferredJson header)
    {
        AllLabels = labels;
        Definitions = definitions;
        this.header = header;
    }

    /// <summary>The labels, in the order of their declaration.</summary>
    public IReadOnlyList<ParameterLabel> Labels => AllLabels;

    /// <summary>The parameters, in the order of the document.</summary>
    public IReadOnlyList<ParameterDefinition> Parameters => Definitions;

    /// <summary>The label, usually the year, along which a value holds until the next one; null if there is none.</summary>
    public ParameterLabel? LabelToExtend { get; internal init; }

    /// <summary>Whether indexed parameters grow along <see cref="LabelToExtend"/>.</summary>
    public bool UsesExtendFunc { get; internal init; }

    /// <summary>Whether every parameter's defaults must make a full array.</summary>
    public bool ArrayFirst { get; internal init; }

    /// <summary>Whether the document says on which day its year starts, so that a value can take effect on a date.</summary>
    public bool HasDates => LabelToExtend?.Starts is not null;

    /// <summary>The index series that the document carries.</summary>
    internal Indexation Indexation => indexation ??= new(IndexReader.ReadAll(Header?["indices"], new()), []);

    /// <summary>The document's <c>schema</c> member, as it was written.</summary>
    internal JsonItem? Header => header.Item;

    /// <summary>The parameter with this name, or null.</summary>
    public ParameterDefinition? Find(string name) => (byName ??= IndexNames()).TryGetValue(name, out var found) ? found : null;

    /// <summary>The label with this name, or null.</summary>
    public ParameterLabel? FindLabel(string name)
    {
        foreach (var label in AllLabels)
        {
            if (label.Name == name)
            {
                return label;
            }
        }

        return null;
    }

    /// <summary>
    /// What a parameter's validators allow, in words, such as <c>from 0 to 1</c>; an empty string if it has none.
    /// </summary>
    public string DescribeRules(ParameterDefinition parameter) =>
        string.Join(
            "; ", parameter.Validators(this).Select(validator => validator.Warns ? $"preferably {validator}" : $"{validator}"));

    /// <summary>Whether a values struct holds every choice of this label. Any other label is an argument of <c>For</c>.</summary>
    internal bool IsInline(ParameterLabel label) => label.IsChoice && label.Index != LabelToExtend?.Index;

    /// <summary>Whether a parameter's defaults need rates to be filled.</summary>
    internal bool Grows(ParameterDefinition definition) =>
        UsesExtendFunc && definition is { IsIndexed: true, OwnIndex: null } && definition.Defaults.IsExtended;

    private Dictionary<string, ParameterDefinition> IndexNames()
    {
        var names = new Dictionary<string, ParameterDefinition>(Definitions.Length);
        foreach (var definition in Definitions)
        {
            names[definition.Name] = definition;
        }

        return names;
    }
}
