namespace OgGen;

/// <summary>
/// Finds which parameters bear on one record's results, by trying other values of each. That tells a limit that could bind from
/// a provision that does not apply, and picks the record's own labels without knowing how the rules look them up.
/// </summary>
internal sealed class Influence<TValues>(ExplainedRecord<TValues> record, Func<TValues, Kernel> bind)
    where TValues : struct, IParameterValues
{
    // Beyond any real amount, and yet within 32 bits.
    private const double Far = 1e9;

    private readonly Dictionary<ParameterElement, double[][]> trials = [];
    private double[]? actual;

    public bool Moves(ParameterElement element, Column result)
    {
        if (!trials.TryGetValue(element, out var outcomes))
        {
            var value = record.Values[element];
            double[] others = element.Parameter.Type switch
            {
                ParameterType.Boolean => [1 - value],
                ParameterType.Whole => [0, Math.Min(value + 1, Far)],
                _ => [0, value + 0.01, Far],
            };
            trials[element] = outcomes = [.. others.Select(other => Try(element, other)).OfType<double[]>()];
        }

        actual ??= Run(record.Values);
        return Array.Exists(outcomes, outcome => !outcome[result.Index].Equals(actual[result.Index]));
    }

    private double[]? Try(ParameterElement element, double value)
    {
        var values = record.Values;
        values[element] = value;
        try
        {
            return Run(values);
        }
        catch (RecordException)
        {
            // A value that the model refuses says nothing either way.
            return null;
        }
    }

    private double[] Run(TValues values)
    {
        var (kernel, one) = (bind(values), new BlankRecords(record.Records.Schema, 1));
        foreach (var column in kernel.Reads)
        {
            one.Write(column, 0, [record[column]]);
        }

        var results = new double[one.Schema.Columns.Count];
        one.ForEachTile(
            tile =>
            {
                kernel.Run(tile);
                foreach (var column in kernel.Writes)
                {
                    results[column.Index] = tile[column][0];
                }
            },
            new() { Path = KernelPath.Scalar });
        return results;
    }
}
