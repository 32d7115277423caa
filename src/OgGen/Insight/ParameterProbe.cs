using System.Runtime.CompilerServices;

namespace OgGen;

/// <summary>
/// Measures one parameter's effect, tile by tile. Most parameters move few records, so the plain model finds those, and the
/// dearer derivative runs on them alone. A position along the step is a share, from 0 to 1.
/// </summary>
internal sealed class ParameterProbe(
    ParameterDefinition parameter,
    double step,
    Func<double, Kernel> bind,
    Func<double, DerivativeKernel> bindDerivative,
    SensitivityOptions options)
{
    // What is still too steep for its slopes within a 4,096th of the step is a jump.
    private const int Halvings = 12;

    private readonly DerivativeKernel slopeAtStart = bindDerivative(0);
    private readonly DerivativeKernel slopeAtEnd = bindDerivative(1);
    private readonly Kernel atEnd = bind(1);
    private volatile bool hasJumps;
    private volatile bool isRefused;

    /// <summary>Adds each probe's derivative and change to a pair of sums.</summary>
    public static void MeasureAll(
        ParameterProbe[] probes, ChosenRecords.Model model, Tile tile, Span<double> sums, Column? weight)
    {
        Span<double> weights = stackalloc double[tile.Count], before = stackalloc double[tile.Count];
        weights.Fill(1);
        if (weight is not null)
        {
            tile[weight].CopyTo(weights);
        }

        using var records = new ChosenRecords(model, tile);
        records.RunAll(model.Kernel).CopyTo(before);
        for (var i = 0; i < probes.Length; i++)
        {
            probes[i].Measure(records, weights, before, sums.Slice(2 * i, 2));
        }
    }

    public Sensitivity Result(double slope, double change) =>
        new(parameter, step, (Math.Sign(step) * slope) + 0.0, isRefused ? double.NaN : change, hasJumps);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Measure(ChosenRecords records, ReadOnlySpan<double> weights, ReadOnlySpan<double> before, Span<double> sums)
    {
        if (step == 0)
        {
            return;
        }

        Span<double> after = stackalloc double[before.Length], slopes = stackalloc double[before.Length];
        Span<int> chosen = stackalloc int[before.Length];
        var isKnown = TryStep(records, after);
        var (moved, bent, length) = (0, 0, Math.Abs(step));
        for (var i = 0; i < before.Length; i++)
        {
            chosen[moved] = i;
            moved += !isKnown || after[i] != before[i] ? 1 : 0;
        }

        records.Differentiate(slopeAtStart, chosen[..moved], slopes);
        foreach (var i in chosen[..moved])
        {
            sums[0] += weights[i] * slopes[i];
            sums[1] += weights[i] * (after[i] - before[i]);
            chosen[bent] = i;
            bent += Math.Abs(after[i] - before[i] - (slopes[i] * length)) > options.SmallestJump ? 1 : 0;
        }

        if (isKnown && bent > 0 && !hasJumps)
        {
            FindJump(records, chosen[..bent], before, after, slopes);
        }
    }

    private bool TryStep(ChosenRecords records, Span<double> after)
    {
        try
        {
            records.RunAll(atEnd).CopyTo(after);
            return true;
        }
        catch (RecordException)
        {
            isRefused = true;
            return false;
        }
    }

    private void FindJump(
        ChosenRecords records,
        ReadOnlySpan<int> bent,
        ReadOnlySpan<double> before,
        ReadOnlySpan<double> after,
        ReadOnlySpan<double> slopes)
    {
        Span<double> endSlopes = stackalloc double[before.Length];
        try
        {
            records.Differentiate(slopeAtEnd, bent, endSlopes);
            foreach (var i in bent)
            {
                if (Jumps(records, i, new(0, before[i], slopes[i]), new(1, after[i], endSlopes[i]), Halvings))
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
    private bool Jumps(ChosenRecords records, int record, Point start, Point end, int halvings)
    {
        var (length, change) = ((end.Share - start.Share) * Math.Abs(step), end.Outcome - start.Outcome);
        var noise = options.SmallestJump + (1e-12 * Math.Abs(start.Outcome));
        var isTooSteep = change < (Math.Min(start.Slope, end.Slope) * length) - noise
            || change > (Math.Max(start.Slope, end.Slope) * length) + noise;
        if (!isTooSteep || halvings == 0)
        {
            return isTooSteep;
        }

        var share = (start.Share + end.Share) / 2;
        var (outcome, slope) = records.Differentiate(bindDerivative(share), record);
        var middle = new Point(share, outcome, slope);
        return Jumps(records, record, start, middle, halvings - 1) || Jumps(records, record, middle, end, halvings - 1);
    }

    private readonly record struct Point(double Share, double Outcome, double Slope);
}
