using System.Runtime.CompilerServices;

namespace OgGen;

/// <summary>Measures one parameter's effect, tile by tile. A position along its step is a share, from 0 to 1.</summary>
internal sealed class ParameterProbe(
    ParameterDefinition parameter, double step, Func<double, Kernel> bind, Func<double, DerivativeKernel> bindDerivative, SensitivityOptions options)
{
    // What is still too steep for its slopes within a 4,096th of the step is a jump.
    private const int Halvings = 12;

    private readonly DerivativeKernel slopeAtStart = bindDerivative(0);
    private readonly DerivativeKernel slopeAtEnd = bindDerivative(1);
    private readonly Kernel atEnd = bind(1);
    private volatile bool hasJumps;
    private volatile bool isRefused;

    /// <summary>Adds each probe's derivative and change to a pair of sums.</summary>
    public static void MeasureAll(ParameterProbe[] probes, Kernel model, Tile tile, Span<double> sums, SensitivityOptions options)
    {
        Column[] overwritten = [.. model.Writes.Where(column => column.Kind is ColumnKind.Input or ColumnKind.Fixed)];
        Span<double> weights = stackalloc double[tile.Count], before = stackalloc double[tile.Count];
        weights.Fill(1);
        if (options.Weight is { } weight)
        {
            tile[weight].CopyTo(weights);
        }

        var runner = new Runner(tile, options.Outcome, overwritten);
        runner.Outcomes(model).CopyTo(before);
        for (var i = 0; i < probes.Length; i++)
        {
            probes[i].Measure(runner, weights, before, sums.Slice(2 * i, 2));
        }
    }

    public Sensitivity Result(double slope, double change) => new(parameter, step, (Math.Sign(step) * slope) + 0.0, isRefused ? double.NaN : change, hasJumps);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Measure(Runner runner, ReadOnlySpan<double> weights, ReadOnlySpan<double> before, Span<double> sums)
    {
        if (step == 0)
        {
            return;
        }

        Span<double> slopes = stackalloc double[before.Length];
        try
        {
            runner.Slopes(slopeAtStart).CopyTo(slopes);
            sums[0] += Blocks.Dot(weights, slopes);

            var after = runner.Outcomes(atEnd);
            var (change, length, isStraight) = (0.0, Math.Abs(step), true);
            for (var i = 0; i < after.Length; i++)
            {
                change += weights[i] * (after[i] - before[i]);
                isStraight &= Math.Abs(after[i] - before[i] - (slopes[i] * length)) <= options.SmallestJump;
            }

            sums[1] += change;
            if (!isStraight && !hasJumps && FindJump(runner, before, [.. after], slopes))
            {
                hasJumps = true;
            }
        }
        catch (RecordException)
        {
            isRefused = true;
        }
    }

    private bool FindJump(Runner runner, ReadOnlySpan<double> before, double[] after, ReadOnlySpan<double> slopes)
    {
        double[] endSlopes = [.. runner.Slopes(slopeAtEnd)];
        for (var i = 0; i < after.Length; i++)
        {
            if (Jumps(runner, i, new(0, before[i], slopes[i]), new(1, after[i], endSlopes[i]), Halvings))
            {
                return true;
            }
        }

        return false;
    }

    // One kink keeps a change between what the slopes at its two ends would give. Two need not, but halving parts them.
    private bool Jumps(Runner runner, int record, Point start, Point end, int halvings)
    {
        var (length, change) = ((end.Share - start.Share) * Math.Abs(step), end.Outcome - start.Outcome);
        var noise = options.SmallestJump + (1e-12 * Math.Abs(start.Outcome));
        var isTooSteep = change < (Math.Min(start.Slope, end.Slope) * length) - noise || change > (Math.Max(start.Slope, end.Slope) * length) + noise;
        if (!isTooSteep || halvings == 0)
        {
            return isTooSteep;
        }

        var share = (start.Share + end.Share) / 2;
        var slope = runner.Slopes(bindDerivative(share))[record];
        var middle = new Point(share, runner.Tile[options.Outcome][record], slope);
        return Jumps(runner, record, start, middle, halvings - 1) || Jumps(runner, record, middle, end, halvings - 1);
    }

    private readonly record struct Point(double Share, double Outcome, double Slope);

    /// <summary>Runs kernels on a tile, each on the records' own inputs.</summary>
    private readonly record struct Runner(Tile Tile, Column Outcome, Column[] Overwritten)
    {
        public Span<double> Outcomes(Kernel kernel)
        {
            foreach (var column in Overwritten)
            {
                Tile.Revert(column);
                Tile.Directions.Revert(column);
            }

            kernel.Run(Tile);
            return Tile[Outcome];
        }

        public Span<double> Slopes(DerivativeKernel kernel)
        {
            Outcomes(kernel);
            return Tile.Directions[Outcome];
        }
    }
}
