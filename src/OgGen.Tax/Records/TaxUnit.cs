namespace OgGen.Tax;

public partial struct TaxUnit
{
    private const int SeniorAge = 65;

    /// <summary>Whether the return is joint. A surviving spouse is one person in every rule.</summary>
    public readonly bool IsCouple => FilingStatus == FilingStatus.Joint;

    /// <summary>Whether the filer is married and files separately.</summary>
    public readonly bool IsSeparate => FilingStatus == FilingStatus.Separate;

    /// <summary>Whether phase-outs move in whole steps, as on the forms.</summary>
    public readonly bool IsExact => Exact == 1;

    /// <summary>The number of filers aged 65 or more.</summary>
    public readonly int Seniors => (TaxpayerAge >= SeniorAge ? 1 : 0) + (IsCouple && SpouseAge >= SeniorAge ? 1 : 0);

    /// <summary>The number of people aged 65 or more, dependents included.</summary>
    public readonly int PeopleFrom65 =>
        (TaxpayerAge >= SeniorAge ? 1 : 0) + (SpouseAge >= SeniorAge ? 1 : 0) + ElderlyDependents;

    /// <summary>The taxpayer's wages before pension contributions, on which payroll tax falls.</summary>
    public readonly double TaxpayerGrossWages => TaxpayerWages + TaxpayerPensionContributions;

    /// <summary>The spouse's wages before pension contributions, on which payroll tax falls.</summary>
    public readonly double SpouseGrossWages => SpouseWages + SpousePensionContributions;

    /// <summary>The taxpayer's business, farm and partnership earnings.</summary>
    public readonly double TaxpayerSelfEmploymentIncome =>
        TaxpayerBusinessIncome + TaxpayerFarmIncome + TaxpayerPartnershipEarnings;

    /// <summary>The spouse's business, farm and partnership earnings.</summary>
    public readonly double SpouseSelfEmploymentIncome => SpouseBusinessIncome + SpouseFarmIncome + SpousePartnershipEarnings;

    /// <summary>Charitable gifts in cash and in kind.</summary>
    public readonly double Gifts => CashGifts + NoncashGifts;
}
