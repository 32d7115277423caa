using static System.FormattableString;
using static OgGen.Tax.Records.Columns;

namespace OgGen.Tax;

/// <summary>Revenue estimates over several years. Totals do not depend on the number of threads.</summary>
public static class Scoring
{
    // Enough that aging is a small part of a pass, and few enough that their parameters stay in the cache.
    internal const int PoliciesPerPass = 32;

    /// <summary>Scores a reformed policy against a baseline.</summary>
    /// <exception cref="InputException">The years are not covered, or a policy cannot be applied to some unit.</exception>
    public static Score Score(Policy baseline, Policy reformed, TaxData data, ScoreOptions? options = null) =>
        Stacked(baseline, [reformed], data, options);

    /// <summary>Scores a reform one provision at a time.</summary>
    /// <param name="baseline">The policy before any provision.</param>
    /// <param name="stages">The policy after the first provision, after the first two, and so on to the whole reform.</param>
    /// <param name="data">The units.</param>
    /// <param name="options">What to score, and how. A change in growth counts toward the first provision.</param>
    public static Score Stacked(Policy baseline, IReadOnlyList<Policy> stages, TaxData data, ScoreOptions? options = null)
    {
        ArgumentOutOfRangeException.ThrowIfZero(stages.Count, nameof(stages));
        options = Checked(options, baseline, data);
        var (before, after) = (new Records(data.Count), new Records(data.Count));
        var scenarios = new Scenario[stages.Count + 1];
        scenarios[0] = new Scenario(baseline, options.BaselineModel, before);
        for (var i = 1; i < scenarios.Length; i++)
        {
            scenarios[i] = new Scenario(stages[i - 1], options.ReformModel, i == stages.Count ? after : null);
        }

        var revenue = Total(scenarios, data, options);
        return new Score
        {
            Years = Compare(revenue[0], revenue[^1], options),
            Provisions = [.. stages.Select((_, i) => Compare(revenue[i], revenue[i + 1], options))],
            DecileYear = options.DecileYear ?? options.FirstYear,
            Deciles = Deciles(before, after),
        };
    }

    /// <summary>
    /// Scores many reformed policies against one baseline, without deciles, sharing the work of aging the data.
    /// </summary>
    /// <returns>The years of each policy, in order.</returns>
    public static IReadOnlyList<IReadOnlyList<YearScore>> Sweep(
        Policy baseline, IEnumerable<Policy> reformed, TaxData data, ScoreOptions? options = null)
    {
        var settings = Checked(options, baseline, data);
        var revenue = Total(
            [new(baseline, settings.BaselineModel), .. reformed.Select(policy => new Scenario(policy, settings.ReformModel))],
            data,
            settings);
        return [.. revenue.Skip(1).Select(years => Compare(revenue[0], years, settings))];
    }

    internal static ScoreOptions Checked(ScoreOptions? options, Policy baseline, TaxData data)
    {
        options ??= new();
        var (first, last) = (options.FirstYear, options.LastYear);
        if (last < first)
        {
            throw new InputException(Invariant($"The last year, {last}, is before the first, {first}. Swap them."));
        }

        if (options.DecileYear is { } year && (year < first || year > last))
        {
            throw new InputException(
                Invariant($"The year for deciles must be one of those scored, {first} to {last}, not {year}."));
        }

        foreach (var end in (ReadOnlySpan<int>)[first, last])
        {
            data.RequireYear(end);
            _ = baseline.For(end);
        }

        return options;
    }

    /// <summary>The revenue of each scenario in each year. The first scenario is the baseline.</summary>
    private static Revenue[][] Total(Scenario[] scenarios, TaxData data, ScoreOptions options)
    {
        var meter = new WorkMeter(options.Progress, (long)data.Count * scenarios.Length * options.YearCount);
        if (options.Behavior is { HasAnyResponse: true } behavior)
        {
            return RespondedTotals.Of(scenarios, data, options, behavior, meter);
        }

        var sides = SideData.Of(data, options.Assumptions);
        List<Revenue[]> revenue = sides.AreShared ? [] : [.. ScoringPass.Run(sides.Baseline, scenarios[..1], options, meter)];
        while (revenue.Count < scenarios.Length)
        {
            var batch = scenarios[revenue.Count..Math.Min(revenue.Count + PoliciesPerPass, scenarios.Length)];
            revenue.AddRange(ScoringPass.Run(sides.Reform, batch, options, meter));
        }

        return [.. revenue];
    }

    private static YearScore[] Compare(Revenue[] baseline, Revenue[] reform, ScoreOptions options)
    {
        var years = new YearScore[baseline.Length];
        for (var i = 0; i < years.Length; i++)
        {
            years[i] = new YearScore(options.FirstYear + i, baseline[i], reform[i]);
        }

        return years;
    }

    private static DecileScore[] Deciles(Records before, Records after)
    {
        var weights = before.Read(Weight);
        var total = 0.0;
        foreach (var weight in weights)
        {
            total += weight;
        }

        if (total <= 0)
        {
            return [];
        }

        var values = before.Read(ExpandedIncome);
        var groups = UnitGroups.Quantiles(values, weights, 10);
        var units = groups.Sum(weights);
        var (income, afterTax) = (Sum(before, ExpandedIncome), Sum(before, AfterTaxIncome));
        var (incomeTax, payrollTax, combinedTax) = (Change(IncomeTax), Change(PayrollTax), Change(CombinedTax));
        var afterTaxChange = Change(AfterTaxIncome);
        return
        [
            .. Enumerable.Range(0, groups.Count).Select(i => new DecileScore
            {
                Decile = i + 1,
                Units = units[i],
                ExpandedIncome = income[i],
                AfterTaxIncome = afterTax[i],
                Change = new Revenue(incomeTax[i], payrollTax[i], combinedTax[i]),
                AfterTaxIncomeChange = afterTaxChange[i],
            }),
        ];

        double[] Sum(Records side, Column column)
        {
            side.Read(column, 0, values);
            return groups.Sum(values, weights);
        }

        double[] Change(Column column) =>
            [.. Sum(after, column).Zip(Sum(before, column), (reform, baseline) => reform - baseline)];
    }
}
