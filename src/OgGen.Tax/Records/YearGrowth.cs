using System.Collections.Immutable;
using OgGen.Analysis;

namespace OgGen.Tax;

/// <summary>The factors that take amounts from the year before into one year.</summary>
[ParameterValues]
internal struct YearGrowth
{
    public double CorporateProfits;
    public double CapitalGains;
    public double MedicalPrices;
    public double Dividends;
    public double InterestIncome;
    public double InterestPaid;
    public double BusinessProfits;
    public double BusinessLosses;
    public double ScheduleEProfits;
    public double ScheduleELosses;
    public double FarmIncome;
    public double SocialSecurity;
    public double PersonalIncome;
    public double UnemploymentBenefits;
    public double Wages;
    public double Ssi;
    public double HousingAid;
    public double Snap;
    public double Tanf;
    public double VeteransBenefits;
    public double Wic;
    public double Medicare;
    public double Medicaid;
    public double OtherBenefits;

    public static YearGrowth Of(GrowthTable factors, int year) => new()
    {
        CorporateProfits = factors["ABOOK", year],
        CapitalGains = factors["ACGNS", year],
        MedicalPrices = factors["ACPIM", year],
        Dividends = factors["ADIVS", year],
        InterestIncome = factors["AINTS", year],
        InterestPaid = factors["AIPD", year],
        BusinessProfits = factors["ASCHCI", year],
        BusinessLosses = factors["ASCHCL", year],
        ScheduleEProfits = factors["ASCHEI", year],
        ScheduleELosses = factors["ASCHEL", year],
        FarmIncome = factors["ASCHF", year],
        SocialSecurity = factors["ASOCSEC", year],
        PersonalIncome = factors["ATXPY", year],
        UnemploymentBenefits = factors["AUCOMP", year],
        Wages = factors["AWAGE", year],
        Ssi = factors["ABENSSI", year],
        HousingAid = factors["ABENHOUSING", year],
        Snap = factors["ABENSNAP", year],
        Tanf = factors["ABENTANF", year],
        VeteransBenefits = factors["ABENVET", year],
        Wic = factors["ABENWIC", year],
        Medicare = factors["ABENMCARE", year],
        Medicaid = factors["ABENMCAID", year],
        OtherBenefits = factors["ABENOTHER", year],
    };
}

/// <summary>One year's row of <see cref="InterestRatios"/>.</summary>
[ParameterValues]
internal struct InterestCorrection
{
    public ImmutableArray<double> RatioByAgiBin;
}
