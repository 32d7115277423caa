using OgGen.Analysis;

namespace OgGen.Tax;

/// <summary>Weighted totals of the taxes, in dollars.</summary>
/// <param name="IncomeTax">The total of <c>iitax</c>.</param>
/// <param name="PayrollTax">The total of <c>payrolltax</c>.</param>
/// <param name="CombinedTax">The total of <c>combined</c>, which also holds any lump-sum tax.</param>
public readonly record struct Revenue(double IncomeTax, double PayrollTax, double CombinedTax)
{
    /// <summary>Adds each tax.</summary>
    public static Revenue operator +(Revenue left, Revenue right) =>
        new(left.IncomeTax + right.IncomeTax, left.PayrollTax + right.PayrollTax, left.CombinedTax + right.CombinedTax);

    /// <summary>Subtracts each tax.</summary>
    public static Revenue operator -(Revenue left, Revenue right) =>
        new(left.IncomeTax - right.IncomeTax, left.PayrollTax - right.PayrollTax, left.CombinedTax - right.CombinedTax);

    internal static Revenue Of(OutcomeTotals totals) => new(totals.Outcomes[0], totals.Outcomes[1], totals.Revenue);

    internal OutcomeTotals ToGeneral() => new(IncomeTax, PayrollTax, CombinedTax);
}

/// <summary>One year's revenue without and with a reform.</summary>
/// <param name="Year">The year.</param>
/// <param name="Baseline">Revenue without the reform.</param>
/// <param name="Reform">Revenue with it.</param>
public sealed record YearScore(int Year, Revenue Baseline, Revenue Reform)
{
    /// <summary>What the reform raises, or costs if negative.</summary>
    public Revenue Change => Reform - Baseline;

    internal static YearScore[] Of(IReadOnlyList<YearEstimate> years) =>
        [.. years.Select(year => new YearScore(year.Year, Revenue.Of(year.Baseline), Revenue.Of(year.Reform)))];

    internal YearEstimate ToGeneral() => new(Year, Baseline.ToGeneral(), Reform.ToGeneral());
}

/// <summary>What a reform does to a tenth of the filing units, ranked by their expanded income in the baseline.</summary>
public sealed record DecileScore
{
    /// <summary>From 1 for the lowest incomes to 10 for the highest.</summary>
    public required int Decile { get; init; }

    /// <summary>The number of filing units.</summary>
    public required double Units { get; init; }

    /// <summary>Their expanded income in the baseline.</summary>
    public required double ExpandedIncome { get; init; }

    /// <summary>Their after-tax income in the baseline.</summary>
    public required double AfterTaxIncome { get; init; }

    /// <summary>The change in their taxes.</summary>
    public required Revenue Change { get; init; }

    /// <summary>The change in their after-tax income, which also follows benefits and the employer's payroll tax.</summary>
    public required double AfterTaxIncomeChange { get; init; }
}

/// <summary>What a reform raises in each year, and from whom.</summary>
public sealed record Score
{
    /// <summary>The years, in order.</summary>
    public required IReadOnlyList<YearScore> Years { get; init; }

    /// <summary>The year of <see cref="Deciles"/>.</summary>
    public required int DecileYear { get; init; }

    /// <summary>The ten deciles, or none if the weights do not add up to more than zero.</summary>
    public required IReadOnlyList<DecileScore> Deciles { get; init; }

    /// <summary>
    /// For a stacked score, each provision's years against the provisions before it. Otherwise the one reform's.
    /// </summary>
    public required IReadOnlyList<IReadOnlyList<YearScore>> Provisions { get; init; }

    /// <summary>The change in revenue over all the years.</summary>
    public Revenue TotalChange => Years.Aggregate(default(Revenue), (total, year) => total + year.Change);

    internal static Score Of(Estimate estimate) => new()
    {
        Years = YearScore.Of(estimate.Years),
        Provisions = [.. estimate.Stages.Select(YearScore.Of)],
        DecileYear = estimate.DecileYear,
        Deciles =
        [
            .. estimate.Deciles.Select(decile => new DecileScore
            {
                Decile = decile.Decile,
                Units = decile.Count,
                ExpandedIncome = decile.Income,
                AfterTaxIncome = decile.DisposableIncome,
                Change = Revenue.Of(decile.Change),
                AfterTaxIncomeChange = decile.DisposableIncomeChange,
            }),
        ],
    };

    /// <summary>Its years, which are all that a report takes from it.</summary>
    internal Estimate ToGeneral(Model model) => new()
    {
        Model = model,
        Years = [.. Years.Select(year => year.ToGeneral())],
        Stages = [.. Provisions.Select(years => years.Select(year => year.ToGeneral()).ToArray())],
        DecileYear = DecileYear,
        Deciles = [],
    };
}
