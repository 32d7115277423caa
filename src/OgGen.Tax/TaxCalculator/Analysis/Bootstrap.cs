namespace OgGen.Tax;

/// <summary>The uncertainty of a statistic, from resampling its data.</summary>
/// <param name="Seed">The seed of the draws.</param>
/// <param name="Resamples">The number of resamples.</param>
/// <param name="Alpha">The share of the resamples left out at each end of the interval.</param>
/// <param name="StandardError">The standard deviation of the statistic over the resamples.</param>
/// <param name="Low">The lower end of the confidence interval.</param>
/// <param name="High">Its upper end.</param>
public sealed record Bootstrap(uint Seed, int Resamples, double Alpha, double StandardError, double Low, double High)
{
    /// <summary>Resamples the values with replacement, making the same draws as NumPy's <c>RandomState(seed)</c>.</summary>
    /// <param name="values">The data.</param>
    /// <param name="statistic">Gives the statistic of one resample, which it may reorder but must not keep.</param>
    /// <param name="seed">The seed of the draws.</param>
    /// <param name="resamples">The number of resamples: two or more.</param>
    /// <param name="alpha">The share to leave out at each end, from 0 to 0.5. The default gives a 95 percent interval.</param>
    /// <param name="progress">Is told the fraction of the resamples that are done.</param>
    /// <param name="cancellationToken">Stops the work between two resamples.</param>
    public static Bootstrap Run(
        IReadOnlyList<double> values,
        Func<double[], double> statistic,
        uint seed,
        int resamples = 1000,
        double alpha = 0.025,
        IProgress<double>? progress = null,
        CancellationToken cancellationToken = default)
    {
        ArgumentOutOfRangeException.ThrowIfZero(values.Count, nameof(values));
        ArgumentOutOfRangeException.ThrowIfLessThan(resamples, 2);
        if (alpha is not (>= 0 and <= 0.5))
        {
            throw new ArgumentOutOfRangeException(nameof(alpha), alpha, "The share left out at each end must be from 0 to 0.5.");
        }

        var (random, done) = (new NumpyRandom(seed), 0.0);
        var (resample, statistics) = (new double[values.Count], new double[resamples]);
        foreach (ref var result in statistics.AsSpan())
        {
            cancellationToken.ThrowIfCancellationRequested();
            foreach (ref var value in resample.AsSpan())
            {
                value = values[random.UpTo(values.Count - 1)];
            }

            result = statistic(resample);
            progress?.Report(++done / resamples);
        }

        var mean = statistics.Average();
        var error = Math.Sqrt(statistics.Sum(result => (result - mean) * (result - mean)) / (resamples - 1));
        Array.Sort(statistics);
        return new(seed, resamples, alpha, error, Quantile(alpha), Quantile(1 - alpha));

        double Quantile(double share) => statistics[Math.Max((int)Math.Round(share * resamples), 1) - 1];
    }
}
