using static OgGen.Tax.Rules.Amounts;

namespace OgGen.Tax.Rules;

/// <summary>Social Security (OASDI) and Medicare taxes, and the earnings that credits count.</summary>
public static partial class Payroll
{
    /// <summary>
    /// Forms W-2 and 941: both shares of the tax on wages, the Social Security part up to a maximum per person.
    /// </summary>
    [CalcFunction]
    public static void WageTax(in Law law, ref TaxUnit unit)
    {
        unit.TaxpayerOasdiWages = Min(unit.TaxpayerGrossWages, law.OasdiTaxableMaximum);
        unit.SpouseOasdiWages = Min(unit.SpouseGrossWages, law.OasdiTaxableMaximum);
        unit.PayrollTaxOnWages = OasdiRate(law) * (unit.TaxpayerOasdiWages + unit.SpouseOasdiWages)
            + MedicareRate(law) * (unit.TaxpayerGrossWages + unit.SpouseGrossWages);
    }

    /// <summary>Schedule SE: the same taxes on each spouse's own net earnings, wages having used the maximum first.</summary>
    [CalcFunction]
    public static void SelfEmploymentTax(in Law law, ref TaxUnit unit)
    {
        var taxpayer = ScheduleSE(law, unit.TaxpayerSelfEmploymentIncome, unit.TaxpayerOasdiWages);
        var spouse = ScheduleSE(law, unit.SpouseSelfEmploymentIncome, unit.SpouseOasdiWages);
        unit.SelfEmploymentIncome = unit.TaxpayerSelfEmploymentIncome + unit.SpouseSelfEmploymentIncome;
        unit.NetSelfEmploymentEarnings = taxpayer.NetEarnings + spouse.NetEarnings;
        unit.SelfEmploymentOasdiTax = taxpayer.OasdiTax + spouse.OasdiTax;
        unit.SelfEmploymentTax = taxpayer.Tax + spouse.Tax;

        var deductibleShare = Cut(0.5, law.SelfEmploymentTaxDeductionHaircut);
        unit.SelfEmploymentTaxDeduction = deductibleShare * unit.SelfEmploymentTax;
        unit.TaxpayerSelfEmploymentTaxDeduction = deductibleShare * taxpayer.Tax;
        unit.SpouseSelfEmploymentTaxDeduction = deductibleShare * spouse.Tax;
    }

    /// <summary>
    /// Social Security tax that resumes above a second threshold (none in current law), and the subtotals that hold it.
    /// </summary>
    [CalcFunction]
    public static void HighWageTax(in Law law, ref TaxUnit unit)
    {
        unit.HighWageTax = OasdiRate(law) * (HighWages(law, unit.TaxpayerGrossWages) + HighWages(law, unit.SpouseGrossWages));
        unit.OasdiTax = OasdiRate(law) * (unit.TaxpayerOasdiWages + unit.SpouseOasdiWages)
            + unit.SelfEmploymentOasdiTax + unit.HighWageTax;
        unit.TaxpayerEmployerTax = EmployerTax(law, unit.TaxpayerGrossWages);
        unit.SpouseEmployerTax = EmployerTax(law, unit.SpouseGrossWages);
    }

    /// <summary>Form 8959: a surcharge on the unit's earnings above a threshold, which wages use up first.</summary>
    [CalcFunction]
    public static void AdditionalMedicareTax(in Law law, ref TaxUnit unit)
    {
        var threshold = law.AdditionalMedicareThreshold[unit.FilingStatus];
        var wages = unit.Wages + (unit.TaxpayerPensionContributions + unit.SpousePensionContributions);
        var unusedThreshold = Over(threshold, wages);
        unit.AdditionalMedicareTax =
            law.AdditionalMedicareRate * (Over(wages, threshold) + Over(unit.NetSelfEmploymentEarnings, unusedThreshold));
    }

    /// <summary>
    /// The earned-income worksheets. Each amount has its own floor, so the spouses' need not add up to the unit's.
    /// </summary>
    [CalcFunction]
    public static void EarnedIncome(in Law law, ref TaxUnit unit)
    {
        unit.EarnedIncome =
            Over(unit.TaxpayerWages + unit.SpouseWages + unit.SelfEmploymentIncome, unit.SelfEmploymentTaxDeduction);
        unit.TaxpayerEarnedIncome =
            Over(unit.TaxpayerWages + unit.TaxpayerSelfEmploymentIncome, unit.TaxpayerSelfEmploymentTaxDeduction);
        unit.SpouseEarnedIncome =
            Over(unit.SpouseWages + unit.SpouseSelfEmploymentIncome, unit.SpouseSelfEmploymentTaxDeduction);
    }

    /// <summary>The employer's tax on one person's wages before pension contributions.</summary>
    internal static double EmployerTax(in Law law, double grossWages) =>
        law.OasdiEmployerRate * (Min(grossWages, law.OasdiTaxableMaximum) + HighWages(law, grossWages))
        + law.MedicareEmployerRate * grossWages;

    internal static double OasdiRate(in Law law) => law.OasdiEmployerRate + law.OasdiEmployeeRate;

    internal static double MedicareRate(in Law law) => law.MedicareEmployerRate + law.MedicareEmployeeRate;

    private static double HighWages(in Law law, double grossWages) => Over(grossWages, law.OasdiResumeThreshold);

    private static (double NetEarnings, double OasdiTax, double Tax) ScheduleSE(in Law law, double income, double oasdiWages)
    {
        var earnings = (1 - 0.5 * (OasdiRate(law) + MedicareRate(law))) * income;
        var netEarnings = earnings < law.SelfEmploymentFloor ? 0 : earnings;
        var oasdiTax = OasdiRate(law) * Min(netEarnings, law.OasdiTaxableMaximum - oasdiWages);
        return (netEarnings, oasdiTax, oasdiTax + MedicareRate(law) * netEarnings);
    }
}
