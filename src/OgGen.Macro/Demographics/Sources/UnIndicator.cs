namespace OgGen.Macro;

/// <summary>One of the UN's tables.</summary>
/// <param name="Id">Its number at the Data Portal.</param>
/// <param name="Subject">What messages call it.</param>
/// <param name="FileEnding">How the name of its file ends, as in OG-UK.</param>
internal sealed record UnIndicator(int Id, string Subject, string FileEnding)
{
    public static readonly UnIndicator Population = new(47, "population", "pop.csv");
    public static readonly UnIndicator Fertility = new(68, "fertility", "fert.csv");
    public static readonly UnIndicator Deaths = new(69, "deaths", "deaths.csv");
    public static readonly UnIndicator InfantMortality = new(22, "infant mortality", "infmort.csv");
}

/// <summary>A range of years, both ends included.</summary>
internal readonly record struct YearRange(int First, int Last)
{
    public bool Contains(int year) => year >= First && year <= Last;

    public bool Contains(YearRange years) => Contains(years.First) && Contains(years.Last);

    public override string ToString() => First == Last ? $"{First}" : $"{First}-{Last}";
}
