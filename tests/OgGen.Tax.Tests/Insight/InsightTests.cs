using static OgGen.Tax.Records.Columns;

namespace OgGen.Tax.Tests.Insight;

public sealed class InsightTests
{
    private static readonly TaxData Sample = TaxData.Cps.Sample(Enumerable.Range(0, 2000).Select(i => i * 140));

    [Fact]
    public void Sensitivities_agree_with_differences_of_revenue()
    {
        var calculator = new Calculator(Policy.Default, Sample, 2026);
        var ranked = calculator.Sensitivities();
        var (before, weights) = (calculator.Calculate(CombinedTax).Read(CombinedTax), calculator.Inputs.Read(Weight));
        double Change(Sensitivity one, double step)
        {
            var law = calculator.Law;
            foreach (var element in Law.Elements.Where(element => element.Parameter == one.Parameter))
            {
                law[element] += step;
            }

            return calculator.WithLaw(law)
                .Calculate(CombinedTax)
                .Read(CombinedTax)
                .Select((after, i) => weights[i] * (after - before[i]))
                .Sum();
        }

        Assert.Equal(Policy.Schema.Parameters.Count(parameter => parameter.Type == ParameterType.Real), ranked.Count);
        Assert.All(
            ranked.Where(one => !double.IsNaN(one.Change)),
            one => Assert.Equal(Change(one, one.Step), one.Change, tolerance: 1e-6 * Math.Abs(one.Change)));

        Sensitivity[] smooth = [.. ranked.Where(one => !one.HasJumps && one.Derivative != 0)];
        Assert.True(smooth.Length > 60, $"{smooth.Length}");
        Assert.All(smooth, one => Assert.True(
            Math.Abs((Change(one, one.Step * 1e-5) / (one.Step * 1e-5 * one.Derivative)) - 1) < 1e-4,
            $"{one.Parameter}: {Change(one, one.Step * 1e-5) / (one.Step * 1e-5)}, not {one.Derivative}"));
    }

    [Fact]
    public void Every_number_in_an_explanation_is_that_of_the_whole_calculation()
    {
        var reformed = Policy.Default.Adjust(new PolicyChanges().StandardDeduction(9000, 2026).ChildCredit(3000, 2026));
        var (before, after) = (new Calculator(Policy.Default, Sample, 2027), new Calculator(reformed, Sample, 2027));
        var (baseline, results) = (before.Calculate(TaxData.Variables.Columns), after.Calculate(TaxData.Variables.Columns));
        var nodes = 0;
        for (var unit = 0; unit < Sample.Count; unit += 200)
        {
            var one = Sample.Sample([unit]);
            Check(
                new Calculator(reformed, one, 2027).Explain(0, AfterTaxIncome, new Calculator(Policy.Default, one, 2027)), unit);
        }

        Assert.True(nodes > 300, $"{nodes}");

        void Check(Explanation node, int unit)
        {
            nodes++;
            Assert.Equal(new(baseline.Read(node.Column)[unit], results.Read(node.Column)[unit]), node.Amount);
            Assert.All(
                node.Parameters, used => Assert.Equal(new(before.Law[used.Element], after.Law[used.Element]), used.Amount));
            Assert.All(node.Sources, source => Check(source, unit));
        }
    }

    [Theory]
    [InlineData("""{"II_rt3": {"2026": 0.21}}""", "II_rt2", null)]
    [InlineData("""{"II_rt3": {"2026": 0.23}, "STD-indexed": {"2026": false}}""", "STD", null)]
    [InlineData("""{"II_rt3": {"2026": 0.23}, "STD": [{"year": 2026, "MARS": "single", "value": 16000}]}""", "STD", "mjoint")]
    [InlineData("""{"policy": {"_II_rt3": {"2026": [0.215]}}}""", "II_brk2", null)]
    [InlineData("""{"II_rt3": {"2026": 0.2199}}""", "SS_Earnings_thd", null)]
    public void A_solved_reform_scored_again_hits_its_target(string json, string parameter, string? choice)
    {
        var years = new ScoreOptions { FirstYear = 2026, LastYear = 2028 };
        var solved = ReformSolver.Solve(
            Policy.Default, Reform.Parse(json), Sample, new(parameter) { Target = 1e7, Choice = choice, Scoring = years });
        var again = Scoring.Score(Policy.Default, Policy.Default.Adjust(Reform.Parse(solved.Reform.ToJson()[0])), Sample, years);

        Assert.Equal(GoalStatus.Reached, solved.Search.Status);
        Assert.Equal(1e7, again.TotalChange.CombinedTax, tolerance: 1e-8 * again.Years.Sum(year => year.Baseline.CombinedTax));
    }

    [Fact]
    public void The_whole_survey_is_solved_from_the_answer_for_a_sample()
    {
        var years = new ScoreOptions { FirstYear = 2026, LastYear = 2026 };
        var solved = ReformSolver.Solve(
            Policy.Default, Reform.None, TaxData.Cps, new("SS_Earnings_thd") { Target = 5e10, Scoring = years });

        Assert.Equal(
            5e10,
            Scoring.Score(Policy.Default, Policy.Default.Adjust(solved.Reform), TaxData.Cps, years).TotalChange.CombinedTax,
            tolerance: 500_000);
        Assert.InRange(solved.Search.Trials.Count, 1, 8);
    }

    [Fact]
    public void Solving_keeps_within_bounds_that_name_other_parameters()
    {
        var options = new SolveOptions("II_brk2")
        {
            Target = 1e13,
            Choice = "single",
            Scoring = new() { FirstYear = 2026, LastYear = 2026 },
        };
        var search = ReformSolver.Solve(Policy.Default, Reform.None, Sample, options).Search;

        Assert.Equal(GoalStatus.OutOfReach, search.Status);
        Assert.Equal(
            Policy.Default.ValueOf("II_brk1", 2026)[0].ToDouble(), search.Trials.Min(trial => trial.Value), tolerance: 0.01);
        Assert.Equal(
            Policy.Default.ValueOf("II_brk3", 2026)[0].ToDouble(), search.Trials.Max(trial => trial.Value), tolerance: 0.01);
    }
}
