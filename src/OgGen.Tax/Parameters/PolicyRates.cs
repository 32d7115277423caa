namespace OgGen.Tax;

/// <summary>The rates of price and wage growth that index a policy, from its first year to its last.</summary>
internal sealed class PolicyRates : IndexRates
{
    private readonly double[] prices;

    public PolicyRates(GrowthFactors factors, int lastYear)
    {
        Factors = factors;
        prices = new double[lastYear - Years.First + 1];
        for (var i = 0; i < prices.Length; i++)
        {
            prices[i] = factors.PriceInflation(Years.First + i);
        }
    }

    private PolicyRates(GrowthFactors factors, double[] prices) => (Factors, this.prices) = (factors, prices);

    public GrowthFactors Factors { get; }

    public double Price(int year) => prices[year - Years.First];

    public override double Rate(ParameterDefinition parameter, ParameterValue period) =>
        Policy.FollowsWages(parameter) ? Factors.WageGrowth((int)period.ToInt64()) : Price((int)period.ToInt64());

    /// <summary>These rates with an offset, in place of any earlier one, added to prices from a year on.</summary>
    public PolicyRates WithOffset(int firstYear, IEnumerable<ValueObject> offsets)
    {
        var changed = (double[])prices.Clone();
        foreach (var offset in offsets.Where(offset => Years.Of(offset) >= firstYear))
        {
            changed[Years.Of(offset) - Years.First] = Factors.PriceInflation(Years.Of(offset)) + offset.Value.ToDouble();
        }

        return new(Factors, changed);
    }
}
