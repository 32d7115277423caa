namespace OgGen.Tests.Parameters;

[Parameters("benefits.json", Values = "BenefitRules")]
public sealed partial class Benefits;

public sealed class TypedParameterTests
{
    private static readonly Benefits Current = Benefits.Create(IndexRates.From((_, _) => 0.03));

    [Fact]
    public void Values_are_read_and_adjusted_by_typed_names()
    {
        var current = Benefits.Create(IndexRates.From((parameter, year) => 0.03));
        var changes = new BenefitsChanges()
            .Allowance(2500, year: 2027, householdKind: HouseholdKind.Couple)
            .Taper(0.25, year: 2028);
        BenefitRules rules = current.Adjust(changes).For(2028);
        double allowance = rules.Allowance[HouseholdKind.Couple];   // 2550: 2500 grown by 3%, rounded down

        Assert.Equal((2550, 1050, 0.25), (allowance, rules.Allowance.Single, rules.Taper));
        Assert.Equal(0.2, current.For(2028).Taper);
    }

    [Fact]
    public void Rounding_does_not_compound() =>
        Assert.Equal(
            [1000, 1000, 1050, 1050, 1100, 1150], Enumerable.Range(2025, 6).Select(year => Current.For(year).Allowance.Single));

    [Theory]
    [InlineData("nearest", 50, 1050)]
    [InlineData("up", 25, 1050)]
    [InlineData("down", 25, 1025)]
    [InlineData("down", 0.1, 1030)]
    public void Rounding_follows_its_step_and_direction(string direction, double step, double expected)
    {
        var json = File.ReadAllText(Repository.File("tests/OgGen.Tests/Parameters/benefits.json"))
            .Replace(
                "50, \"direction\": \"down\"",
                $"{((ParameterValue)step).ToJson()}, \"direction\": \"{direction}\"",
                StringComparison.Ordinal);
        Assert.Equal(
            expected,
            ParameterSet.Create(ParameterSchema.Parse(json), Current.Parameters.Rates).ToArray("allowance")[1][0].ToDouble());
    }

    [Fact]
    public void A_schema_is_used_without_a_generated_class()
    {
        var path = Repository.File("tests/OgGen.Tests/Parameters/benefits.json");

        var set = ParameterSet.Create(ParameterSchema.Load(path), IndexRates.From((parameter, year) => 0.03));
        set = set.BeginTransaction()
            .Adjust(Adjustment.Parse("""{"allowance": [{"year": 2030, "value": 6000}]}"""))
            .Adjust(Adjustment.Empty.With("ceiling", 8000))
            .Commit();
        ParameterValue row = set.WithState("year", 2030).ToArray("allowance");   // [[6000, 6000]]

        Assert.Equal("[[6000.0, 6000.0]]", row.ToJson());
    }

    [Fact]
    public void A_refusal_lists_every_fault_with_its_place_and_changes_nothing()
    {
        var before = Current.Parameters.Dump();
        var refusal = Assert.Throws<ParameterException>(() => Current.Adjust(Adjustment.Parse("""
            {"alowance": 1,
             "taper": [{"year": 2040, "value": 0.1}, {"year": 2026, "value": true}],
             "allowance": [{"household": "singel", "value": 1}], "Ceiling": 1}
            """)));

        Assert.Equal(
            [
                "(text):1:2: alowance: There is no such parameter. Did you mean \"allowance\"?",
                "(text):2:21: taper: The year must be from 2025 to 2030, not 2040.",
                "(text):2:66: taper[year=2026]: The value must be a finite number, not true.",
                "(text):3:30: allowance: The household must be one of [\"single\", \"couple\"], not \"singel\". "
                + "Did you mean \"single\"?",
                "(text):3:54: Ceiling: There is no such parameter. That is the C# name of \"ceiling\".",
            ],
            refusal.Faults.Select(fault => fault.ToString()));
        Assert.Equal(before, Current.Parameters.Dump());
    }

    [Fact]
    public void Growth_past_a_bound_is_placed_at_the_value_that_grew()
    {
        var refusal = Assert.Throws<ParameterException>(
            () => Current.Adjust(Adjustment.Parse("""{"allowance": [{"year": 2029, "household": "single", "value": 5000}]}""")));
        Assert.Equal(
            "(text):1:63: allowance[year=2030, household=single]: 5150 is above ceiling, which is 5000. "
            + "It must be from 0 to ceiling.",
            refusal.Message);
    }

    [Fact]
    public void A_warning_refuses_unless_it_is_let_through()
    {
        var steep = new BenefitsChanges().Taper(0.9, 2026);
        Assert.Equal(["taper"], Assert.Throws<ParameterException>(() => Current.Adjust(steep)).Parameters);
        Assert.Equal("taper", Assert.Single(Current.Adjust(steep, new() { AllowWarnings = true }).Warnings).Parameter);
    }

    [Fact]
    public void Values_from_CSharp_are_checked_like_those_from_a_file()
    {
        Assert.Contains(
            "finite", Assert.Throws<ParameterException>(() => Current.Adjust(new BenefitsChanges().Ceiling(double.NaN))).Message);
        Assert.Contains(
            "does not vary by year",
            Assert.Throws<ParameterException>(() => Current.Adjust(Adjustment.Empty.With("ceiling", 1, ("year", 2027)))).Message);
        Assert.Equal(
            "The year must be from 2025 to 2030, not 2031.", Assert.Throws<InputException>(() => Current.For(2031)).Message);
        Assert.Contains(
            "ceiling[year=2025] has no value",
            Assert.Throws<InputException>(() => Current.Adjust(Adjustment.Parse("{\"ceiling\": null}")).For(2025)).Message);
    }

    [Fact]
    public void A_refused_transaction_cannot_be_committed()
    {
        var transaction = Current.Parameters.BeginTransaction().Adjust(Adjustment.Empty.With("ceiling", 9000));
        Assert.Throws<ParameterException>(() => transaction.Adjust(Adjustment.Empty.With("allowance", -1)));
        Assert.Throws<InvalidOperationException>(transaction.Commit);
    }

    [Fact]
    public void Elements_read_and_write_single_numbers()
    {
        var rules = Current.For(2025);
        Assert.Equal(
            ["allowance[household=single]", "allowance[household=couple]", "ceiling", "taper"],
            BenefitRules.Elements.Select(element => element.ToString()));
        rules[BenefitRules.Elements[1]] += 1;
        Assert.Equal((1000, 1801), (rules.Allowance.Single, rules.Allowance.Couple));
    }

    [Fact]
    public void An_array_goes_to_value_objects_and_back()
    {
        var shown = Current.Parameters.WithState("year", 2026);
        var array = ParameterValue.List([ParameterValue.List([1.0, 2.0])]);
        Assert.Equal(
            array, shown.Adjust(Adjustment.Empty.With("allowance", shown.FromArray("allowance", array))).ToArray("allowance"));
        Assert.Throws<InputException>(() => shown.WithoutState().FromArray("allowance", array));
    }

    [Fact]
    public void Extension_can_be_turned_off_and_filling_asked_for_alone()
    {
        var written = Current.Parameters.Adjust(new BenefitsChanges().Taper(0.5, 2029), new() { Extend = false });
        Assert.Equal("[0.2, 0.2, 0.2, 0.2, 0.5, 0.2]", written.ToArray("taper").ToJson());

        var schema =
            ParameterSchema.Load(Repository.File("tests/OgGen.Tests/Parameters/benefits.json"), new() { LabelToExtend = "" });
        var sparse = ParameterSet.Create(schema);
        Assert.Equal((1, 6), (sparse.Entries("taper").Count, sparse.Fill("year").Entries("taper").Count));
    }

    [Fact]
    public void One_set_is_adjusted_from_many_threads()
    {
        var allowances = new double[200];
        Parallel.For(
            0,
            allowances.Length,
            i => allowances[i] = Current.Adjust(new BenefitsChanges().Allowance(i, 2026)).For(2026).Allowance.Couple);
        Assert.Equal(Enumerable.Range(0, allowances.Length).Select(i => (double)i), allowances);
    }
}
