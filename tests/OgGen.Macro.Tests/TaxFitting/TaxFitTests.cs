namespace OgGen.Macro.Tests;

public sealed class TaxFitTests
{
    private static readonly List<InventedUnit> ThreeAges =
        [.. InventedMicro.Units(300, age: 21), .. InventedMicro.Units(5, age: 22), .. InventedMicro.Units(300, age: 23)];

    [Fact]
    public void Thin_ages_are_filled_from_their_neighbors_and_listed()
    {
        var fit = ThreeAges.Fit("DEP", byAge: true);
        var ages = fit.Cells.Where(cell => cell.Rate == TaxRate.Average).ToDictionary(cell => cell.Age!.Value);

        Assert.Equal([21, 23], ages.Keys.Where(age => ages[age].Status == TaxFitStatus.Fitted));
        Assert.Equal((5, null), (ages[22].Rows, ages[22].SquaredError));
        Assert.Equal(
            ages[21].Coefficients.Zip(ages[23].Coefficients, (a, b) => (a + b) / 2), ages[22].Coefficients,
            (a, b) => Math.Abs(a - b) <= 1e-12 * Math.Abs(a));
        Assert.Equal<double>(ages[23].Coefficients, ages[80].Coefficients);
        Assert.Contains("in 2026: ages 22, 24-100.", Assert.Single(fit.Notes));
    }

    [Fact]
    public void An_age_that_fits_far_worse_than_the_rest_is_filled_in_for_baseline_and_reform()
    {
        List<InventedUnit> Units(double noise) => [.. Enumerable.Range(21, 30).SelectMany(age =>
            InventedMicro.Units(300, age, noise: age == 30 ? noise : 0.01))];
        var fit = Units(0.3).Fit("HSV", byAge: true);

        var outlier = Assert.Single(fit.Cells, cell => cell is { Status: TaxFitStatus.Outlier, Rate: TaxRate.Labor });
        Assert.Equal(30, outlier.Age);
        Assert.NotEqual<double>(outlier.OwnCoefficients, outlier.Coefficients);
        Assert.Equal(
            fit.Cells.Select(cell => cell.Status), fit.FitReform(Units(0.01).ToMicro()).Cells.Select(cell => cell.Status));
        Assert.DoesNotContain(Units(0.3).Fit("linear", byAge: true).Cells, cell => cell.Status == TaxFitStatus.Outlier);
    }

    [Fact]
    public void Longer_periods_pool_their_ages()
    {
        var fit = TaxFit.Of(Models.Small, ThreeAges.Concat(InventedMicro.Units(250, age: 25)).ToMicro(), new() { ByAge = true });

        Assert.Equal([(21, 605), (25, 250), (29, 0)], fit.Cells.Take(3).Select(cell => (cell.Age!.Value, cell.Rows)));
        Assert.Contains(fit.Notes, note => note.Contains("lasts 4 years"));
        Assert.True(Models.Small.Adjust(fit.ToAdjustment()).SolveSteadyState().Aggregates.Output > 0);
    }

    [Fact]
    public void Constant_rates_and_zero_taxes_need_no_fit()
    {
        TaxFit Fit(string adjustment) => TaxFit.Of(OgModel.OgUsa.With(adjustment), InventedMicro.Units(10).ToMicro());
        double Rate(TaxFit fit) => OgModel.OgUsa.Adjust(fit.ToAdjustment()).Values.AverageRateCoefficients[0][79].Single();
        var constant = Fit("""{"constant_rates": true, "tau_payroll": [[0.1]]}""");

        Assert.Equal(("linear", constant.Aggregates[0].MeanAverageRate), (constant.Form, Rate(constant)));
        Assert.Contains(constant.Warnings, warning => warning.Contains("tau_payroll"));
        Assert.Equal(0, Rate(Fit("""{"zero_taxes": true}""")));
    }

    [Fact]
    public void A_coefficient_that_OG_Core_would_refuse_is_named_when_saving()
    {
        var steep = InventedMicro.Units(300, age: 23).Select((unit, i) =>
            unit with { Labor = 50_000 + i % 2 * 5_000, Capital = 100, Rate = 0.05 + i % 2 * 0.1 });
        var table = InventedMicro.Units(300, age: 21).Concat(steep).ToTable();
        var flatMarginals = new Data.Table(table.Columns.Select(column =>
            column.Name.StartsWith("mtr", StringComparison.Ordinal) ? column.Select(_ => 0.2) : column));
        var fit = TaxFit.Of(OgModel.OgUsa, MicroTable.From(flatMarginals), new() { Form = "HSV", ByAge = true });

        IsRefused(fit.ToAdjustment, "etr_params for 2026, age 23", "coefficient 1 (a)", "from -100 to 10000");
    }

    [Fact]
    public void Saved_functions_are_refused_by_a_model_with_another_first_year_or_other_ages()
    {
        var saved = Enumerable.Range(2026, 10).SelectMany(year => InventedMicro.Units(250, year: year))
            .Fit("HSV", byAge: true).ToAdjustment();
        const string Later = """{"start_year": 2027}""";

        IsRefused(() => OgModel.OgUsa.With(Later).Adjust(saved), "10 years from 2026", "starts in 2027");
        IsRefused(
            () => OgModel.OgUsa.Adjust(saved).With("""{"frisch": 0.5}""").With(Later), "10 years from 2026", "starts in 2027");
        IsRefused(() => Models.Small.Adjust(saved), "S = 80", "S = 20");
        Assert.Equal(2026, OgModel.OgCore.Adjust(saved).With("""{"start_year": 2026}""").Values.start_year);
    }

    [Theory]
    [InlineData("DEP")]
    [InlineData("GS")]
    [InlineData("HSV")]
    public void A_table_that_cannot_be_fitted_gets_a_message_that_names_the_cell(string form)
    {
        IEnumerable<InventedUnit> With(Func<InventedUnit, InventedUnit> change) =>
            ThreeAges.Select(unit => unit.Age == 23 ? change(unit) : unit);

        IsRefused(() => With(unit => unit with { Labor = double.NaN }).Fit(form), "row 306", "market_income", "2026, age 23");
        IsRefused(() => With(unit => unit with { Weight = -1 }).Fit(form), "row 306", "weight", "negative");
        IsRefused(
            () => With(unit => unit with { Labor = 900, Capital = 100 }).Fit(form, true), "2026, age 23", "same income, 1000");
        IsRefused(() => ThreeAges.Select(unit => unit with { Labor = 0 }).Fit(form), "2026, all ages", "605 with market, labor");
        IsRefused(
            () => ThreeAges.Select(unit => unit with { Labor = 0 }).Fit(form, true), "2026: No age", "605 with market, labor");
        IsRefused(() => With(unit => unit with { Year = 2028 }).Fit(form), "no rows for 2027", "2026, 2028");
        IsRefused(() => ThreeAges.Select(unit => unit with { Weight = 0 }).Fit(form), "Every weight in 2026 is 0");
    }

    [Fact]
    public void Splines_and_unknown_forms_are_refused()
    {
        IsRefused(() => ThreeAges.Fit("mono2D"), "splines");
        IsRefused(() => ThreeAges.Fit("HVS"), "There is no form HVS");
    }

    [Fact]
    public void A_fit_reports_progress_and_can_be_cancelled()
    {
        var reports = new Reports<double>();
        TaxFit.Of(OgModel.OgUsa, ThreeAges.ToMicro(), progress: reports);

        Assert.Equal([1.0 / 3, 2.0 / 3, 1], reports.Order());
        Assert.ThrowsAny<OperationCanceledException>(
            () => TaxFit.Of(OgModel.OgUsa, ThreeAges.ToMicro(), cancellation: new(true)));
    }

    private static void IsRefused(Func<object> work, params string[] parts)
    {
        var message = Assert.Throws<InputException>(work).Message;
        Assert.All(parts, part => Assert.Contains(part, message));
    }
}
