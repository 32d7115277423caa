using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace OgGen;

/// <summary>Measures one parameter's effect. A position along its step is a share, from 0 to 1.</summary>
internal sealed class ParameterProbe(
    double step, Func<double, Kernel> bind, Func<double, DerivativeKernel> bindDerivative, SensitivityOptions options)
{
    // What is still too steep for its slopes within a 4,096th of the step is a jump.
    private const int Halvings = 12;

    // A change and a slope agree to this share, unless there is a kink between them.
    private const double Agreement = 1e-7;

    private volatile bool hasJumps;
    private volatile bool isRefused;

    public Kernel AtEnd { get; } = bind(1);

    public bool IsRefused
    {
        get => isRefused;
        set => isRefused = value;
    }

    private DerivativeKernel SlopeAtStart => field ??= bindDerivative(0);

    private DerivativeKernel SlopeAtEnd => field ??= bindDerivative(1);

    public Sensitivity Result(ParameterDefinition parameter, double slope, double change) =>
        new(parameter, step, (Math.Sign(step) * slope) + 0.0, isRefused ? double.NaN : change, hasJumps);

    /// <summary>
    /// How fast each of a kernel's uniform values changes along the step. One that does not change evenly gets NaN, which leaves
    /// the records that it reaches in doubt.
    /// </summary>
    public double[] Direction(Kernel start)
    {
        var (rates, middle) = (new double[start.Uniforms.Length], bind(0.5));
        for (var i = 0; i < rates.Length; i++)
        {
            var first = start.Uniforms[i];
            var (half, last) = AtEnd.Work == start.Work && middle.Work == start.Work
                ? (middle.Uniforms[i], AtEnd.Uniforms[i])
                : (double.NaN, double.NaN);
            var rate = (last - first) / Math.Abs(step);
            rates[i] = first.Equals(half) && first.Equals(last) ? 0
                : !(Math.Abs(half - ((first + last) / 2)) <= 1e-9 * Math.Abs(last - first)) ? double.NaN
                : Math.Abs(rate - Math.Round(rate)) < 1e-9 * Math.Abs(rate) ? Math.Round(rate)
                : rate;
        }

        return rates;
    }

    /// <summary>
    /// Adds a tile's changes, and the slopes that agree with them, to a pair of sums. Other records are in doubt.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Add(in Outcomes tile, Span<double> sums, List<Doubt> doubts, int first)
    {
        var (length, smallest, slopeSum, changeSum) = (Math.Abs(step), options.SmallestJump, 0.0, 0.0);
        for (var i = 0; i < tile.Before.Length; i++)
        {
            var (before, after) = (tile.Before[i], tile.After.IsEmpty ? double.NaN : tile.After[i]);
            if (after == before)
            {
                continue;
            }

            var (change, slope) = (after - before, tile.Slopes.IsEmpty ? double.NaN : tile.Slopes[i]);
            var noise = (Agreement * (Math.Abs(change) + smallest)) + (1e-14 * Math.Abs(before));
            changeSum += tile.Weights[i] * change;
            if (Math.Abs(change - (slope * length)) <= Lanes.Least(noise, smallest))
            {
                slopeSum += tile.Weights[i] * slope;
            }
            else
            {
                doubts.Add(new(first + i, before, after));
            }
        }

        sums[0] += slopeSum;
        sums[1] += changeSum;
    }

    /// <summary>Adds the slopes of the records in doubt, and looks among them for a jump.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Settle(DoubtfulRecords records, List<Doubt> doubts, Span<double> sums)
    {
        Span<double> slopes = stackalloc double[Tile.Capacity];
        for (var rest = CollectionsMarshal.AsSpan(doubts); !rest.IsEmpty;)
        {
            var some = rest[..Math.Min(rest.Length, Tile.Capacity)];
            rest = rest[some.Length..];
            records.Differentiate(SlopeAtStart, some, slopes);
            var bent = 0;
            for (var i = 0; i < some.Length; i++)
            {
                var (doubt, slope) = (some[bent], slopes[bent]) = (some[i], slopes[i]);
                sums[0] += records.WeightOf(doubt.Record) * slope;
                bent += Math.Abs(doubt.After - doubt.Before - (slope * Math.Abs(step))) > options.SmallestJump ? 1 : 0;
            }

            if (bent > 0 && !hasJumps)
            {
                FindJump(records, some[..bent], slopes);
            }
        }
    }

    private void FindJump(DoubtfulRecords records, ReadOnlySpan<Doubt> bent, ReadOnlySpan<double> slopes)
    {
        var endSlopes = new double[bent.Length];
        try
        {
            records.Differentiate(SlopeAtEnd, bent, endSlopes);
            for (var i = 0; i < bent.Length; i++)
            {
                if (Jumps(records, bent[i], new(0, bent[i].Before, slopes[i]), new(1, bent[i].After, endSlopes[i]), Halvings))
                {
                    hasJumps = true;
                    return;
                }
            }
        }
        catch (RecordException)
        {
            isRefused = true;
        }
    }

    // One kink keeps a change between what the slopes at its two ends would give. Two need not, but halving parts them.
    private bool Jumps(DoubtfulRecords records, Doubt record, Point start, Point end, int halvings)
    {
        var (length, change) = ((end.Share - start.Share) * Math.Abs(step), end.Outcome - start.Outcome);
        var noise = options.SmallestJump + (1e-12 * Math.Abs(start.Outcome));
        var isTooSteep = change < (Math.Min(start.Slope, end.Slope) * length) - noise
            || change > (Math.Max(start.Slope, end.Slope) * length) + noise;
        if (!isTooSteep || halvings == 0)
        {
            return isTooSteep;
        }

        var (share, slope) = ((start.Share + end.Share) / 2, 0.0);
        var middle = new Point(share, records.Differentiate(bindDerivative(share), [record], new(ref slope)), slope);
        return Jumps(records, record, start, middle, halvings - 1) || Jumps(records, record, middle, end, halvings - 1);
    }

    /// <summary>
    /// A tile's records. The outcomes after the step are empty if it is refused, and the slopes if none are known.
    /// </summary>
    internal readonly ref struct Outcomes(
        ReadOnlySpan<double> weights, ReadOnlySpan<double> before, ReadOnlySpan<double> after, ReadOnlySpan<double> slopes)
    {
        public ReadOnlySpan<double> Weights { get; } = weights;

        public ReadOnlySpan<double> Before { get; } = before;

        public ReadOnlySpan<double> After { get; } = after;

        public ReadOnlySpan<double> Slopes { get; } = slopes;
    }

    private readonly record struct Point(double Share, double Outcome, double Slope);
}
