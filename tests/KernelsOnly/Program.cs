using KernelsOnly;

double[] incomes = [8_000, 30_000, 90_000];
var people = new People(incomes.Length);
incomes.CopyTo(people.Income.AsSpan());

Rules.ApplyIncomeTax(Policy.Default.For(2026), people);
Console.WriteLine($"Tax in 2026: {string.Join(", ", people.Tax.ToArray())}");

var reformed = Policy.Default.Adjust(new PolicyChanges().Rate(0.25, year: 2026));
Rules.ApplyIncomeTax(reformed.For(2026), people);
Console.WriteLine($"At a rate of 25%: {string.Join(", ", people.Tax.ToArray())}");
