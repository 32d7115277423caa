using System.Text.Json.Serialization;

namespace OgGen.Macro;

/// <summary>
/// The households of a steady state or a period of a transition. Every read gives a new matrix, with a row for each age and a
/// column for each group.
/// </summary>
public sealed class SteadyHouseholds
{
    private readonly Solution solution;

    internal SteadyHouseholds(Solution solution) => this.solution = solution;

    /// <summary><c>b_s</c>: wealth at the start of an age.</summary>
    [JsonPropertyName("b_s")]
    public Matrix<double> Wealth => solution.ByHousehold(household => household.Wealth);

    /// <summary><c>b_sp1</c>: wealth at its end.</summary>
    [JsonPropertyName("b_sp1")]
    public Matrix<double> Savings => solution.ByHousehold(household => household.Savings);

    /// <summary><c>n</c>: the time spent working.</summary>
    [JsonPropertyName("n")]
    public Matrix<double> Labor => solution.ByHousehold(household => household.Labor);

    /// <summary><c>c</c>: consumption of the composite good.</summary>
    [JsonPropertyName("c")]
    public Matrix<double> Consumption => solution.ByHousehold(household => household.Consumption);

    /// <summary><c>c_i</c>: consumption of each good.</summary>
    [JsonPropertyName("c_i")]
    public IReadOnlyList<Matrix<double>> ConsumptionByGood =>
        [.. solution.Economy.Goods.Select((_, i) => solution.ByHousehold(household => solution.Demand(household, i)))];

    /// <summary><c>bq</c>: bequests received.</summary>
    [JsonPropertyName("bq")]
    public Matrix<double> Bequests => solution.ByHousehold(household => household.Bequest);

    /// <summary><c>rm</c>: remittances received.</summary>
    [JsonPropertyName("rm")]
    public Matrix<double> Remittances => solution.ByGroup((group, age) => group.Remittance(age));

    /// <summary><c>tr</c>: transfers received.</summary>
    [JsonPropertyName("tr")]
    public Matrix<double> Transfers => solution.ByGroup((group, age) => group.Transfer(age));

    /// <summary><c>ubi</c>: the basic income.</summary>
    [JsonPropertyName("ubi")]
    public Matrix<double> BasicIncome => solution.ByGroup((_, _) => solution.Prices.BasicIncome);

    /// <summary><c>pension_benefits</c>: the public pension.</summary>
    [JsonPropertyName("pension_benefits")]
    public Matrix<double> Pensions => solution.ByGroup((group, age) => group.Pension(age));

    /// <summary><c>labor_income</c>: earnings.</summary>
    [JsonPropertyName("labor_income")]
    public Matrix<double> LaborIncome => solution.ByHousehold(household => solution.Earnings(household));

    /// <summary><c>capital_income</c>: the return on wealth.</summary>
    [JsonPropertyName("capital_income")]
    public Matrix<double> CapitalIncome => solution.ByHousehold(household => solution.Interest(household));

    /// <summary><c>before_tax_income</c>: those two together.</summary>
    [JsonPropertyName("before_tax_income")]
    public Matrix<double> Income => LaborIncome + CapitalIncome;

    /// <summary><c>etr</c>: the income tax over income.</summary>
    [JsonPropertyName("etr")]
    public Matrix<double> AverageTaxRate =>
        solution.ByHousehold(household =>
            TaxFunctions.IncomeTax(household, solution.Earnings(household), solution.Interest(household)))
            .PointwiseDivide(Income);

    /// <summary><c>mtrx</c>: the marginal income tax rate on earnings.</summary>
    [JsonPropertyName("mtrx")]
    public Matrix<double> LaborTaxRate => solution.ByHousehold(household => household.LaborTaxCompliance * household.LaborRate);

    /// <summary><c>mtry</c>: the marginal income tax rate on capital income.</summary>
    [JsonPropertyName("mtry")]
    public Matrix<double> CapitalTaxRate =>
        solution.ByHousehold(household => household.CapitalTaxCompliance * household.CapitalRate);

    /// <summary><c>income_payroll_taxes</c>: income and payroll taxes paid.</summary>
    [JsonPropertyName("income_payroll_taxes")]
    public Matrix<double> IncomeAndPayrollTax => solution.ByHousehold(household => solution.IncomeAndPayrollTax(household));

    /// <summary><c>wealth_tax</c>: the wealth tax paid.</summary>
    [JsonPropertyName("wealth_tax")]
    public Matrix<double> WealthTax =>
        solution.ByHousehold(household => TaxFunctions.WealthTax(solution.Economy.Taxes, household));

    /// <summary><c>bequest_tax</c>: the tax paid on bequests received.</summary>
    [JsonPropertyName("bequest_tax")]
    public Matrix<double> BequestTax => solution.Economy.Taxes.BequestRate * Bequests;

    /// <summary><c>sales_tax</c>: the taxes paid on goods.</summary>
    [JsonPropertyName("sales_tax")]
    public Matrix<double> SalesTax =>
        solution.ByHousehold(household => solution.Economy.Goods
        .Select((good, i) => good.TaxRate * solution.Prices.GoodPrices[i].Value * solution.Demand(household, i)).Sum());

    /// <summary><c>hh_net_taxes</c>: taxes other than on goods, less pension, transfers and basic income.</summary>
    [JsonPropertyName("hh_net_taxes")]
    public Matrix<double> NetTaxes => solution.ByHousehold(household => household.Taxes) - Pensions - Transfers - BasicIncome;

    /// <summary><c>euler_savings</c>: the cost of more saving less its gain.</summary>
    [JsonPropertyName("euler_savings")]
    public Matrix<double> SavingErrors =>
        solution.ByHousehold(household =>
            household.ConsumptionValue / solution.Prices.Consumption.Value * (1 - household.SavingRatio));

    /// <summary><c>euler_labor_leisure</c>: the gain from more work less its cost.</summary>
    [JsonPropertyName("euler_labor_leisure")]
    public Matrix<double> WorkErrors => solution.ByHousehold(household => household.WorkCost * (household.WorkRatio - 1));
}
