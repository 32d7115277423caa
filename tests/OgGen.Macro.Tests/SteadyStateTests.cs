using System.Text.Json.Nodes;

namespace OgGen.Macro.Tests;

public sealed class SteadyStateTests
{
    private static readonly JsonNode Tolerance = JsonNode.Parse("""{"abs": 1e-9, "rel": 1e-7}""")!;

    [Fact]
    public void Kept_cases_match() => CheckCases(Cases.Kept("steady_states.json"));

    [ReferenceFact]
    public void Reference_cases_match() => CheckCases(Reference.Answer("steady-state/cases.json.gz"));

    [ReferenceFact]
    public void OG_USAs_whole_file_has_the_steady_state_of_the_shipped_calibration()
    {
        var whole = OgModel.OgCore.Adjust(Adjustment.Load(Reference.Data("og-usa/ogusa_default_parameters.json.gz")));
        Assert.Contains("omega", whole.UnusedParameters);
        Cases.Match(Cases.Json(OgModel.OgUsa.SolveSteadyState().WriteJson), Cases.Json(whole.SolveSteadyState().WriteJson),
            Tolerance, "og-usa");
    }

    [Fact]
    public void OG_USA_solves_for_a_hundred_draws_of_the_discount_factors()
    {
        var random = new Random(8);
        for (var draw = 0; draw < 100; draw++)
        {
            var solved = OgModel.OgUsa.WithDiscountFactors(Arrays.Vector(10, _ => double.Lerp(0.9, 0.9999, random.NextDouble())))
                .SolveSteadyState();
            Assert.Equal(0, solved.Aggregates.ResourceErrors[0], 1e-9);
        }
    }

    [Theory]
    [InlineData("""{"alpha_T": [0]}""")]
    [InlineData("""{"m_wealth": [0], "p_wealth": [0.01], "wealth_tax_filer": [[1]]}""")]
    [InlineData("""{"zeta_K": [1], "gamma_g": [0.05], "initial_Kg_ratio": 0.1, "alpha_I": [0.03]}""")]
    [InlineData("""{"fdc_tau": 0.03, "fdc_earn_floor_factor": [0.001, 0.001], "pension_FOC_linkage": true}""")]
    [InlineData(
        """{"pension_system": "Notional Defined Contribution", "tau_p": 0.1, "ndc_growth_rate": "r", "dir_growth_rate": "r"}""")]
    public void Economies_that_no_case_covers_satisfy_Walras_law(string adjustment) =>
        Assert.Equal(0, Models.Small.With(adjustment).SolveSteadyState().Aggregates.ResourceErrors[^1], 1e-10);

    [Theory]
    [InlineData("""{"tax_func_type": "mono"}""", "tax_func_type")]
    [InlineData("""{"tax_func_type": "DEP", "etr_params": [[[0.2]]]}""", "etr_params")]
    [InlineData("""{"pension_system": "Points System"}""", "pension_system")]
    [InlineData("""{"pension_regimes": []}""", "long-run values")]
    [InlineData("""{"ltilde": 0.8}""", "ltilde")]
    [InlineData("""{"chi_b": [0]}""", "chi_b")]
    [InlineData("""{"chi_n": [1, 2]}""", "chi_n")]
    [InlineData("""{"beta_annual": [0.9, 0.95]}""", "beta_annual")]
    [InlineData("""{"beta_anual": [0.9]}""", "beta_annual")]
    [InlineData("""{"S": 21, "e": [[1, 1, 1]]}""", "21 x 3")]
    [InlineData("""{"lambdas": [1, 0]}""", "lambdas must be positive")]
    [InlineData("""{"retirement_age": [60, 65]}""", "retirement_age")]
    [InlineData("""{"AIME_bkt_1": 2000, "AIME_bkt_2": 1000}""", "AIME_bkt_1")]
    [InlineData("""{"baseline_spending": true}""", "needs a baseline")]
    [InlineData("""{"gamma_g": [0.05], "initial_Kg_ratio": 0.1}""", "alpha_I")]
    [InlineData("""{"alpha_c": [0.9]}""", "alpha_c must sum to 1")]
    [InlineData("""{"g_n_ss": 0.05}""", "omega_SS is not stationary")]
    [InlineData(
        """{"tax_func_type": "linear", "etr_params": [[[0.2]]], "mtrx_params": [[[1.1]]], "mtry_params": [[[0.2]]]}""",
        "marginal tax rate on work is then 110%")]
    [InlineData("""{"chi_b": [170], "use_zeta": true}""", "return on savings")]
    public void Inconsistent_input_is_refused_by_name(string adjustment, string cause) =>
        Assert.Contains(cause, Assert.ThrowsAny<InputException>(() => Models.Small.With(adjustment).SolveSteadyState()).Message);

    [Fact]
    public void The_rounding_of_a_shipped_calibration_is_not_blamed_for_a_failure() =>
        Assert.All([OgModel.OgCore, OgModel.OgUsa], model => Assert.Empty(model.Economy.Inconsistencies()));

    [ReferenceFact]
    public void The_schema_has_OG_Cores_names_types_and_bounds()
    {
        var theirs = JsonCases.Load(Reference.Data("og-core/default_parameters.json.gz")).AsObject();
        theirs.Remove("schema");
        Assert.Equal(
            theirs.Select(member => member.Key).Order(), OgModel.Schema.Parameters.Select(parameter => parameter.Name).Order());
        Assert.All(OgModel.Schema.Parameters, ours =>
        {
            var declared = theirs[ours.Name]!;
            Assert.Equal((declared.Text("type"), (int?)declared["number_dims"] ?? 0), (ours["type"]!.Text, ours.Dimensions));

            // A choice of true or false says nothing about a boolean.
            var bounds = ours.Type == ParameterType.Boolean && declared["validators"]?["when"] is null
                ? null
                : declared["validators"];
            JsonCases.AssertEqual(bounds ?? new JsonObject(), ours["validators"]?.ToJson() ?? "{}", ours.Name);
        });
    }

    [Fact]
    public void Households_too_impatient_to_hold_the_debt_have_no_steady_state() =>
        Assert.Contains("K_d", Assert.Throws<NoSteadyStateException>(() =>
            OgModel.OgUsa.WithDiscountFactors([0.85]).SolveSteadyState()).Message);

    [Fact]
    public void Negative_purchases_and_a_vanishing_earnings_limit_are_warned_of()
    {
        Assert.Contains("purchases are negative", Assert.Single(OgModel.OgUsa.SolveSteadyState().Warnings));
        var capped =
            Models.Small.With("""{"pension_system": "Defined Benefits", "pension_earn_cap": true, "db_earn_cap_factor": [2]}""");
        Assert.Contains(capped.SolveSteadyState().Warnings, warning => warning.Contains("write [2, 2]"));
    }

    [Fact]
    public void A_solve_can_be_cancelled() =>
        Assert.ThrowsAny<OperationCanceledException>(() => Models.Small.SolveSteadyState(cancellation: new(canceled: true)));

    private static void CheckCases(string path)
    {
        var cases = JsonCases.Load(path).AsArray().ToDictionary(one => one!.Text("name"), one => one!);
        SteadyState Solve(JsonNode one, IProgress<SolverStep>? progress = null) => (string?)one["baseline_case"] is { } baseline
            ? Solve(cases[baseline]).SolveReform(Models.Of(one), progress)
            : Models.Of(one).SolveSteadyState(progress);

        Assert.Equal(14, cases.Count);
        Assert.All(cases.Keys, name =>
        {
            var steps = new Reports<SolverStep>();
            var solved = Cases.Json(Solve(cases[name], steps).WriteJson);
            Cases.Match(cases[name]["expected"], solved, Tolerance, name);
            Assert.All(["euler_savings", "euler_labor_leisure"], errors =>
                Assert.InRange(solved.Matrix(errors).InfinityNorm(), 0, 1e-7));

            // A wrong slope would still converge, but slowly.
            Assert.InRange(steps.Count, 3, 14);
        });
    }
}
