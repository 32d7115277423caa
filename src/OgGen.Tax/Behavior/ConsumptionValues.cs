namespace OgGen.Tax;

public partial struct ConsumptionValues
{
    /// <summary>Whether some deductible spending follows income, or some benefit is worth less than it costs.</summary>
    public readonly bool HasResponse => Propensities.Any(item => item.Share > 0) || BenefitValues.Min() < 1;

    /// <summary>The share of a further dollar that is spent on each deductible item.</summary>
    internal readonly (Column Column, double Share)[] Propensities =>
    [
        (Records.Columns.MedicalExpenses, MedicalPropensity),
        (Records.Columns.StateIncomeTaxPaid, StateTaxPropensity),
        (Records.Columns.CashGifts, CashGiftsPropensity),
        (Records.Columns.MiscellaneousExpenses, MiscellaneousPropensity),
    ];

    internal readonly double[] BenefitValues =>
        [
            HousingAidValue, SnapValue, TanfValue, VeteransBenefitsValue, WicValue, MedicareValue, MedicaidValue,
            OtherBenefitsValue,
        ];
}
