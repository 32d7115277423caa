using System.Runtime.CompilerServices;
using OgGen.Plans;

namespace OgGen;

/// <summary>
/// Gives each record a key, so that sorting puts together those that need the same work. The first bit marks the few with the
/// largest amounts, whom a reform often reaches alone. Then come the inputs that save the most work for the bits that they take.
/// </summary>
internal static class ShapeKeys
{
    private const int OneInLargest = 32;
    private const int KeyBits = 62;
    private const int CodeBits = 4;
    private const int MostSampled = 1 << 14;

    // Fetching a column, in the units of a plan's cost.
    private const int FetchCost = 6;

    public static long[] Of(RecordSet records, Kernel kernel)
    {
        var (keys, largest, values) = (new long[records.Count], new double[records.Count], new double[records.Count]);
        List<Input> inputs = [];
        foreach (var column in kernel.Reads.Where(column => records.Source(records.Schema.IndexOf(column)) is not null))
        {
            records.Read(column, 0, values);
            inputs.Add(Input.Of(column, values));
            if (column is { Type: ColumnType.Real, Kind: ColumnKind.Input })
            {
                KeepLargest(largest, values);
            }
        }

        var (bits, savings) = (0, Savings(kernel, inputs));
        foreach (var input in inputs.Where(input => input.Entropy > 0)
            .OrderByDescending(input => savings[input.Column.Index] / (input.Entropy + 0.1)))
        {
            if (bits + input.Bits <= KeyBits)
            {
                bits += input.Bits;
                records.Read(input.Column, 0, values);
                Append(keys, values, input.Bits);
            }
        }

        var sample = Sample(largest);
        Array.Sort(sample);
        Finish(keys, largest, sample.Length == 0 ? 0 : sample[^(1 + (sample.Length / OneInLargest))]);
        return keys;
    }

    private static double[] Sample(double[] values)
    {
        var step = (values.Length / MostSampled) + 1;
        return [.. Enumerable.Range(0, values.Length / step).Select(i => values[i * step])];
    }

    // What each input adds to the plan for the commonest record, if it is not the same throughout a tile.
    private static int[] Savings(Kernel kernel, List<Input> inputs)
    {
        var savings = new int[kernel.Tables[0].ReadMask.Length];
        Array.Fill(savings, FetchCost);
        if (kernel.Work is not { } work)
        {
            return savings;
        }

        var (planner, terms) = (new Planner(work), new PlanTerms(Shapes.SizesOf(kernel.Uniforms), default));
        var shape = new byte[work.ShapeLength];
        Array.Fill(shape, (byte)ColumnShape.Zero);
        inputs.ForEach(input => shape[input.Column.Index] = (byte)input.Commonest);
        var least = planner.CostOf(terms, shape);
        foreach (var input in inputs)
        {
            shape[input.Column.Index] = (byte)ColumnShape.Amount;
            savings[input.Column.Index] += Math.Max(0, planner.CostOf(terms, shape) - least);
            shape[input.Column.Index] = (byte)input.Commonest;
        }

        return savings;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void KeepLargest(double[] largest, double[] values)
    {
        for (var row = 0; row < values.Length; row++)
        {
            largest[row] = Lanes.Most(Math.Abs(values[row]), largest[row]);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Append(long[] keys, double[] values, int bits)
    {
        for (var row = 0; row < keys.Length; row++)
        {
            keys[row] = (keys[row] << bits) | (bits == 1 ? (values[row] != 0 ? 1L : 0) : (long)values[row] & ((1 << bits) - 1));
        }
    }

    // Read as a Gray code, neighbouring keys differ in few inputs even where a leading one changes.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Finish(long[] keys, double[] largest, double threshold)
    {
        for (var row = 0; row < keys.Length; row++)
        {
            var key = keys[row] | (largest[row] > threshold ? 1L << KeyBits : 0);
            for (var shift = 1; shift < 64; shift *= 2)
            {
                key ^= key >> shift;
            }

            keys[row] = key;
        }
    }

    /// <summary>An input, which is told apart by its value if it is a small code, and otherwise by whether it is zero.</summary>
    private sealed record Input(Column Column, int Bits, double Entropy, ColumnShape Commonest)
    {
        public static Input Of(Column column, double[] values)
        {
            var sample = Sample(values);
            var isCode = column.Type != ColumnType.Real && Array.TrueForAll(sample, value => value is >= 0 and < 1 << CodeBits);
            var counts = new int[1 << CodeBits];
            foreach (var value in sample)
            {
                counts[isCode ? (int)value : value != 0 ? 1 : 0]++;
            }

            var commonest = Array.IndexOf(counts, counts.Max());
            return new(
                column,
                isCode && counts.AsSpan(2).ContainsAnyExcept(0) ? CodeBits : 1,
                counts.Where(count => count > 0).Sum(count => Math.Log2((double)sample.Length / count) * count / sample.Length),
                commonest == 0 ? ColumnShape.Zero
                : isCode && commonest <= Shapes.LargestConstant ? ColumnShape.Count + (byte)commonest
                : ColumnShape.Amount);
        }
    }
}
