using System.Text.Json.Nodes;

namespace OgGen.Macro.Tests;

public sealed class TaxFormTests
{
    public static TheoryData<string> Forms => ["DEP", "DEP_totalinc", "GS", "HSV", "linear"];

    [ReferenceTheory]
    [MemberData(nameof(Forms))]
    public void No_cell_is_fitted_worse_than_by_OG_Core(string form)
    {
        var answers = JsonCases.Load(Reference.Answer("tax-functions/fits.json"));
        var table = MicroTable.Load(Reference.Answer("tax-functions/micro.csv.gz"));
        TaxFit Fit(bool byAge) => TaxFit.Of(OgModel.OgUsa, table, new() { Form = form, ByAge = byAge });
        var (pooled, byAge) = (Fit(false), Fit(true));
        var tolerance = JsonNode.Parse("""{"abs": 0, "rel": 1e-9}""");
        Cases.Match(answers["micro"], Cases.Json(pooled.WriteJson)["aggregates"], tolerance, "micro");

        var expected = answers["cells"]!.AsArray().Where(cell => cell!.Text("form") == form).ToList();
        Assert.Equal(36, expected.Count);
        Assert.All(expected, answer =>
        {
            var key = (answer!.Whole("year"), (int?)answer!["age"], answer.Text("rate"));
            var cell = pooled.Cells.Concat(byAge.Cells).Single(cell => (cell.Year, cell.Age, cell.Rate.OgCoreName()) == key);
            Assert.Equal(answer!.Whole("rows"), cell.Rows);
            Assert.InRange(cell.SquaredError!.Value, 0, (1 + 1e-6) * answer!.Number("sse"));
            if (form is "HSV" or "linear")
            {
                Assert.Equal(answer!.Numbers("coefficients"), cell.OwnCoefficients, (a, b) => Math.Abs(a - b) < 1e-9);
            }
        });
    }

    [Theory]
    [InlineData("DEP", false, new[] { 2e-10, 1e-5, 3e-9, 4e-5, 0.5, 0.3, 0.7, 0.02, 0.03, 0.0048, 0.0027, -0.01 })]
    [InlineData("DEP_totalinc", false, new[] { 1e-10, 8e-6, 0.4, 0.01, 0.0039, 0.02 })]
    [InlineData("GS", false, new[] { 0.4, 0.7, 3e-4 })]
    [InlineData("GS", true, new[] { 0.4, 0.7, 3e-4 })]
    [InlineData("HSV", false, new[] { 1.5, 0.06 })]
    [InlineData("HSV", true, new[] { 1.5, 0.06 })]
    [InlineData("linear", false, new[] { 0.2 })]
    public void Rates_that_lie_on_a_function_give_that_function_back(string name, bool isMarginal, double[] coefficients)
    {
        var form = TaxForm.Named(name);
        RatePoint[] points = [.. InventedMicro.Units(600).Select(unit => new RatePoint(
            unit.Labor, unit.Capital, form.Rate([.. coefficients], isMarginal, unit.Labor, unit.Capital), unit.Weight))];
        var fitted = form.Fit(points, isMarginal, null, default);

        // DEP's low rates come from the rows, so it can only come close.
        var tolerance = name == "DEP" ? 0.01 : 1e-6;
        Assert.All(points, point =>
            Assert.Equal(point.Rate, form.Rate(fitted, isMarginal, point.Labor, point.Capital), tolerance));
    }

    [Fact]
    public void The_coefficients_of_DEP_obey_its_rules()
    {
        var cell = InventedMicro.Units(800).Select((unit, i) => unit with { Rate = unit.Rate - 0.1 }).Fit("DEP").Cells[0];
        var (line, points) = (cell.Coefficients, cell.ReadPoints());
        double Mean(Func<RatePoint, double> value) => points.Sum(p => p.Weight * value(p)) / points.Sum(p => p.Weight);

        Assert.Equal((0.05 - 0.1, 0.05 - 0.1), (line[7], line[8]));
        Assert.Equal(0.05 + 0.01 * (line[4] + 0.05), line[9], 1e-15);
        Assert.Equal(0.05 + 0.01 * (line[5] + 0.05), line[10], 1e-15);
        Assert.All(line[4..6], high => Assert.InRange(high, 1e-4, 0.8));
        Assert.InRange(line[6], 0, 1);
        Assert.All(
            [line[0] * Mean(p => p.Labor * p.Labor), line[1] * Mean(p => p.Labor), line[2] * Mean(p => p.Capital * p.Capital),
                line[3] * Mean(p => p.Capital)],
            scaled => Assert.InRange(scaled, 0.999999e-12, 9999.000001));
        Assert.Equal(0, Mean(p => cell.RateAt(p.Labor, p.Capital) - p.Rate), 1e-12);
    }

    [Theory]
    [MemberData(nameof(Forms))]
    public void A_weight_of_three_is_three_copies_in_any_order(string form)
    {
        var units = InventedMicro.Units(500);
        var weighted = units.Append(units[7] with { Labor = 123_456, Weight = 3 }).Fit(form);
        var copied = Enumerable.Repeat(units[7] with { Labor = 123_456, Weight = 1 }, 3)
            .Concat(Enumerable.Reverse(units)).Fit(form);

        Assert.Equal(
            weighted.Cells.SelectMany(cell => cell.Coefficients),
            copied.Cells.SelectMany(cell => cell.Coefficients),
            (a, b) => Math.Abs(a - b) <= 1e-12 * Math.Abs(a));
    }

    [Theory]
    [MemberData(nameof(Forms))]
    public void A_later_year_is_restated_at_the_first_years_incomes(string form)
    {
        var first = InventedMicro.Units(400);
        var fit = first
            .Concat(first.Select(unit => unit with { Year = 2027, Labor = 1.5 * unit.Labor, Capital = 1.5 * unit.Capital }))
            .Fit(form);
        var values = OgModel.OgUsa.Adjust(fit.ToAdjustment()).Values;

        Assert.Equal((form, fit.Aggregates[0].MeanIncome), (values.TaxFunctionType, values.MeanIncome));
        Assert.Equal([80, 80], values.LaborRateCoefficients.Select(table => table.Length));
        Assert.Equal(
            fit.Cells.Single(cell => cell is { Year: 2027, Rate: TaxRate.Labor }).RateAt(90_000, 15_000),
            TaxForm.Named(form).Rate(values.LaborRateCoefficients[1][79], isMarginal: true, 60_000, 10_000),
            1e-12);
    }

    [Theory]
    [MemberData(nameof(Forms))]
    public void A_reform_moves_the_rates_in_proportion_to_its_size(string form)
    {
        var units = InventedMicro.Units(1000);
        var baseline = TaxFit.Of(OgModel.OgUsa, units.ToMicro(), new() { Form = form, ReformSample = ReformSample.Baseline });
        TaxFit Reform(double size) => baseline.FitReform(
            units.Select(unit => unit with { Rate = unit.Rate + size * unit.Labor / (unit.Labor + 100_000) }).ToMicro());
        double Move(double size) => Reform(size).Cells[0].RateAt(80_000, 6_000) - baseline.Cells[0].RateAt(80_000, 6_000);

        Assert.Equal(baseline.ToAdjustment().ToString(), Reform(0).ToAdjustment().ToString());
        Assert.All([1e-5, 1e-3], size =>
        {
            Assert.InRange(Move(size) / size, 0.35, 0.55);
            Assert.Equal(2, Move(2 * size) / Move(size), 0.02);
        });
    }
}
