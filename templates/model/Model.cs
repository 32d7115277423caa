using OgGen;
using OgGen.Analysis;
using static MyModel.Households.Columns;

namespace MyModel;

/// <summary>The parameters for all years. <see cref="Law"/> holds one year's values.</summary>
[Parameters("policy.json", Values = "Law")]
public sealed partial class Policy;

/// <summary>The records, stored by column. <see cref="Household"/> is one of them.</summary>
[Records("variables.json", Row = "Household", Id = "id")]
public sealed partial class Households;

public static class Declaration
{
    /// <summary>What the model is. Its scores, tables, reports and commands all follow from this.</summary>
    public static Model Model { get; } = new(Rules.DeclareCalculate())
    {
        Title = "Income tax and child benefit",
        Words = new("household", "households") { Currency = Currency.Euros },
        Weight = Weight,
        Outcomes = [Outcome.Tax(Tax), Outcome.Benefit(Benefit)],
        Income = Income,
        DisposableIncome = NetIncome,
        People = People,
        RateInputs = [new(Income)],
        Check = Rules.BindCheck(),
        Data = new("data/households.csv", 2025) { Description = "They are invented, and stand for no real country." },
        GrowthFactors = "data/growth.csv",
        Aging = [new("wages", Income), new("population", Weight)],
        IndexedBy = "prices",
        Years = new(2026, 2030),
    };
}
