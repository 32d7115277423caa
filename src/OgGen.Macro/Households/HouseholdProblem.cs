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

    /// <summary>Measures each condition as a ratio, which is 1 when it is met. The next period is like this one.</summary>
    [CalcFunction(Derivatives = true)]
    public static void Conditions(in HouseholdRules rules, in TaxCode code, in HouseholdPrices prices, ref Household household)
    {
        BudgetAndWork(rules, code, prices, ref household);
        var nextValue =
            WealthValue(code, prices, household, household.Savings, household.NextCapitalRate, household.NextConsumptionValue);
        household.SavingRatio = SavingRatio(rules, prices, household, nextValue);
    }

    /// <summary>The same along a transition, where each period tells the one before it what wealth is worth.</summary>
    [CalcFunction(Derivatives = true)]
    public static void PathConditions(
        in HouseholdRules rules, in TaxCode code, in HouseholdPrices prices, ref Household household)
    {
        BudgetAndWork(rules, code, prices, ref household);
        household.WealthValue =
            WealthValue(code, prices, household, household.Wealth, household.CapitalRate, household.ConsumptionValue);
        household.SavingRatio = SavingRatio(rules, prices, household, household.NextWealthValue);
    }

    /// <summary>The utility of bringing a little more than some wealth into an age, and spending it with its return.</summary>
    public static double WealthValue(
        in TaxCode code, in HouseholdPrices prices, in Household household,
        double wealth, double taxRate, double consumptionValue)
    {
        var grossReturn = 1 + prices.Return * (1 - household.CapitalTaxCompliance * taxRate)
            - TaxFunctions.MarginalWealthRate(code, household, wealth);
        return grossReturn * consumptionValue / prices.Consumption;
    }

    private static void BudgetAndWork(
        in HouseholdRules rules, in TaxCode code, in HouseholdPrices prices, ref Household household)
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
    }

    /// <summary>Savings are either bequeathed or spent at the next age.</summary>
    private static double SavingRatio(
        in HouseholdRules rules, in HouseholdPrices prices, in Household household, double nextValue)
    {
        var expected = household.Mortality * household.BequestValue + (1 - household.Mortality) * household.Discount * nextValue;
        return rules.GrowthDiscount * expected / (household.ConsumptionValue / prices.Consumption);
    }
}
