using Columns = OgGen.Macro.HouseholdRecords.Columns;

namespace OgGen.Macro;

/// <summary>One number a household for each of its three equations, and for its taxes: their values, or their slopes.</summary>
internal sealed class HouseholdErrors(int households)
{
    /// <summary>Resources over their uses, less 1. It is no logarithm, as resources may be negative on the way.</summary>
    public double[] Budget { get; } = new double[households];

    /// <summary>The logarithm of the gain from more work over its cost.</summary>
    public double[] Work { get; } = new double[households];

    /// <summary>The logarithm of the gain from more saving over its cost.</summary>
    public double[] Saving { get; } = new double[households];

    public double[] Taxes { get; } = new double[households];
}

/// <summary>A change in every household's unknowns: ln c, ln(n / (l − n)) and ln b′.</summary>
internal sealed class HouseholdMove(int households)
{
    public double[] Consumption { get; } = new double[households];

    public double[] Work { get; } = new double[households];

    public double[] Savings { get; } = new double[households];

    /// <summary>The change in taxes that goes with it.</summary>
    public double[] Taxes { get; } = new double[households];
}

/// <summary>
/// Runs the households' calc functions and chains their generated derivatives. The costly ones are differentiated once a point,
/// in each of their own inputs.
/// </summary>
internal sealed class HouseholdEquations
{
    private static readonly RunOptions OneThread = new() { MaxThreads = 1 };

    /// <summary>
    /// For what runs once a point. It is mostly powers, taken a lane at a time, so vector code would not repay compiling it.
    /// </summary>
    private static readonly RunOptions Scalar = OneThread with { Path = KernelPath.Scalar };

    private readonly Economy economy;
    private readonly int count;
    private readonly HouseholdRecords directions;

    /// <summary>The slopes of the choices, and of their marginal utilities, in the choices' own unknowns.</summary>
    private readonly HouseholdRecords own;

    /// <summary>The slopes of the tax rates in each kind of income.</summary>
    private readonly HouseholdRecords byLabor;
    private readonly HouseholdRecords byCapital;

    public HouseholdEquations(Economy economy)
    {
        (this.economy, count) = (economy, economy.Ages * economy.Groups);
        (Values, directions, own, byLabor, byCapital) =
            (economy.CreateHouseholds(), new(count), new(count), new(count), new(count));
        byLabor.TaxableLabor.AsSpan().Fill(1);
        byCapital.TaxableCapital.AsSpan().Fill(1);

        // The other curves see only the sum of the two.
        byCapital = economy.Taxes.Curve == TaxCurve.Dep ? byCapital : byLabor;
        (Errors, Still) = (new(count), new(count));
    }

    /// <summary>The households at the last point.</summary>
    public HouseholdRecords Values { get; }

    public HouseholdErrors Errors { get; }

    /// <summary>The move that changes nothing.</summary>
    public HouseholdMove Still { get; }

    /// <summary>Finds <see cref="Values"/> and <see cref="Errors"/> at a point.</summary>
    public void MoveTo(ReadOnlySpan<double> point, Setting setting)
    {
        Choose(point, setting.Prices);
        HouseholdProblem.BindMarginsDerivative(economy.Rules).Run(Values, own, Scalar);
        var rates = TaxFunctions.BindRatesDerivative(economy.Taxes);
        rates.Run(Values, byLabor, Scalar);
        if (byCapital != byLabor)
        {
            rates.Run(Values, byCapital, Scalar);
        }

        Link(Values, setting, slopes: false);
        HouseholdProblem.BindConditions(economy.Rules, economy.Taxes, setting.Prices.Values).Run(Values, Scalar);

        var budget = Values.BudgetRatio.AsReadOnlySpan();
        var work = Values.WorkRatio.AsReadOnlySpan();
        var saving = Values.SavingRatio.AsReadOnlySpan();
        for (var h = 0; h < count; h++)
        {
            (Errors.Budget[h], Errors.Work[h], Errors.Saving[h]) = (budget[h] - 1, Math.Log(work[h]), Math.Log(saving[h]));
        }
    }

    /// <summary>Finds how the errors change when households make a move and their setting changes as its slopes say.</summary>
    public void Differentiate(HouseholdMove move, Setting setting, HouseholdErrors slopes)
    {
        Scale(Columns.Consumption, move.Consumption);
        Scale(Columns.ConsumptionValue, move.Consumption);
        Scale(Columns.Labor, move.Work);
        Scale(Columns.WorkCost, move.Work);
        Scale(Columns.Savings, move.Savings);
        Scale(Columns.BequestValue, move.Savings);
        CarryWealth(directions);
        FollowRates(setting.Prices);
        Link(directions, setting, slopes: true);
        HouseholdProblem.BindConditionsDerivative(
            economy.Rules, economy.Taxes, setting.Prices.Values, default, default, setting.Prices.Slopes)
            .Run(Values, directions, OneThread);

        directions.Read(Columns.Taxes, 0, slopes.Taxes);
        directions.Read(Columns.BudgetRatio, 0, slopes.Budget);
        Columnwise.Divide(directions.WorkRatio.AsReadOnlySpan(), Values.WorkRatio.AsReadOnlySpan(), slopes.Work);
        Columnwise.Divide(directions.SavingRatio.AsReadOnlySpan(), Values.SavingRatio.AsReadOnlySpan(), slopes.Saving);

        void Scale(Column column, double[] by) =>
            Columnwise.Multiply(own.Real(column).AsReadOnlySpan(), by, directions.Real(column).AsSpan());
    }

    /// <summary>Writes the households' choices, with the slopes of a move.</summary>
    public void Describe(HouseholdMove move, Choices choices)
    {
        Pair(Columns.Consumption, move.Consumption, choices.Consumption);
        Pair(Columns.Labor, move.Work, choices.Labor);
        Pair(Columns.Savings, move.Savings, choices.Savings);
        var taxes = Values.Taxes.AsReadOnlySpan();
        for (var h = 0; h < count; h++)
        {
            choices.Taxes[h] = new(taxes[h], move.Taxes[h]);
        }

        void Pair(Column column, double[] by, Dual[] pairs)
        {
            var values = Values.Real(column).AsReadOnlySpan();
            var slopes = own.Real(column).AsReadOnlySpan();
            for (var h = 0; h < pairs.Length; h++)
            {
                pairs[h] = new(values[h], slopes[h] * by[h]);
            }
        }
    }

    /// <summary>Turns the unknowns into choices, which cannot then leave their bounds, and those into incomes.</summary>
    private void Choose(ReadOnlySpan<double> point, Prices prices)
    {
        Span<double> consumption = Values.Consumption.AsSpan(), labor = Values.Labor.AsSpan(), savings = Values.Savings.AsSpan();
        Span<double> laborSlope = own.Labor.AsSpan(), earned = Values.TaxableLabor.AsSpan();
        var (endowment, pay) = (economy.Rules.TimeEndowment, (prices.Factor * prices.Wage).Value);
        for (var h = 0; h < count; h++)
        {
            consumption[h] = Math.Exp(point[h]);
            labor[h] = endowment / (1 + Math.Exp(-point[count + h]));
            laborSlope[h] = labor[h] * (1 - labor[h] / endowment);
            savings[h] = Math.Exp(point[2 * count + h]);
            earned[h] = pay * economy.Ability[h] * labor[h];
        }

        consumption.CopyTo(own.Consumption.AsSpan());
        savings.CopyTo(own.Savings.AsSpan());
        CarryWealth(Values);
        Columnwise.Multiply(
            Values.Wealth.AsReadOnlySpan(), (prices.Factor * prices.Return).Value, Values.TaxableCapital.AsSpan());
    }

    /// <summary>The chain rule, from the changes in work, wealth and prices through incomes to the tax rates.</summary>
    private void FollowRates(Prices prices)
    {
        var (pay, yield) = (prices.Factor * prices.Wage, prices.Factor * prices.Return);
        ReadOnlySpan<double> labor = Values.Labor.AsReadOnlySpan(), laborChange = directions.Labor.AsReadOnlySpan();
        ReadOnlySpan<double> wealth = Values.Wealth.AsReadOnlySpan(), wealthChange = directions.Wealth.AsReadOnlySpan();
        Span<double> earned = directions.TaxableLabor.AsSpan(), received = directions.TaxableCapital.AsSpan();
        for (var h = 0; h < count; h++)
        {
            earned[h] = economy.Ability[h] * (pay * new Dual(labor[h], laborChange[h])).Slope;
            received[h] = (yield * new Dual(wealth[h], wealthChange[h])).Slope;
        }

        foreach (var rate in (ReadOnlySpan<Column>)[Columns.AverageRate, Columns.LaborRate, Columns.CapitalRate])
        {
            Columnwise.SumOfProducts(
                byLabor.Real(rate).AsReadOnlySpan(), earned, byCapital.Real(rate).AsReadOnlySpan(), received,
                directions.Real(rate).AsSpan());
        }
    }

    private void CarryWealth(HouseholdRecords records)
    {
        var wealth = records.Wealth.AsSpan();
        records.Savings.AsReadOnlySpan()[..^1].CopyTo(wealth[1..]);
        for (var youngest = 0; youngest < count; youngest += economy.Ages)
        {
            wealth[youngest] = 0;
        }
    }

    /// <summary>Gives each household what it needs from its next age and from its group: the values, or the slopes.</summary>
    private static void Link(HouseholdRecords records, Setting setting, bool slopes)
    {
        // The oldest get another group's youngest as their next age, which their discount factor of 0 makes harmless.
        records.ConsumptionValue.AsReadOnlySpan()[1..].CopyTo(records.NextConsumptionValue.AsSpan());
        records.CapitalRate.AsReadOnlySpan()[1..].CopyTo(records.NextCapitalRate.AsSpan());
        foreach (var group in setting.Groups)
        {
            group.Provide(records, slopes);
        }
    }
}
