using OgGen.Schemas;

namespace OgGen;

// Reading by name: state, selection, arrays and the dump.
public sealed partial class ParameterSet
{
    /// <summary>
    /// A copy in which only entries that lack a label, or have one of these values of it, are visible. Adjusting ignores this.
    /// </summary>
    /// <exception cref="InputException">There is no such label, or it does not take a value.</exception>
    public ParameterSet WithState(string label, params IEnumerable<ParameterValue> values)
    {
        var declared = Schema.RequireLabel(label);
        var next = (ParameterValue[]?[])state.Clone();
        next[declared.Index] = [.. values.Select(declared.Require)];
        return new(Schema, Tables, Indexed, Rates, next, Warnings, Indexation);
    }

    /// <summary>A copy in which every entry is visible.</summary>
    public ParameterSet WithoutState() =>
        new(Schema, Tables, Indexed, Rates, new ParameterValue[]?[state.Length], Warnings, Indexation);

    /// <summary>A parameter's visible entries, sorted by each label in turn.</summary>
    public IReadOnlyList<ValueObject> Entries(string parameter) => Visible(Schema[parameter]);

    /// <summary>The entries, visible or not, that pass every filter.</summary>
    /// <param name="parameter">The parameter's name.</param>
    /// <param name="filters">The conditions.</param>
    /// <param name="strict">
    /// Whether to leave out entries that lack a filter's label, and to refuse a label that none carries.
    /// </param>
    public IReadOnlyList<ValueObject> Select(string parameter, IEnumerable<ValueFilter> filters, bool strict = true)
    {
        var definition = Schema[parameter];
        var entries = Tables[definition.Index].Entries(Schema.AllLabels);
        foreach (var filter in filters)
        {
            entries = strict && Schema.FindLabel(filter.Label) is { } label && !Tables[definition.Index].Uses(label)
                ? throw new InputException($"{definition} does not vary by {label}.")
                : entries.FindAll(filter.Compile(Schema, definition, strict));
        }

        return entries;
    }

    /// <summary>The visible entries as nested lists, with an axis for each label; without labels, the value itself.</summary>
    /// <exception cref="InputException">They make no full array.</exception>
    public ParameterValue ToArray(string parameter)
    {
        var definition = Schema[parameter];
        var array = Arrays.Build(definition, Visible(definition), AxisOf, out var problem);
        return problem is null ? array : throw new InputException($"{definition} makes no array, as {problem}.");
    }

    /// <summary>The inverse of <see cref="ToArray"/>: a value object for each cell, the last axis fastest.</summary>
    /// <exception cref="InputException">The array has another shape than the parameter's labels give.</exception>
    public IReadOnlyList<ValueObject> FromArray(string parameter, ParameterValue array)
    {
        var definition = Schema[parameter];
        var labels = Array.FindAll(Schema.AllLabels, Tables[definition.Index].Uses);
        var (values, key) = (new List<ValueObject>(), new ParameterValue[state.Length]);
        Scatter(array, 0);
        return values;

        void Scatter(ParameterValue part, int depth)
        {
            if (depth == labels.Length)
            {
                values.Add(new(Schema.AllLabels, [.. key], part));
                return;
            }

            if (AxisOf(labels[depth]) is not { } axis || !part.IsList || part.Count != axis.Count)
            {
                throw new InputException($"An array for {definition} must have an item for each {labels[depth]}, not {part}.");
            }

            for (var i = 0; i < axis.Count; i++)
            {
                key[labels[depth].Index] = axis[i];
                Scatter(part[i], depth + 1);
            }
        }
    }

    /// <summary>Writes a defaults document that has the visible entries as its values.</summary>
    public void Dump(TextWriter json) => DocumentWriter.Write(this, json);

    /// <summary>A defaults document that has the visible entries as its values.</summary>
    public string Dump()
    {
        using var json = new StringWriter();
        Dump(json);
        return json.ToString();
    }

    private IReadOnlyList<ParameterValue>? AxisOf(ParameterLabel label) =>
        state[label.Index] ?? Schema.AllLabels[label.Index].Grid;

    private List<ValueObject> Visible(ParameterDefinition definition) =>
        Tables[definition.Index].Entries(Schema.AllLabels).FindAll(IsVisible);

    private bool IsVisible(ValueObject entry)
    {
        for (var i = 0; i < state.Length; i++)
        {
            if (state[i] is { } shown && !entry.Key[i].IsNull && Array.IndexOf(shown, entry.Key[i]) < 0)
            {
                return false;
            }
        }

        return true;
    }
}
