using System.Runtime.CompilerServices;

namespace OgGen.Macro;

/// <summary>
/// The households' equations in one period of a transition after another. It goes backwards, since each period needs the next
/// one's value of wealth. It is for one thread.
/// </summary>
internal sealed class PeriodHouseholds : HouseholdEquations
{
    /// <summary>The periods that one thread takes at a time. Each such stretch costs the values of one period more.</summary>
    private const int Stretch = 16;

    private readonly Timeline timeline;
    private readonly int count;
    private readonly double[] savedBefore;
    private readonly HouseholdMove probe;
    private readonly Slopes byConsumption, byWork, byWealth, bySavings, byCash, byReturn, byWage, byPrice;

    public PeriodHouseholds(Timeline timeline)
        : base(timeline.Economies[0], KernelPath.Fastest)
    {
        (this.timeline, count) = (timeline, timeline.Unknowns.Households);
        (savedBefore, probe) = (new double[count], new(count));
        (byConsumption, byWork, byWealth, bySavings) = (new(count), new(count), new(count), new(count));
        (byCash, byReturn, byWage, byPrice) = (new(count), new(count), new(count), new(count));
        for (var j = 0; j < Economy.Groups; j++)
        {
            Values.Discount.AsSpan().Slice(j * Economy.Ages, Economy.Ages - 1).Fill(Economy.DiscountFactor(j));
        }
    }

    public static int Stretches(Timeline timeline) => StretchOf(timeline.Economies.Length - 1) + 1;

    public static int StretchOf(int period) => period / Stretch;

    /// <summary>Stands at each period of a stretch in turn, with the households and their errors there.</summary>
    public IEnumerable<int> Visit(int stretch, double[] point, PathSetting setting)
    {
        var end = Math.Min((stretch + 1) * Stretch, timeline.Economies.Length);
        if (end < timeline.Economies.Length)
        {
            MoveTo(end, point, setting);
        }
        else
        {
            // Only those born after T are alive then, and nothing depends on them.
            var (steady, prices) = (timeline.End.Solution, timeline.End.Solution.Prices.Values);
            double ValueTo(Household one) => HouseholdProblem.WealthValue(
                steady.Economy.Taxes, prices, one, one.Wealth, one.CapitalRate, one.ConsumptionValue);
            Values.Write(HouseholdRecords.Columns.WealthValue, 0, [.. steady.Households.Select(ValueTo)]);
        }

        for (var t = end - 1; t >= stretch * Stretch; t--)
        {
            MoveTo(t, point, setting);
            yield return t;
        }
    }

    /// <summary>Adds up a group's choices.</summary>
    public GroupSums Sum(int group)
    {
        ReadOnlySpan<double> labor = Values.Labor.AsReadOnlySpan(), consumption = Values.Consumption.AsReadOnlySpan();
        ReadOnlySpan<double> savings = Values.Savings.AsReadOnlySpan(), taxes = Values.Taxes.AsReadOnlySpan();
        var sums = default(GroupSums);
        for (int h = group * Economy.Ages, end = h + Economy.Ages; h < end; h++)
        {
            sums.Add(Economy.Cohorts, h, Economy.Ability[h] * labor[h], consumption[h], savings[h], taxes[h]);
        }

        return sums;
    }

    /// <summary>Writes every household's reaction at the current period's prices.</summary>
    public void Linearize(Prices prices, Span<Reaction> reactions)
    {
        Probe(probe.Consumption, prices, byConsumption);
        Probe(probe.Work, prices, byWork);
        Probe(probe.Savings, prices, bySavings);
        Probe([], prices with { Return = new(prices.Return.Value, 1) }, byReturn);
        Probe([], prices with { Wage = new(prices.Wage.Value, 1) }, byWage);
        if (Economy.Industries.Length > 1)
        {
            Probe([], prices with { Consumption = new(prices.Consumption.Value, 1) }, byPrice);
        }

        Values.Wealth.AsReadOnlySpan().CopyTo(Directions.Wealth.AsSpan());
        Probe([], prices, byWealth);
        Directions.Wealth.AsSpan().Clear();

        // Cash enters the budget alone and the next value the condition for saving alone, so they can move together.
        Directions.NextWealthValue.AsSpan().Fill(1);
        Probe(Directions.Receipts.AsSpan(), prices, byCash);
        Directions.NextWealthValue.AsSpan().Clear();

        ReadOnlySpan<double> consumption = Own.Consumption.AsReadOnlySpan(), savings = Own.Savings.AsReadOnlySpan();
        var labor = Own.Labor.AsReadOnlySpan();
        for (var h = 0; h < count; h++)
        {
            ref var reaction = ref reactions[h];
            Solve(h, ref reaction);
            (reaction.Consumption, reaction.Labor, reaction.Savings) =
                (consumption[h], Economy.Ability[h] * labor[h], savings[h]);
        }
    }

    private void MoveTo(int period, double[] point, PathSetting setting)
    {
        var (unknowns, prices) = (timeline.Unknowns, setting.Prices[period]);
        Economy = timeline.Economies[period];
        Economy.Traits.WriteTo(Values);
        Choose(point.AsSpan(period * unknowns.Count + unknowns.AggregateCount));
        for (int h = 0, before = (period - 1) * unknowns.Count + unknowns.Savings; h < count; h++)
        {
            savedBefore[h] = period == 0 ? timeline.InitialSavings[h] : Math.Exp(point[before + h]);
        }

        CarryWealth(savedBefore, Values);
        Weigh(prices);

        // The oldest get another group's youngest as their next age, which their discount factor of 0 makes harmless.
        Values.WealthValue.AsReadOnlySpan()[1..].CopyTo(Values.NextWealthValue.AsSpan());
        foreach (var receipts in setting.Receipts[period])
        {
            receipts.Provide(Values, slopes: false);
        }

        Measure(HouseholdProblem.BindPathConditions(Economy.Rules, Economy.Taxes, prices.Values));
    }

    private void Probe(Span<double> moving, Prices prices, Slopes slopes)
    {
        moving.Fill(1);
        Direct(probe);
        FollowRates(prices);
        Measure(
            HouseholdProblem.BindPathConditionsDerivative(
                Economy.Rules, Economy.Taxes, prices.Values, default, default, prices.Slopes),
            slopes.Errors);
        Directions.Read(HouseholdRecords.Columns.WealthValue, 0, slopes.WealthValue);
        moving.Clear();
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Solve(int h, ref Reaction reaction)
    {
        var (c, n) = (byConsumption.Errors, byWork.Errors);
        Response consume = new(1, 0, 0, byConsumption.WealthValue[h]), work = new(0, 1, n.Taxes[h], byWork.WealthValue[h]);
        var scale = -1 / (c.Budget[h] * n.Work[h] - n.Budget[h] * c.Work[h]);
        var perBudgetError = consume * (scale * n.Work[h]) + work * (-scale * c.Work[h]);
        var perWorkError = consume * (-scale * n.Budget[h]) + work * (scale * c.Budget[h]);

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        Response To(Slopes input) => perBudgetError * input.Errors.Budget[h] + perWorkError * input.Errors.Work[h]
            + new Response(0, 0, input.Errors.Taxes[h], input.WealthValue[h]);

        (reaction.PerWealth, reaction.PerSavings, reaction.PerCash) = (To(byWealth), To(bySavings), To(byCash));
        (reaction.PerReturn, reaction.PerWage, reaction.PerPrice) = (To(byReturn), To(byWage), To(byPrice));
        (reaction.Correction, reaction.SavingError) =
            (perBudgetError * Errors.Budget[h] + perWorkError * Errors.Work[h], Errors.Saving[h]);
        (reaction.SavingByConsumption, reaction.SavingBySavings) = (c.Saving[h], bySavings.Errors.Saving[h]);
        (reaction.SavingByNextValue, reaction.SavingByPrice) = (byCash.Errors.Saving[h], byPrice.Errors.Saving[h]);
    }

    private sealed class Slopes(int households)
    {
        public HouseholdErrors Errors { get; } = new(households);

        public double[] WealthValue { get; } = new double[households];
    }
}
