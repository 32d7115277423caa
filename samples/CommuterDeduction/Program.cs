using CommuterDeduction;
using OgGen.Tax;

// The CPS does not ask what people spend on commuting, so this takes it to be 3% of wages.
var wages = TaxData.Cps.For(2026).Wages.ToArray();
var commutes = new Commutes(wages.Length);
Array.ConvertAll(wages, amount => 0.03 * amount).CopyTo(commutes.Cost.AsSpan());

var options =
    new ScoreOptions { FirstYear = 2026, LastYear = 2026, ReformModel = CommuterTax.Model(CommuterPolicy.Default, commutes) };
var score = Scoring.Score(Policy.Default, Policy.Default, TaxData.Cps, options);
Console.WriteLine($"The deduction changes income tax in 2026 by {score.TotalChange.IncomeTax / 1e9:F1} billion dollars.");
