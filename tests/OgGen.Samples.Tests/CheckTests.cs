using System.Text.Json.Nodes;
using OgGen.Analysis;
using UnitedKingdom;

namespace OgGen.Samples.Tests;

public sealed class CheckTests : IDisposable
{
    private const string Couple = """
        "household": {"families": [{"people": [{"role": "adult", "age": 40}, {"role": "adult", "age": 40, "earnings": 30000}]}]}
        """;

    private readonly ScratchFolder scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void A_miss_is_named_with_its_place_and_its_explanation_and_the_other_cases_run()
    {
        scratch.Write("a.json", $$"""{"title": "Couple", {{Couple}},{{"\n"}}"expect": {"income_tax": [0, 3500]} }""");
        scratch.Write("b.json", "{");
        scratch.Write("c.json", $$"""{ {{Couple}}, "expect": {"income_tax": [null, 3486.004], "national_insurance": 1394.4} }""");

        var run = Tool.Run(Uk.Model, "check", scratch.Root);

        Assert.Equal(1, run.ExitCode);
        Assert.Contains(
            $"FAILED: Couple\n{scratch.PathOf("a.json")}:2:30: income_tax of member 2 is 3,486, not 3,500.", run.Output);
        Assert.Contains("income_tax_bands.basic.rate = 0.2", run.Output);
        Assert.EndsWith("2 of 3 failed.\n", run.Output);

        var miss = JsonNode.Parse(Tool.Run(Uk.Model, "check", scratch.Root, "--json").Output)!["cases"]![0]!["misses"]![0]!;
        Assert.Equal((2, 3486), ((int)miss["member"]!, (double)miss["actual"]!));
    }

    [Theory]
    [InlineData(0, false)]
    [InlineData(12, true)]
    public void A_model_without_groups_takes_plain_inputs_and_a_tolerance(double tolerance, bool passes)
    {
        var file = scratch.Write("a.json", $$"""
            {"year": 2026, "household": {"area": "town", "adults": 2, "children": 1, "income": 1500, "rent": 700},
             "expect": {"benefit": 489.5}, "tolerance": {{tolerance}} }
            """);

        var result = Assert.Single(HousingBenefit.Declaration.Model.CheckCases(file));
        Assert.Equal((null, passes), (result.Problem, result.Passes));
    }

    [Fact]
    public void A_reform_is_found_beside_its_case()
    {
        scratch.Write("reform.json", """{"income_tax_bands.basic.rate": {"2025": 0.1}}""");
        var file = scratch.Write("a.json", $$"""{"reform": "reform.json", {{Couple}}, "expect": {"income_tax": 1743} }""");

        Assert.True(Assert.Single(Uk.Model.CheckCases(file)).Passes);
    }

    [Theory]
    [InlineData(""" "expected": {"income_tax": 0} """, "Did you mean \"expect\"?")]
    [InlineData(""" "expect": {} """, "at least one result")]
    [InlineData(""" "expect": {"incom_tax": 0} """, "Did you mean \"income_tax\"?")]
    [InlineData(""" "expect": {"earnings": 30000} """, "is an input")]
    [InlineData(""" "expect": {"income_tax": [0]} """, "has 2 of income_tax")]
    [InlineData(""" "expect": {"income_tax": [null, null]} """, "has 2 of income_tax")]
    [InlineData(""" "expect": {"income_tax": "3,486"} """, "a plain number")]
    [InlineData(""" "expect": {"income_tax": 0}, "year": 1999 """, "2025")]
    [InlineData(""" "expect": {"income_tax": 0}, "year": "2025-26" """, "must be a year")]
    [InlineData(""" "expect": {"income_tax": 0}, "date": "6/4/2025" """, "YYYY-MM-DD")]
    [InlineData(""" "expect": {"income_tax": 0}, "tolerance": -1 """, "from 0 up")]
    [InlineData(""" "expect": {"income_tax": 0}, "reform": {"uc_taper": 55} """, "above the maximum")]
    public void A_faulty_case_fails_with_its_place_and_its_fix(string members, string part)
    {
        var file = scratch.Write("a.json", $"{{{Couple}, {members}}}");
        var result = Assert.Single(Uk.Model.CheckCases(file));

        Assert.False(result.Passes);
        Assert.StartsWith(file + ":1:", result.Problem);
        Assert.Contains(part, result.Problem);
    }

    [Fact]
    public void A_folder_without_cases_does_not_pass() =>
        Assert.Contains("no case", Assert.Throws<InputException>(() => Uk.Model.CheckCases(scratch.Root)).Message);
}
