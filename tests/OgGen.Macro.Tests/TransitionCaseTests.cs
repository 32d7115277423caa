using System.Text.Json.Nodes;

namespace OgGen.Macro.Tests;

/// <summary>Transition paths against OG-Core's.</summary>
public sealed class TransitionCaseTests
{
    private static readonly JsonNode Tolerance = JsonNode.Parse("""{"abs": 1e-7, "rel": 1e-6}""")!;
    private static readonly JsonNode TableTolerance = JsonNode.Parse("""{"abs": 1e-3, "rel": 0}""")!;

    [Fact]
    public void Kept_cases_match() => CheckCases(Cases.Kept("transition_paths.json"), expected: 8);

    [ReferenceFact]
    public void Reference_cases_match() => CheckCases(Reference.Answer("transition-path/cases.json.gz"), expected: 10);

    private static void CheckCases(string path, int expected)
    {
        var cases = JsonCases.Load(path).AsArray();
        Assert.Equal(expected, cases.Count);
        Assert.All(cases.Chunk(2), pair =>
        {
            var steps = new Reports<SolverStep>();
            var baseline = Models.Of(pair[0]!).SolveTransition(steps);
            var reform = baseline.SolveReform(Models.Of(pair[1]!), steps);
            Check(pair[0]!, baseline);
            Check(pair[1]!, reform);
            Cases.Match(pair[1]!["expected_tables"], Cases.Json(new TransitionComparison(baseline, reform).WriteJson),
                TableTolerance, pair[1]!.Text("name"));

            // A wrong slope would still converge, but slowly.
            Assert.InRange(steps.Count, 6, 14);
        });
    }

    private static void Check(JsonNode one, TransitionPath path)
    {
        var name = one.Text("name");
        Cases.Match(one["expected"], Cases.Json(json => path.WriteJson(json, households: false)), Tolerance, name);
        Assert.All(path.Residuals.SkipLast(1), residual => Assert.InRange(residual.Size, 0, 1e-10));
        foreach (var (i, period) in one["expected_households"]!.Numbers("periods").Index())
        {
            var households = path.Periods[(int)period].Households;
            foreach (var (output, values) in (ReadOnlySpan<(string, Matrix<double>)>)
                [("b_sp1", households.Savings), ("n", households.Labor), ("c", households.Consumption),
                    ("hh_net_taxes", households.NetTaxes)])
            {
                Cases.Match(one["expected_households"]![output]![i], Cases.Json(json => json.WriteRows(values)), Tolerance,
                    $"{name}.{output}[{period}]");
            }

            Assert.InRange(households.SavingErrors.InfinityNorm() + households.WorkErrors.InfinityNorm(), 0, 1e-7);
        }
    }
}
