namespace OgGen.Macro;

/// <summary>
/// The J + 2 moments that the estimator matches: the shares of wealth held by J bins of wealth ranks, poorest first, then the
/// Gini coefficient, then the variance of log wealth.
/// </summary>
public static class WealthMoments
{
    /// <summary>The moments besides the shares.</summary>
    internal const int Summaries = 2;

    /// <summary>A name for each moment, such as "Share 90-99%".</summary>
    public static ImmutableArray<string> Names(IReadOnlyList<double> binWeights) =>
        [.. PercentileRanges(binWeights).Select(range => $"Share {range}"), "Gini coefficient", "Variance of logs"];

    /// <summary>The ranks that each bin or group covers, such as "99.9-99.99%".</summary>
    public static ImmutableArray<string> PercentileRanges(IReadOnlyList<double> shares)
    {
        string Edge(int count) => Math.Round(100 * shares.Take(count).Sum(), 6).Show(8);
        return [.. shares.Select((_, j) => $"{Edge(j)}-{Edge(j + 1)}%")];
    }

    /// <param name="binWeights">The bins' shares of the population.</param>
    /// <param name="shareBelow">The share of wealth held below a rank, which is strictly between 0 and 1.</param>
    /// <param name="gini">The Gini coefficient.</param>
    /// <param name="varianceOfLogs">The variance of log wealth.</param>
    internal static ImmutableArray<double> Collect(
        IReadOnlyList<double> binWeights, Func<double, double> shareBelow, double gini, double varianceOfLogs)
    {
        var moments = ImmutableArray.CreateBuilder<double>(binWeights.Count + Summaries);
        double rank = 0, held = 0;
        for (var j = 0; j < binWeights.Count; j++)
        {
            rank += binWeights[j];
            var cumulative = j < binWeights.Count - 1 ? shareBelow(rank) : 1;
            moments.Add(cumulative - held);
            held = cumulative;
        }

        moments.Add(gini);
        moments.Add(varianceOfLogs);
        return moments.MoveToImmutable();
    }

    /// <summary>The total weight of some values, and the weighted sum of their squared distances from their mean.</summary>
    internal static (double Weight, double Squares) Spread(ReadOnlySpan<double> values, ReadOnlySpan<double> weights)
    {
        double weight = 0, sum = 0, squares = 0;
        for (var i = 0; i < values.Length; i++)
        {
            weight += weights[i];
            sum += weights[i] * values[i];
        }

        var mean = sum / weight;
        for (var i = 0; i < values.Length; i++)
        {
            squares += weights[i] * (values[i] - mean) * (values[i] - mean);
        }

        return (weight, squares);
    }
}
