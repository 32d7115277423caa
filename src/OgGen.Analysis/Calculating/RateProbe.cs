using System.Runtime.CompilerServices;

namespace OgGen.Analysis;

/// <summary>Measures marginal rates on a tile, by a step in one input or by the model's derivative.</summary>
public sealed class RateProbe
{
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

    /// <summary>The room that <see cref="Measure"/> needs: <see cref="Tile.Capacity"/> for each outcome, and then for revenue.</summary>
    public int Length => (outcomes.Length + 1) * Row;

    /// <summary>Whether outcomes that are calculated already are used. A step then leaves a tile with no other results.</summary>
    internal bool Reuses { get; init; }

    private int Direction => Math.Sign(request.Step);

    /// <summary>Fills in the rates. Stepped ones leave the tile with its own inputs and their results.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Measure(Tile tile, Span<double> rates)
    {
        var revenue = rates.Slice(outcomes.Length * Row, tile.Count);
        Span<double> before = stackalloc double[tile.Count];
        revenue.Clear();
        if (request.IsExact)
        {
            Slopes(tile, Direction * Nudge, rates);
        }
        else
        {
            Step(tile, rates);
        }

        for (var outcome = 0; outcome < outcomes.Length; outcome++)
        {
            var own = rates.Slice(outcome * Row, tile.Count);
            Numbers.AddTo(revenue, own, signs[outcome]);
            if (!request.IsExact)
            {
                Numbers.AddTo(before, tile[outcomes[outcome]], signs[outcome]);
                Numbers.AddTo(own, tile[outcomes[outcome]], -1);
            }
        }

        Numbers.AddTo(revenue, before, -1);
        PerUnit(tile, request.IsExact ? Direction : request.Step, rates);
    }

    /// <summary>Marks the records whose change in an outcome is not between what the slopes at the step's two ends would give.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    internal void FindJumps(Tile tile, Span<bool> byRow)
    {
        Span<double> first = stackalloc double[Length], last = stackalloc double[Length], after = stackalloc double[Length];
        Slopes(tile, Direction * Nudge, first);
        Slopes(tile, request.Step, last);
        Step(tile, after);
        var length = Math.Abs(request.Step);
        var costs = Costs(tile, stackalloc double[tile.Count]);
        for (var outcome = 0; outcome < outcomes.Length; outcome++)
        {
            var before = tile[outcomes[outcome]];
            for (var (i, at) = (0, outcome * Row); i < tile.Count; i++, at++)
            {
                var (change, noise) = (after[at] - before[i], 1e-6 + (1e-12 * Math.Abs(before[i])));
                byRow[tile.RowOf(i)] |= !double.IsNaN(costs[i])
                    && (change < (Math.Min(first[at], last[at]) * length) - noise
                        || change > (Math.Max(first[at], last[at]) * length) + noise);
            }
        }
    }

    // Gives the outcomes after the step, and leaves the tile with those before it.
    private void Step(Tile tile, Span<double> after)
    {
        using (new SavedColumns(tile, changed))
        {
            Move(tile, request.Step);
            rules.Run(tile);
            CopyOutcomes(tile, after);
        }

        if (!Reuses || known is null)
        {
            rules.Run(tile);
            return;
        }

        foreach (var outcome in outcomes)
        {
            tile.Read(known, outcome, tile[outcome]);
        }
    }

    // Gives the change in each outcome for one unit in the step's direction, some way from the tile's inputs.
    private void Slopes(Tile tile, double distance, Span<double> slopes)
    {
        using var inputs = new SavedColumns(tile, changed);
        using var directions = new SavedColumns(tile.Directions, changed);
        Move(tile, distance);
        Move(tile.Directions, Direction);
        rules.Differentiate(tile);
        CopyOutcomes(tile.Directions, slopes);
    }

    private void CopyOutcomes(Tile tile, Span<double> target)
    {
        for (var outcome = 0; outcome < outcomes.Length; outcome++)
        {
            tile[outcomes[outcome]].CopyTo(target[(outcome * Row)..]);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Move(Tile tile, double distance)
    {
        for (var i = 0; i < changed.Length; i++)
        {
            foreach (ref var value in tile[changed[i]])
            {
                value += shares[i] * distance;
            }
        }
    }

    private Span<double> Costs(Tile tile, Span<double> costs)
    {
        costs.Fill(1);
        cost?.Invoke(tile, costs);
        return costs;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void PerUnit(Tile tile, double distance, Span<double> rates)
    {
        var costs = Costs(tile, stackalloc double[tile.Count]);
        for (var start = 0; start < Length; start += Row)
        {
            for (var i = 0; i < costs.Length; i++)
            {
                // Adding zero turns -0 into 0.
                rates[start + i] = (rates[start + i] / (distance * costs[i])) + 0.0;
            }
        }
    }
}
