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
}

/// <summary>
/// Totals several laws over several years in one pass. Each tile is decoded once, and stays in the cache while it is aged a year
/// at a time and calculated under every law.
/// </summary>
internal sealed class ScoringPass(Model model, YearRange years, int decileYear, RunOptions? options, WorkMeter meter)
{
    private readonly Column[] totalled = model.Totalled;
    private readonly Column[] kept = DecileTally.Columns(model);

    /// <summary>Ages some data through the years.</summary>
    public void Run(Microdata data, Scenario[] scenarios)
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
                Array.ConvertAll(scenarios, one => new BoundRules(one.Law.Rules, one.Law.For(year), bound, totalsOnly: true)));
        }

        Run(data, records.First, plans, scenarios);
    }

    /// <summary>Takes one year's inputs as they are.</summary>
    public void Run(Calculation side, Scenario scenario)
    {
        var inputs = side.Inputs();
        Run(side.Data, inputs.First, [new(side.Year, [], null, [new(side.Law.Rules, side.Values, inputs, totalsOnly: true)])], [scenario]);
    }

    private void Run(Microdata data, RecordSet records, YearPlan[] plans, Scenario[] scenarios)
    {
        var sums = records.SumAsStored(
            plans.Length * scenarios.Length * totalled.Length,
            (tile, sums) =>
            {
                Total(data, tile, plans, scenarios, sums);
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
                        Invariant($"Revenue in {plan.Year} is too large to add up. Check the amounts and weights of {data.Name}."));
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Total(Microdata data, Tile tile, YearPlan[] plans, Scenario[] scenarios, Span<double> sums)
    {
        var (at, weight) = (0, model.Weight);
        foreach (var plan in plans)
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

            if (plan.Weights is { } weights)
            {
                tile.Load(weight, weights);
            }

            for (var i = 0; i < scenarios.Length; i++)
            {
                Calculate(data, tile, plan, i, scenarios[i].Kept);
                foreach (var column in totalled)
                {
                    sums[at++] += tile.WeightedTotal(weight, column);
                }
            }
        }
    }

    private void Calculate(Microdata data, Tile tile, YearPlan plan, int scenario, RecordSet? keep)
    {
        try
        {
            plan.Rules[scenario].Run(tile);
        }
        catch (RecordException refusal)
        {
            throw data.Locate(refusal, plan.Year);
        }

        foreach (var column in keep is not null && plan.Year == decileYear ? kept : [])
        {
            tile.StoreWhereHeld(column, keep!);
        }
    }

    private sealed record YearPlan(int Year, Kernel[] Steps, ColumnSource? Weights, BoundRules[] Rules);
}
