using System.Collections.Immutable;
using System.ComponentModel;
using System.Runtime.InteropServices;
using OgGen.Schemas;

namespace OgGen;

/// <summary>
/// What generated code fills a struct of values from. A cell counts through a parameter's choices, the last label fastest.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class ValuesReader
{
    private readonly ParameterSet set;
    private readonly ParameterValue[] key;
    private int slot = -1;

    /// <summary>Starts to read a set.</summary>
    public ValuesReader(ParameterSet set)
    {
        this.set = set;
        key = new ParameterValue[set.Schema.AllLabels.Length];
    }

    /// <summary>A list of reals, which shares its storage.</summary>
    public static ImmutableArray<double> Reals(ParameterValue list) =>
        list.Reference is double[] reals
            ? ImmutableCollectionsMarshal.AsImmutableArray(reals)
            : List(list, static item => item.ToDouble());

    /// <summary>A list with each item converted.</summary>
    public static ImmutableArray<T> List<T>(ParameterValue list, Func<ParameterValue, T> convert)
    {
        var items = new T[list.Count];
        for (var i = 0; i < items.Length; i++)
        {
            items[i] = convert(list[i]);
        }

        return ImmutableCollectionsMarshal.AsImmutableArray(items);
    }

    /// <summary>Fixes a label that the struct does not span.</summary>
    /// <exception cref="InputException">The label does not take the value.</exception>
    public ValuesReader At(int label, ParameterValue value)
    {
        var declared = set.Schema.AllLabels[label];
        key[label] = declared.Require(value);
        slot = declared == set.Schema.LabelToExtend ? declared.Points!.IndexOf(key[label]) : slot;
        return this;
    }

    /// <summary>A value that must be there.</summary>
    /// <exception cref="InputException">An adjustment has deleted it.</exception>
    public ParameterValue Get(int parameter, int cell) =>
        Find(parameter, cell) is { IsNull: false } value ? value : throw Missing(parameter);

    /// <summary>The value of the entry that fits with the most labels, or null.</summary>
    public ParameterValue Find(int parameter, int cell)
    {
        var (definition, table) = (set.Schema.Definitions[parameter], set.Tables[parameter]);
        ParameterElement.Locate(set.Schema, definition, cell, key);
        var (best, mostLabels) = (default(ParameterValue), -1);
        var candidates = table.Candidates(key);

        // Series mostly stand in the order of their cells, and none fits better than one that carries every label.
        for (var i = 0; i < candidates.Count && mostLabels < definition.UsedLabels.Length; i++)
        {
            var series = candidates[(cell + i) % candidates.Count];
            var labels = CountFitting(series);
            if (labels > mostLabels && series.Cells[series.HasPeriods ? slot : 0].Mark != Mark.Absent)
            {
                best = series.Cells[series.HasPeriods ? slot : 0].Value;
                mostLabels = labels;
            }
        }

        return best;
    }

    /// <summary>An integer of a parameter whose member has 32 bits.</summary>
    /// <exception cref="InputException">It does not fit.</exception>
    public int Narrow(ParameterValue value, int parameter) => value.Number is >= int.MinValue and <= int.MaxValue
        ? (int)value.Number
        : throw new InputException(
            $"{set.Schema.Definitions[parameter]} is {value}, but the model holds it in 32 bits. Give it a smaller value.");

    private int CountFitting(Series series)
    {
        var count = series.HasPeriods ? 1 : 0;
        for (var i = 0; i < key.Length; i++)
        {
            if (series.Key[i].Kind != 0 && !series.Key[i].Equals(key[i]))
            {
                return -1;
            }

            count += series.Key[i].Kind != 0 ? 1 : 0;
        }

        return series.HasPeriods && slot < 0 ? -1 : count;
    }

    private InputException Missing(int parameter) =>
        new($"{set.Schema.Definitions[parameter]}{ValueObject.Describe(set.Schema.AllLabels, key)} has no value, "
            + "yet the model needs one. Give it one in place of null.");
}
