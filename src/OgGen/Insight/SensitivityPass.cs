using System.Runtime.CompilerServices;
using OgGen.Plans;

namespace OgGen;

/// <summary>
/// Measures every parameter in one pass. For each tile, one backward pass gives the slopes in all the parameters, and the model
/// then takes each parameter's step, running only what that reaches. Where a record's change is just what its slope gives, the
/// slope is right. The few other records are at a kink or a jump, and go to forward mode, which knows the side of the step.
/// </summary>
internal sealed class SensitivityPass
{
    private readonly RecordSet records;
    private readonly ParameterProbe[] probes;
    private readonly SensitivityOptions options;
    private readonly Kernel model;
    private readonly KernelSeries series;
    private readonly BoundFormulas? backward;
    private readonly Dictionary<Tile, DoubtfulRecords> doubtful = [];
    private long done;

    public SensitivityPass(RecordSet records, Kernel model, ParameterProbe[] probes, SensitivityOptions options)
    {
        (this.records, this.model, this.probes, this.options) = (records, model, probes, options);
        series = new([model, .. probes.Select(probe => probe.AtEnd)]);
        backward = model.Bound is { } bound
            ? Adjoints.Of(bound, options.Outcome, Array.ConvertAll(probes, probe => probe.Direction(model)))
            : null;
    }

    /// <summary>Each probe's derivative and change, in turn.</summary>
    public double[] Run() => records.SumAsStored(2 * probes.Length, Measure, options.Run);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Measure(Tile tile, Span<double> sums)
    {
        Span<double> weights = stackalloc double[tile.Count], before = stackalloc double[tile.Count];
        Span<double> after = stackalloc double[tile.Count];
        weights.Fill(1);
        if (options.Weight is { } weight)
        {
            tile.Values(weight).CopyTo(weights);
        }

        var waiting = DoubtfulOf(tile);
        waiting.Keep(tile, weights);
        var slopes = backward is null ? null : tile.Beside(backward.Formulas.Tables[1].Schema, null);
        var hasSlopes = backward?.TryRun(tile, slopes) == true;
        var turns = series.Start(tile);
        try
        {
            turns.Next();
            tile.Totals(options.Outcome, before);
            var isMoved = false;
            for (var i = 0; i < probes.Length; i++)
            {
                var change = TryNext(ref turns, probes[i]);
                if (change == true)
                {
                    tile.Totals(options.Outcome, after);
                }

                isMoved = change is null || (change == true ? !Blocks.AreSame(after, before) : isMoved);
                if (isMoved)
                {
                    var own = hasSlopes ? slopes!.Values(slopes.Schema.Columns[i]) : [];
                    var outcomes = new ParameterProbe.Outcomes(weights, before, change is null ? [] : after, own);
                    probes[i].Add(outcomes, sums.Slice(2 * i, 2), waiting.Of(i), waiting.First);
                }
            }
        }
        finally
        {
            turns.Dispose();
            slopes?.Return();
        }

        if (waiting.IsDue(tile))
        {
            for (var i = 0; i < probes.Length; i++)
            {
                probes[i].Settle(waiting, waiting.Of(i), sums.Slice(2 * i, 2));
            }

            options.Progress?.Report((double)Interlocked.Add(ref done, waiting.Clear()) / records.Count);
        }
    }

    private static bool? TryNext(ref KernelSeries.Turns turns, ParameterProbe probe)
    {
        try
        {
            return turns.Next();
        }
        catch (RecordException)
        {
            probe.IsRefused = true;
            return null;
        }
    }

    // A thread keeps its tile for the whole pass.
    private DoubtfulRecords DoubtfulOf(Tile tile)
    {
        lock (doubtful)
        {
            return doubtful.TryGetValue(tile, out var own) ? own : doubtful[tile] = new(model, options.Outcome, probes.Length);
        }
    }
}
