using OgGen;

namespace HousingBenefit;

/// <summary>An invented means-tested help with rent.</summary>
public static partial class Benefit
{
    /// <summary>The whole model. Its rules are fused into one loop.</summary>
    [CalcFunction(Model = true)]
    public static void Calculate(in Law law, ref Household household)
    {
        EligibleRent(law, ref household);
        MeansTest(law, ref household);
        household.YearlyBenefit = 12 * household.Benefit;
    }

    /// <summary>Rent counts up to a cap, which allows one bedroom for the adults and one for every two children.</summary>
    [CalcFunction]
    public static void EligibleRent(in Law law, ref Household household)
    {
        var furtherBedrooms = Math.Ceiling(household.Children / 2.0);
        var cap = law.RentCap[household.Area] * (1 + law.BedroomSupplement * furtherBedrooms);
        household.EligibleRent = Math.Min(household.Rent, cap);
    }

    /// <summary>The benefit meets the eligible rent, less a share of the income that exceeds the household's needs.</summary>
    [CalcFunction]
    public static void MeansTest(in Law law, ref Household household)
    {
        if (household.Savings > law.SavingsLimit)
        {
            household.Benefit = 0;
            return;
        }

        var needs = law.AdultNeeds * household.Adults + law.ChildNeeds * household.Children;
        var excess = Math.Max(household.Income - needs, 0);
        household.Benefit = Math.Max(household.EligibleRent - law.Taper * excess, 0);
    }
}
