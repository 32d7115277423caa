using System.Runtime.CompilerServices;
using static System.FormattableString;
using static OgGen.Tax.Records.Columns;

namespace OgGen.Tax;

/// <summary>A policy to total, and where to keep its results by unit for the decile year, if anywhere.</summary>
internal sealed record Scenario(Policy Policy, TaxModel? Model, Records? Kept = null);

/// <summary>
/// Totals several policies over several years in one pass. Each tile is decoded once, and stays in the cache while it is
/// aged a year at a time and calculated under every policy.
/// </summary>
internal sealed class ScoringPass
{
    /// <summary>What deciles are made from.</summary>
    public static readonly Column[] KeptColumns = [Weight, ExpandedIncome, AfterTaxIncome, IncomeTax, PayrollTax, CombinedTax];

    private const int Taxes = 3;

    private readonly TaxData data;
    private readonly Scenario[] scenarios;
    private readonly ScoreOptions options;
    private readonly YearPlan[] years;

    private ScoringPass(TaxData data, Scenario[] scenarios, ScoreOptions options)
    {
        (this.data, this.scenarios, this.options) = (data, scenarios, options);
        years = new YearPlan[options.YearCount];
        for (var i = 0; i < years.Length; i++)
        {
            var year = options.FirstYear + i;
            var consumption = (options.Assumptions?.Consumption ?? Consumption.Default).For(year);
            years[i] = new YearPlan(
                year,
                data.Steps(i == 0 ? data.Year : year - 1, year),
                data.Weights(year),
                Array.ConvertAll(
                    scenarios,
                    scenario =>
                        new BoundModel(scenario.Model, year, scenario.Policy.For(year), consumption, headlineOnly: true)));
        }
    }

    /// <summary>The revenue of each scenario in each year.</summary>
    public static Revenue[][] Run(TaxData data, Scenario[] scenarios, ScoreOptions options, WorkMeter meter)
    {
        var pass = new ScoringPass(data, scenarios, options);
        var sums = data.Units.Sum(
            scenarios.Length * options.YearCount * Taxes,
            (tile, sums) =>
            {
                pass.Total(tile, sums);
                meter.Add((long)tile.Count * scenarios.Length * options.YearCount);
            },
            options.Run);

        var revenue = new Revenue[scenarios.Length][];
        for (var scenario = 0; scenario < revenue.Length; scenario++)
        {
            revenue[scenario] = new Revenue[options.YearCount];
            for (var year = 0; year < options.YearCount; year++)
            {
                var taxes = pass.Slot(sums, scenario, year);
                revenue[scenario][year] = Finite(new Revenue(taxes[0], taxes[1], taxes[2]), data, options.FirstYear + year);
            }
        }

        return revenue;
    }

    public static Revenue Finite(Revenue revenue, TaxData data, int year) =>
        double.IsFinite(revenue.IncomeTax) && double.IsFinite(revenue.PayrollTax) && double.IsFinite(revenue.CombinedTax)
            ? revenue
            : throw new InputException(
                Invariant($"Revenue in {year} is too large to add up. Check the amounts and weights of {data.Name}."));

    private Span<double> Slot(Span<double> sums, int scenario, int year) =>
        sums.Slice(((scenario * years.Length) + year) * Taxes, Taxes);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Total(Tile tile, Span<double> sums)
    {
        tile[Exact].Fill(options.Exact ? 1 : 0);
        for (var i = 0; i < years.Length; i++)
        {
            var plan = years[i];
            foreach (var step in plan.Steps)
            {
                step.Run(tile);
            }

            tile[Year].Fill(plan.Year);
            plan.Weights?.Read(tile.Start, tile[Weight]);
            for (var scenario = 0; scenario < scenarios.Length; scenario++)
            {
                Calculate(tile, plan, scenario);
                var taxes = Slot(sums, scenario, i);
                taxes[0] += tile.Dot(Weight, IncomeTax);
                taxes[1] += tile.Dot(Weight, PayrollTax);
                taxes[2] += tile.Dot(Weight, CombinedTax);
            }
        }
    }

    private void Calculate(Tile tile, YearPlan plan, int scenario)
    {
        try
        {
            plan.Models[scenario].Run(tile);
        }
        catch (RecordException refusal)
        {
            throw data.Locate(refusal, plan.Year);
        }

        if (scenarios[scenario].Kept is { } kept && plan.Year == (options.DecileYear ?? options.FirstYear))
        {
            foreach (var column in KeptColumns)
            {
                tile.Store(column, kept);
            }
        }
    }

    private sealed record YearPlan(int Year, Kernel[] Steps, ColumnSource? Weights, BoundModel[] Models);
}
