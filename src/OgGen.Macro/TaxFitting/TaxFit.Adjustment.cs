using System.Text.Json;

namespace OgGen.Macro;

public sealed partial class TaxFit
{
    /// <summary>The functions as parameters for <see cref="OgModel"/> or OG-Core, all in the first year's currency.</summary>
    /// <exception cref="InputException">OG-Core would refuse a value. The message names its year and age.</exception>
    public Adjustment ToAdjustment() => ToAdjustment([.. Enumerable.Range(0, years.Length)]);

    /// <summary>Writes the members of <see cref="ToAdjustment()"/>, unchecked, then <c>aggregates</c> and <c>cells</c>.</summary>
    public void WriteJson(Utf8JsonWriter json)
    {
        json.WriteStartObject();
        WriteMembers(json, [.. Enumerable.Range(0, years.Length)]);
        json.WriteStartObject("aggregates");
        foreach (var year in Aggregates)
        {
            year.WriteJson(json);
        }

        json.WriteEndObject();
        json.WriteList("cells", Cells, cell => cell.WriteJson(json));
        json.WriteEndObject();
    }

    /// <summary>The adjustment whose tables are those of some years, counted from the first.</summary>
    internal Adjustment ToAdjustment(int[] tables)
    {
        if (OutOfBounds(tables).ToList() is [var first, .. var others])
        {
            throw new InputException(
                $"OG-Core would refuse these functions, so they make no adjustment. {first}"
                + (others.Count > 0 ? $" {others.Count} more values are out of range." : ""));
        }

        return Adjustments.Create(json => WriteMembers(json, tables));
    }

    // The model's currency never grows, so each year's functions are restated at the first year's mean income.
    private ImmutableArray<double>[] Restated(int year, TaxRate rate) => Array.ConvertAll(
        Lines(year, rate), line => plan.Form.Restate(line, Aggregates[year].MeanIncome / Aggregates[0].MeanIncome));

    private void WriteMembers(Utf8JsonWriter json, int[] tables)
    {
        json.WriteString("tax_func_type", Form);
        json.WriteBoolean("age_specific", plan.Options.ByAge);
        json.Write("start_year", FirstYear);
        foreach (var rate in TaxRates.All)
        {
            json.Write($"{rate.OgCoreName()}_params", tables
                .Select(year => Restated(year, rate))
                .Select(lines => Arrays.Matrix(plan.Periods, lines[0].Length, (s, k) => lines[IsByAge ? s : 0][k])));
        }

        json.Write("mean_income_data", Aggregates[0].MeanIncome);
        json.Write("frac_tax_payroll", tables.Select(year => Aggregates[year].PayrollShare));
    }

    private IEnumerable<string> OutOfBounds(int[] tables)
    {
        static string Fault(string what, double value, double low, double high, string fix) =>
            $"{what} is {(double.IsFinite(value) ? value.Show() : "undefined")}, "
            + $"and must be from {low.Show()} to {high.Show()}. {fix}";

        if (FirstYear is < 2013 or > 2101)
        {
            yield return Fault("start_year", FirstYear, 2013, 2101, "Fit other years.");
        }

        foreach (var year in tables)
        {
            if (Aggregates[year].PayrollShare is var share and not (>= 0 and <= 1))
            {
                yield return Fault(
                    $"frac_tax_payroll in {FirstYear + year}", share, 0, 1, "It is payroll_tax_liab over total_tax_liab.");
            }

            foreach (var rate in TaxRates.All)
            {
                var (low, high) = (-100, rate == TaxRate.Capital ? 20000 : 10000);

                // An age that is filled in only repeats another's fault, so it comes after.
                var first = FirstCell(year, rate);
                foreach (var (group, line) in Restated(year, rate).Index()
                    .OrderBy(pair => IsByAge && Cells[first + pair.Index].Status != TaxFitStatus.Fitted))
                {
                    foreach (var (k, value) in line.Index().Where(pair => !(pair.Item >= low && pair.Item <= high)))
                    {
                        yield return Fault(
                            $"In {rate.OgCoreName()}_params for {plan.Describe(FirstYear + year, group)}, coefficient {k + 1} "
                            + $"({plan.Form.CoefficientNames[k]})",
                            value, low, high, "Check that cell's rows, or choose another form.");
                    }
                }
            }
        }
    }
}
