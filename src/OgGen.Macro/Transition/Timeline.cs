namespace OgGen.Macro;

/// <summary>All that is given in a transition: where it starts, the economy of each period, and where it ends.</summary>
internal sealed class Timeline
{
    private readonly TransitionPeriod? baselineStart;

    public Timeline(PathParameters parameters, SteadyState end, TransitionPath? baseline, CancellationToken cancellation)
    {
        (End, Length, Run) = (end, end.Model.Values.TransitionPeriods, parameters.At(0));
        (Before, ReplacementRates) = (new(parameters.At(-1)), end.Government.ReplacementRates);
        baselineStart = baseline?.Periods[0];
        Economies = new Economy[Run.Horizon - 1];
        var faults = new InputException?[Economies.Length];
        Workers.For(Economies.Length, t =>
        {
            try
            {
                var kept = t < Length ? baseline?.Periods[t].Government : baseline?.SteadyState.Government;
                Economies[t] = new(parameters.At(t), end, kept);
            }
            catch (InputException fault)
            {
                faults[t] = fault;
            }
        }, cancellation);
        if (Array.FindIndex(faults, fault => fault is not null) is >= 0 and var period)
        {
            throw new InputException($"In {Run.DescribePeriod(period)}: {faults[period]!.Message}", faults[period]!);
        }

        Unknowns = new(Economies[0]);
        InitialSavings = baseline?.Timeline.InitialSavings ?? ScaleSavings();
        PensionsPerWage = [.. Economies.Take(Length).Select(economy => Arrays.Vector(Run.Groups, j => PensionCost(economy, j)))];
    }

    /// <summary>T: the periods in which markets clear.</summary>
    public int Length { get; }

    /// <summary>The parameters of the first period.</summary>
    public LongRun Run { get; }

    /// <summary>The population of period −1.</summary>
    public Cohorts Before { get; }

    /// <summary>Every period in which someone lives who was born before T.</summary>
    public Economy[] Economies { get; }

    public SteadyState End { get; }

    /// <summary>The layout of one period's unknowns.</summary>
    public Unknowns Unknowns { get; }

    /// <summary>What each household saved in period −1.</summary>
    public ImmutableArray<double> InitialSavings { get; }

    /// <summary>The steady state's, since a pension does not depend on what its owner earns along the path.</summary>
    public ImmutableArray<double> ReplacementRates { get; }

    /// <summary>The cost of each group's pensions in each period, over the wage.</summary>
    public ImmutableArray<double>[] PensionsPerWage { get; }

    public Cohorts CohortsOf(int period) => period < 0 ? Before : Economies[period].Cohorts;

    /// <summary>The stocks of period 0. A baseline's are shares of its GDP, and a reform inherits them.</summary>
    public Stocks InitialStocks(Dual output)
    {
        var values = Run.Values;
        var debt = values.BalancesBudget ? 0 : baselineStart?.Government.Debt ?? values.initial_debt_ratio * output;
        var publicCapital = baselineStart?.Aggregates.PublicCapital ?? values.initial_Kg_ratio * output;
        return new(debt, values.initial_foreign_debt_ratio * debt, publicCapital);
    }

    private double PensionCost(Economy economy, int group) => ReplacementRates[group] * Columnwise.Dot(
        economy.Cohorts.Shares.AsSpan(group * Run.Ages, Run.Ages), economy.Pensions.Profile.AsSpan(group * Run.Ages, Run.Ages));

    /// <summary>The steady state's savings, scaled to give its total wealth in the population before the path.</summary>
    private ImmutableArray<double> ScaleSavings()
    {
        var households = End.Solution.Households;
        var total = Arrays.Sum(households.Length, h => (Before.Shares[h] + Before.Immigrants[h]) * households[h].Savings);
        var scale = End.Aggregates.Savings * (1 + Before.Growth) / total;
        return Arrays.Vector(households.Length, h => scale * households[h].Savings);
    }
}
