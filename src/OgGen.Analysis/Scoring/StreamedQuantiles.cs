namespace OgGen.Analysis;

/// <summary>
/// Cuts rows of an income and a weight into groups of equal weight as <see cref="Ranking"/> does, without holding them. Each of a
/// few passes finds sixteen more bits of the income at every edge.
/// </summary>
internal sealed class StreamedQuantiles
{
    private const int DigitBits = 16;

    private readonly double[] edges;
    private readonly ulong[] keys;

    // For each edge, the weight of the rows below its key, and then also of those with that key that have been cut.
    private readonly double[] reached;

    public StreamedQuantiles(RowStore rows, double totalWeight, int groups)
    {
        edges = [.. Enumerable.Range(1, groups - 1).Select(k => k * (totalWeight / groups))];
        (keys, reached) = (new ulong[edges.Length], new double[edges.Length]);
        for (var shift = 64 - DigitBits; shift >= 0; shift -= DigitBits)
        {
            var weights = Histograms(rows, shift);
            for (var edge = 0; edge < edges.Length; edge++)
            {
                var digit = 0;
                for (; digit < weights[edge].Length - 1 && reached[edge] + weights[edge][digit] < edges[edge]; digit++)
                {
                    reached[edge] += weights[edge][digit];
                }

                keys[edge] |= (ulong)digit << shift;
            }
        }
    }

    /// <summary>The group of each row of the next chunk.</summary>
    public int[] Cut(double[][] chunk)
    {
        var groups = new int[chunk[0].Length];
        for (var i = 0; i < groups.Length; i++)
        {
            var key = StableOrder.Ordered(chunk[0][i]);
            for (var edge = 0; edge < edges.Length && key >= keys[edge]; edge++)
            {
                groups[i] += key > keys[edge] || (reached[edge] += chunk[1][i]) >= edges[edge] ? 1 : 0;
            }
        }

        return groups;
    }

    /// <summary>For each edge, the weight by next digit of the rows that share the digits found so far.</summary>
    private double[][] Histograms(RowStore rows, int shift)
    {
        var weights = Array.ConvertAll(edges, _ => new double[1 << DigitBits]);
        foreach (var chunk in rows.Read(2))
        {
            for (var i = 0; i < chunk[0].Length; i++)
            {
                var key = StableOrder.Ordered(chunk[0][i]);
                for (var edge = 0; edge < edges.Length; edge++)
                {
                    if ((key ^ keys[edge]) >> shift >> DigitBits == 0)
                    {
                        weights[edge][(ushort)(key >> shift)] += chunk[1][i];
                    }
                }
            }
        }

        return weights;
    }
}
