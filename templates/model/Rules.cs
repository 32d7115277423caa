using OgGen;

namespace MyModel;

public static partial class Rules
{
    /// <summary>The whole model. Its rules are fused into one loop.</summary>
    [CalcFunction(Model = true)]
    public static void Calculate(in Law law, ref Household household)
    {
        IncomeTax(law, ref household);
        ChildBenefit(law, ref household);
        household.People = household.Adults + household.Children;
        household.NetIncome = household.Income - household.Tax + household.Benefit;
    }

    /// <summary>A flat rate on income above the allowance.</summary>
    [CalcFunction]
    public static void IncomeTax(in Law law, ref Household household)
    {
        var taxable = household.Income - law.Allowance;
        household.Tax = taxable > 0 ? law.Rate * taxable : 0;
    }

    /// <summary>An amount for each child, less a share of the income above a threshold.</summary>
    [CalcFunction]
    public static void ChildBenefit(in Law law, ref Household household)
    {
        var excess = Math.Max(household.Income - law.BenefitThreshold, 0);
        household.Benefit = Math.Max(law.ChildAmount * household.Children - law.Taper * excess, 0);
    }

    /// <summary>Refuses a household that cannot be right, when the data are loaded.</summary>
    [CalcFunction]
    public static void Check(in Household household)
    {
        if (household.Adults < 0 || household.Children < 0)
        {
            throw new InputException("The numbers of adults and children cannot be negative.");
        }
    }
}
