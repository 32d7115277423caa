using OgGen.Tax.Rules;

namespace OgGen.Tax;

/// <summary>The US federal income and payroll taxes of one filing unit in one year.</summary>
/// <remarks>
/// Up to the tax before credits, the order of each sum and product is that of Tax-Calculator, because stair steps,
/// cliffs and the choice of deduction can turn a difference in the last bit into dollars.
/// </remarks>
public static partial class FederalTax
{
    /// <summary>The whole model, from a unit's inputs to its after-tax income. It changes no input.</summary>
    [CalcFunction(Dependencies = true)]
    public static void Calculate(in Law law, in ConsumptionValues consumption, ref TaxUnit unit)
    {
        Transfers.BasicIncome(law, ref unit);
        Transfers.Benefits(law, consumption, ref unit);

        Payroll.WageTax(law, ref unit);
        Payroll.SelfEmploymentTax(law, ref unit);
        Payroll.HighWageTax(law, ref unit);
        Payroll.AdditionalMedicareTax(law, ref unit);
        Payroll.EarnedIncome(law, ref unit);

        Adjustments.DependentCare(law, ref unit);
        Adjustments.Total(law, ref unit);
        Income.Investments(law, ref unit);
        Income.BeforeSocialSecurity(law, ref unit);
        Income.TaxableSocialSecurity(law, ref unit);
        Income.AdjustedGross(law, ref unit);

        Deductions.Exemptions(law, ref unit);
        Deductions.Tips(law, ref unit);
        Deductions.Overtime(law, ref unit);
        Deductions.CarLoanInterest(law, ref unit);
        Deductions.Senior(law, ref unit);
        Deductions.Standard(law, ref unit);
        Itemized.Medical(law, ref unit);
        Itemized.StateAndLocalTaxes(law, ref unit);
        Itemized.Interest(law, ref unit);
        Itemized.Charity(law, ref unit);
        Itemized.Casualty(law, ref unit);
        Itemized.Miscellaneous(law, ref unit);
        Itemized.OverallLimits(law, ref unit);

        DeductionChoice.Choose(law, ref unit);
        OtherTaxes.NetInvestmentIncome(law, ref unit);

        Credits.Care(law, ref unit);
        Credits.Elderly(law, ref unit);
        EducationCredits.AmericanOpportunity(law, ref unit);
        EducationCredits.LifetimeLearning(law, ref unit);
        Credits.Personal(law, ref unit);
        Credits.RecoveryRebate(law, ref unit);
        Credits.Giving(law, ref unit);
        Credits.Reported(law, ref unit);
        EarnedIncomeCredit.Calculate(law, ref unit);
        ChildCredits.QualifyingChildren(law, ref unit);
        ChildCredits.ChildAndOtherDependent(law, ref unit);
        NonrefundableCredits.SetAgainstTax(law, ref unit);
        ChildCredits.Additional(law, ref unit);

        OtherTaxes.TotalTax(law, ref unit);
        ChildCredits.NewRefundable(law, ref unit);
        Totals.RefundableCredits(law, ref unit);
        OtherTaxes.FairShare(law, ref unit);
        OtherTaxes.LumpSum(law, ref unit);
        Totals.Liabilities(law, ref unit);
        Totals.ExpandedIncome(law, ref unit);
    }

    /// <summary>
    /// The whole model, keeping only what a score needs: the taxes, the broad incomes and the value of benefits.
    /// </summary>
    [CalcFunction(Derivatives = true)]
    public static void Headline(in Law law, in ConsumptionValues consumption, ref TaxUnit unit)
    {
        var results = unit;
        Calculate(law, consumption, ref results);
        unit.IncomeTax = results.IncomeTax;
        unit.PayrollTax = results.PayrollTax;
        unit.CombinedTax = results.CombinedTax;
        unit.BenefitValue = results.BenefitValue;
        unit.ExpandedIncome = results.ExpandedIncome;
        unit.AfterTaxIncome = results.AfterTaxIncome;
    }
}
