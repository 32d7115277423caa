using System.IO.Compression;
using System.Text.Json;

namespace OgGen.Macro;

/// <summary>
/// A shipped calibration's paths over time. They are kept apart from its long-run values, so that only a transition pays for
/// reading them. The population's are stored by age, since all groups share them.
/// </summary>
internal static class ShippedPaths
{
    /// <summary>How closely a model's long-run population must agree with the calibration's to be taken for it.</summary>
    private const double SamePopulation = 1e-9;

    /// <summary>Gives the values the whole path of each parameter that has not been set.</summary>
    /// <returns>Whether the population was among them, as it is unless the model has another in the long run.</returns>
    public static bool Restore(History history, ref OgValues values)
    {
        using var stream =
            new GZipStream(Resources.Open($"{history.Calibration}-paths.json.gz"), CompressionMode.Decompress);
        using var document = JsonDocument.Parse(stream);
        var paths = document.RootElement;
        T Path<T>(string name, T given, Func<JsonElement, T> read) =>
            !history.Adjusted.ContainsKey(name) && paths.TryGetProperty(name, out var path) ? read(path) : given;

        values.PurchasesRatio = Path("alpha_G", values.PurchasesRatio, Numbers);
        values.TransfersRatio = Path("alpha_T", values.TransfersRatio, Numbers);
        values.DebtRateDiscount = Path("r_gov_shift", values.DebtRateDiscount, Numbers);
        values.CorporateReceiptsFactor = Path("adjustment_factor_for_cit_receipts", values.CorporateReceiptsFactor, Numbers);
        values.PayrollShareOfRevenue = Path("frac_tax_payroll", values.PayrollShareOfRevenue, Numbers);
        values.AverageRateCoefficients = Path("etr_params", values.AverageRateCoefficients, Tables);
        values.LaborRateCoefficients = Path("mtrx_params", values.LaborRateCoefficients, Tables);
        values.CapitalRateCoefficients = Path("mtry_params", values.CapitalRateCoefficients, Tables);

        var shares = values.GroupShares;
        ImmutableArray<ImmutableArray<double>> Divided(JsonElement byAge) => ByGroup.Divided(Numbers(byAge), shares);
        ImmutableArray<ImmutableArray<double>> Repeated(JsonElement byAge) => ByGroup.Repeated(Numbers(byAge), shares.Length);
        double[] last = [.. Divided(paths.GetProperty("omega").EnumerateArray().Last()).SelectMany(row => row)];
        double[] longRun = [.. values.PopulationShares.SelectMany(row => row)];
        if (last.Length != longRun.Length || Arrays.LargestDifference(last, longRun) > SamePopulation)
        {
            return false;
        }

        values.g_n = Path("g_n", values.g_n, Numbers);
        values.omega = Path("omega", values.omega, path => List(path, Divided));
        values.Mortality = Path("rho", values.Mortality, path => List(path, Repeated));
        values.Immigration = Path("imm_rates", values.Immigration, path => List(path, Repeated));
        values.omega_S_preTP = Path("omega_S_preTP", values.omega_S_preTP, byAge => Divided(byAge));
        values.rho_preTP = Path("rho_preTP", values.rho_preTP, byAge => Repeated(byAge));
        values.imm_rates_preTP = Path("imm_rates_preTP", values.imm_rates_preTP, byAge => Repeated(byAge));
        return true;
    }

    private static ImmutableArray<T> List<T>(JsonElement list, Func<JsonElement, T> read) =>
        [.. list.EnumerateArray().Select(read)];

    private static ImmutableArray<double> Numbers(JsonElement list) => List(list, number => number.GetDouble());

    private static ImmutableArray<ImmutableArray<ImmutableArray<double>>> Tables(JsonElement path) =>
        List(path, table => List(table, Numbers));
}
