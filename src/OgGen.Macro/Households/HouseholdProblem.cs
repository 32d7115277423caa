namespace OgGen.Macro;

/// <summary>
/// The three conditions that a household's consumption, work and saving must meet at each age. The powers are all in
/// <see cref="Margins"/> and <see cref="TaxFunctions.Rates"/>, which have few inputs; <see cref="Conditions"/>, which the
/// solver differentiates in a dozen directions, is plain arithmetic.
/// </summary>
internal static partial class HouseholdProblem
{
    /// <summary>The utility of a little more consumption, bequest and work. Each depends on one choice alone.</summary>
    [CalcFunction(Derivatives = true)]
    public static void Margins(in HouseholdRules rules, ref Household household)
    {
        household.ConsumptionValue = Math.Pow(household.Consumption, -rules.RiskAversion);
        household.BequestValue = household.BequestMotive * Math.Pow(household.Savings, -rules.RiskAversion);

        // The slope of an ellipse, which keeps work strictly between nothing and the time endowment.
        var effort = Math.Pow(household.Labor / rules.TimeEndowment, rules.EllipseCurvature);
        household.WorkCost = household.LaborDisutility * (rules.EllipseScale / rules.TimeEndowment)
            * Math.Pow(effort / (1 - effort), 1 - 1 / rules.EllipseCurvature);
    }

    /// <summary>Measures each condition as a ratio, which is 1 when it is met.</summary>
    [CalcFunction(Derivatives = true)]
    public static void Conditions(in HouseholdRules rules, in TaxCode code, in HouseholdPrices prices, ref Household household)
    {
        var earnings = prices.Wage * household.Ability * household.Labor;
        var interest = prices.Return * household.Wealth;
        household.Taxes = TaxFunctions.IncomeAndPayrollTax(household, earnings, interest)
            + TaxFunctions.WealthTax(code, household)
            + code.BequestRate * household.Bequest;

        var contributes = household.Age < rules.WorkingAges && earnings > rules.ContributionFloor;
        var contribution =
            contributes ? rules.ContributionRate * (Math.Min(earnings, rules.ContributionCap) - rules.ContributionFloor) : 0;
        var resources = household.Wealth + earnings + interest + household.Bequest + household.Receipts
            - household.Taxes - rules.OwnContributionShare * contribution - prices.Necessities;
        household.BudgetRatio = resources / (prices.Consumption * household.Consumption + rules.Growth * household.Savings);

        // Households see the effect of work on a funded account, but not on their public pension.
        var spendingValue = household.ConsumptionValue / prices.Consumption;
        var kept = 1 - household.PayrollTaxRate - household.LaborTaxCompliance * household.LaborRate;
        var fromAccount = contributes && earnings < rules.ContributionCap
            ? rules.ContributionRate * (household.ContributionValue - rules.OwnContributionShare * spendingValue)
            : 0;
        household.WorkRatio = prices.Wage * household.Ability * (spendingValue * kept + fromAccount) / household.WorkCost;

        // Savings are either bequeathed or, with their return after tax, spent at the next age.
        var grossReturn = 1 + prices.Return * (1 - household.CapitalTaxCompliance * household.NextCapitalRate)
            - TaxFunctions.MarginalWealthRate(code, household);
        var ifLiving = household.Discount * grossReturn * household.NextConsumptionValue / prices.Consumption;
        var expected = household.Mortality * household.BequestValue + (1 - household.Mortality) * ifLiving;
        household.SavingRatio = rules.GrowthDiscount * expected / spendingValue;
    }
}
