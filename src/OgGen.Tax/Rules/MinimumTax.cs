using static OgGen.Tax.Rules.Amounts;

namespace OgGen.Tax.Rules;

/// <summary>Form 6251: the alternative minimum tax (AMT).</summary>
public static partial class MinimumTax
{
    /// <summary>Parts I and II: income without the deductions that the AMT disallows, less its own exemption.</summary>
    [CalcFunction]
    public static void IncomeAndExemption(in Law law, ref TaxUnit unit)
    {
        unit.AmtIncome = unit.Agi - unit.StateTaxRefunds - unit.QbiDeduction
            - (unit.TipsDeduction + unit.OvertimeDeduction + unit.CarLoanDeduction)
            - unit.ItemizedDeductions + unit.SaltDeduction + unit.MiscellaneousDeduction - unit.PeaseReduction
            + Positive(Min(unit.MedicalDeduction, law.AmtMedicalAddBackShare * unit.Agi))
            + unit.AmtPreferences;

        var excess = Over(unit.AmtIncome, law.AmtExemptionPhaseOutStart[unit.FilingStatus]);
        var exemption = unit.IsSeparate && unit.AmtIncome > law.AmtSeparateExemptionLimit
            ? 0
            : PhaseOut(law.AmtExemption[unit.FilingStatus], law.AmtExemptionPhaseOutRate, excess);

        // An age of 0 means "unknown".
        if (!unit.IsCouple && unit.TaxpayerAge != 0 && unit.TaxpayerAge < law.AmtYoungFilerAge)
        {
            exemption = Min(exemption, unit.EarnedIncome + law.AmtYoungFilerAddition);
        }

        unit.AmtBase = Over(unit.AmtIncome, exemption);
    }

    /// <summary>Parts II and III: what a tentative tax exceeds the regular one by, both after foreign tax credits.</summary>
    [CalcFunction]
    public static void Tax(in Law law, ref TaxUnit unit)
    {
        var tentativeTax = Schedule(law, unit.FilingStatus, unit.AmtBase);
        if (unit.SpecialRateIncome > 0 || unit.MainRateGains > 0 || unit.IncomeBesideMainRateGains > 0
            || unit.OrdinaryRateIncome > 0 || unit.RealEstateGain > 0)
        {
            tentativeTax = Min(tentativeTax, WithGainsRates(law, unit));
        }

        var foreignCredit = unit.FiledForm6251 == 1 ? unit.AmtForeignTaxCredit : unit.ReportedForeignTaxCredit;
        unit.AlternativeMinimumTax = Over(tentativeTax - foreignCredit, Over(unit.RegularTax, unit.ReportedForeignTaxCredit));
        unit.TaxBeforeCredits = unit.RegularTax + unit.AlternativeMinimumTax;
    }

    private static double Schedule(in Law law, FilingStatus status, double income) =>
        law.AmtRate * income + law.AmtAddedRate * Over(income, law.AmtBracketTop[status]);

    // Part III places the bands by the amounts of the regular tax's worksheet, not by AMT income.
    private static double WithGainsRates(in Law law, in TaxUnit unit)
    {
        var status = unit.FilingStatus;
        var ordinary = Over(unit.AmtBase, Min(unit.MainRateGains + unit.RealEstateGain, unit.SpecialRateIncome));
        var gains = Min(unit.AmtBase, unit.MainRateGains);
        var firstBandRoom = Over(law.AmtGainsBandTop1[status], unit.IncomeBesideMainRateGains);
        var belowBand2 = firstBandRoom + unit.OrdinaryRateIncome;

        var band1 = Min(gains, firstBandRoom);
        var band2 = Min(gains - band1, Over(law.AmtGainsBandTop2[status], belowBand2));
        var band3 = gains - (band1 + band2);
        var band4 = Min(band3, Over(belowBand2 + band2 + band3, law.AmtGainsBandTop3[status]));
        var realEstate = unit.RealEstateGain == 0 ? 0 : Positive(unit.AmtBase - ordinary - (band1 + band2) - band3);

        return Schedule(law, status, ordinary)
            + law.AmtGainsRate1 * band1 + law.AmtGainsRate2 * band2 + law.AmtGainsRate3 * band3
            + (law.AmtGainsRate4 - law.AmtGainsRate3) * band4
            + law.AmtRealEstateGainRate * realEstate;
    }
}
