using System.Text.Json;

namespace OgGen.Macro;

/// <summary>
/// Derives the arrays that were made for another S or J than a model now has. An array that never fitted is left to be refused.
/// </summary>
internal sealed class Resizing
{
    private static readonly string[] RowsByGroup =
    [
        "beta_annual", "chi_b", "tau_payroll", "labor_income_tax_noncompliance_rate", "capital_income_tax_noncompliance_rate",
        "income_tax_filer", "wealth_tax_filer", "replacement_rate_adjust", "alpha_db",
    ];

    private readonly OgModel model;
    private readonly History history;
    private readonly Sizes sizes;
    private readonly OrderedDictionary<string, Action<Utf8JsonWriter>> derived = [];

    public Resizing(OgModel model, History history)
    {
        (this.model, this.history, sizes) = (model, history, Sizes.Of(model));
        DeriveTables("e", (by, table) => by.Mean(table));
        foreach (var name in model.Values.PoolsBequests ? ["eta", "eta_RM", "zeta"] : (string[])["eta", "eta_RM"])
        {
            DeriveTables(name, (by, table) => by.Sum(table));
        }

        Array.ForEach(RowsByGroup, DeriveRows);
        var (disutility, ages) = (model.Values.LaborDisutility, history.SizesOf("chi_n").Ages);
        if (disutility.Length == ages && ages != sizes.Ages && ages != LaborDisutility.CalibratedAges)
        {
            derived["chi_n"] = json => json.Write("chi_n", From("chi_n").MeanByAge(Vector<double>.Build.Dense([.. disutility])));
        }

        DerivePopulation();
        DeriveStock("debt_ratio_ss");
        DeriveStock("initial_debt_ratio");
        DeriveStock("initial_Kg_ratio");
    }

    public IEnumerable<string> Names => derived.Keys;

    public Adjustment ToAdjustment() => Adjustments.Create(json =>
    {
        foreach (var write in derived.Values)
        {
            write(json);
        }
    });

    private static bool Fits(ParameterValue table, Sizes sizes) =>
        table.IsList && table.Count == sizes.Ages && table.Items().All(row => row.Count == sizes.Groups);

    private static Matrix<double> ToMatrix(IEnumerable<ParameterValue> rows) =>
        Matrix<double>.Build.DenseOfRowArrays(rows.Select(row => row.Numbers().ToArray()));

    private Resampling From(string name)
    {
        Check.Positive(sizes.GroupShares, "lambdas");
        return new(history.SizesOf(name), sizes);
    }

    /// <summary>A parameter's S × J tables, one a period. A path whose periods had another length keeps only its end.</summary>
    private ParameterValue[] Tables(string name)
    {
        ParameterValue[] tables = OgModel.Schema[name].Dimensions == 3 ? [.. model.ValueOf(name).Items()] : [model.ValueOf(name)];
        return history.SizesOf(name).Ages == sizes.Ages ? tables : [.. tables.TakeLast(1)];
    }

    /// <returns>The tables as they now are, or null if they have no shape that is known.</returns>
    private Matrix<double>[]? DeriveTables(string name, Func<Resampling, Matrix<double>, Matrix<double>> resample)
    {
        var tables = Tables(name);
        if (tables.Length == 0 || Fits(tables[^1], sizes) || !tables.All(table => Fits(table, history.SizesOf(name))))
        {
            return tables.Length > 0 && Fits(tables[^1], sizes) ? [ToMatrix(tables[^1].Items())] : null;
        }

        var by = From(name);
        Matrix<double>[] resampled = [.. tables.Select(table => resample(by, ToMatrix(table.Items())))];
        derived[name] = OgModel.Schema[name].Dimensions == 3
            ? json => json.Write(name, resampled)
            : json => json.Write(name, resampled[0]);
        return resampled;
    }

    private void DeriveRows(string name)
    {
        var (isPath, groups) = (OgModel.Schema[name].Dimensions == 2, history.SizesOf(name).Groups);
        ParameterValue[] rows = isPath ? [.. model.ValueOf(name).Items()] : [model.ValueOf(name)];
        if (groups != sizes.Groups && rows.All(row => row.Count == groups)
            && rows.Any(row => row.Numbers().Distinct().Count() > 1))
        {
            // A mean of equal values may round to above them, and so to beyond a bound.
            var (table, largest) = (From(name).MeanByGroup(ToMatrix(rows)), rows.Max(row => row.Numbers().Max()));
            table = table.PointwiseMinimum(largest);
            derived[name] = isPath ? json => json.Write(name, table) : json => json.Write(name, table.Row(0));
        }
    }

    /// <summary>A stock is a ratio to one period's GDP. Whoever gives a population of another S is taken to know that.</summary>
    private void DeriveStock(string name)
    {
        var (ages, ratio) = (history.SizesOf(name).Ages, model.ValueOf(name).ToDouble());
        var population = model.Values.ConstantDemographics ? "rho" : "omega_SS";
        if (derived.ContainsKey(population) && history.SizesOf(population).Ages == ages && ages != sizes.Ages && ratio > 0)
        {
            derived[name] = json => json.Write(name, ratio * sizes.Ages / ages);
        }
    }

    private void DerivePopulation()
    {
        var mortality = DeriveTables("rho", (by, table) => by.Compound(table));
        if (model.Values.ConstantDemographics)
        {
            return;
        }

        var shares = DeriveTables("omega_SS", (by, table) => by.Sum(table));
        var (growth, periods) = (model.Values.PopulationGrowth, history.SizesOf("g_n_ss").Ages);
        if (derived.ContainsKey("omega_SS") && periods != sizes.Ages)
        {
            growth = Math.Pow(1 + growth, (double)periods / sizes.Ages) - 1;
            derived["g_n_ss"] = json => json.Write("g_n_ss", growth);
        }

        // In the long run, immigration is whatever keeps that population as it is.
        var immigration = DeriveTables("imm_rates", (by, table) => by.Mean(table));
        if (derived.ContainsKey("imm_rates") && (mortality, shares) is ([.., var deaths], [var people]))
        {
            immigration![^1].MapIndexedInplace(
                (s, j, rate) => s == 0 ? rate : 1 + growth - (1 - deaths[s - 1, j]) * people[s - 1, j] / people[s, j],
                Zeros.Include);
        }

        if (history.SizesOf("omega").Ages == sizes.Ages)
        {
            DeriveTables("omega", (by, table) => by.Sum(table));
            DeriveTables("omega_S_preTP", (by, table) => by.Sum(table));
            DeriveTables("rho_preTP", (by, table) => by.Compound(table));
            DeriveTables("imm_rates_preTP", (by, table) => by.Mean(table));
        }
    }
}
