using System.Text.Json.Nodes;

namespace OgGen.Macro.Tests;

public sealed class EarningsTests
{
    public static TheoryData<string> Files => ["earnings_curves.json", "earnings_profiles.json"];

    [Theory]
    [MemberData(nameof(Files))]
    public void Kept_cases_match(string file) => Cases.Check(Cases.Kept(file), Run);

    [ReferenceTheory]
    [MemberData(nameof(Files))]
    public void Reference_cases_match(string file) => Cases.Check(Reference.Answer($"calibration/{file}"), Run);

    [Fact]
    public void An_exact_fit_meets_its_three_conditions_and_an_inexact_one_says_so()
    {
        var conditions = new OldAgeEarnings(12, 0.05, -0.0001, -0.000003, 0.45);
        var (level, slope, finalLevel) = conditions.Errors(conditions.Fit().Curve!.Value);
        Assert.All([level, slope, finalLevel], error => Assert.Equal(0, error, 1e-12));
        Assert.False((conditions with { ShareLeft = 0.95 }).Fit().IsExact);
    }

    [Theory]
    [InlineData(-1, "zero or more")]
    [InlineData(double.NaN, "zero or more")]
    [InlineData(0, "above zero")]
    public void Bad_weights_are_refused(double weight, string cause) =>
        Assert.Contains(cause, Assert.Throws<InputException>(() => EarningsProfiles.Interpolate([weight, 0, 0], [1])).Message);

    private static object Run(string function, JsonNode input)
    {
        ArctanCurve Curve() => new(input.Number("a"), input.Number("b"), input.Number("c"));
        OldAgeEarnings OldAge() =>
            new(input.Number("first_point"), input.Number("coef1"), input.Number("coef2"), input.Number("coef3"),
                input.Number("abil_deprec"));
        return function switch
        {
            "arctan_func" => input.Numbers("xvals").Select(Curve().ValueAt),
            "arctan_deriv_func" => input.Numbers("xvals").Select(Curve().SlopeAt),
            "arc_error" when OldAge().Errors(Curve()) is var errors => new[] { errors.Level, errors.Slope, errors.FinalLevel },
            "arctan_fit" => OldAge().Fit().Values,
            "get_e_orig" =>
                EarningsProfiles.Estimated().Scale(input.Numbers("age_wgts"), input.Numbers("abil_wgts")).Ability.ToRowArrays(),
            _ => EarningsProfiles.Interpolate(input.Numbers("age_wgts"), input.Numbers("abil_wgts")).Ability.ToRowArrays(),
        };
    }
}
