using System.Text.Json.Serialization;

namespace OgGen.Macro;

/// <summary>Public spending, revenue and debt in a steady state or a period of a transition, per head.</summary>
public sealed class SteadyGovernment
{
    private readonly Solution solution;

    internal SteadyGovernment(Solution solution) => this.solution = solution;

    /// <summary><c>G</c>: purchases of goods, which may be negative.</summary>
    [JsonPropertyName("G")]
    public double Purchases => solution.Markets.Purchases.Value;

    /// <summary><c>TR</c>: transfers to households.</summary>
    [JsonPropertyName("TR")]
    public double Transfers => solution.Prices.Transfers.Value;

    /// <summary><c>I_g</c>: spending on infrastructure.</summary>
    [JsonPropertyName("I_g")]
    public double PublicInvestment => solution.Markets.PublicInvestment.Value;

    /// <summary><c>UBI</c>: the basic income.</summary>
    [JsonPropertyName("UBI")]
    public double BasicIncome => solution.Markets.BasicIncome.Value;

    /// <summary><c>agg_pension_outlays</c>: public pensions.</summary>
    [JsonPropertyName("agg_pension_outlays")]
    public double Pensions => solution.Totals.Pensions.Value;

    /// <summary><c>theta</c>: each group's Social Security benefit over the wage.</summary>
    [JsonPropertyName("theta")]
    public ImmutableArray<double> ReplacementRates => Arrays.Vector(solution.Economy.Groups, solution.ReplacementRate);

    /// <summary><c>total_primary_government_outlays</c>: all spending but interest.</summary>
    [JsonPropertyName("total_primary_government_outlays")]
    public double PrimaryOutlays => Purchases + Transfers + PublicInvestment + BasicIncome + Pensions;

    /// <summary><c>total_government_outlays</c>: all spending.</summary>
    [JsonPropertyName("total_government_outlays")]
    public double Outlays => PrimaryOutlays + DebtService;

    /// <summary><c>foreign_aid</c>: aid received.</summary>
    [JsonPropertyName("foreign_aid")]
    public double ForeignAid => solution.Markets.ForeignAid.Value;

    /// <summary><c>total_tax_revenue</c>: all taxes.</summary>
    [JsonPropertyName("total_tax_revenue")]
    public double Revenue => solution.Markets.Revenue.Value;

    /// <summary><c>iit_payroll_tax_revenue</c>: income and payroll taxes together.</summary>
    [JsonPropertyName("iit_payroll_tax_revenue")]
    public double IncomeAndPayrollTax => solution.Sum(household => solution.IncomeAndPayrollTax(household));

    /// <summary><c>payroll_tax_revenue</c>: the flat payroll tax or, without one, a given share of the above.</summary>
    [JsonPropertyName("payroll_tax_revenue")]
    public double PayrollTax =>
        solution.Economy.PayrollShareOfRevenue * IncomeAndPayrollTax
        ?? solution.Sum(household => household.PayrollTaxRate * solution.Earnings(household));

    /// <summary><c>iit_revenue</c>: the rest of the income and payroll taxes.</summary>
    [JsonPropertyName("iit_revenue")]
    public double IncomeTax => IncomeAndPayrollTax - PayrollTax;

    /// <summary><c>wealth_tax_revenue</c>: the tax on wealth.</summary>
    [JsonPropertyName("wealth_tax_revenue")]
    public double WealthTax => solution.Sum(household => TaxFunctions.WealthTax(solution.Economy.Taxes, household));

    /// <summary><c>bequest_tax_revenue</c>: the tax on bequests.</summary>
    [JsonPropertyName("bequest_tax_revenue")]
    public double BequestTax => solution.Sum(household => solution.Economy.Taxes.BequestRate * household.Bequest);

    /// <summary><c>cons_tax_revenue</c>: the taxes on goods.</summary>
    [JsonPropertyName("cons_tax_revenue")]
    public double SalesTax => solution.Markets.ConsumptionTax.Value;

    /// <summary><c>business_tax_revenue</c>: the tax on profits, less investment credits.</summary>
    [JsonPropertyName("business_tax_revenue")]
    public double BusinessTax => solution.Markets.BusinessTax.Value;

    /// <summary><c>D</c>: the government's debt.</summary>
    [JsonPropertyName("D")]
    public double Debt => solution.Markets.Debt.Value;

    /// <summary><c>D_d</c>: the debt that residents hold.</summary>
    [JsonPropertyName("D_d")]
    public double DomesticDebt => Debt - ForeignDebt;

    /// <summary><c>D_f</c>: the debt that foreigners hold.</summary>
    [JsonPropertyName("D_f")]
    public double ForeignDebt => solution.Markets.ForeignDebt.Value;

    /// <summary><c>new_borrowing</c>: what is added to the debt.</summary>
    [JsonPropertyName("new_borrowing")]
    public double Borrowing => solution.Markets.Borrowing.Value;

    /// <summary><c>new_borrowing_f</c>: foreigners' part of that.</summary>
    [JsonPropertyName("new_borrowing_f")]
    public double ForeignBorrowing => solution.Markets.ForeignBorrowing.Value;

    /// <summary><c>debt_service</c>: interest on the debt.</summary>
    [JsonPropertyName("debt_service")]
    public double DebtService => solution.Prices.DebtRate.Value * Debt;

    /// <summary><c>debt_service_f</c>: what foreigners earn on their debt, at the portfolio's return.</summary>
    [JsonPropertyName("debt_service_f")]
    public double ForeignDebtService => solution.Prices.Return.Value * ForeignDebt;
}
