using static OgGen.Tax.Rules.Amounts;

namespace OgGen.Tax.Rules;

/// <summary>Taxes that nonrefundable credits cannot reduce.</summary>
public static partial class OtherTaxes
{
    /// <summary>Form 8960: a flat rate on investment income, or on AGI above a threshold if that is less.</summary>
    [CalcFunction]
    public static void NetInvestmentIncome(in Law law, ref TaxUnit unit)
    {
        var passive = law.InvestmentTaxCoversPassThroughs ? unit.ScheduleEIncome : unit.ScheduleEIncome - unit.PassThroughIncome;
        var income = Positive(unit.TaxableInterest + unit.Dividends + passive + unit.LimitedNetGain + unit.GainDistributions);
        unit.NetInvestmentIncomeTax =
            law.InvestmentTaxRate * Min(income, Over(unit.Agi, law.InvestmentTaxThreshold[unit.FilingStatus]));
    }

    /// <summary>Schedule 2, Part II, and the total tax of Form 1040.</summary>
    [CalcFunction]
    public static void TotalTax(in Law law, ref TaxUnit unit)
    {
        unit.EmploymentTaxes = unit.SelfEmploymentTax + unit.AdditionalMedicareTax + unit.UnreportedPayrollTax;
        unit.OtherTaxes =
            unit.EmploymentTaxes + unit.NetInvestmentIncomeTax + unit.InvestmentCreditRecapture + unit.RetirementPlanPenalty;
        unit.TotalTax = Over(unit.TaxBeforeCredits, unit.NonrefundableCredits) + unit.OtherTaxes;
    }

    /// <summary>
    /// The Buffett rule: tops income tax and the worker's payroll taxes up to a share of AGI. Current law has none.
    /// </summary>
    [CalcFunction]
    public static void FairShare(in Law law, ref TaxUnit unit)
    {
        var start = law.FairSharePhaseInStart[unit.FilingStatus];
        var end = law.FairSharePhaseInEnd[unit.FilingStatus];
        if (law.FairShareRate <= 0 || unit.Agi < start)
        {
            unit.FairShareTax = 0;
            return;
        }

        var workerPayrollTax = unit.PayrollTaxOnWages - (unit.TaxpayerEmployerTax + unit.SpouseEmployerTax)
            + 0.5 * unit.SelfEmploymentTax + unit.AdditionalMedicareTax;
        var shortfall = Over(law.FairShareRate * unit.Agi, unit.TaxAfterCredits + workerPayrollTax);
        unit.FairShareTax = unit.Agi >= end ? shortfall : shortfall * (unit.Agi - start) / (end - start);
    }

    /// <summary>A tax or grant per head that dependent filers are spared. Current law has none.</summary>
    [CalcFunction]
    public static void LumpSum(in Law law, ref TaxUnit unit) =>
        unit.LumpSumTax = unit.ClaimedAsDependent == 1 ? 0 : law.LumpSumTax * Max(unit.Filers, unit.People);
}
