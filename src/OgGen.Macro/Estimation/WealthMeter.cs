namespace OgGen.Macro;

/// <summary>Turns an economy's savings, in the order of its households, into <see cref="WealthMoments"/>.</summary>
internal sealed class WealthMeter
{
    private readonly Economy economy;
    private readonly double[] shares;

    public WealthMeter(Economy economy)
    {
        Check.Shares(economy.Run.Values.GroupShares, "lambdas");
        this.economy = economy;
        shares = ByAge(economy.Cohorts.Shares.AsSpan());
    }

    public ImmutableArray<double> Measure(ReadOnlySpan<double> savings, CellTreatment treatment = CellTreatment.Split) =>
        new Distribution(ByAge(savings), shares).Moments(economy.Run.Values.GroupShares, treatment);

    /// <summary>Measures savings so near to some others that they rank alike, without sorting them again.</summary>
    public Func<double[], ImmutableArray<double>> Near(ReadOnlySpan<double> savings)
    {
        var order = LorenzCurve.Order(ByAge(savings));
        return nearby =>
            new Distribution(ByAge(nearby), shares, order).Moments(economy.Run.Values.GroupShares, CellTreatment.Split);
    }

    // The order decides between equal values.
    private double[] ByAge(ReadOnlySpan<double> byGroup)
    {
        var values = new double[byGroup.Length];
        for (var h = 0; h < values.Length; h++)
        {
            var (j, s) = Math.DivRem(h, economy.Ages);
            values[s * economy.Groups + j] = byGroup[h];
        }

        return values;
    }
}
