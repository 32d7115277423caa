namespace OgGen.Tax;

/// <summary>How one unit's data move on a year.</summary>
internal static partial class Aging
{
    /// <summary>Grows every amount but the basis of business property. Ages and counts stay as they are.</summary>
    [CalcFunction]
    public static void Grow(in YearGrowth growth, ref TaxUnit unit)
    {
        GrowPay(growth, ref unit);
        GrowInvestments(growth, ref unit);
        GrowBusinesses(growth, ref unit);
        GrowBenefits(growth, ref unit);
        GrowOtherAmounts(growth, ref unit);
    }

    /// <summary>Brings the PUF's grown interest into line with its targets by AGI class.</summary>
    [CalcFunction]
    public static void CorrectInterest(in InterestCorrection correction, ref TaxUnit unit) =>
        unit.TaxableInterest *= correction.RatioByAgiBin[unit.AgiBin];

    private static void GrowPay(in YearGrowth growth, ref TaxUnit unit)
    {
        unit.Wages *= growth.Wages;
        unit.TaxpayerWages *= growth.Wages;
        unit.SpouseWages *= growth.Wages;
        unit.TaxpayerPensionContributions *= growth.Wages;
        unit.SpousePensionContributions *= growth.Wages;
        unit.BusinessWagesPaid *= growth.Wages;
        unit.OvertimePay *= growth.Wages;
        unit.Tips *= growth.Wages;
    }

    private static void GrowInvestments(in YearGrowth growth, ref TaxUnit unit)
    {
        unit.TaxableInterest *= growth.InterestIncome;
        unit.TaxExemptInterest *= growth.InterestIncome;
        unit.Dividends *= growth.Dividends;
        unit.QualifiedDividends *= growth.Dividends;
        unit.GainDistributions *= growth.CapitalGains;
        unit.OtherGains *= growth.CapitalGains;
        unit.ShortTermGains *= growth.CapitalGains;
        unit.LongTermGains *= growth.CapitalGains;
        unit.RealEstateGain *= growth.CapitalGains;
        unit.CollectiblesGain *= growth.CapitalGains;
    }

    private static void GrowBusinesses(in YearGrowth growth, ref TaxUnit unit)
    {
        unit.TaxpayerBusinessIncome *= unit.TaxpayerBusinessIncome >= 0 ? growth.BusinessProfits : growth.BusinessLosses;
        unit.SpouseBusinessIncome *= unit.SpouseBusinessIncome >= 0 ? growth.BusinessProfits : growth.BusinessLosses;
        unit.BusinessIncome = unit.TaxpayerBusinessIncome + unit.SpouseBusinessIncome;
        unit.ScheduleEIncome *= unit.ScheduleEIncome >= 0 ? growth.ScheduleEProfits : growth.ScheduleELosses;

        // As in Tax-Calculator, the parts of Schedule E grow like profits even when they are losses.
        unit.PassThroughIncome *= growth.ScheduleEProfits;
        unit.FarmRent *= growth.ScheduleEProfits;
        unit.TaxpayerPartnershipEarnings *= growth.ScheduleEProfits;
        unit.SpousePartnershipEarnings *= growth.ScheduleEProfits;

        unit.FarmIncome *= growth.FarmIncome;
        unit.TaxpayerFarmIncome *= growth.FarmIncome;
        unit.SpouseFarmIncome *= growth.FarmIncome;
    }

    private static void GrowBenefits(in YearGrowth growth, ref TaxUnit unit)
    {
        unit.UnemploymentBenefits *= growth.UnemploymentBenefits;
        unit.SocialSecurityBenefits *= growth.SocialSecurity;
        unit.OtherBenefits *= growth.OtherBenefits;
        unit.MedicareBenefits *= growth.Medicare;
        unit.MedicaidBenefits *= growth.Medicaid;
        unit.SsiBenefits *= growth.Ssi;
        unit.SnapBenefits *= growth.Snap;
        unit.WicBenefits *= growth.Wic;
        unit.HousingAid *= growth.HousingAid;
        unit.TanfBenefits *= growth.Tanf;
        unit.VeteransBenefits *= growth.VeteransBenefits;
    }

    private static void GrowOtherAmounts(in YearGrowth growth, ref TaxUnit unit)
    {
        unit.SelfEmployedHealthInsurance *= growth.MedicalPrices;
        unit.HealthSavingsContributions *= growth.MedicalPrices;
        unit.MedicalExpenses *= growth.MedicalPrices;
        unit.ReportedForeignTaxCredit *= growth.CorporateProfits;
        unit.ReportedBusinessCredit *= growth.CorporateProfits;
        unit.InterestPaid *= growth.InterestPaid;

        unit.StateTaxRefunds *= growth.PersonalIncome;
        unit.AlimonyReceived *= growth.PersonalIncome;
        unit.IraDistributions *= growth.PersonalIncome;
        unit.Pensions *= growth.PersonalIncome;
        unit.TaxablePensions *= growth.PersonalIncome;
        unit.IraContributions *= growth.PersonalIncome;
        unit.StudentLoanInterest *= growth.PersonalIncome;
        unit.EducatorExpenses *= growth.PersonalIncome;
        unit.Tuition *= growth.PersonalIncome;
        unit.DomesticProduction *= growth.PersonalIncome;
        unit.SelfEmployedRetirement *= growth.PersonalIncome;
        unit.EarlyWithdrawalPenalty *= growth.PersonalIncome;
        unit.AlimonyPaid *= growth.PersonalIncome;
        unit.ReportedSaverCredit *= growth.PersonalIncome;
        unit.ReportedEnergyCredit *= growth.PersonalIncome;
        unit.ReportedPriorMinimumTaxCredit *= growth.PersonalIncome;
        unit.ReportedOtherCredits *= growth.PersonalIncome;
        unit.InvestmentCreditRecapture *= growth.PersonalIncome;
        unit.UnreportedPayrollTax *= growth.PersonalIncome;
        unit.RetirementPlanPenalty *= growth.PersonalIncome;
        unit.ExcessPayrollTaxWithheld *= growth.PersonalIncome;
        unit.StateIncomeTaxPaid *= growth.PersonalIncome;
        unit.PropertyTaxPaid *= growth.PersonalIncome;
        unit.CashGifts *= growth.PersonalIncome;
        unit.NoncashGifts *= growth.PersonalIncome;
        unit.MiscellaneousExpenses *= growth.PersonalIncome;
        unit.CasualtyLosses *= growth.PersonalIncome;
        unit.CareExpenses *= growth.PersonalIncome;
        unit.ElectedInvestmentIncome *= growth.PersonalIncome;
        unit.AmtForeignTaxCredit *= growth.PersonalIncome;
        unit.ReportedOpportunityCredit *= growth.PersonalIncome;
        unit.LearningExpenses *= growth.PersonalIncome;
        unit.AmtPreferences *= growth.PersonalIncome;
        unit.CarLoanInterest *= growth.PersonalIncome;
    }
}
