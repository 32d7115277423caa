namespace OgGen.Macro;

/// <summary>How a sample is redrawn to find the sampling covariance of its moments.</summary>
public sealed record BootstrapOptions
{
    /// <summary>The number of samples drawn.</summary>
    public int Draws { get; init; } = 1000;

    /// <summary>The seed, which alone decides the result.</summary>
    public ulong Seed { get; init; }

    /// <summary>Told the fraction of the draws that is done, from any thread.</summary>
    public IProgress<double>? Progress { get; init; }
}

/// <summary>Households' wealth and weights, from a survey.</summary>
public sealed class WealthSample
{
    private const int MostDraws = 1_000_000;

    private readonly double[] ascending;
    private readonly double[] weights;
    private readonly int[] households;
    private readonly int[] householdsByYear;

    /// <summary>The logarithms of the positive values, which end <see cref="ascending"/>.</summary>
    private readonly double[] logs;

    /// <summary>A sample of the caller's own, in which every row is a household.</summary>
    public WealthSample(IReadOnlyList<double> wealth, IReadOnlyList<double> weights)
        : this(wealth, weights, rowsPerHousehold: 1, [wealth.Count], years: [])
    {
    }

    internal WealthSample(
        IReadOnlyList<double> wealth, IReadOnlyList<double> weights, int rowsPerHousehold, int[] householdsByYear,
        ImmutableArray<int> years)
    {
        Check.Length(weights.Count, wealth.Count, "The weights");
        Check.Finite(wealth, "Wealth");
        Check.Weights(weights, "The weights");
        double[] values = [.. wealth];
        var order = LorenzCurve.Order(values);
        (ascending, this.weights) = (LorenzCurve.Arrange(values, order), LorenzCurve.Arrange([.. weights], order));
        households = Array.ConvertAll(order, row => row / rowsPerHousehold);
        logs = [.. ascending.Where(value => value > 0).Select(value => Math.Log(value))];
        (this.householdsByYear, Years) = (householdsByYear, years);
    }

    /// <summary>The years of the Survey of Consumer Finances that the sample pools; none for a caller's own.</summary>
    public ImmutableArray<int> Years { get; }

    /// <summary>The <see cref="WealthMoments"/>. A row that reaches a cut goes wholly to the richer bin.</summary>
    /// <remarks>The variance of logs leaves out those who own nothing or less, and takes weights as counts.</remarks>
    public ImmutableArray<double> Moments(IReadOnlyList<double> binWeights)
    {
        Check.Shares(binWeights, "The bin weights (lambdas)");
        return Moments(binWeights, weights, new(ascending.Length));
    }

    /// <summary>
    /// The covariance of the moments over samples of whole households, drawn with replacement within each year.
    /// </summary>
    public Matrix<double> MomentCovariance(
        IReadOnlyList<double> binWeights, BootstrapOptions? options = null, CancellationToken cancellation = default)
    {
        options ??= new();
        Check.That(
            options.Draws is >= 2 and <= MostDraws, $"The bootstrap needs from 2 to {MostDraws} draws, not {options.Draws}.");
        var count = Moments(binWeights).Length;
        var draws = new ImmutableArray<double>[options.Draws];
        var done = 0;
        Workers.For(draws.Length, () => new Resampler(this), (draw, resampler) =>
        {
            draws[draw] = resampler.Draw(draw, options.Seed, binWeights);
            options.Progress?.Report((double)Interlocked.Increment(ref done) / draws.Length);
        }, cancellation);

        var means = Arrays.Vector(count, k => draws.Average(moments => moments[k]));
        return Arrays.Matrix(count, count, (k, l) =>
            draws.Sum(moments => (moments[k] - means[k]) * (moments[l] - means[l])) / (draws.Length - 1));
    }

    /// <summary>Output number <paramref name="position"/> of SplitMix64, which any thread can compute directly.</summary>
    internal static ulong SplitMix64(ulong seed, ulong position)
    {
        var z = seed + position * 0x9E3779B97F4A7C15;
        z = (z ^ (z >> 30)) * 0xBF58476D1CE4E5B9;
        z = (z ^ (z >> 27)) * 0x94D049BB133111EB;
        return z ^ (z >> 31);
    }

    private ImmutableArray<double> Moments(IReadOnlyList<double> binWeights, double[] rowWeights, LorenzCurve curve)
    {
        curve.Fill(ascending, rowWeights);
        Check.That(curve.TotalWealth > 0, "The sample's total wealth must be positive for it to have shares.");
        var (owners, squares) = WealthMoments.Spread(logs, rowWeights.AsSpan(^logs.Length));
        Check.That(owners > 1, "The rows with positive wealth must weigh more than 1 together: weights count households.");
        return WealthMoments.Collect(
            binWeights, rank => curve.ShareOfFirst(curve.CountBelow(rank)), curve.Gini, squares / (owners - 1));
    }

    /// <summary>One thread's room to draw in. A draw changes only the weights, so the sample is sorted once.</summary>
    private sealed class Resampler(WealthSample sample)
    {
        private readonly int[] picks = new int[sample.householdsByYear.Sum()];
        private readonly double[] weights = new double[sample.weights.Length];
        private readonly LorenzCurve curve = new(sample.weights.Length);

        public ImmutableArray<double> Draw(int draw, ulong seed, IReadOnlyList<double> binWeights)
        {
            Array.Clear(picks);
            var position = (ulong)draw * (ulong)picks.Length;
            var first = 0;
            foreach (var count in sample.householdsByYear)
            {
                for (var i = 0; i < count; i++)
                {
                    picks[first + (int)(SplitMix64(seed, ++position) % (ulong)count)]++;
                }

                first += count;
            }

            for (var row = 0; row < weights.Length; row++)
            {
                weights[row] = sample.weights[row] * picks[sample.households[row]];
            }

            return sample.Moments(binWeights, weights, curve);
        }
    }
}
