using OgGen;
using OgGen.Analysis;

namespace HousingBenefit;

[Parameters("policy.json", Values = "Law")]
public sealed partial class Policy;

[Records("variables.json", Row = "Household", Id = "id")]
public sealed partial class Households;

public static class Declaration
{
    /// <summary>Little more than the least that a model can say: it has no aging, and no disposable income.</summary>
    public static Model Model { get; } = new(Benefit.DeclareCalculate())
    {
        Title = "Housing benefit",
        Words = new("household", "households") { Currency = Currency.Pounds, Scale = Scale.Thousands },
        Weight = Households.Columns.Weight,
        Outcomes = [Outcome.Benefit(Households.Columns.YearlyBenefit, "Housing benefit")],
        Codes = [CodeNames.Of<Area>(Households.Columns.Area)],
        Data = new("data/households.csv", 2026),
    };
}
