using System.Globalization;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace OgGen.Macro.Tests;

/// <summary>What must hold of any transition path, and how one fails.</summary>
public sealed class TransitionTests
{
    private static readonly OgModel Ageing = Models.Of(Models.PathCase("ageing"));
    private static readonly TransitionPath Baseline = Ageing.SolveTransition();

    [Fact]
    public void An_economy_that_starts_in_its_steady_state_stays_there()
    {
        var model = Models.Small.With("""
            {"T": 60, "tG1": 3, "tG2": 30, "alpha_T": [0.01], "alpha_I": [0.02], "gamma_g": [0.04], "initial_Kg_ratio": 1,
             "alpha_RM_1": 0.02, "alpha_RM_T": 0.02, "initial_foreign_debt_ratio": 0.4, "zeta_D": [0.4], "tau_bq": [0.1],
             "tax_func_type": "HSV", "etr_params": [[[1.3, 0.04]]], "analytical_mtrs": true, "frac_tax_payroll": [0.4]}
            """);
        var steady = model.SolveSteadyState();
        var output = steady.Aggregates.Output;
        var path = model.Adjust(new OgModelChanges()
            .initial_debt_ratio(model.Values.DebtRatio).initial_Kg_ratio(steady.Aggregates.PublicCapital / output)
            .PurchasesRatio([steady.Government.Purchases / output]).g_RM([model.Economy.GrowthFactor - 1])).SolveTransition();

        var (expected, actual) = (Cases.Json(steady.WriteJson).AsObject(), Cases.Json(json => path.WriteJson(json)).AsObject());
        var tolerance = JsonNode.Parse("""{"abs": 1e-9, "rel": 1e-8}""");
        string[] names = [.. expected.Select(one => one.Key).Where(name => name != "F" && !name.Contains("fdc"))];
        Assert.Equal(74, names.Length);
        Assert.All(names, name => Assert.All(name is "theta" or "factor" ? [actual[name]] : actual[name]!.AsArray().ToArray(),
            value => Cases.Match(expected[name], value, tolerance, name)));
    }

    [Theory]
    [InlineData("""{"tau_payroll": [[0, 0], [0.02, 0.06]], "r_gov_floor": 0.25, "tG1": 0}""")]
    [InlineData("""{"baseline_spending": true, "alpha_bs_FA": [1, 2], "ubi_nom_1864": 900, "tG1": 2, "tG2": 2}""")]
    [InlineData("""{"budget_balance": true, "use_zeta": true, "alpha_RM_1": 0.03, "alpha_I": [0.01]}""")]
    [InlineData("""{"p_wealth": [0, 0.05], "wealth_tax_filer": [[1, 1], [0.2, 0.7]], "ltilde": 1.3, "sigma": 1}""")]
    public void Resources_balance_in_every_period_of_reforms_that_no_case_covers(string adjustment) =>
        Assert.All(Baseline.SolveReform(Ageing.With(adjustment)).Periods.SkipLast(1), period =>
            Assert.Equal(0, period.Aggregates.ResourceErrors[0], 1e-9));

    [Fact]
    public void A_reform_that_changes_nothing_gives_zeros()
    {
        var comparison = new TransitionComparison(Baseline, Baseline.SolveReform(Ageing.With("{}")));
        Assert.All(TransitionPath.AggregateNames, name => Assert.Equal(Baseline[name].ToArray(), comparison.Reform[name]));
        Assert.Equal(0, comparison.BothTaxes.Overall.Window);
        Assert.All(comparison.Generations, generation => Assert.Equal([0, 0], generation.ByGroup.ToArray()));
    }

    [Theory]
    [InlineData(1)]
    [InlineData(1.5)]
    public void A_small_gift_to_the_oldest_is_worth_its_share_of_what_they_spend(double sigma)
    {
        // With the first period's interest rate the world's, a gift from abroad moves none of the prices that they face.
        var model = Ageing.Adjust(new OgModelChanges().RiskAversion(sigma).CapitalOpenness([1]).DebtRateDiscount([0]));
        var baseline = model.SolveTransition();
        var reform = baseline.SolveReform(model.With("""{"alpha_RM_1": 1e-5}"""));
        var generations = new TransitionComparison(baseline, reform).Generations;
        var (before, after) = (baseline.Periods[0].Households, reform.Periods[0].Households);
        var gift = after.Remittances[19, 0] + after.Transfers[19, 0] - before.Transfers[19, 0];
        var spending = baseline.Periods[0].Prices.Consumption * before.Consumption[19, 0]
            + model.Economy.Rules.Growth * before.Savings[19, 0];

        Assert.Equal((99, 2025 - 20 - 19 * 4), (generations.Length, generations[0].BirthYear));
        Assert.Equal(1, generations[0].ByGroup[0] / (100 * gift / spending), 0.01);
    }

    [Theory]
    [InlineData("""{"pension_system": "Defined Benefits"}""", "pension_system 'Defined Benefits'")]
    [InlineData("""{"fdc_tau": 0.02}""", "fdc_tau")]
    [InlineData("""{"initial_wealth_ratio": 3}""", "initial_wealth_ratio")]
    [InlineData("""{"initial_hhwealth_dist": [[1]]}""", "initial_hhwealth_dist")]
    [InlineData("""{"T": 90}""", "T must be its baseline's, 80, not 90")]
    [InlineData("""{"start_year": 2030}""", "start_year must be its baseline's")]
    [InlineData("""{"gamma_g": [0.05], "initial_Kg_ratio": 0.1, "alpha_I": [0.03]}""", "starts with no public capital")]
    [InlineData("""{"Z": [[1], [1], [0], [1]]}""", "In period 2 (2033): Z must be positive")]
    [InlineData("""{"alpha_G": [0.3], "tG1": 12}""", "debt explodes before the closure rule starts. In period")]
    [InlineData("""{"g_n_preTP": 0.02}""", "the first omega does not follow from omega_S_preTP")]
    [InlineData("""{"g_n": [0.0067446900739, 0.05]}""", "omega in period 2 does not follow")]
    [InlineData("""{"debt_ratio_ss": 0.5, "rho_G": 0.01, "tG2": 80}""", "T is too short, or tG2 too late")]
    public void A_reform_without_a_path_is_refused_by_name(string adjustment, string cause) =>
        Assert.Contains(cause, Assert.ThrowsAny<InputException>(() => Baseline.SolveReform(Ageing.With(adjustment))).Message);

    [Theory]
    [InlineData("""{"T": 30}""", "tG2 at most T")]
    [InlineData("""{"initial_debt_ratio": 2, "initial_foreign_debt_ratio": 0}""", "too large from the start")]
    public void A_baseline_without_a_path_is_refused_by_name(string adjustment, string cause) =>
        Assert.Contains(cause, Assert.ThrowsAny<InputException>(() => Ageing.With(adjustment).SolveTransition()).Message);

    [Fact]
    public void Where_debt_defeats_the_search_the_latest_start_of_the_rule_that_has_a_path_is_named()
    {
        var model = Ageing.With("""{"alpha_G": 0.2, "zeta_K": 0, "tG1": 40}""");
        var advice = Assert.Throws<NoTransitionException>(() => model.SolveTransition()).Message;
        var latest = int.Parse(Regex.Match(advice, @"tG1 from 40 to (\d+) ").Groups[1].Value, CultureInfo.InvariantCulture);

        Assert.InRange(model.Adjust(new OgModelChanges().tG1(latest)).SolveTransition().Residuals[^1].Size, 0, 1e-8);
        Assert.Throws<NoTransitionException>(() => model.Adjust(new OgModelChanges().tG1(latest + 1)).SolveTransition());
    }

    [Fact]
    public void A_path_too_large_for_memory_is_refused_at_once()
    {
        var model = OgModel.OgCore.Adjust(new OgModelChanges().TransitionPeriods(1000).GroupShares(Arrays.Vector(50, _ => 0.02)));
        Assert.Contains("Shorten T", Assert.Throws<InputException>(() => model.SolveTransition()).Message);
    }

    [Fact]
    public void What_is_surprising_is_warned_of()
    {
        Assert.Contains("wipes out", Baseline.SolveReform(Ageing.With("""{"budget_balance": true}""")).Warnings[0]);
        Assert.Contains(
            "first turn negative in period 5 (2045)",
            Assert.Single(Baseline.SolveReform(Ageing.With("""{"alpha_T": [0.05, 0.05, 0.05, 0.05, 0.05, 0.2]}""")).Warnings));
        Assert.Contains("no omega", Ageing.With("""{"S": 16}""").SolveTransition().Warnings[0]);
    }

    [Fact]
    public void A_solve_can_be_cancelled_between_steps()
    {
        using var source = new CancellationTokenSource();
        var steps = new Reports<SolverStep> { Told = source.Cancel };
        Assert.ThrowsAny<OperationCanceledException>(() => Ageing.SolveTransition(steps, source.Token));
        Assert.Single(steps);
    }
}
