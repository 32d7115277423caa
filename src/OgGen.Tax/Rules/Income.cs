using static OgGen.Tax.Rules.Amounts;

namespace OgGen.Tax.Rules;

/// <summary>The income lines of Form 1040, down to adjusted gross income.</summary>
public static partial class Income
{
    /// <summary>Schedule D, Part III, and two exclusions of investment income that current law does not have.</summary>
    [CalcFunction]
    public static void Investments(in Law law, ref TaxUnit unit)
    {
        unit.NetGain = unit.ShortTermGains + unit.LongTermGains;
        unit.LimitedNetGain = Max(unit.NetGain, -law.CapitalLossLimit[unit.FilingStatus]);
        unit.InvestmentIncome =
            unit.TaxableInterest + unit.Dividends + unit.LimitedNetGain + unit.GainDistributions + unit.OtherGains;

        var dividendsAndGains = Positive(unit.QualifiedDividends + unit.LimitedNetGain + unit.GainDistributions);
        unit.InvestmentExclusion = law.InvestmentExclusionShare * Positive(unit.InvestmentIncome);
        unit.GainsExclusion = law.TaxesGainsAsOrdinary
            ? Min(dividendsAndGains, law.GainsExclusionAmount)
                + law.GainsExclusionShare * Over(dividendsAndGains, law.GainsExclusionAmount)
            : 0;
        unit.ExcludedInvestmentIncome = unit.InvestmentExclusion + unit.GainsExclusion;
    }

    /// <summary>Form 1040 and Schedule 1, Part I, with the limit of Form 461 on business losses.</summary>
    [CalcFunction]
    public static void BeforeSocialSecurity(in Law law, ref TaxUnit unit)
    {
        var business = Max(unit.BusinessIncome + unit.ScheduleEIncome, -law.BusinessLossLimit[unit.FilingStatus]);
        var income = unit.Wages + unit.StateTaxRefunds + law.AlimonyTaxableShare * unit.AlimonyReceived
            + unit.IraDistributions + unit.TaxablePensions + unit.InvestmentIncome - unit.InvestmentExclusion
            + unit.FarmIncome + unit.UnemploymentPaid + business;
        unit.IncomeBeforeSocialSecurity = law.TaxesGainsAsOrdinary ? Over(income, unit.GainsExclusion) : income;
    }

    /// <summary>The Social Security Benefits Worksheet: benefits become taxable in two tiers of provisional income.</summary>
    [CalcFunction]
    public static void TaxableSocialSecurity(in Law law, ref TaxUnit unit)
    {
        var benefits = unit.SocialSecurityPaid;
        var income = unit.IncomeBeforeSocialSecurity + (unit.TaxExemptInterest + 0.5 * benefits - unit.Adjustments)
            + unit.AdjustmentsAddedBack;
        var first = law.SocialSecurityFirstThreshold[unit.FilingStatus];
        var second = law.SocialSecuritySecondThreshold[unit.FilingStatus];
        var firstTier = law.SocialSecurityFirstShare * Min(benefits, Min(income, second) - first);
        var secondTier = law.SocialSecuritySecondShare * (income - second);

        unit.ProvisionalIncome = income;
        unit.TaxableSocialSecurity = law.TaxesAllSocialSecurity ? benefits
            : income < first ? 0
            : income < second ? firstTier
            : Min(firstTier + secondTier, law.SocialSecuritySecondShare * benefits);
    }

    /// <summary>
    /// Adjusted gross income, after the Unemployment Compensation Exclusion Worksheet of 2020. It may be negative.
    /// </summary>
    [CalcFunction]
    public static void AdjustedGross(in Law law, ref TaxUnit unit)
    {
        var income = unit.IncomeBeforeSocialSecurity + unit.TaxableSocialSecurity - unit.Adjustments + unit.TaxableBasicIncome;
        var mayExclude = income - unit.UnemploymentPaid <= law.UnemploymentExclusionIncomeLimit[unit.FilingStatus];
        unit.Agi = income - (mayExclude ? Min(unit.UnemploymentPaid, law.UnemploymentExclusion) : 0);
    }
}
