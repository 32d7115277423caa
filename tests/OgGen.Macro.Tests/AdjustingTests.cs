using System.Text.Json;
using System.Text.Json.Nodes;

namespace OgGen.Macro.Tests;

/// <summary>Adjustments of other sizes, and those written for earlier releases of OG-Core.</summary>
public sealed class AdjustingTests
{
    private static readonly JsonNode Rounding = JsonNode.Parse("""{"abs": 1e-12, "rel": 1e-9}""")!;

    [Theory]
    [InlineData("""{"cit_rate": 0.28}""", """{"cit_rate": [[0.28]]}""", "the same throughout")]
    [InlineData("""{"cit_rate": [{"value": 0.28}]}""", """{"cit_rate": [[0.28]]}""", "the same throughout")]
    [InlineData("""{"$schema": "og.json", "tau_c": 0.1}""", """{"tau_c": [[0.1]]}""", "Widened tau_c")]
    [InlineData("""{"retirement_age": 67}""", """{"retirement_age": [67]}""", "Widened retirement_age")]
    [InlineData("""{"tau_payroll": [0.1, 0.2]}""", """{"tau_payroll": [[0.1], [0.2]]}""", "a path over time")]
    [InlineData("""{"etr_params": [[0.2], [0.3]]}""", """{"etr_params": [[[0.2], [0.3]]]}""", "etr_params")]
    [InlineData("""{"rho": [0.1, 1]}""", """{"rho": [[[0.1, 0.1, 0.1], [1, 1, 1]]]}""", "the same in every group")]
    [InlineData("""{"AIME_num_years": 30}""", """{"avg_earn_num_years": 30}""", "its name now")]
    [InlineData("""{"surv_rate": [0.9], "initial_guess_w_SS": 1}""", "{}", "Left out surv_rate")]
    [InlineData("""{"I": 2, "alpha_c": [0.5, 0.5]}""", """{"I": 2, "alpha_c": [0.5, 0.5], "c_min": [0, 0]}""", "c_min")]
    [InlineData(
        """{"omega_SS": [1], "lambdas": [1], "retirement_age": [46]}""",
        """{"omega_SS": [[1]], "lambdas": [1], "retirement_age": [46], "avg_earn_num_years": 25}""", "write 66")]
    public void An_older_spelling_is_read_as_todays_with_a_note(string older, string today, string note)
    {
        var (read, expected) = (Models.Small.With(older), Models.Small.With(today));
        Assert.Equal(expected.Parameters.Dump(), read.Parameters.Dump());
        Assert.Contains(note, string.Join(' ', read.Notes));
        Assert.Empty(expected.Notes);
    }

    [Theory]
    [InlineData("""{"tau_payroll": [0.1, 0.2, 0.3]}""", "one for each period or one for each group")]
    [InlineData("""{"M": 2, "Z": [1, 2]}""", "one for each industry")]
    [InlineData("{\n\"cit_rate\": 1.5}", "2:1: cit_rate")]
    [InlineData("{\"cit_rate\": 0.2,\n\"sigma\": 9}", "2:1: sigma")]
    [InlineData("{\"cit_rate\": 0.2,\n\"sigmar\": 1}", "2:1")]
    [InlineData("{\n\"AIME_num_years\": 0}", "2:1: avg_earn_num_years")]
    [InlineData("""{"omega_SS": 0.5}""", "omega_SS")]
    [InlineData("""{"lambdas": []}""", "lambdas is empty")]
    [InlineData("""{"lambdas": [{"value": []}]}""", "lambdas is empty")]
    public void What_is_ambiguous_or_wrong_is_refused_at_its_place(string adjustment, string cause) =>
        Assert.Contains(cause, Assert.ThrowsAny<InputException>(() => Models.Small.With(adjustment)).Message);

    [Fact]
    public void A_calibration_without_the_axis_for_groups_has_the_same_path()
    {
        // The case has one group, so its columns are the older arrays. Two groups that are alike make the same economy.
        var today = Models.PathCase("open")["adjustment"]!;
        JsonNode? ByAge(JsonNode? table) =>
            JsonSerializer.SerializeToNode(table.Deserialize<double[][]>()!.Select(row => row[0]));
        var older = new JsonObject
        {
            ["lambdas"] = new JsonArray(0.7, 0.3),
            ["g_n"] = JsonSerializer.SerializeToNode<double[]>([today.Number("g_n_preTP"), .. today.Numbers("g_n")]),
        };
        foreach (var name in (string[])["omega", "rho", "imm_rates"])
        {
            older[name] = new JsonArray([.. today[name]!.AsArray().Select(ByAge)]);
        }

        foreach (var name in (string[])["omega_SS", "omega_S_preTP", "rho_preTP", "imm_rates_preTP"])
        {
            older[name] = ByAge(today[name]);
        }

        var model = OgModel.OgCore.With(today.ToJsonString());
        var translated = model.With(older.ToJsonString());
        Assert.Contains(translated.Notes, note => note.Contains("Moved g_n"));
        Assert.Equal(model.SolveTransition()["Y"].ToArray(), translated.SolveTransition()["Y"], (a, b) =>
            Math.Abs(a - b) < 1e-10);
    }

    [Theory]
    [InlineData("""{"S": 40}""", "e eta eta_RM rho omega_SS g_n_ss imm_rates debt_ratio_ss initial_debt_ratio")]
    [InlineData("""{"lambdas": [0.5, 0.4, 0.1]}""", "e eta eta_RM beta_annual chi_b rho omega_SS imm_rates")]
    [InlineData(
        """{"S": 27, "lambdas": [1], "chi_b": [9], "constant_demographics": true, "debt_ratio_ss": 0.2}""",
        "e eta eta_RM beta_annual rho initial_debt_ratio")]
    [InlineData("""{"S": 80, "lambdas": [0.25, 0.25, 0.2, 0.1, 0.1, 0.09, 0.005, 0.004, 0.0009, 0.0001]}""", "")]
    public void Arrays_are_derived_for_other_sizes_and_resources_still_balance(string adjustment, string derived)
    {
        var model = OgModel.OgUsa.With(adjustment);
        Assert.Equal(derived, string.Join(' ', model.DerivedParameters));
        Assert.Equal(0, model.SolveSteadyState().Aggregates.ResourceErrors[0], 1e-9);
    }

    [Fact]
    public void Splitting_a_group_in_two_changes_no_aggregate()
    {
        var shares = Models.Small.Values.GroupShares;
        double[] split = [shares[0] / 4, shares[0] * 3 / 4, .. shares[1..]];
        var model = Models.Small.Adjust(new OgModelChanges().GroupShares([.. split]));
        var (whole, parts) =
            (Cases.Json(Models.Small.SolveSteadyState().WriteJson), Cases.Json(model.SolveSteadyState().WriteJson));
        Assert.All(TransitionPath.AggregateNames, name => Cases.Match(whole[name], parts[name], Rounding, name));
    }

    [Fact]
    public void What_is_derived_does_not_depend_on_the_order_of_adjustments()
    {
        string[] steps = ["""{"S": 40}""", """{"lambdas": [0.6, 0.4]}""", """{"S": 20}""", """{"chi_b": [9]}"""];
        var atOnce = OgModel.OgUsa.With("""{"S": 20, "lambdas": [0.6, 0.4], "chi_b": [9]}""");
        Assert.Equal(
            atOnce.SolveSteadyState().Aggregates.Output,
            steps.Aggregate(OgModel.OgUsa, Models.With).SolveSteadyState().Aggregates.Output);
    }
}
