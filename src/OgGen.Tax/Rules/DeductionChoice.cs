namespace OgGen.Tax.Rules;

/// <summary>The choice between the standard deduction and itemizing.</summary>
public static partial class DeductionChoice
{
    private const double Cent = 0.01;

    /// <summary>
    /// Works out the tax both ways and keeps the lower one before credits, AMT included, which need not come from
    /// the larger deduction. If tax is owed and the two are within a cent, the larger deduction wins.
    /// </summary>
    [CalcFunction]
    public static void Choose(in Law law, ref TaxUnit unit)
    {
        var standard = unit;
        Take(ref standard, itemizes: false);
        TaxBeforeCredits(law, ref standard);

        var itemizing = unit;
        Take(ref itemizing, itemizes: true);
        TaxBeforeCredits(law, ref itemizing);

        var isTie = standard.TaxBeforeCredits > 0 && Math.Abs(itemizing.TaxBeforeCredits - standard.TaxBeforeCredits) < Cent;
        var itemizes = isTie
            ? unit.AllowableItemized > unit.AllowableStandard
            : itemizing.TaxBeforeCredits < standard.TaxBeforeCredits;
        unit = itemizes ? itemizing : standard;
    }

    private static void Take(ref TaxUnit unit, bool itemizes)
    {
        unit.StandardDeduction = itemizes ? 0 : unit.AllowableStandard;
        unit.ItemizedDeductions = itemizes ? unit.AllowableItemized : 0;
        unit.ItemizedBeforeLimits = itemizes ? unit.AllowableBeforeLimits : 0;
        unit.PeaseReduction = itemizes ? unit.TentativePeaseReduction : 0;
        unit.MedicalDeduction = itemizes ? unit.AllowableMedical : 0;
        unit.SaltDeduction = itemizes ? unit.AllowableSalt : 0;
        unit.InterestDeduction = itemizes ? unit.AllowableInterest : 0;
        unit.CharityDeduction = itemizes ? unit.AllowableCharity : 0;
        unit.CasualtyDeduction = itemizes ? unit.AllowableCasualty : 0;
        unit.MiscellaneousDeduction = itemizes ? unit.AllowableMiscellaneous : 0;
    }

    private static void TaxBeforeCredits(in Law law, ref TaxUnit unit)
    {
        TaxableIncome.BeforeBusinessDeduction(law, ref unit);
        TaxableIncome.BusinessDeduction(law, ref unit);
        TaxableIncome.Total(law, ref unit);
        RegularTax.AtOrdinaryRates(law, ref unit);
        RegularTax.WithGainsRates(law, ref unit);
        RegularTax.WithSurtax(law, ref unit);
        MinimumTax.IncomeAndExemption(law, ref unit);
        MinimumTax.Tax(law, ref unit);
    }
}
