namespace OgGen.Macro;

/// <summary>One industry's technology and taxes.</summary>
internal sealed record Industry(
    double Productivity, double CapitalShare, double PublicShare, double Elasticity,
    double Depreciation, double ProfitTaxRate, double TaxDepreciation, double InvestmentCredit)
{
    public double LaborShare => 1 - CapitalShare - PublicShare;

    private double Exponent => 1 - 1 / Elasticity;

    /// <summary>The cost of a unit of capital, after tax, other than interest.</summary>
    private double Upkeep => Depreciation - ProfitTaxRate * TaxDepreciation - InvestmentCredit * Depreciation;

    public static ImmutableArray<Industry> Read(LongRun run)
    {
        var values = run.Values;
        Check.Length(values.CapitalShares.Length, values.Industries, "gamma, with a value for each industry (M),");
        Check.Length(values.PublicCapitalShares.Length, values.Industries, "gamma_g, with a value for each industry (M),");
        Check.Length(values.SubstitutionElasticities.Length, values.Industries, "epsilon, with a value for each industry (M),");
        var productivity = run.ByIndustry(values.Productivity, "Z");
        var statutoryRates = run.ByIndustry(values.CorporateTaxRate, "cit_rate");
        var writeOffs = run.ByIndustry(values.AnnualTaxDepreciation, "delta_tau_annual");
        var credits = run.ByIndustry(values.InvestmentTaxCredit, "inv_tax_credit");
        var receipts = run.Value(values.CorporateReceiptsFactor, "adjustment_factor_for_cit_receipts");
        ImmutableArray<Industry> industries =
        [
            .. Enumerable.Range(0, values.Industries).Select(m => new Industry(
                productivity[m], values.CapitalShares[m], values.PublicCapitalShares[m], values.SubstitutionElasticities[m],
                run.Depreciate(values.AnnualDepreciation), statutoryRates[m] * values.CorporateShareOfAssets * receipts,
                run.Depreciate(writeOffs[m]), credits[m])),
        ];

        Check.Positive(productivity, "Z");
        Check.Positive(values.CapitalShares, "gamma");
        Check.Positive(industries.Select(industry => industry.LaborShare), "Labor's share, 1 - gamma - gamma_g,");
        Check.That(
            industries.All(industry => industry.ProfitTaxRate < 1),
            "cit_rate x c_corp_share_of_assets x adjustment_factor_for_cit_receipts must be below 1, or no profit is left.");
        return industries;
    }

    /// <summary>As in OG-Core, the CES form does not tend to the Cobb–Douglas one: output jumps at an elasticity of 1.</summary>
    public Dual Output(Dual capital, Dual publicCapital, Dual labor)
    {
        if (Elasticity == 1)
        {
            return Productivity * Dual.Pow(capital, CapitalShare) * Dual.Pow(publicCapital, PublicShare)
                * Dual.Pow(labor, LaborShare);
        }

        Dual Part(double share, Dual input) => share == 0 ? 0 : Math.Pow(share, 1 / Elasticity) * Dual.Pow(input, Exponent);
        return Productivity
            * Dual.Pow(Part(CapitalShare, capital) + Part(PublicShare, publicCapital) + Part(LaborShare, labor), 1 / Exponent);
    }

    public Dual MarginalProduct(double share, Dual input, Dual output) =>
        share == 0 ? 0 : Math.Pow(Productivity, Exponent) * Dual.Pow(share * output / input, 1 / Elasticity);

    /// <summary>What capital must earn before tax to pay an interest rate.</summary>
    public Dual UserCost(Dual interestRate) => (interestRate + Upkeep) / (1 - ProfitTaxRate);

    /// <summary>The inverse of <see cref="UserCost"/>.</summary>
    public Dual InterestRate(Dual userCost) => userCost * (1 - ProfitTaxRate) - Upkeep;

    public Dual Tax(Dual profitBeforeDepreciation, Dual capital) =>
        ProfitTaxRate * (profitBeforeDepreciation - TaxDepreciation * capital) - InvestmentCredit * Depreciation * capital;

    /// <summary>
    /// The wage that the industry could pay at an interest rate without public capital, or NaN if there is none.
    /// </summary>
    public double WageAt(double interestRate)
    {
        var cost = UserCost(interestRate).Value;
        var surplus =
            (Math.Pow(Productivity, 1 - Elasticity) - CapitalShare * Math.Pow(cost, 1 - Elasticity)) / (1 - CapitalShare);
        return Elasticity == 1
            ? (1 - CapitalShare) * Productivity * Math.Pow(CapitalShare * Productivity / cost, CapitalShare / (1 - CapitalShare))
            : surplus > 0 ? Math.Pow(surplus, 1 / (1 - Elasticity))
            : double.NaN;
    }

    public double CapitalPerWorker(double interestRate, double wage) =>
        CapitalShare / LaborShare * Math.Pow(wage / UserCost(interestRate).Value, Elasticity);
}
