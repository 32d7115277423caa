using static OgGen.Tax.Rules.Amounts;

namespace OgGen.Tax.Rules;

/// <summary>The bottom lines: refunds, liabilities and broad measures of income.</summary>
public static partial class Totals
{
    /// <summary>The payments section of Form 1040: credits that can take income tax below zero.</summary>
    [CalcFunction]
    public static void RefundableCredits(in Law law, ref TaxUnit unit)
    {
        unit.RefundableChildCredits = unit.AdditionalChildCredit + unit.NewChildCredit
            + (law.ChildCreditIsRefundable ? unit.ChildCredit : 0)
            + (law.OtherDependentCreditIsRefundable ? unit.OtherDependentCredit : 0);
        unit.AllChildCredits = unit.AdditionalChildCredit + unit.NewChildCredit + unit.ChildCredit + unit.OtherDependentCredit;
        unit.NonrefundableChildCredits = Over(unit.AllChildCredits, unit.RefundableChildCredits);

        unit.RefundableCredits = unit.RefundableChildCredits + unit.Eitc + unit.RefundableOpportunityCredit
            + unit.RefundableCareCredit + unit.RecoveryRebate + unit.RefundablePersonalCredit;
        unit.TaxAfterCredits = unit.TotalTax - ReportedAsPayrollTax(law, unit) - unit.RefundableCredits;
    }

    /// <summary>Income tax, payroll tax and their sum with any lump-sum tax.</summary>
    [CalcFunction]
    public static void Liabilities(in Law law, ref TaxUnit unit)
    {
        unit.IncomeTax = unit.TaxAfterCredits + unit.FairShareTax;
        unit.PayrollTax = unit.PayrollTaxOnWages + unit.HighWageTax + ReportedAsPayrollTax(law, unit);
        unit.CombinedTax = unit.IncomeTax + unit.PayrollTax + unit.LumpSumTax;
        unit.Surtaxes = unit.AgiSurtax + unit.FairShareTax;
        unit.MarginalIncomeRatePlaceholder = 0;
        unit.MarginalPayrollRatePlaceholder = 0;
    }

    /// <summary>Income before any exclusion or loss limit, with the employer's taxes and the value of benefits.</summary>
    [CalcFunction]
    public static void ExpandedIncome(in Law law, ref TaxUnit unit)
    {
        var compensation = unit.Wages
            + (unit.TaxpayerPensionContributions + unit.TaxpayerEmployerTax
            + (unit.SpousePensionContributions + unit.SpouseEmployerTax));
        var capital = unit.TaxableInterest + unit.TaxExemptInterest + unit.Dividends + unit.NetGain
            + unit.GainDistributions + unit.OtherGains;
        var enterprise = unit.BusinessIncome + unit.ScheduleEIncome + unit.FarmIncome;
        var other = unit.StateTaxRefunds + unit.AlimonyReceived + unit.IraDistributions + unit.Pensions + unit.AmtPreferences;

        unit.ExpandedIncome = compensation + capital + enterprise + other + unit.BenefitValue;
        unit.AfterTaxIncome = unit.ExpandedIncome - unit.CombinedTax;
    }

    private static double ReportedAsPayrollTax(in Law law, in TaxUnit unit) =>
        law.ReportsEmploymentTaxesAsIncomeTax ? 0 : unit.EmploymentTaxes;
}
