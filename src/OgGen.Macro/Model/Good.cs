namespace OgGen.Macro;

/// <summary>One of the goods that make up the households' composite.</summary>
/// <param name="SpendingShare">Its share of spending beyond the minimum amounts.</param>
/// <param name="Minimum">What every household must buy of it.</param>
/// <param name="TaxRate">The sales tax on it.</param>
/// <param name="Inputs">The output of each industry in one unit of it.</param>
internal sealed record Good(double SpendingShare, double Minimum, double TaxRate, ImmutableArray<double> Inputs)
{
    public static ImmutableArray<Good> Read(LongRun run)
    {
        var values = run.Values;
        Check.Length(values.SpendingShares.Length, values.Goods, "alpha_c, with a value for each good (I),");
        Check.Length(values.MinimumConsumption.Length, values.Goods, "c_min, with a value for each good (I),");
        LongRun.RequireShape(values.InputShares, values.Goods, values.Industries, "io_matrix", "I x M");
        var taxRates = run.ByGood(values.ConsumptionTaxRate, "tau_c");
        Check.Positive(values.SpendingShares, "alpha_c");
        Check.That(taxRates.All(rate => rate > -1), "tau_c must be above -1, or a good's price is not positive.");
        Check.Positive(
            values.InputShares.Select(row => row.Sum()), "The sums of io_matrix's rows, which give the goods' prices,");
        Check.Positive(
            Enumerable.Range(0, values.Industries - 1).Select(m => values.InputShares.Sum(row => row[m])),
            "The sums of io_matrix's columns but the last, which give the industries' demand,");
        return [.. taxRates.Select((rate, i) =>
            new Good(values.SpendingShares[i], values.MinimumConsumption[i], rate, values.InputShares[i]))];
    }

    /// <summary>What a number of households buy, given their spending beyond the minimum and the price before tax.</summary>
    public Dual Demand(Dual spending, Dual price, double households) =>
        SpendingShare * spending / ((1 + TaxRate) * price) + Minimum * households;
}
