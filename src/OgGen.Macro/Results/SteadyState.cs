using System.Text.Json;

namespace OgGen.Macro;

/// <summary>An economy's long-run equilibrium. Every output is documented with, and written under, its name in OG-Core.</summary>
public sealed class SteadyState
{
    private SteadyState(OgModel model, Solution solution, Guess guess)
    {
        (Model, Solution, Guess) = (model, solution, guess);
        (Prices, Aggregates, Government, Households, Accounts) =
            (new(solution), new(solution), new(solution), new(solution), new(solution));
        var purchases = Government.Purchases / Aggregates.Output;
        Warnings = purchases >= 0 ? solution.Economy.Warnings : solution.Economy.Warnings.Add(
            $"Government purchases are negative, at {(100 * purchases).Show(2)}% of GDP: taxes do not cover the other spending.");
    }

    /// <summary>The model that was solved.</summary>
    public OgModel Model { get; }

    /// <summary>Interest rates, the wage and other prices.</summary>
    public SteadyPrices Prices { get; }

    /// <summary>Output, capital, labor, consumption and investment.</summary>
    public SteadyAggregates Aggregates { get; }

    /// <summary>Spending, revenue and debt.</summary>
    public SteadyGovernment Government { get; }

    /// <summary>The choices, incomes and taxes of each age and group.</summary>
    public SteadyHouseholds Households { get; }

    /// <summary>Funded pension accounts.</summary>
    public SteadyAccounts Accounts { get; }

    /// <summary>Each age's (rows) and group's share of the population.</summary>
    public Matrix<double> PopulationShares => Solution.Shares;

    /// <summary>What is valid but surprising.</summary>
    public ImmutableArray<string> Warnings { get; }

    /// <summary>How the government's budget is closed, in words.</summary>
    public string Closure => ClosureText.InTheLongRun(Solution.Economy.Run);

    internal Solution Solution { get; }

    /// <summary>The solver's unknowns here.</summary>
    internal Guess Guess { get; }

    /// <summary>
    /// Solves a reform of this economy. It keeps the currency in a model unit, and whatever else the reform says to keep.
    /// </summary>
    /// <param name="reform">The reformed model, usually an adjustment of <see cref="Model"/>.</param>
    /// <param name="progress">Told of each Newton step.</param>
    /// <param name="cancellation">Stops the search.</param>
    /// <exception cref="InputException">The parameters are inconsistent, or there is no steady state.</exception>
    public SteadyState SolveReform(
        OgModel reform, IProgress<SolverStep>? progress = null, CancellationToken cancellation = default) =>
        Solve(reform, new(reform.Resized.Values, this), this, progress, cancellation);

    /// <summary>
    /// The <see cref="WealthMoments"/> of wealth at the end of each age, in bins of the size of the model's groups.
    /// </summary>
    public ImmutableArray<double> MeasureWealth(CellTreatment treatment = CellTreatment.Split) =>
        new WealthMeter(Solution.Economy).Measure(Households.Savings.ToColumnMajorArray(), treatment);

    /// <summary>Writes an object with every output.</summary>
    public void WriteJson(Utf8JsonWriter json)
    {
        json.WriteStartObject();
        foreach (var part in (ReadOnlySpan<object>)[Prices, Aggregates, Government, Accounts, Households])
        {
            foreach (var output in Output.Of(part.GetType()))
            {
                json.WritePropertyName(output.Name);
                output.Write(json, part, Solution.Economy);
            }
        }

        // OG-Core's fund has reserves only along a transition.
        json.Write("fdc_fund_reserves", 0);
        json.WriteEndObject();
    }

    internal static SteadyState Solve(
        OgModel model, Economy economy, SteadyState? baseline, IProgress<SolverStep>? progress, CancellationToken cancellation)
    {
        var solver = SteadySearch.Run(economy, baseline, progress, cancellation);
        return new(model, Solution.Of(solver.Markets, solver.System), solver.Guess);
    }
}
