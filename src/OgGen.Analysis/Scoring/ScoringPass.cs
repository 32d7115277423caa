using System.Runtime.CompilerServices;
using static System.FormattableString;

namespace OgGen.Analysis;

/// <summary>A law to total in each year.</summary>
internal sealed class Scenario(Legislation law, int years)
{
    public Legislation Law => law;

    public OutcomeTotals[] Totals { get; } = new OutcomeTotals[years];

    /// <summary>Where to keep what deciles are made from, if anywhere.</summary>
    public RecordSet? Kept { get; set; }

    /// <summary>For a baseline, the deciles of what is kept.</summary>
    public BaselineDeciles? Deciles { get; set; }
}

/// <summary>
/// Totals several laws over several years in one pass. Each tile is decoded once, and stays in the cache while it is aged a year
/// at a time and calculated under every law.
/// </summary>
internal sealed class ScoringPass(Model model, YearRange years, int decileYear, RunOptions? options, WorkMeter meter)
{
    private readonly Column[] totalled = model.Totalled;
    private readonly Column[] kept = DecileTally.Columns(model);

    private Column[] Wanted => field ??= [.. totalled.Union(kept)];

    /// <summary>Ages some data through the years.</summary>
    /// <param name="data">The records.</param>
    /// <param name="scenarios">The laws, each as like the one before as may be.</param>
    /// <param name="last">
    /// Is left with the last of them. If that is the only one, it also says which tiles are as they were.
    /// </param>
    public void Run(Microdata data, Scenario[] scenarios, LastScore? last = null)
    {
        var records = data.Records.Clone();
        Calculation.Fix(model, records.First, years.First);
        var (plans, beside) = (new YearPlan[years.Count], records);
        for (var i = 0; i < plans.Length; i++)
        {
            var (year, from) = (years.First + i, i == 0 ? data.Year : years.First + i - 1);
            beside = beside.Sets.Count > 1 ? data.Advance(beside, from, year, options, skipsFirst: true) : beside;
            var bound = beside.Scratch();
            plans[i] = new(
                year,
                data.Steps(model.Schema, from, year),
                data.Growth?.Weights?.Invoke(year),
                Array.ConvertAll(scenarios, one => new RulesOverYear(one.Law, one.Law.For(year), bound, Wanted)));
        }

        var mayReuse = scenarios is [var only] && (only.Kept is null || only.Kept == last?.Kept);
        for (var i = 0; i < plans.Length; i++)
        {
            last?.Turn(i, plans[i].Series is null ? null : plans[i].Rules[^1].Only, mayReuse);
        }

        last?.Kept = scenarios[^1].Kept;
        Run(data, records.First, plans, scenarios, last);
    }

    /// <summary>Takes one year's inputs as they are.</summary>
    public void Run(Calculation side, Scenario scenario)
    {
        var inputs = side.Inputs();
        Run(side.Data, inputs.First, [new(side.Year, [], null, [new(side.Law, side.Values, inputs, Wanted)])], [scenario]);
    }

    private void Run(Microdata data, RecordSet records, YearPlan[] plans, Scenario[] scenarios, LastScore? last = null)
    {
        var sums = records.SumAsStored(
            plans.Length * scenarios.Length * totalled.Length,
            (tile, sums) =>
            {
                Total(data, tile, plans, scenarios, last, sums);
                meter.Add((long)tile.Count * scenarios.Length * plans.Length);
            },
            options);

        var at = 0;
        foreach (var plan in plans)
        {
            foreach (var scenario in scenarios)
            {
                var totals = OutcomeTotals.Of(model, sums.AsSpan(at++ * totalled.Length, totalled.Length));
                scenario.Totals[plan.Year - years.First] = Array.TrueForAll(totals.All, double.IsFinite)
                    ? totals
                    : throw new InputException(
                        Invariant(
                            $"Revenue in {plan.Year} is too large to add up. Check the amounts and weights of {data.Name}."));
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Total(Microdata data, Tile tile, YearPlan[] plans, Scenario[] scenarios, LastScore? last, Span<double> sums)
    {
        Span<double> latest = stackalloc double[totalled.Length];
        for (int year = 0, aged = 0; year < plans.Length; year++)
        {
            var own = sums.Slice(year * scenarios.Length * latest.Length, scenarios.Length * latest.Length);
            var totals = last is null ? latest : last.Totals(tile, year);
            if (last?.IsSpared(tile, year) != true)
            {
                while (aged <= year)
                {
                    Age(tile, plans[aged++]);
                }

                if (plans[year].Weights is { } weights)
                {
                    tile.Load(model.Weight, weights);
                }

                if (last?.IsReached(tile, year) != false)
                {
                    Calculate(data, tile, plans[year], scenarios, totals, own);
                    continue;
                }
            }

            Numbers.AddTo(own, totals, 1);
        }
    }

    private void Age(Tile tile, YearPlan plan)
    {
        foreach (var step in plan.Steps)
        {
            step.Run(tile);
        }

        if (model.YearColumn is { } year)
        {
            foreach (var part in tile.Holding(year))
            {
                part[year].Fill(plan.Year);
            }
        }
    }

    // Adds each law's totals to the sums, and leaves those of the last.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Calculate(Microdata data, Tile tile, YearPlan plan, Scenario[] scenarios, Span<double> totals, Span<double> sums)
    {
        var turns = plan.Series is null ? default : plan.Series.Start(tile);
        try
        {
            for (var i = 0; i < scenarios.Length; i++)
            {
                if (plan.Series is null)
                {
                    plan.Rules[i].Run(tile);
                }

                for (var (total, hasChanged) = (0, plan.Series is null || turns.Next()); total < totals.Length; total++)
                {
                    totals[total] = hasChanged ? tile.WeightedTotal(model.Weight, totalled[total]) : totals[total];
                    sums[(i * totals.Length) + total] += totals[total];
                }

                foreach (var column in scenarios[i].Kept is not null && plan.Year == decileYear ? kept : [])
                {
                    tile.StoreWhereHeld(column, scenarios[i].Kept!);
                }
            }
        }
        catch (RecordException refusal)
        {
            throw data.Locate(refusal, plan.Year);
        }
        finally
        {
            turns.Dispose();
        }
    }

    private sealed record YearPlan(int Year, Kernel[] Steps, ColumnSource? Weights, RulesOverYear[] Rules)
    {
        /// <summary>The laws as one series, if each is a single kernel on plain records.</summary>
        public KernelSeries? Series { get; } =
            Array.TrueForAll(Rules, rules => rules.Only is { Groups: null }) ? new(Rules.Select(rules => rules.Only!)) : null;
    }
}
