using OgGen.Analysis;

namespace UnitedKingdom;

public static class Uk
{
    public static Model Model { get; } = new(TaxesAndBenefits.DeclareYear())
    {
        Title = "UK taxes and benefits",
        Weight = Households.Columns.Weight,
        Outcomes =
        [
            Outcome.Tax(People.Columns.IncomeTax),
            Outcome.Tax(People.Columns.NationalInsurance, "National Insurance"),
            Outcome.Tax(People.Columns.ChildBenefitCharge, "Child Benefit charge"),
            Outcome.Benefit(Families.Columns.ChildBenefit),
            Outcome.Benefit(Families.Columns.UniversalCredit),
        ],
        Revenue = Households.Columns.Revenue,
        Income = Households.Columns.GrossIncome,
        DisposableIncome = Households.Columns.DisposableIncome,
        People = Households.Columns.Size,
        EquivalenceScale = Households.Columns.EquivalenceScale,
        RateInputs = [new(People.Columns.Earnings), new(People.Columns.PensionIncome)],
        Codes = [CodeNames.Of<Country>(Households.Columns.Country), CodeNames.Of<Disability>(People.Columns.Disability)],
        Words = new("household", "households") { Currency = Currency.Pounds, Year = "tax year" },
        Data = new("synthetic", 2025)
        {
            Create = () => Population.Create(people: 50_000),
            Description = "A synthetic population, drawn from a seed.",
            Caveat = "The population is synthetic, so these figures estimate nothing.",
        },
        GrowthFactors = "data/growth.csv",
        Aging =
        [
            new("earnings", People.Columns.Earnings, People.Columns.PensionContributions, People.Columns.PensionIncome),
            new("prices", Families.Columns.Rent, Families.Columns.Childcare, Families.Columns.Savings),
        ],

        // The rules round to whole pounds and whole percent.
        SmallestJump = 50,
        Examples =
        [
            new("A penny on the basic rate", """{"income_tax_bands.basic.rate": {"2025": 0.21}}"""),
            new("A Personal Allowance of £15,000", """{"personal_allowance": {"2025": 15000}}"""),
            new("Child Benefit for all, whatever their income", """{"charge_threshold": {"2025": 9e99}}"""),
        ],
        ExampleHousehold = """
            {"country": 0, "families": [{"rent": 9000, "people": [
              {"role": "adult", "age": 38, "earnings": 36000}, {"role": "adult", "age": 36}, {"role": "child", "age": 6}]}]}
            """,
    };
}
