using static OgGen.Tax.Rules.Amounts;

namespace OgGen.Tax.Rules;

/// <summary>The deductions that come before AGI.</summary>
public static partial class Adjustments
{
    /// <summary>
    /// A fixed amount for each young child and elderly dependent, lost at once above a limit. Current law has none.
    /// </summary>
    [CalcFunction]
    public static void DependentCare(in Law law, ref TaxUnit unit)
    {
        var deduction = Cut(unit.ChildrenUnder13, law.CareDeductionHaircut) * law.CareDeductionPerChild
            + Cut(unit.ElderlyDependents, law.CareDeductionHaircut) * law.CareDeductionPerElder;
        unit.CareDeduction = unit.EarnedIncome <= law.CareDeductionEarningsLimit[unit.FilingStatus] ? deduction : 0;
    }

    /// <summary>Schedule 1, Part II. The inputs are taken as already within their statutory caps.</summary>
    [CalcFunction]
    public static void Total(in Law law, ref TaxUnit unit)
    {
        var studentLoans = Cut(unit.StudentLoanInterest, law.StudentLoanHaircut);
        var tuition = Cut(unit.Tuition, law.TuitionHaircut);
        var production = Cut(unit.DomesticProduction, law.DomesticProductionHaircut);

        unit.AdjustmentsAddedBack = studentLoans + tuition + production;
        unit.Adjustments = Cut(unit.EducatorExpenses, law.EducatorExpensesHaircut)
            + Cut(unit.HealthSavingsContributions, law.HealthSavingsHaircut)
            + unit.SelfEmploymentTaxDeduction
            + Cut(unit.SelfEmployedRetirement, law.SelfEmployedRetirementHaircut)
            + Cut(unit.SelfEmployedHealthInsurance, law.SelfEmployedHealthHaircut)
            + Cut(unit.EarlyWithdrawalPenalty, law.EarlyWithdrawalHaircut)
            + Cut(unit.AlimonyPaid, law.AlimonyPaidHaircut)
            + Cut(unit.IraContributions, law.IraContributionsHaircut)
            + studentLoans + tuition + production + unit.CareDeduction;
    }
}
