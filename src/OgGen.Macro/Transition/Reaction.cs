using System.Runtime.Intrinsics;

namespace OgGen.Macro;

/// <summary>Changes in a household's unknowns for consumption and work, in its taxes, and in the value of its wealth.</summary>
internal readonly struct Response(Vector256<double> parts)
{
    private readonly Vector256<double> parts = parts;

    public Response(double consumption, double work, double taxes, double wealthValue)
        : this(Vector256.Create(consumption, work, taxes, wealthValue))
    {
    }

    public double Consumption => parts[0];

    public double Work => parts[1];

    public double Taxes => parts[2];

    public double WealthValue => parts[3];

    public static Response operator +(Response a, Response b) => new(a.parts + b.parts);

    public static Response operator *(Response a, double times) => new(a.parts * times);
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
