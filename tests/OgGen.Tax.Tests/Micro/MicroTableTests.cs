using OgGen.Data;
using static OgGen.Tax.Records.Columns;

namespace OgGen.Tax.Tests.Micro;

public sealed class MicroTableTests
{
    [Fact]
    public void The_rate_on_capital_is_the_mean_of_ten_exact_rates()
    {
        // The CPS has no Schedule E, so some units are given one, with a part of the other sign.
        var units = TaxData.Cps.Sample(Enumerable.Range(0, 20_000)).For(2026);
        var wages = units.Read(Wages);
        units.Write(ScheduleEIncome, 0, [.. wages.Select((amount, i) => i % 3 == 0 ? 0.31 * amount : 0)]);
        units.Write(PassThroughIncome, 0, [.. wages.Select((amount, i) => i % 6 == 0 ? -0.07 * amount : 0)]);
        units.Write(LongTermGains, 0, units.Read(GainDistributions));
        var calculator = new Calculator(Policy.Default, TaxData.FromRecords(units, 2026), 2026);

        double[] Less(Column total, Column part) => [.. units.Read(total).Zip(units.Read(part), (a, b) => a - b)];
        Column[] whole =
        [
            TaxableInterest, TaxExemptInterest, QualifiedDividends, IraDistributions, TaxablePensions, ShortTermGains,
            LongTermGains, PassThroughIncome,
        ];
        var kinds = whole.Select(column => (Column: column, Amounts: units.Read(column)))
            .Append((Column: Dividends, Amounts: Less(Dividends, QualifiedDividends)))
            .Append((Column: ScheduleEIncome, Amounts: Less(ScheduleEIncome, PassThroughIncome)))
            .Select(kind => (kind.Amounts, Rates: calculator.ExactMarginalRates(new() { Variable = kind.Column }).Combined))
            .ToArray();
        var expected = wages.Select((_, i) => kinds.Sum(kind => Math.Abs(kind.Amounts[i])) is var size and > 0
            ? kinds.Sum(kind => Math.Abs(kind.Amounts[i]) * kind.Rates[i]) / size
            : kinds[0].Rates[i]);

        Assert.Equal(expected, MicroTables.Of(calculator)["mtr_capinc"].ToArray(), (a, b) => Math.Abs(a - b) < 1e-9);
    }

    [Fact]
    public void A_wage_earners_row_has_the_rates_of_the_forms()
    {
        var units = new Records(1);
        units[0] = new() { Id = 1, FilingStatus = FilingStatus.Single, TaxpayerAge = 40, Wages = 50_000, TaxpayerWages = 50_000 };
        var row = MicroTables.Of(new Calculator(Policy.Default, TaxData.FromRecords(units, 2026), 2026));

        Assert.Equal((2026, 40, 50_000), (row["year"][0], row["age"][0], row["total_labinc"][0]));
        Assert.Equal(0.0765 * 50_000, row["total_capinc"][0], 1e-9);
        Assert.Equal(row["total_tax_liab"][0] / (1.0765 * 50_000), row["etr"][0], 1e-12);
        Assert.Equal((0.12 + 0.153) / 1.0765, row["mtr_labinc"][0], 1e-12);
        Assert.Equal(0.12, row["mtr_capinc"][0], 1e-12);
    }

    /// <summary>
    /// The peer's table is from Tax-Calculator 6.8.1, whose errors on high incomes and on the self-employed later releases mend.
    /// So its rates are compared for the other units, and its totals where those errors do not reach.
    /// </summary>
    [ReferenceFact]
    public void The_rows_of_the_CPS_are_those_of_Tax_Calculator()
    {
        var calculator = new Calculator(Policy.Default, TaxData.Cps, 2026);
        var (ours, theirs) = (MicroTables.Of(calculator), Table.Read(Reference.Answer("tax-functions/micro.csv.gz")));
        var totals = JsonCases.Load(Reference.Answer("tax-functions/fits.json"))["cps"]!["2026"]!;
        double Total(string column) => ours["weight"].ToArray().Zip(ours[column].ToArray(), (w, value) => w * value).Sum();
        Assert.Equal(1, Total("market_income") / ours["weight"].ToArray().Sum() / (double)totals["mean_income"]!, 1e-9);
        var payrollRate = (double)totals["mean_etr"]! * (double)totals["frac_tax_payroll"]!;
        Assert.Equal(1, Total("payroll_tax_liab") / Total("market_income") / payrollRate, 1e-3);

        static (double, double, double) Key(Table table, int i) =>
            (table["age"][i], Math.Round(table["weight"][i], 2), Math.Round(table["market_income"][i], 1));
        var business = calculator.Calculate(SelfEmploymentIncome).Read(SelfEmploymentIncome);
        var rows = Enumerable.Range(0, ours.RowCount).ToLookup(i => Key(ours, i));
        var pairs = Enumerable.Range(0, theirs.RowCount)
            .Where(i => theirs["year"][i] == 2026 && theirs["market_income"][i] is > 1000 and < 150_000)
            .Select(i => (Theirs: i, Ours: rows[Key(theirs, i)].ToArray()))
            .Where(pair => pair.Ours is [var only] && business[only] == 0)
            .ToList();

        Assert.InRange(pairs.Count, 4000, 7560);
        Assert.All(["etr", "mtr_labinc", "mtr_capinc"], column =>
            Assert.All(pairs, pair => Assert.Equal(theirs[column][pair.Theirs], ours[column][pair.Ours[0]], 1e-4)));
    }
}
