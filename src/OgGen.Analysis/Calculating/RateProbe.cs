using System.Numerics;
using System.Runtime.CompilerServices;

namespace OgGen.Analysis;

/// <summary>Measures marginal rates on a tile, by a step in one input or by the model's derivative.</summary>
public sealed class RateProbe
{
    /// <summary>In place of a member's place in its group: whichever has the most of the input.</summary>
    internal const int Greatest = -1;

    private const int Row = Tile.Capacity;

    // A derivative is taken this far along the step. On a cliff it is then the slope beyond, not the cliff's own.
    private const double Nudge = 1.0 / (1 << 16);

    private readonly BoundRules rules;
    private readonly RateRequest request;
    private readonly Action<Tile, Span<double>>? cost;
    private readonly Column[] outcomes;
    private readonly int[] signs;
    private readonly Column[] changed;
    private readonly double[] shares;
    private readonly RecordSet? known;

    /// <summary>Prepares for the tiles of a calculation.</summary>
    /// <exception cref="InputException">The input has no marginal rate, or the step is zero.</exception>
    public RateProbe(Calculation calculation, RateRequest request)
    {
        if (!double.IsFinite(request.Step) || request.Step == 0)
        {
            throw new InputException("The step of a marginal rate must be a number other than zero.");
        }

        var model = calculation.Model;
        var plan = request.Plan ?? model.PlanRates(model.RateInput(request.Input), calculation);
        (rules, this.request, cost) = (calculation.Rules, request, plan.Cost);
        (outcomes, signs) = (model.Totalled[..model.Outcomes.Count], [.. model.Outcomes.Select(outcome => outcome.Sign)]);
        changed = [plan.Column, .. plan.Totals, .. plan.Followers?.Keys ?? []];
        shares = [.. Enumerable.Repeat(1.0, 1 + plan.Totals.Count), .. plan.Followers?.Values ?? []];
        known = calculation.Known(outcomes);
    }

    /// <summary>
    /// The room that <see cref="Measure(Tile, Span{double})"/> needs: <see cref="Tile.Capacity"/> for each outcome, and then for
    /// revenue.
    /// </summary>
    public int Length => (outcomes.Length + 1) * Row;

    /// <summary>Whether outcomes that are calculated already are used. A step then leaves a tile with no other results.</summary>
    internal bool Reuses { get; init; }

    /// <summary>The input that moves.</summary>
    internal Column Input => changed[0];

    private int Direction => Math.Sign(request.Step);

    /// <summary>Fills in the rates. Stepped ones leave the tile with its own inputs and their results.</summary>
    /// <remarks>If the input is a member's, it moves for the one in each group who has the most of it.</remarks>
    public void Measure(Tile tile, Span<double> rates) => Measure(tile, Greatest, rates);

    /// <summary>The same, with the input of the member at one place in each group.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    internal void Measure(Tile tile, int member, Span<double> rates)
    {
        var revenue = rates.Slice(outcomes.Length * Row, tile.Count);
        Span<double> before = stackalloc double[tile.Count], unmoved = stackalloc double[tile.Count];
        var movers = Movers(tile, member, stackalloc int[tile.Count]);
        revenue.Clear();
        if (request.IsExact)
        {
            Slopes(tile, movers, Direction * Nudge, rates);
        }
        else
        {
            Step(tile, movers, rates);
        }

        for (var outcome = 0; outcome < outcomes.Length; outcome++)
        {
            var own = rates.Slice(outcome * Row, tile.Count);
            Numbers.AddTo(revenue, own, signs[outcome]);
            if (!request.IsExact)
            {
                tile.Totals(outcomes[outcome], unmoved);
                Numbers.AddTo(before, unmoved, signs[outcome]);
                Numbers.AddTo(own, unmoved, -1);
            }
        }

        Numbers.AddTo(revenue, before, -1);
        PerUnit(tile, request.IsExact ? Direction : request.Step, rates);
    }

    /// <summary>
    /// Marks the records whose change in an outcome is not between what the slopes at the step's two ends would give.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    internal void FindJumps(Tile tile, int member, Span<bool> byRow)
    {
        var movers = Movers(tile, member, stackalloc int[tile.Count]);
        var rows = member == Greatest ? tile : tile.Holding(Input)[member];
        Span<double> before = stackalloc double[tile.Count];
        Span<double> first = stackalloc double[Length], last = stackalloc double[Length], after = stackalloc double[Length];
        Slopes(tile, movers, Direction * Nudge, first);
        Slopes(tile, movers, request.Step, last);
        Step(tile, movers, after);
        var length = Math.Abs(request.Step);
        var costs = Costs(tile, stackalloc double[tile.Count]);
        for (var outcome = 0; outcome < outcomes.Length; outcome++)
        {
            tile.Totals(outcomes[outcome], before);
            for (var (i, at) = (0, outcome * Row); i < tile.Count; i++, at++)
            {
                var (change, noise) = (after[at] - before[i], 1e-6 + (1e-12 * Math.Abs(before[i])));
                byRow[rows.RowOf(i)] |= !double.IsNaN(costs[i])
                    && (change < (Math.Min(first[at], last[at]) * length) - noise
                        || change > (Math.Max(first[at], last[at]) * length) + noise);
            }
        }
    }

    // Gives the outcomes after the step, and leaves the tile with those before it.
    private void Step(Tile tile, ReadOnlySpan<int> movers, Span<double> after)
    {
        using (new SavedColumns(tile, changed))
        {
            Move(tile, movers, request.Step, ofSlopes: false);
            rules.Run(tile);
            CopyOutcomes(tile, after, ofSlopes: false);
        }

        if (!Reuses || known is null)
        {
            rules.Run(tile);
            return;
        }

        foreach (var outcome in outcomes)
        {
            foreach (var part in tile.Holding(outcome))
            {
                part.Read(known.Holding(outcome), outcome, part[outcome]);
            }
        }
    }

    // Gives the change in each outcome for one unit in the step's direction, some way from the tile's inputs.
    private void Slopes(Tile tile, ReadOnlySpan<int> movers, double distance, Span<double> slopes)
    {
        using var inputs = new SavedColumns(tile, changed);
        using var directions = new SavedColumns(tile, changed, ofSlopes: true);
        Move(tile, movers, distance, ofSlopes: false);
        Move(tile, movers, Direction, ofSlopes: true);
        rules.Differentiate(tile);
        CopyOutcomes(tile, slopes, ofSlopes: true);
    }

    private void CopyOutcomes(Tile tile, Span<double> target, bool ofSlopes)
    {
        for (var outcome = 0; outcome < outcomes.Length; outcome++)
        {
            tile.Totals(outcomes[outcome], target[(outcome * Row)..], ofSlopes);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Move(Tile tile, ReadOnlySpan<int> movers, double distance, bool ofSlopes)
    {
        for (var i = 0; i < changed.Length; i++)
        {
            var parts = tile.Holding(changed[i]);
            for (var place = 0; place < parts.Length; place++)
            {
                var values = (ofSlopes ? parts[place].Directions : parts[place])[changed[i]];
                var record = 0;
                for (; parts.Length == 1 && record <= values.Length - Vector<double>.Count; record += Vector<double>.Count)
                {
                    (Vector.Create<double>(values[record..]) + Vector.Create(shares[i] * distance)).CopyTo(values[record..]);
                }

                for (; record < values.Length; record++)
                {
                    if (parts.Length == 1 || movers[record] == place)
                    {
                        values[record] += shares[i] * distance;
                    }
                }
            }
        }
    }

    // For each record, the place of the member whose input moves.
    private Span<int> Movers(Tile tile, int member, Span<int> movers)
    {
        var parts = tile.Holding(Input);
        movers.Fill(Math.Max(member, 0));
        for (var place = 1; member == Greatest && place < parts.Length; place++)
        {
            for (var record = 0; record < movers.Length; record++)
            {
                movers[record] = parts[place][Input][record] > parts[movers[record]][Input][record] ? place : movers[record];
            }
        }

        return movers;
    }

    private Span<double> Costs(Tile tile, Span<double> costs)
    {
        costs.Fill(tile.Holding(Input).IsEmpty ? double.NaN : 1);
        cost?.Invoke(tile, costs);
        return costs;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void PerUnit(Tile tile, double distance, Span<double> rates)
    {
        var costs = Costs(tile, stackalloc double[tile.Count]);
        for (var start = 0; start < Length; start += Row)
        {
            // Adding zero turns -0 into 0.
            var i = 0;
            for (; i <= costs.Length - Vector<double>.Count; i += Vector<double>.Count)
            {
                var own = rates[(start + i)..];
                ((Vector.Create<double>(own) / (distance * Vector.Create<double>(costs[i..]))) + Vector<double>.Zero).CopyTo(own);
            }

            for (; i < costs.Length; i++)
            {
                rates[start + i] = (rates[start + i] / (distance * costs[i])) + 0.0;
            }
        }
    }
}
