using OgGen.Analysis;
using OgGen.Macro;
using OgGen.Tax;

namespace OgGen.Charts.Tests;

/// <summary>The two models together, on a sample of the CPS and a small economy. These are the manual's examples too.</summary>
public sealed class DynamicTests
{
    private readonly Study study = new(UnitedStates.Model, UnitedStates.DataOf(TaxData.Cps.Sample(0.02, seed: 1)));
    private readonly Adjustment reform = Adjustment.Parse("""{"II_rt2": {"2026": 0.13}, "II_rt3": {"2026": 0.23}}""");
    private readonly OgModel model = OgModel.OgUsa.Adjust(Adjustment.Parse("""{"S": 40, "T": 160, "tG2": 128}"""));

    [Fact]
    public void Fitted_functions_carry_a_reform_into_the_economy()
    {
        MicroTable Table(Legislation law) =>
            MicroTable.From(Enumerable.Range(2026, 2).Select(year => MicroTables.Of(study.Calculate(year, law))));

        var baseline = TaxFit.Of(OgModel.OgUsa, Table(study.Baseline), new() { Form = "DEP" });
        var reformed = baseline.FitReform(Table(study.Apply(reform)));
        var economy = OgModel.OgUsa.Adjust(reformed.ToAdjustment());

        var before = OgModel.OgUsa.Adjust(baseline.ToAdjustment()).SolveSteadyState();
        var after = before.SolveReform(economy);
        Assert.InRange(after.Government.IncomeAndPayrollTax / before.Government.IncomeAndPayrollTax, 1.005, 1.04);

        var chart = TaxFunctionCharts.Of(baseline.Cells[0]);
        Assert.Equal(chart.Series[1].Y.Average(), chart.Series[2].Y.Average(), 0.02);
    }

    [Fact]
    public void A_rise_in_rates_shrinks_labor_and_loses_part_of_its_revenue()
    {
        var score = UsDynamics.Score(study, study.Apply(reform), options: new() { Model = model });
        var feedback = score.Years.Sum(year => year.Feedback);
        var changeInGdp = score.PercentChange("Y");
        var page = new DynamicReport(score).ToHtml();

        var conventional = study.Score(study.Apply(reform));
        Assert.Equal(conventional.Years.Select(year => year.Change.Revenue), score.Years.Select(year => year.Conventional));
        Assert.InRange(feedback / conventional.TotalChange.Revenue, -0.6, -0.01);
        Assert.All(changeInGdp, change => Assert.InRange(change, -1, 0));
        Assert.InRange(score.FittedMiss, 0, 0.25);
        Assert.True(score.Paths.Generations[39].Mean < 0);
        Assert.Contains("Tax functions: HSV, with all ages pooled, fitted for each year of 2026-2036.", page);
    }

    [Fact]
    public void A_reform_that_the_functions_cannot_follow_gets_a_warning()
    {
        // The functions find only a part of the tax on the rich, and more than all of the credit's cost.
        var mixed = study.Apply(Adjustment.Parse("""{"II_rt7": {"2026": 0.6}, "CTC_c": {"2026": 3500}}"""));
        var score = UsDynamics.Score(study, mixed, new(2026), new() { Model = model, Fit = new() { LastYear = 2026 } });

        Assert.True(score.Years[0] is { Conventional: > 0, Fitted: < 0 }, $"{score.Years[0]}");
        Assert.Matches(@"miss the conventional score by \d+% and have the wrong sign", score.Warnings[0]);
    }

    [Fact]
    public void Progress_only_advances_and_the_work_can_be_cancelled()
    {
        using var stop = new CancellationTokenSource();
        List<DynamicStep> steps = [];
        var options = new DynamicOptions { Model = model, Progress = new Watcher(steps, stop), CancellationToken = stop.Token };

        Assert.ThrowsAny<OperationCanceledException>(() => UsDynamics.Score(study, study.Baseline, null, options));
        double[] starts = [.. steps.GroupBy(step => step.Stage).Select(stage => stage.First().Fraction)];
        Assert.Equal([0, 0, 0.2, 0.3, 0.5, 0.6], starts);
    }

    private sealed class Watcher(List<DynamicStep> steps, CancellationTokenSource stop) : IProgress<DynamicStep>
    {
        public void Report(DynamicStep value)
        {
            lock (steps)
            {
                steps.Add(value);
            }

            if (value.Stage.StartsWith("Solving", StringComparison.Ordinal))
            {
                stop.Cancel();
            }
        }
    }
}
