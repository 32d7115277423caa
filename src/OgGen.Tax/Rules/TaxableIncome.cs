using static OgGen.Tax.Rules.Amounts;

namespace OgGen.Tax.Rules;

/// <summary>From AGI to taxable income, under one choice of deduction.</summary>
public static partial class TaxableIncome
{
    /// <summary>AGI less every deduction but the one for qualified business income, which this amount limits.</summary>
    [CalcFunction]
    public static void BeforeBusinessDeduction(in Law law, ref TaxUnit unit)
    {
        var schedule1A = unit.SeniorDeduction + unit.OvertimeDeduction + unit.TipsDeduction + unit.CarLoanDeduction;
        unit.IncomeBeforeQbiDeduction =
            Positive(unit.Agi - Max(unit.StandardDeduction, unit.ItemizedDeductions) - unit.Exemptions - schedule1A);
    }

    /// <summary>Forms 8995 and 8995-A: a share of pass-through income, within limits that the minimum overrides.</summary>
    [CalcFunction]
    public static void BusinessDeduction(in Law law, ref TaxUnit unit)
    {
        var qualifiedIncome = Positive(
            unit.BusinessIncome - unit.SelfEmploymentTaxDeduction - unit.SelfEmployedRetirement
            - unit.SelfEmployedHealthInsurance + unit.PassThroughIncome + unit.FarmIncome + unit.FarmRent);

        var deduction = law.QbiRate * qualifiedIncome;
        if (law.LimitsQbiDeduction)
        {
            deduction = WithinIncomeLimits(law, unit, WithinWageLimit(law, unit, deduction));
        }

        unit.QbiDeduction = qualifiedIncome >= law.QbiMinimumIncome ? Max(deduction, law.QbiMinimumDeduction) : deduction;
    }

    /// <summary>Form 1040: what is left of AGI after all deductions.</summary>
    [CalcFunction]
    public static void Total(in Law law, ref TaxUnit unit) =>
        unit.TaxableIncome = Over(unit.IncomeBeforeQbiDeduction, unit.QbiDeduction);

    // The limit phases in over a range of income, across which a service business also loses its eligibility.
    private static double WithinWageLimit(in Law law, in TaxUnit unit, double full)
    {
        var income = unit.IncomeBeforeQbiDeduction;
        var start = law.QbiThreshold[unit.FilingStatus];
        var range = law.QbiPhaseInRange[unit.FilingStatus];
        if (income <= start)
        {
            return full;
        }

        var limit = Max(
            law.QbiWageShare * unit.BusinessWagesPaid,
            law.QbiAlternativeWageShare * unit.BusinessWagesPaid + law.QbiAlternativePropertyShare * unit.BusinessPropertyBasis);
        var eligibleShare = unit.ServiceBusiness == 1 ? Over(start + range, income) / range : 1;
        return income >= start + range
            ? eligibleShare * Min(full, limit)
            : eligibleShare * full - (income - start) / range * Over(eligibleShare * full, eligibleShare * limit);
    }

    private static double WithinIncomeLimits(in Law law, in TaxUnit unit, double deduction)
    {
        var income = unit.IncomeBeforeQbiDeduction;
        var gains = Over(Positive(unit.LongTermGains), Positive(-unit.ShortTermGains))
            + unit.GainDistributions + unit.QualifiedDividends;
        var limited = Min(deduction, law.QbiRate * Over(income, gains));
        return limited <= 0
            ? limited
            : PhaseOut(limited, law.QbiPhaseOutRate, Over(income, law.QbiPhaseOutStart[unit.FilingStatus]));
    }
}
