namespace OgGen.Macro;

/// <summary>Spreads values by age over the lifetime-income groups, as OG-Core's S × J matrices.</summary>
internal static class ByGroup
{
    /// <summary>Gives each group its share of every value.</summary>
    public static ImmutableArray<ImmutableArray<double>> Divided(IEnumerable<double> byAge, ImmutableArray<double> shares) =>
        [.. byAge.Select(value => Arrays.Vector(shares.Length, j => value * shares[j]))];

    /// <summary>Gives each group the whole of every value.</summary>
    public static ImmutableArray<ImmutableArray<double>> Repeated(IEnumerable<double> byAge, int groups) =>
        Divided(byAge, Arrays.Vector(groups, _ => 1));
}
