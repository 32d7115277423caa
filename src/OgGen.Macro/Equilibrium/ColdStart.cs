namespace OgGen.Macro;

/// <summary>A rough guess at a steady state that needs nothing from the user.</summary>
/// <param name="AnnualInterestRate">The rate at which firms choose their capital.</param>
/// <param name="LongestMove">How far any unknown may move in one step from this start.</param>
/// <param name="YearsOfWealth">Households' wealth, in years of their earnings.</param>
internal sealed record ColdStart(double AnnualInterestRate, double LongestMove, double YearsOfWealth)
{
    private const double ShareOfTimeAtWork = 0.35;
    private const double ConsumptionShareOfOutput = 0.6;
    private const double IncomeShareOfOutput = 0.8;
    private const int RoundsOfPublicCapital = 5;

    /// <summary>The first nearly always succeeds. The others are slower, for unusual economies.</summary>
    public static ColdStart[] InTurn { get; } = [new(0.06, 2, 3), new(0.06, 0.4, 3), new(0.02, 0.4, 8), new(0.15, 0.4, 1)];

    /// <summary>The logarithm of firms' capital per worker, if it is not to follow from the rate.</summary>
    public double? CapitalLevel { get; init; }

    public void Place(Economy economy, Unknowns unknowns, EquationSystem system, ImmutableArray<double> discountFactors)
    {
        var point = system.Point;
        var work = ShareOfTimeAtWork * economy.Rules.TimeEndowment;
        Array.Clear(point);
        PlaceFirms(economy, unknowns, point, work * economy.Cohorts.Sum(h => economy.Ability[h]));
        var prices = new Setting(economy, unknowns, point, discountFactors).Prices;
        Set(unknowns.Factor, Math.Log(economy.MeanIncome / (IncomeShareOfOutput * prices.Output.Value)));
        Set(unknowns.TransfersRatio, economy.Government.Transfers.Ratio);
        for (var h = 0; h < unknowns.Households; h++)
        {
            var earnings = prices.Wage.Value * work * economy.MeanAbility[h / economy.Ages];
            point[unknowns.Consumption + h] = Math.Log(earnings);
            point[unknowns.Work + h] = Math.Log(ShareOfTimeAtWork / (1 - ShareOfTimeAtWork));
            point[unknowns.Savings + h] = Math.Log(earnings * YearsOfWealth / economy.Run.YearsPerPeriod);
        }

        // The unknowns that stand for sums of these choices have errors that say just how far off they are.
        system.Evaluate(discountFactors);
        foreach (var kind in (ReadOnlySpan<int?>)
        [
            unknowns.PooledBequests,
            unknowns.Bequests,
            unknowns.PayoutValue,
            unknowns.AccountPayout,
        ])
        {
            for (var j = 0; kind is { } known && j < economy.Groups; j++)
            {
                point[unknowns.Of(known, j)] = system.Errors[unknowns.Of(known, j)];
            }
        }

        void Set(int? unknown, double value)
        {
            if (unknown is { } index)
            {
                point[index] = value;
            }
        }
    }

    /// <summary>Gives every industry the capital per worker of a Cobb–Douglas firm, and inputs in line with its demand.</summary>
    private void PlaceFirms(Economy economy, Unknowns unknowns, double[] point, double labor)
    {
        var (industries, rate) = (economy.Industries.Length, economy.Run.Compound(AnnualInterestRate));
        var firm = economy.Industries[^1];
        var cost = Math.Max(firm.UserCost(rate).Value, rate / 2);
        var capitalPerWorker = CapitalLevel is { } level
            ? Math.Exp(level)
            : Math.Pow(firm.CapitalShare * firm.Productivity / cost, 1 / (1 - firm.CapitalShare));
        var left = 1.0;
        for (var m = 0; m < industries; m++)
        {
            var share = m < industries - 1
                ? ConsumptionShareOfOutput
                    * Arrays.Sum(economy.Goods.Length, i => economy.Goods[i].SpendingShare * economy.Goods[i].Inputs[m])
                : Math.Max(left, 1 - ConsumptionShareOfOutput);
            left -= share;
            point[Unknowns.Labor(m)] = Math.Log(share * labor);
            point[Unknowns.Capital(m)] = Math.Log(share * labor * capitalPerWorker);
        }

        if (unknowns.PublicCapital is { } publicCapital)
        {
            var output = firm.Productivity * Math.Pow(capitalPerWorker, firm.CapitalShare) * labor;
            point[publicCapital] = Math.Log(economy.Government.PublicCapital(output).Value);
            for (var round = 0; CapitalLevel is not null && round < RoundsOfPublicCapital; round++)
            {
                var prices = new Prices(economy, unknowns, place => point[place]);
                point[publicCapital] = Math.Log(economy.Government.PublicCapital(prices.Output).Value);
            }
        }
    }
}
