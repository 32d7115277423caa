namespace OgGen.Tests.Parameters;

public sealed class MangledSchemaTests
{
    [Fact]
    public void A_mangled_schema_or_adjustment_is_refused_or_gives_a_dump_that_loads()
    {
        var cases = JsonCases.Load(Cases.Kept.File("parameters/schemas.json"))
            .AsArray()
            .Where(one => one!["adjustments"]!.AsArray().Count > 0)
            .ToList();
        var (mangler, accepted) = (new Mangler(seed: 1), 0);
        const int Runs = 8000;
        for (var run = 0; run < Runs; run++)
        {
            var one = mangler.Pick(cases)!;
            var original = mangler.Pick([.. one["adjustments"]!.AsArray()])!;
            var (schema, adjustment) = run % 2 == 0
                ? (mangler.Spoil(one["schema"]!), original.ToJsonString())
                : (one["schema"]!.ToJsonString(), mangler.Spoil(original));
            var failure = Record.Exception(() => accepted += Use(schema, adjustment, inTransaction: run % 3 == 0));
            Assert.True(failure is null, $"{schema}\n{adjustment}\n{failure}");
        }

        Assert.InRange(accepted, Runs / 50, Runs / 2);
    }

    [Fact]
    public void A_grid_that_would_need_too_many_entries_is_refused()
    {
        var refusal = Assert.Throws<ParameterException>(() => ParameterSchema.Parse("""
            {"schema": {"labels": {"t": {"type": "int", "validators": {"range": {"min": 0, "max": 2000000000}}}}, "operators": {"label_to_extend": "t"}},
             "a": {"title": "", "type": "int", "value": [{"t": 0, "value": 1}]}}
            """));
        Assert.Contains("10,000,000", refusal.Message);
    }

    [Fact]
    public void A_label_that_deletions_leave_unused_is_set_aside_from_then_on()
    {
        var set = ParameterSet.Create(ParameterSchema.Parse("""
            {"schema": {"labels": {"i": {"type": "int"}, "k": {"type": "int"}}},
             "a": {"title": "", "type": "int", "value": [{"i": 1, "k": 1, "value": 1}, {"i": 2, "value": 2}]}}
            """));
        set = set.Adjust(Adjustment.Parse("""{"a": [{"k": 1, "value": null}, {"i": 2, "k": 5, "value": 7}]}"""));
        Assert.Equal("""{"i": 2, "value": 7}""", Assert.Single(set.Entries("a")).ToJson());
    }

    private static int Use(string schema, string adjustment, bool inTransaction)
    {
        ParameterSet set;
        try
        {
            var options = new AdjustOptions { AllowWarnings = true };
            set = ParameterSet.Create(ParameterSchema.Parse(schema), IndexRates.From((_, _) => 0.02));
            set = inTransaction
                ? set.BeginTransaction(options).Adjust(Adjustment.Parse(adjustment)).Commit()
                : set.Adjust(Adjustment.Parse(adjustment), options);
        }
        catch (InputException)
        {
            return 0;
        }

        Assert.Equal(
            set.Schema.Parameters.Count, ParameterSchema.Parse(set.Dump(), new() { ArrayFirst = false }).Parameters.Count);
        return 1;
    }
}
