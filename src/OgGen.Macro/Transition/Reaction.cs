namespace OgGen.Macro;

/// <summary>Changes in a household's unknowns for consumption and work, in its taxes, and in the value of its wealth.</summary>
internal readonly record struct Response(double Consumption, double Work, double Taxes, double WealthValue)
{
    public static Response operator +(Response a, Response b) =>
        new(a.Consumption + b.Consumption, a.Work + b.Work, a.Taxes + b.Taxes, a.WealthValue + b.WealthValue);

    public static Response operator *(Response a, double times) =>
        new(a.Consumption * times, a.Work * times, a.Taxes * times, a.WealthValue * times);
}

/// <summary>
/// One household's equations in one period, linearised. Its budget and its condition for work are solved for its response to
/// each thing that it takes as given, which leaves the condition for saving.
/// </summary>
internal struct Reaction
{
    public Response PerWealth, PerSavings, PerCash, PerReturn, PerWage, PerPrice;

    /// <summary>The response that cancels the errors of those two equations.</summary>
    public Response Correction;

    public double SavingError, SavingByConsumption, SavingBySavings, SavingByNextValue, SavingByPrice;

    /// <summary>The slopes of its choices in their own unknowns, with work as effective labor.</summary>
    public double Consumption, Labor, Savings;
}
