using System.Text.Json.Nodes;

namespace OgGen.Macro.Tests;

/// <summary>Draws adjustments of the small model: all within the bounds, and many far from any real economy.</summary>
internal sealed class RandomEconomy(int seed)
{
    private readonly Random random = new(seed);
    private readonly JsonObject values = [];

    public string Draw()
    {
        Tastes();
        Firms();
        Government();
        Taxes();
        Pensions();
        return values.ToJsonString();
    }

    private static JsonNode Nest(JsonNode value, int levels) => levels == 0 ? value : Nest(new JsonArray(value), levels - 1);

    private double Between(double low, double high) => Math.Round(double.Lerp(low, high, random.NextDouble()), 4);

    private JsonArray Row(int length, double low, double high) =>
        [.. Enumerable.Range(0, length).Select(_ => (JsonNode)Between(low, high))];

    private bool Sometimes(double chance = 0.3) => random.NextDouble() < chance;

    private void Set(string name, double low, double high, double chance = 0.7)
    {
        if (Sometimes(chance))
        {
            values[name] = Nest(Between(low, high), OgModel.Schema[name].Dimensions);
        }
    }

    private void Tastes()
    {
        values["beta_annual"] = Row(3, 0.9, 0.9999);
        values["chi_b"] = Row(3, 0.1, Sometimes() ? 500 : 50);
        values["use_zeta"] = Sometimes();
        Set("sigma", 1, 2);
        Set("frisch", 0.2, 0.62);
        Set("ltilde", 0.85, 3, chance: 0.2);
        Set("chi_n", 0.5, 200, chance: 0.3);
        Set("mean_income_data", 5_000, 200_000, chance: 0.3);
        Set("alpha_RM_T", -0.02, 0.2, chance: 0.2);
    }

    private void Firms()
    {
        var (industries, publicCapital) = (Sometimes() ? 3 : 1, Sometimes());
        (values["M"], values["gamma"], values["Z"]) = (industries, Row(industries, 0.15, 0.6), Nest(Row(industries, 0.4, 3), 1));
        values["epsilon"] = Sometimes(0.6) ? Row(industries, 0.4, 1.8) : Row(industries, 1, 1);
        values["gamma_g"] = Row(industries, 0, publicCapital ? 0.15 : 0);
        (values["initial_Kg_ratio"], values["alpha_I"]) = (0.2, Row(1, publicCapital ? 0.005 : 0, 0.08));
        values["io_matrix"] = Nest(industries == 1 ? new JsonArray(1) : new JsonArray(0.25, 0.25, 0.5), 1);
        Set("c_min", 0, 0.03, chance: 0.15);
        Set("delta_annual", 0, 0.15);
        Set("g_y_annual", -0.005, 0.06);
        Set("zeta_K", 0, 1);
        Set("world_int_rate_annual", 0.01, 0.08);
    }

    private void Government()
    {
        values["budget_balance"] = Sometimes(0.2);
        Set("debt_ratio_ss", 0, 0.8);
        Set("zeta_D", 0, 1);
        Set("alpha_T", 0, 0.3);
        Set("alpha_G", 0, 0.2);
        Set("r_gov_scale", 0, 1.5);
        Set("ubi_nom_1864", 0, 20_000, chance: 0.2);
    }

    private void Taxes()
    {
        var (form, coefficients) = random.Next(5) switch
        {
            0 => ("linear", Row(1, 0, 0.5)),
            1 => ("HSV", [Between(1.1, 2.2), Between(0.03, 0.1)]),
            2 => ("GS", [Between(0.2, 0.5), Between(0.5, 1), Between(0.0001, 0.003)]),
            _ => (null, (JsonArray?)null),
        };
        if (coefficients is not null)
        {
            (values["tax_func_type"], values["etr_params"], values["analytical_mtrs"]) = (form, Nest(coefficients, 2), true);
        }
        else if (Sometimes(0.5))
        {
            values["tax_func_type"] = "DEP";
            foreach (var name in (string[])["etr_params", "mtrx_params", "mtry_params"])
            {
                values[name] = JsonNode.Parse($"[[{OgModel.OgCore.ValueOf(name)[0][20].ToJson()}]]");
            }
        }

        Set("tau_payroll", 0, 0.3, chance: 0.4);
        Set("cit_rate", 0, 0.6);
        Set("tau_c", 0, 0.4, chance: 0.4);
        Set("tau_bq", 0, 0.7, chance: 0.4);
        Set("p_wealth", 0, 0.15, chance: 0.3);
        Set("inv_tax_credit", 0, 0.3, chance: 0.2);
    }

    private void Pensions()
    {
        string[] systems = ["US-Style Social Security", "Defined Benefits", "Notional Defined Contribution"];
        values["pension_system"] = systems[Sometimes(0.6) ? 0 : random.Next(1, 3)];
        Set("alpha_db", 0, 0.08);
        Set("tau_p", 0, 0.25);
        Set("replacement_rate_adjust", 0, 2.5, chance: 0.3);
        Set("fdc_tau", 0, 0.12, chance: 0.15);
    }
}
