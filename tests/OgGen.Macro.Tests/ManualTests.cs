namespace OgGen.Macro.Tests;

/// <summary>The examples of the macro model's pages.</summary>
public sealed class ManualTests
{
    [Fact]
    public void A_higher_corporate_tax_lowers_output()
    {
        var baseline = OgModel.OgUsa.SolveSteadyState();
        var reform = baseline.SolveReform(baseline.Model.Adjust(Adjustment.Parse("""{"cit_rate": [[0.28]]}""")));
        var changeInGdp = reform.Aggregates.Output / baseline.Aggregates.Output - 1;

        Assert.InRange(changeInGdp, -0.02, -0.0001);
    }

    [Fact]
    public void A_higher_corporate_tax_lowers_output_and_debt_in_ten_years()
    {
        var baseline = OgModel.OgUsa.SolveTransition();
        var reform = baseline.SolveReform(baseline.Model.Adjust(Adjustment.Parse("""{"cit_rate": 0.28}""")));
        var debtIn2035 = reform.Periods[9].Government.Debt / reform.Periods[9].Aggregates.Output;
        var changeInGdp = new TransitionComparison(baseline, reform).PercentChange("Y").Window;

        Assert.InRange(changeInGdp, -0.5, -0.3);
        Assert.InRange(debtIn2035 - baseline["D"][9] / baseline["Y"][9], -0.04, -0.01);

        // OG-Core's GDP in 2026 and 2035, which depends on the shipped paths.
        Assert.Equal(0.4293056418, baseline["Y"][0], 1e-7);
        Assert.Equal(0.4123442407, baseline["Y"][9], 1e-7);
    }

    [Fact]
    public async Task A_model_is_calibrated_from_a_folder()
    {
        using var scratch = new ScratchFolder();
        var folder = InventedCountry.Write(scratch, Country.UnitedKingdom.Number);

        var statistics = await new DemographicFolder(folder).ReadVitalStatisticsAsync();
        var shares = OgModel.OgCore.Values.GroupShares;
        var model = OgModel.OgCore.Adjust(new PopulationProjection(statistics).ToAdjustment(shares));
        model = model.Adjust(EarningsProfiles.Interpolate(model.AgeShares, shares).ToAdjustment(model));

        var targets = MomentTargets.FromSample(ConsumerFinances.Load([2016, 2019]), shares, new() { Draws = 200 });
        var estimate = await new DiscountEstimator(model, targets, new() { Bounds = new(0.94, 0.98) }).EstimateAsync();

        Assert.True(estimate.Converged);
        Assert.InRange(
            estimate.Objective, 0, 0.99 * targets.Objective(model.SolveSteadyState().MeasureWealth(), Weighting.Diagonal));
    }
}
