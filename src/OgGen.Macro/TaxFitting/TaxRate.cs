namespace OgGen.Macro;

/// <summary>The three rates that have a function each.</summary>
public enum TaxRate
{
    /// <summary><c>etr</c>: the average rate.</summary>
    Average,

    /// <summary><c>mtrx</c>: the marginal rate on labor income.</summary>
    Labor,

    /// <summary><c>mtry</c>: the marginal rate on capital income.</summary>
    Capital,
}

/// <summary>What files call the rates.</summary>
public static class TaxRates
{
    internal static ImmutableArray<TaxRate> All { get; } = [TaxRate.Average, TaxRate.Labor, TaxRate.Capital];

    /// <summary>OG-Core's name: <c>etr</c>, <c>mtrx</c> or <c>mtry</c>.</summary>
    public static string OgCoreName(this TaxRate rate) => rate switch
    {
        TaxRate.Average => "etr",
        TaxRate.Labor => "mtrx",
        _ => "mtry",
    };
}
