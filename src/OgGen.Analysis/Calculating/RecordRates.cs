using System.Buffers;
using OgGen.Data;

namespace OgGen.Analysis;

/// <summary>Which marginal rates to measure.</summary>
/// <param name="Input">The input; by default the model's usual one.</param>
public sealed record RateRequest(Column? Input = null)
{
    /// <summary>The change in the input: any number but zero. Exact rates use only its sign.</summary>
    public double Step { get; init; } = 0.01;

    /// <summary>
    /// Whether the rates come from the model's derivative, as by default, and not from calculating a step. They then have no
    /// noise,
    /// and do not see jumps.
    /// </summary>
    public bool IsExact { get; init; } = true;

    /// <summary>What moves with the input and what it costs, in place of what the model says.</summary>
    public RateInput? Plan { get; init; }

    /// <summary>
    /// For an input of members: whether each member has a rate, which is the whole group's change as that one's input moves. By
    /// default each outermost group has one, for the member who has the most of the input.
    /// </summary>
    public bool IsForEachMember { get; init; }
}

/// <summary>Each record's change in each outcome for one more unit of an input.</summary>
public sealed class RecordRates
{
    private readonly Model model;

    private RecordRates(Model model, double[][] rates) => (this.model, Outcomes, Revenue) = (model, rates[..^1], rates[^1]);

    /// <summary>For each of the model's outcomes, its rates as fractions, in the order of the records.</summary>
    public IReadOnlyList<double[]> Outcomes { get; }

    /// <summary>The taxes that are added and the benefits that are lost, together.</summary>
    public double[] Revenue { get; }

    /// <summary>Measures the rates.</summary>
    /// <exception cref="InputException">The input has no marginal rate.</exception>
    public static RecordRates Of(Calculation calculation, RateRequest? request = null)
    {
        var probe = new RateProbe(calculation, request ?? new()) { Reuses = true };
        var rates = new double[calculation.Model.Outcomes.Count + 1][];
        for (var i = 0; i < rates.Length; i++)
        {
            rates[i] = GC.AllocateUninitializedArray<double>(CountOf(calculation, probe, request));
        }

        if (calculation.Inputs().First is { Order: { } order } and not EntitySet)
        {
            MeasureAsStored(calculation, probe, order, rates);
            return new(calculation.Model, rates);
        }

        ForEachMover(calculation, probe, request, (tile, member) =>
        {
            Span<double> found = stackalloc double[probe.Length];
            probe.Measure(tile, member, found);
            var rows = member == RateProbe.Greatest ? tile : tile.Holding(probe.Input)[member];
            for (var i = 0; i < rates.Length; i++)
            {
                rows.Scatter(found.Slice(i * Tile.Capacity, tile.Count), rates[i]);
            }
        });
        return new(calculation.Model, rates);
    }

    /// <summary>For each record, whether an outcome jumps within the step, which must be too small to hold two kinks.</summary>
    public static bool[] FindJumps(Calculation calculation, RateRequest? request = null)
    {
        var probe = new RateProbe(calculation, request ?? new()) { Reuses = true };
        var jumps = new bool[CountOf(calculation, probe, request)];
        ForEachMover(calculation, probe, request, (tile, member) => probe.FindJumps(tile, member, jumps));
        return jumps;
    }

    /// <summary>A column for each outcome, and one for revenue.</summary>
    public Table ToTable() => new(
    [
        .. model.Outcomes.Select((outcome, i) => new TableColumn(outcome.RateName, Outcomes[i])),
        new TableColumn($"mtr_{model.RevenueName}", Revenue),
    ]);

    private static int CountOf(Calculation calculation, RateProbe probe, RateRequest? request) =>
        request is { IsForEachMember: true } ? calculation.Inputs().Holding(probe.Input).Count : calculation.Count;

    private static void ForEachMover(Calculation calculation, RateProbe probe, RateRequest? request, Action<Tile, int> work) =>
        calculation.ForEachTile(tile =>
        {
            if (request is not { IsForEachMember: true })
            {
                work(tile, RateProbe.Greatest);
                return;
            }

            for (var member = 0; member < tile.Holding(probe.Input).Length; member++)
            {
                work(tile, member);
            }
        });

    // Threads that wrote straight to the rows would fight over every cache line, so the rows are filled afterwards.
    private static void MeasureAsStored(Calculation calculation, RateProbe probe, RecordOrder order, double[][] rates)
    {
        const int Piece = 1 << 15;
        var (stored, pieces) =
            (Array.ConvertAll(rates, _ => ArrayPool<double>.Shared.Rent(order.Count)), (order.Count / Piece) + 1);
        calculation.ForEachTile(tile =>
        {
            Span<double> found = stackalloc double[probe.Length];
            probe.Measure(tile, found);
            for (var i = 0; i < stored.Length; i++)
            {
                found.Slice(i * Tile.Capacity, tile.Count).CopyTo(stored[i].AsSpan(tile.Start));
            }
        });
        Parallel.For(0, rates.Length * pieces, new() { MaxDegreeOfParallelism = calculation.Run?.MaxThreads ?? -1 }, job =>
        {
            var (rate, start) = (job / pieces, job % pieces * Piece);
            var positions = order.Positions.Slice(start, Math.Min(Piece, order.Count - start));
            Blocks.Gather(stored[rate], positions, rates[rate].AsSpan(start));
        });
        Array.ForEach(stored, array => ArrayPool<double>.Shared.Return(array));
    }
}
