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
internal abstract class HouseholdEquations
{
    private static readonly RunOptions OneThread = new() { MaxThreads = 1 };

    private readonly RunOptions oncePerPoint;
    private readonly int count;

    /// <summary>The slopes of the tax rates in each kind of income.</summary>
    private readonly HouseholdRecords byLabor;
    private readonly HouseholdRecords byCapital;

    protected HouseholdEquations(Economy economy, KernelPath oncePerPoint)
    {
        (Economy, count, this.oncePerPoint) = (economy, economy.Ages * economy.Groups, OneThread with { Path = oncePerPoint });
        (Values, Directions, Own, byLabor, byCapital) = (new(count), new(count), new(count), new(count), new(count));
        economy.Traits.WriteTo(Values);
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

    protected Economy Economy { get; set; }

    protected HouseholdRecords Directions { get; }

    /// <summary>The slopes of the choices, and of their marginal utilities, in the choices' own unknowns.</summary>
    protected HouseholdRecords Own { get; }

    /// <summary>Turns the unknowns into choices, which cannot then leave their bounds.</summary>
    protected void Choose(ReadOnlySpan<double> point)
    {
        Span<double> consumption = Values.Consumption.AsSpan(), labor = Values.Labor.AsSpan(), savings = Values.Savings.AsSpan();
        var laborSlope = Own.Labor.AsSpan();
        var endowment = Economy.Rules.TimeEndowment;
        for (var h = 0; h < count; h++)
        {
            consumption[h] = Math.Exp(point[h]);
            labor[h] = endowment / (1 + Math.Exp(-point[count + h]));
            laborSlope[h] = labor[h] * (1 - labor[h] / endowment);
            savings[h] = Math.Exp(point[2 * count + h]);
        }

        consumption.CopyTo(Own.Consumption.AsSpan());
        savings.CopyTo(Own.Savings.AsSpan());
    }

    /// <summary>Makes each age's savings the next age's wealth.</summary>
    protected void CarryWealth(ReadOnlySpan<double> savings, HouseholdRecords records)
    {
        var wealth = records.Wealth.AsSpan();
        savings[..^1].CopyTo(wealth[1..]);
        for (var youngest = 0; youngest < count; youngest += Economy.Ages)
        {
            wealth[youngest] = 0;
        }
    }

    /// <summary>Finds incomes, and then the marginal utilities and tax rates with their slopes.</summary>
    protected void Weigh(Prices prices)
    {
        var earned = Values.TaxableLabor.AsSpan();
        Columnwise.Multiply(Economy.Ability.AsSpan(), (prices.Factor * prices.Wage).Value, earned);
        Columnwise.Multiply(earned, Values.Labor.AsReadOnlySpan(), earned);
        Columnwise.Multiply(
            Values.Wealth.AsReadOnlySpan(), (prices.Factor * prices.Return).Value, Values.TaxableCapital.AsSpan());

        HouseholdProblem.BindMarginsDerivative(Economy.Rules).Run(Values, Own, oncePerPoint);
        var rates = TaxFunctions.BindRatesDerivative(Economy.Taxes);
        rates.Run(Values, byLabor, oncePerPoint);
        if (byCapital != byLabor)
        {
            rates.Run(Values, byCapital, oncePerPoint);
        }
    }

    /// <summary>Runs the conditions, and finds the <see cref="Errors"/>.</summary>
    protected void Measure(Kernel conditions)
    {
        conditions.Run(Values, oncePerPoint);
        var budget = Values.BudgetRatio.AsReadOnlySpan();
        var work = Values.WorkRatio.AsReadOnlySpan();
        var saving = Values.SavingRatio.AsReadOnlySpan();
        for (var h = 0; h < count; h++)
        {
            (Errors.Budget[h], Errors.Work[h], Errors.Saving[h]) = (budget[h] - 1, Math.Log(work[h]), Math.Log(saving[h]));
        }
    }

    /// <summary>Runs the conditions' derivative along the <see cref="Directions"/>, and finds the errors' slopes.</summary>
    protected void Measure(DerivativeKernel conditions, HouseholdErrors slopes)
    {
        conditions.Run(Values, Directions, OneThread);
        Directions.Read(Columns.Taxes, 0, slopes.Taxes);
        Directions.Read(Columns.BudgetRatio, 0, slopes.Budget);
        Columnwise.Divide(Directions.WorkRatio.AsReadOnlySpan(), Values.WorkRatio.AsReadOnlySpan(), slopes.Work);
        Columnwise.Divide(Directions.SavingRatio.AsReadOnlySpan(), Values.SavingRatio.AsReadOnlySpan(), slopes.Saving);
    }

    /// <summary>Sets the directions of the choices and their marginal utilities to those of a move.</summary>
    protected void Direct(HouseholdMove move)
    {
        Scale(Columns.Consumption, move.Consumption);
        Scale(Columns.ConsumptionValue, move.Consumption);
        Scale(Columns.Labor, move.Work);
        Scale(Columns.WorkCost, move.Work);
        Scale(Columns.Savings, move.Savings);
        Scale(Columns.BequestValue, move.Savings);

        void Scale(Column column, double[] by) =>
            Columnwise.Multiply(Own.Real(column).AsReadOnlySpan(), by, Directions.Real(column).AsSpan());
    }

    /// <summary>The chain rule, from the changes in work, wealth and prices through incomes to the tax rates.</summary>
    protected void FollowRates(Prices prices)
    {
        var (pay, yield) = (prices.Factor * prices.Wage, prices.Factor * prices.Return);
        ReadOnlySpan<double> labor = Values.Labor.AsReadOnlySpan(), laborChange = Directions.Labor.AsReadOnlySpan();
        ReadOnlySpan<double> wealth = Values.Wealth.AsReadOnlySpan(), wealthChange = Directions.Wealth.AsReadOnlySpan();
        Span<double> earned = Directions.TaxableLabor.AsSpan(), received = Directions.TaxableCapital.AsSpan();
        var ability = Economy.Ability;
        for (var h = 0; h < count; h++)
        {
            earned[h] = ability[h] * (pay * new Dual(labor[h], laborChange[h])).Slope;
            received[h] = (yield * new Dual(wealth[h], wealthChange[h])).Slope;
        }

        foreach (var rate in (ReadOnlySpan<Column>)[Columns.AverageRate, Columns.LaborRate, Columns.CapitalRate])
        {
            Columnwise.SumOfProducts(
                byLabor.Real(rate).AsReadOnlySpan(), earned, byCapital.Real(rate).AsReadOnlySpan(), received,
                Directions.Real(rate).AsSpan());
        }
    }
}
