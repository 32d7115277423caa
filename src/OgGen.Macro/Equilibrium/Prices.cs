namespace OgGen.Macro;

/// <summary>
/// All that follows directly from the economy's unknowns: production, prices and what the government hands out.
/// </summary>
internal sealed record Prices
{
    /// <param name="economy">The economy.</param>
    /// <param name="unknowns">The layout of the unknowns.</param>
    /// <param name="unknown">The value of an unknown, with its slope.</param>
    /// <param name="pastRemittances">Along a transition, those of the period before, in this period's terms.</param>
    public Prices(Economy economy, Unknowns unknowns, Func<int, Dual> unknown, Dual pastRemittances = default)
    {
        var (industries, goods, government) = (economy.Industries, economy.Goods, economy.Government);
        var count = industries.Length;
        IndustryCapital = Dual.Vector(count, m => Dual.Exp(unknown(Unknowns.Capital(m))));
        IndustryLabor = Dual.Vector(count, m => Dual.Exp(unknown(Unknowns.Labor(m))));
        var publicCapital = PublicCapital = unknowns.PublicCapital is { } stock ? Dual.Exp(unknown(stock)) : 0;
        IndustryOutput = Dual.Vector(count, m => industries[m].Output(IndustryCapital[m], publicCapital, IndustryLabor[m]));

        // The last industry's output is the unit of account. Every other's price lets it pay the same wage.
        Dual LaborProduct(int m) => industries[m].MarginalProduct(industries[m].LaborShare, IndustryLabor[m], IndustryOutput[m]);
        Wage = LaborProduct(count - 1);
        IndustryPrices = Dual.Vector(count, m => m == count - 1 ? 1 : Wage / LaborProduct(m));
        CapitalEarnings = Dual.Vector(count, m =>
            IndustryPrices[m] * industries[m].MarginalProduct(industries[m].CapitalShare, IndustryCapital[m], IndustryOutput[m]));
        InterestRate = industries[^1].InterestRate(CapitalEarnings[^1]);
        Output = Dual.Sum(count, m => IndustryPrices[m] * IndustryOutput[m]);
        Capital = Dual.Sum(count, m => IndustryCapital[m]);

        // The rents of public capital go to the owners of private capital.
        var rents = publicCapital * Dual.Sum(count, m => (1 - industries[m].ProfitTaxRate) * IndustryPrices[m]
            * industries[m].MarginalProduct(industries[m].PublicShare, publicCapital, IndustryOutput[m]));
        var debtRatio = unknowns.DebtRatio is { } borrowed ? unknown(borrowed) : government.DebtRatio;
        (Debt, DebtRate) = (debtRatio * Output, government.InterestRate(InterestRate, debtRatio));
        Return = (DebtRate * Debt + InterestRate * Capital + rents) / (Debt + Capital);

        GoodPrices = Dual.Vector(goods.Length, i => Dual.Sum(count, m => goods[i].Inputs[m] * IndustryPrices[m]));
        (Consumption, Necessities) = WithSalesTaxes(goods);

        Factor = economy.BaselineFactor ?? Dual.Exp(unknown(unknowns.Factor!.Value));
        Transfers = unknowns.TransfersRatio is { } ratio ? unknown(ratio) * Output : government.Transfers.At(Output);
        Remittances = economy.Remittances.Ratio * Output + economy.Remittances.Persistence * pastRemittances;
        BasicIncome = government.BasicIncome / Factor;
        PooledBequests = unknowns.PooledBequests is { } pooled ? Dual.Exp(unknown(pooled)) : 0;
    }

    public Dual[] IndustryCapital { get; }

    public Dual[] IndustryLabor { get; }

    public Dual[] IndustryOutput { get; }

    public Dual[] IndustryPrices { get; }

    /// <summary>The value of each industry's marginal product of capital.</summary>
    public Dual[] CapitalEarnings { get; }

    /// <summary>Before sales tax.</summary>
    public Dual[] GoodPrices { get; }

    /// <summary>The public capital that firms are taken to have.</summary>
    public Dual PublicCapital { get; }

    public Dual Output { get; }

    public Dual Capital { get; }

    public Dual Debt { get; }

    public Dual Wage { get; init; }

    public Dual InterestRate { get; }

    public Dual DebtRate { get; }

    /// <inheritdoc cref="HouseholdPrices.Return"/>
    public Dual Return { get; init; }

    /// <inheritdoc cref="HouseholdPrices.Consumption"/>
    public Dual Consumption { get; init; }

    /// <inheritdoc cref="HouseholdPrices.Necessities"/>
    public Dual Necessities { get; init; }

    /// <summary>The currency in one model unit.</summary>
    public Dual Factor { get; }

    public Dual Transfers { get; }

    public Dual Remittances { get; }

    public Dual BasicIncome { get; }

    public Dual PooledBequests { get; }

    public HouseholdPrices Values => ForHouseholds(price => price.Value);

    public HouseholdPrices Slopes => ForHouseholds(price => price.Slope);

    /// <summary>What households pay for the composite good and for their minimum amounts, under some sales taxes.</summary>
    public (Dual Consumption, Dual Necessities) WithSalesTaxes(ImmutableArray<Good> goods)
    {
        Dual WithTax(int i) => (1 + goods[i].TaxRate) * GoodPrices[i];
        return (Dual.Exp(Dual.Sum(goods.Length, i => goods[i].SpendingShare * Dual.Log(WithTax(i) / goods[i].SpendingShare))),
            Dual.Sum(goods.Length, i => WithTax(i) * goods[i].Minimum));
    }

    private HouseholdPrices ForHouseholds(Func<Dual, double> part) => new()
    {
        Wage = part(Wage),
        Return = part(Return),
        Consumption = part(Consumption),
        Necessities = part(Necessities),
    };
}
