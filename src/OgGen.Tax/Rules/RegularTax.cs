using static OgGen.Tax.Rules.Amounts;

namespace OgGen.Tax.Rules;

/// <summary>The regular income tax on taxable income.</summary>
public static partial class RegularTax
{
    private const double RealEstateGainRate = 0.25;
    private const double CollectiblesRate = 0.28;

    /// <summary>Tax Rate Schedules X, Y and Z, on all taxable income. The IRS table for small incomes is not used.</summary>
    [CalcFunction]
    public static void AtOrdinaryRates(in Law law, ref TaxUnit unit) =>
        unit.TaxAtOrdinaryRates = Schedule(law, unit.FilingStatus, unit.TaxableIncome);

    /// <summary>
    /// The Schedule D Tax Worksheet: long-term gains and qualified dividends are stacked on other income and taxed in
    /// bands of their own, unless ordinary rates cost less.
    /// </summary>
    [CalcFunction]
    public static void WithGainsRates(in Law law, ref TaxUnit unit)
    {
        var scheduleDGain = Min(unit.LongTermGains, unit.NetGain);
        var hasGains = unit.NetGain > 0 || unit.LongTermGains > 0 || unit.GainDistributions > 0 || unit.QualifiedDividends > 0;
        if (law.TaxesGainsAsOrdinary || !hasGains)
        {
            // The AMT reads the first of these even when the regular tax has no use for it.
            unit.SpecialRateIncome = Positive(scheduleDGain) + unit.GainDistributions;
            unit.MainRateGains = 0;
            unit.IncomeBesideMainRateGains = 0;
            unit.OrdinaryRateIncome = 0;
            unit.TaxWithGainsRates = 0;
            unit.TaxOnTaxableIncome = unit.TaxAtOrdinaryRates;
            return;
        }

        var income = unit.TaxableIncome;
        var longGain = Positive(scheduleDGain + Positive(-unit.ElectedInvestmentIncome)) + unit.GainDistributions;
        var firstBandTop = Min(income, law.GainsBandTop1[unit.FilingStatus]);
        unit.SpecialRateIncome = Over(unit.QualifiedDividends, Positive(unit.ElectedInvestmentIncome)) + longGain;
        unit.MainRateGains = unit.SpecialRateIncome - Min(longGain, unit.RealEstateGain + unit.CollectiblesGain);
        unit.IncomeBesideMainRateGains = Over(income, unit.MainRateGains);
        unit.OrdinaryRateIncome = Max(Over(income, unit.SpecialRateIncome), Min(unit.IncomeBesideMainRateGains, firstBandTop));

        var ordinary = unit.OrdinaryRateIncome;
        var gains = Min(income, unit.MainRateGains);
        var band1 = Over(firstBandTop, unit.IncomeBesideMainRateGains);
        var band2 = Min(Over(gains, band1), Over(Min(income, law.GainsBandTop2[unit.FilingStatus]), ordinary + band1));
        var band3 = gains - (band1 + band2);
        var stacked = ordinary + band1 + band2 + band3;

        // The fourth band is the top of the third, and pays the difference between their rates.
        var band4 = Min(band3, Over(stacked, law.GainsBandTop3[unit.FilingStatus]));
        var realEstate = Over(Min(longGain, unit.RealEstateGain), Over(unit.SpecialRateIncome + ordinary, income));
        var collectibles = income - (stacked + realEstate);

        unit.TaxWithGainsRates = law.GainsRate2 * band2 + law.GainsRate3 * band3
            + RealEstateGainRate * realEstate + CollectiblesRate * collectibles
            + Schedule(law, unit.FilingStatus, ordinary)
            + law.GainsRate1 * band1 + (law.GainsRate4 - law.GainsRate3) * band4;
        unit.TaxOnTaxableIncome = Min(unit.TaxWithGainsRates, unit.TaxAtOrdinaryRates);
    }

    /// <summary>The regular tax, which includes a flat surtax on high AGI that current law does not have.</summary>
    [CalcFunction]
    public static void WithSurtax(in Law law, ref TaxUnit unit)
    {
        unit.AgiSurtax = law.AgiSurtaxRate * Over(unit.Agi, law.AgiSurtaxThreshold[unit.FilingStatus]);
        unit.LumpSumDistributionTax = 0;
        unit.RegularTax = unit.TaxOnTaxableIncome + unit.AgiSurtax;
    }

    // Each bracket holds the income up to its top, less that up to the top of the one below.
    private static double Schedule(in Law law, FilingStatus status, double income)
    {
        var upTo1 = Min(income, law.BracketTop1[status]);
        var upTo2 = Min(income, law.BracketTop2[status]);
        var upTo3 = Min(income, law.BracketTop3[status]);
        var upTo4 = Min(income, law.BracketTop4[status]);
        var upTo5 = Min(income, law.BracketTop5[status]);
        var upTo6 = Min(income, law.BracketTop6[status]);
        var upTo7 = Min(income, law.BracketTop7[status]);
        return law.Rate1 * upTo1 + law.Rate2 * (upTo2 - upTo1) + law.Rate3 * (upTo3 - upTo2) + law.Rate4 * (upTo4 - upTo3)
            + law.Rate5 * (upTo5 - upTo4) + law.Rate6 * (upTo6 - upTo5) + law.Rate7 * (upTo7 - upTo6)
            + law.Rate8 * (income - upTo7);
    }
}
