namespace OgGen;

/// <summary>
/// One record under one law, as an explanation sees it. It finds which parameters bear on a result by trying other values of
/// each. That tells a limit that could bind from a provision that does not apply, and picks the record's own labels without
/// knowing how the rules look them up.
/// </summary>
internal abstract class ExplainedSide
{
    // Beyond any real amount, and yet within 32 bits.
    private const double Far = 1e9;

    private readonly Dictionary<ParameterElement, Func<Column, double>[]> trials = [];

    public abstract IEnumerable<ParameterElement> Elements { get; }

    protected Func<Column, double> Actual => field ??= Run(null, 0);

    private ParameterElement[] Bands => field ??= [.. Elements.Where(element => element.Band is not null)];

    public abstract double this[Column column] { get; }

    public abstract double this[ParameterElement element] { get; }

    /// <summary>The elements of any of some sides, each once.</summary>
    public static IEnumerable<ParameterElement> ElementsOf(ExplainedSide[] sides) =>
        sides.SelectMany(side => side.Elements).Distinct();

    /// <summary>An element's value, or NaN if it is in a band that this law lacks.</summary>
    public double ValueOf(ParameterElement element) => Has(element) ? this[element] : double.NaN;

    public bool Has(ParameterElement element) => element.Band is null || Bands.Contains(element);

    public bool Moves(ParameterElement element, Column result)
    {
        if (!Has(element))
        {
            return false;
        }

        if (!trials.TryGetValue(element, out var outcomes))
        {
            var value = this[element];
            double[] others = element.Type switch
            {
                _ when element.IsThreshold => Neighbours(element, value),
                ParameterType.Boolean => [1 - value],
                ParameterType.Whole => [0, Math.Min(value + 1, Far)],
                _ => [0, value + 0.01, Far],
            };
            trials[element] = outcomes = [.. others.Select(other => Try(element, other)).OfType<Func<Column, double>>()];
        }

        return Array.Exists(outcomes, outcome => !outcome(result).Equals(Actual(result)));
    }

    /// <summary>The record's results with another value of one element, or of none.</summary>
    protected abstract Func<Column, double> Run(ParameterElement? element, double value);

    /// <returns>Null if the model refuses the value, which says nothing either way.</returns>
    protected Func<Column, double>? Try(ParameterElement element, double value)
    {
        try
        {
            return Run(element, value);
        }
        catch (RecordException)
        {
            return null;
        }
    }

    // A threshold can go no further than those beside it.
    private double[] Neighbours(ParameterElement threshold, double value)
    {
        var others = Bands
            .Where(other => other.IsThreshold && (other.Parameter, other.Cell) == (threshold.Parameter, threshold.Cell))
            .Select(other => this[other]);
        var below = others.LastOrDefault(other => other < value, Math.Min(value, 0));
        return [below, others.FirstOrDefault(other => other > value, Far)];
    }
}

/// <summary>A record of one kind, under one struct of values.</summary>
internal sealed class ExplainedSide<TValues>(ExplainedRecord<TValues> record, Func<TValues, Kernel> bind) : ExplainedSide
    where TValues : struct, IParameterValues
{
    public override IEnumerable<ParameterElement> Elements => ParameterElement.In(record.Values);

    public override double this[Column column] => record[column];

    public override double this[ParameterElement element] => record.Values[element];

    protected override Func<Column, double> Run(ParameterElement? element, double value)
    {
        var values = record.Values;
        if (element is not null)
        {
            values[element] = value;
        }

        var (kernel, group) = (bind(values), (record.Records as EntitySet)?.Pick(record.Index));
        var one = (RecordSet?)group ?? new BlankRecords(record.Records.Schema, 1);
        foreach (var column in group is null ? kernel.Reads : [])
        {
            one.Write(column, 0, [record[column]]);
        }

        kernel.Run(one, new() { Path = KernelPath.Scalar });
        return column => one.Total(column, 0);
    }
}
