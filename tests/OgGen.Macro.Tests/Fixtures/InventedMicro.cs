using OgGen.Data;

namespace OgGen.Macro.Tests;

/// <summary>One row of an invented micro table. All three of its rates are the same.</summary>
internal sealed record InventedUnit(int Year, int Age, double Labor, double Capital, double Rate, double Weight = 1);

internal static class InventedMicro
{
    /// <summary>
    /// Units with log-normal incomes, and rates that rise with them. The lowest fifth share one rate, so the sample keeps all.
    /// </summary>
    public static List<InventedUnit> Units(int count, int age = 40, int year = 2026, double noise = 0.03)
    {
        var random = new Random(1000 * year + age);
        double Normal() => MathNet.Numerics.Distributions.Normal.Sample(random, 0, 1);
        return [.. Enumerable.Range(0, count).Select(i =>
        {
            var (labor, capital) = (50_000 * Math.Exp(0.9 * Normal()), 4_000 * Math.Exp(1.2 * Normal()));
            var rate = 0.1 + 0.25 * labor / (labor + 90_000) + 0.05 * capital / (capital + 20_000) + noise * Normal();
            rate = i % 5 == 0 ? 0.05 : Math.Clamp(rate, 0.05, 0.6);
            return new InventedUnit(year, age, labor, capital, rate, random.Next(1, 200));
        })];
    }

    public static Table ToTable(this IEnumerable<InventedUnit> units)
    {
        InventedUnit[] rows = [.. units];
        TableColumn Column(string name, Func<InventedUnit, double> value) => new(name, Array.ConvertAll(rows, row => value(row)));
        return new(
            Column("year", unit => unit.Year),
            Column("age", unit => unit.Age),
            Column("weight", unit => unit.Weight),
            Column("market_income", unit => unit.Labor + unit.Capital),
            Column("total_labinc", unit => unit.Labor),
            Column("total_capinc", unit => unit.Capital),
            Column("total_tax_liab", unit => unit.Rate * (unit.Labor + unit.Capital)),
            Column("payroll_tax_liab", unit => 0.04 * unit.Labor),
            Column("etr", unit => unit.Rate),
            Column("mtr_labinc", unit => unit.Rate),
            Column("mtr_capinc", unit => unit.Rate));
    }

    public static MicroTable ToMicro(this IEnumerable<InventedUnit> units) => MicroTable.From(units.ToTable());

    public static TaxFit Fit(this IEnumerable<InventedUnit> units, string form, bool byAge = false) =>
        TaxFit.Of(OgModel.OgUsa, units.ToMicro(), new() { Form = form, ByAge = byAge });
}
