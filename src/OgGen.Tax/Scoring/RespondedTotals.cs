using static OgGen.Tax.Records.Columns;

namespace OgGen.Tax;

/// <summary>Totals reforms after people have responded to them. Each year responds afresh, from the static data.</summary>
internal static class RespondedTotals
{
    /// <summary>
    /// The revenue of each scenario in each year. The first scenario is the baseline, which all the others respond to.
    /// </summary>
    public static Revenue[][] Of(Scenario[] scenarios, TaxData data, ScoreOptions options, Behavior behavior, WorkMeter meter)
    {
        var revenue = Array.ConvertAll(scenarios, _ => new Revenue[options.YearCount]);
        var sides = Comparison.Create(
            scenarios[0].Policy, scenarios[^1].Policy, data, options.FirstYear, options.Assumptions, options.ForCalculator());
        for (var year = options.FirstYear; year <= options.LastYear; year++)
        {
            sides = sides.AdvanceTo(year);
            var baseline = sides.Baseline.WithModel(scenarios[0].Model);
            foreach (var (i, scenario) in scenarios.Index())
            {
                var side = i == 0
                    ? baseline
                    : new Comparison(baseline, sides.Reform.WithPolicy(scenario.Policy).WithModel(scenario.Model))
                        .Respond(behavior.For(year)).Comparison.Reform;
                var kept = year == (options.DecileYear ?? options.FirstYear) ? scenario.Kept : null;
                revenue[i][year - options.FirstYear] = Total(side, kept);
                meter.Add(data.Count);
            }
        }

        return revenue;
    }

    private static Revenue Total(Calculator side, Records? kept)
    {
        var results = side.Calculate(kept is null ? [IncomeTax, PayrollTax, CombinedTax] : ScoringPass.KeptColumns);
        Array.ForEach(ScoringPass.KeptColumns, column => kept?.CopyFrom(results, column));
        var revenue = new Revenue(side.WeightedTotal(IncomeTax), side.WeightedTotal(PayrollTax), side.WeightedTotal(CombinedTax));
        return ScoringPass.Finite(revenue, side.Data, side.Year);
    }
}
