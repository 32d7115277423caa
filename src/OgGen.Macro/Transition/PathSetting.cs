namespace OgGen.Macro;

/// <summary>What households take as given in every period, with its slopes in one direction of the aggregates.</summary>
internal sealed class PathSetting
{
    private readonly Timeline timeline;
    private readonly Unknowns unknowns;

    /// <param name="timeline">What is given.</param>
    /// <param name="point">All the unknowns, period by period.</param>
    /// <param name="direction">How fast the aggregates' unknowns move, period by period; or null if they do not.</param>
    public PathSetting(Timeline timeline, double[] point, double[]? direction = null)
    {
        (this.timeline, unknowns) = (timeline, timeline.Unknowns);
        (Prices, Receipts) = (new Prices[timeline.Economies.Length], new Receipts[timeline.Economies.Length][]);
        var end = timeline.End.Solution;
        for (var t = 0; t < Prices.Length; t++)
        {
            var economy = timeline.Economies[t];
            Dual Unknown(int place) =>
                new(point[t * unknowns.Count + place], direction?[t * unknowns.AggregateCount + place] ?? 0);
            if (t < timeline.Length)
            {
                var past = t == 0 ? 0 : Prices[t - 1].Remittances / timeline.Economies[t - 1].GrowthFactor;
                Prices[t] = new(economy, unknowns, Unknown, past);
            }
            else
            {
                var (consumption, necessities) = end.Prices.WithSalesTaxes(economy.Goods);
                Prices[t] = end.Prices with { Consumption = consumption, Necessities = necessities };
            }

            Receipts[t] = new Receipts[economy.Groups];
            for (var j = 0; j < economy.Groups; j++)
            {
                var bequests = t >= timeline.Length ? end.Receipts[j].Bequests
                    : unknowns.Bequests is { } kind ? Dual.Exp(Unknown(unknowns.Of(kind, j)))
                    : Prices[t].PooledBequests;
                Receipts[t][j] = new(economy, Prices[t], j, bequests, timeline.ReplacementRates[j] * Prices[t].Wage, payout: 0);
            }
        }
    }

    public Prices[] Prices { get; }

    /// <summary>By period and group.</summary>
    public Receipts[][] Receipts { get; }

    /// <summary>Carries the stocks from period to period, and writes the errors of the aggregates' equations.</summary>
    /// <param name="values">What the groups choose, by period from −1 and group.</param>
    /// <param name="slopes">How fast that moves.</param>
    /// <param name="steeredFrom">The first period in which the government steers its debt.</param>
    /// <param name="errors">Where to write, period by period.</param>
    public PeriodMarkets[] Settle(GroupSums[,] values, GroupSums[,] slopes, int steeredFrom, Dual[] errors)
    {
        var (markets, ofPeriod) = (new PeriodMarkets[timeline.Length], new Dual[unknowns.AggregateCount]);
        for (var t = 0; t < markets.Length; t++)
        {
            var totals = default(Totals);
            for (var j = 0; j < timeline.Run.Groups; j++)
            {
                var part = TotalsOf(t, j, values, slopes);
                totals = totals.Plus(part);
                if (unknowns.Bequests is { } kind)
                {
                    ofPeriod[unknowns.Of(kind, j)] = Dual.Log(part.Bequests / Receipts[t][j].Bequests);
                }
            }

            var stocks = t == 0 ? timeline.InitialStocks(Prices[0].Output) : markets[t - 1].NextStocks;
            markets[t] = new(timeline.Economies[t], Prices[t], totals, stocks, steersDebt: t >= steeredFrom);
            markets[t].WriteErrors(unknowns, ofPeriod);
            ofPeriod.CopyTo(errors, t * ofPeriod.Length);
        }

        for (var t = 0; t < markets.Length; t++)
        {
            markets[t].Following = t + 1 < markets.Length ? markets[t + 1] : timeline.End.Solution.Markets;
        }

        return markets;
    }

    /// <summary>One group's part in a period's totals. Its wealth and bequests are what it saved in the period before.</summary>
    public Totals TotalsOf(int period, int group, GroupSums[,] values, GroupSums[,] slopes)
    {
        var (now, moving) = (values[period + 1, group], slopes[period + 1, group]);
        var (before, moved) = (values[period, group], slopes[period, group]);
        var (prices, growth) = (Prices[period], 1 + timeline.CohortsOf(period - 1).Growth);
        return new()
        {
            Labor = new(now.Labor, moving.Labor),
            Consumption = new(now.Consumption, moving.Consumption),
            Taxes = new(now.Taxes, moving.Taxes),
            ImmigrantWealth = new(now.Brought, moving.Brought),
            Savings = new Dual(before.Savings + before.Brought, moved.Savings + moved.Brought) / growth,
            Bequests = (1 + prices.Return) * new Dual(before.Left, moved.Left) / growth,
            Pensions = timeline.PensionsPerWage[period][group] * prices.Wage,
        };
    }
}
