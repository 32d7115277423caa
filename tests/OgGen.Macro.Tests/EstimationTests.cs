using System.Text.Json;
using System.Text.Json.Nodes;

namespace OgGen.Macro.Tests;

public sealed class EstimationTests
{
    private static readonly MomentTargets Survey =
        MomentTargets.FromSample(ConsumerFinances.Load(), Models.Small.Values.GroupShares, new() { Draws = 50 });

    [Fact]
    public void Moments_objectives_and_standard_errors_match() =>
        Cases.Check(Cases.Kept("model_moments.json"), (function, input) =>
        {
            var model = Models.Of(input).WithDiscountFactors(input.Numbers("beta_annual"));
            ImmutableArray<double> Moments() => model.SolveSteadyState().MeasureWealth(input.Choice<CellTreatment>("cells"));
            return function switch
            {
                "calc_moments" => new { moments = Moments() },
                "minstat" when (Record.Exception(() => Moments()) is NoSteadyStateException
                    ? null
                    : Moments().ToArray()) is var moments =>
                    Enum.GetValues<Weighting>().ToDictionary(
                        weighting => weighting.Name(), weighting =>
                            moments is null ? (double?)null : Targets(model, input).Objective(moments, weighting)),
                _ => WealthTests.Describe(Estimator(input).InferAt(input.Numbers("beta_annual"))),
            };
        });

    [Theory]
    [MemberData(nameof(Estimations))]
    public async Task Estimates_match(int position)
    {
        var one = JsonCases.Load(Cases.Kept("estimates.json"))[position]!;
        if (one["error"] is not null)
        {
            await Assert.ThrowsAnyAsync<InputException>(() => Estimator(one["input"]!).EstimateAsync());
            return;
        }

        var estimate = await Estimator(one["input"]!).EstimateAsync();
        Assert.True(estimate.Converged);
        if (one["output"] is { } recovered)
        {
            Cases.Match(recovered, Cases.Json(estimate.WriteJson), one["tolerance"], "estimate");
        }
        else
        {
            Assert.InRange(estimate.Objective, 0, one.Number("objective_at_most"));
            Assert.All(estimate.DiscountFactors, factor =>
                Assert.InRange(factor, one["input"]!.Number("lower"), one["input"]!.Number("upper")));
            Assert.Contains(estimate.Warnings, warning => warning.Contains("does not match the data"));
        }
    }

    public static TheoryData<int> Estimations() =>
        [.. Enumerable.Range(0, JsonCases.Load(Cases.Kept("estimates.json")).AsArray().Count)];

    [ReferenceTheory]
    [InlineData("estimates.json")]
    [InlineData("model_moments.json")]
    [InlineData("small_model.json")]
    public void The_kept_cases_are_all_of_the_references(string file) =>
        Assert.True(
            JsonNode.DeepEquals(JsonCases.Load(Reference.Answer($"estimation/{file}")), JsonCases.Load(Cases.Kept(file))));

    [Fact]
    public async Task Descents_run_elsewhere_from_their_text_give_the_same_bits()
    {
        var model = Models.Small.With("""{"gamma_g": [0.05], "initial_Kg_ratio": 0.1, "alpha_I": [0.03]}""");
        var path = JsonSerializer.Serialize(model.Values.Mortality[^1]);
        model = model.With($$"""{"rho": [[[0.5]], {{path}}]}""");
        var progress = new Reports<EstimationProgress>();
        var local = await new DiscountEstimator(model, Survey, new() { TwoStep = true }).EstimateAsync();
        var remote = await new DiscountEstimator(
            model, Survey, new() { TwoStep = true, Runner = new TextRunner(), Progress = progress }).EstimateAsync();
        Assert.Equal(Cases.Json(local.WriteJson).ToJsonString(), Cases.Json(remote.WriteJson).ToJsonString());
        Assert.InRange(progress.Count, 10, 200);
    }

    [Fact]
    public async Task Equal_bounds_fix_a_factor()
    {
        var estimate = await new DiscountEstimator(
            Models.Small, Survey, new() { Bounds = new([0.9, 0.95, 0.9], [0.99, 0.95, 0.99]) }).EstimateAsync();
        Assert.Equal((0.95, EstimateStatus.Fixed, null),
            (estimate.DiscountFactors[1], estimate.Inference.Status[1], estimate.Inference.StandardErrors[1]));
        Assert.Equal(
            estimate.DiscountFactors.ToArray(), Models.Small.Adjust(estimate.ToAdjustment()).Values.AnnualDiscountFactors);
    }

    [Theory]
    [InlineData("{}")]
    [InlineData("""{"fdc_tau": 0.03, "pension_FOC_linkage": true, "budget_balance": true}""")]
    public void The_solvers_slopes_are_those_of_the_moments(string adjustment)
    {
        var function = new MomentFunction(Models.Small.With(adjustment).Economy, CancellationToken.None);
        var trial = function.At([0.93, 0.955, 0.985])!;
        var slopes = function.Slopes(trial).Moments;
        Assert.InRange((slopes - function.Differences(trial, DiscountBounds.Default, 1e-5)).InfinityNorm(), 0, 1e-4);
    }

    private static MomentTargets Targets(OgModel model, JsonNode input) => input["data_moments"] is not null
        ? new(input.Numbers("data_moments"), input.Matrix("moment_covariance"))
        : MomentTargets.FromSample(WealthTests.Survey(input), model.Values.GroupShares,
            new() { Draws = input.Whole("draws"), Seed = (ulong)input["seed"]! });

    private static DiscountEstimator Estimator(JsonNode input) => new(Models.Of(input), Targets(Models.Of(input), input), new()
    {
        Weighting = input.Choice<Weighting>("weighting"),
        TwoStep = (bool?)input["two_step"] ?? false,
        Start = input["start"] is null ? null : input.Numbers("start"),
        Bounds = WealthTests.Bounds(input),
        DifferenceStep = (double?)input["h"] ?? 1e-4,
    });

    private sealed class TextRunner : IDescentRunner
    {
        public Task<DescentResult> RunAsync(
            DescentProblem problem, ImmutableArray<double> start, CancellationToken cancellation) =>
            Task.Run(() => DescentProblem.Parse(problem.ToJson()).Descend(start, cancellation), cancellation);
    }
}
