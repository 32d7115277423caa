using System.Runtime.CompilerServices;

namespace OgGen.Macro;

/// <summary>What one group's choices add up to in one period, per head of the population: the values, or their slopes.</summary>
internal struct GroupSums
{
    public double Labor, Consumption, Taxes, Savings;

    /// <summary>What immigrants of the next age bring.</summary>
    public double Brought;

    /// <summary>The savings of those who die.</summary>
    public double Left;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(Cohorts cohorts, int household, double effectiveLabor, double consumption, double savings, double taxes)
    {
        var share = cohorts.Shares[household];
        Labor += share * effectiveLabor;
        Consumption += share * consumption;
        Taxes += share * taxes;
        Savings += share * savings;
        Brought += cohorts.Immigrants[household] * savings;
        Left += share * cohorts.Mortality[household] * savings;
    }
}
