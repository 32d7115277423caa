using System.Text.Json.Nodes;
using OgGen.Data;

namespace OgGen.Macro.Tests;

public sealed class WealthTests
{
    public static TheoryData<string> Files => ["data_moments.json", "bootstrap.json", "inequality.json", "inference.json"];

    [Theory]
    [MemberData(nameof(Files))]
    public void Kept_cases_match(string file) => Cases.Check(Cases.Kept(file), Run);

    [ReferenceTheory]
    [MemberData(nameof(Files))]
    public void Reference_cases_match(string file) => Cases.Check(Reference.Answer($"estimation/{file}"), Run);

    [Theory]
    [InlineData("""{"data_moments": [1, 0.5, 2]}""", "no \"moment_covariance\"")]
    [InlineData("""{"data_moments": [1, "half", 2], "moment_covariance": []}""", "A number belongs here")]
    [InlineData("""{"data_moments": [1, 0.5, 2], "moment_covariance": [[0, 0, 0], [0, 1], [0, 0, 1]]}""", "3 values")]
    [InlineData("""{"data_moments": [1, 0.5, 2], "moment_covariance": [[0, 0, 0], [0, 1, 0]]}""", "3 x 3")]
    [InlineData("""{"data_moments": [1, 0.5, 2], "moment_covariance": [[0, 0, 0], [0, 1, 0.1], [0, 0.2, 1]]}""", "symmetric")]
    [InlineData(
        """{"data_moments": [1, 0.5, 2], "moment_covariance": [[0, 0, 0], [0, -1, 0], [0, 0, 1]]}""", "negative variance")]
    [InlineData("""{"data_moments": [1, 1e999, 2], "moment_covariance": [[0, 0, 0], [0, 1, 0], [0, 0, 1]]}""", "finite")]
    public void Bad_moments_are_refused_with_their_file(string json, string cause)
    {
        var error = Assert.Throws<InputException>(() => MomentTargets.FromJson(Json.JsonFile.Parse(json, "mine.json").Root));
        Assert.Contains("mine.json", error.Message);
        Assert.Contains(cause, error.Message);
    }

    internal static WealthSample Survey(JsonNode input) =>
        ConsumerFinances.Load([.. input.Numbers("years").Select(year => (int)year)]);

    internal static DiscountBounds Bounds(JsonNode input) => new(input.Numbers("lower"), input.Numbers("upper"));

    internal static object Describe(Inference inference) => new
    {
        jacobian = inference.Jacobian.ToRowArrays(),
        status = inference.Status.Select(status => status.Name()),
        standard_errors = inference.StandardErrors,
        beta_covariance = inference.Covariance,
        test_statistic = inference.Test?.Statistic,
        degrees_of_freedom = inference.Test?.DegreesOfFreedom,
        p_value = inference.Test?.PValue,
    };

    private static object Run(string function, JsonNode input)
    {
        MomentTargets Zeros() => new(new double[input.Matrix("moment_covariance").RowCount], input.Matrix("moment_covariance"));
        return function switch
        {
            "compute_wealth_moments" => new { moments = Sample(input).Moments(input.Numbers("bin_weights")) },
            "VCV_moments" => Bootstrap(input),
            "Inequality" => Inequality(input),
            "compute_weighting_matrix" =>
                new { weighting_matrix = Zeros().Weights(input.Choice<Weighting>("weighting")).ToRowArrays() },
            _ => Describe(new(
                input.Numbers("beta_annual"), input.Numbers("moment_errors"), input.Matrix("jacobian"),
                Zeros(), input.Choice<Weighting>("weighting"), Bounds(input))),
        };
    }

    private static WealthSample Sample(JsonNode input)
    {
        if ((string?)input["column"] is not "networth_infadj")
        {
            return input["years"] is null ? new(input.Numbers("wealth"), input.Numbers("weights")) : Survey(input);
        }

        Table[] years =
            [.. input.Numbers("years").Order().Select(year => Table.Read(Reference.Data($"scf/scf_wealth_{year}.csv.gz")))];
        return new([.. years.SelectMany(year => year["networth_infadj"].ToArray())],
            [.. years.SelectMany(year => year["wgt"].ToArray())]);
    }

    private static object Bootstrap(JsonNode input)
    {
        var seed = input["seed"]!.AsValue().TryGetValue(out ulong given) ? given : 20_260_101;
        var covariance =
            Survey(input).MomentCovariance(input.Numbers("bin_weights"), new() { Draws = input.Whole("draws"), Seed = seed });
        return new
        {
            moment_covariance = covariance.ToRowArrays(),
            standard_deviations = covariance.Diagonal().PointwiseSqrt().ToArray(),
        };
    }

    private static object Inequality(JsonNode input)
    {
        var (values, groups, fractions) = (input.Matrix("dist"), input.Numbers("ability_weights"), input.Numbers("fractions"));
        LifeCycleInequality measures = input["pop_weights"]![0] is JsonArray
            ? new(values, input.Matrix("pop_weights"), groups)
            : new(values, input.Numbers("pop_weights"), groups);
        return new
        {
            gini = measures.Gini,
            gini_age = measures.GiniByAge,
            gini_ability = measures.GiniByGroup,
            var_of_logs = measures.VarianceOfLogs,
            pct = fractions.Select(measures.Percentile).ToArray(),
            ratio_pct1_pct2 =
                input.Matrix("ratio_pairs").EnumerateRows().Select(pair => measures.PercentileRatio(pair[0], pair[1])),
            top_share = fractions.Select(fraction => measures.TopShare(fraction, CellTreatment.Whole)),
            top_share_split = fractions.Select(fraction => measures.TopShare(fraction)),
        };
    }
}
