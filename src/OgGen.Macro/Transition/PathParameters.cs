namespace OgGen.Macro;

/// <summary>A model's parameters, with every path that a transition reads. What a transition cannot have is refused.</summary>
internal sealed class PathParameters
{
    /// <summary>The most households, over all periods. Each takes about 400 bytes while the path is solved.</summary>
    private const int MostHouseholds = 4_000_000;

    private readonly OgValues values;

    public PathParameters(OgModel model, TransitionPath? baseline)
    {
        values = model.Resized.Values;
        RequireSameSizes(baseline?.Model ?? model, model);
        Refuse(new(values), baseline);
        var hasShippedPopulation = model.History is { } history && ShippedPaths.Restore(history, ref values);
        if (hasShippedPopulation || values.ConstantDemographics)
        {
            return;
        }

        // A population's path cannot be carried over to periods of another length.
        var run = new LongRun(values);
        if (values.omega is [var table, ..] && table.Length != run.Ages && table.Length == model.History?.SizesOf("omega").Ages)
        {
            values.omega = null;
        }

        bool IsSet(string name) => values.omega is not null && (model.History?.Adjusted.ContainsKey(name) ?? true);
        values.g_n = IsSet("g_n") ? values.g_n : [values.PopulationGrowth];
        values.g_n_preTP = IsSet("g_n_preTP") ? values.g_n_preTP : values.g_n.FirstOrDefault();
        if (values.omega is null)
        {
            Warnings.Add($"There is no omega for this population of {run.Ages} ages, so it is the long run's from the start.");
            (values.omega, values.omega_S_preTP) = ([values.PopulationShares], values.PopulationShares);
            values.Mortality = [(values.rho_preTP = run.Value(values.Mortality, "rho")).Value];
            values.Immigration = [(values.imm_rates_preTP = run.Value(values.Immigration, "imm_rates")).Value];
        }

        var first = At(0);
        values.omega_S_preTP ??= Assume("omega_S_preTP", values.omega.Value, "omega");
        values.rho_preTP ??= Assume("rho_preTP", values.Mortality, "rho");
        values.imm_rates_preTP ??= Assume("imm_rates_preTP", values.Immigration, "imm_rates");

        T Assume<T>(string name, ImmutableArray<T> path, string pathName)
        {
            Warnings.Add($"{name} is not given, so it is the first period's {pathName}.");
            return first.Value(path, pathName);
        }
    }

    public List<string> Warnings { get; } = [];

    public static void RequireSameSizes(OgModel baseline, OgModel reform)
    {
        foreach (var (kept, reformed) in Kept(baseline.Values).Zip(Kept(reform.Values)))
        {
            Check.That(reformed == kept, $"A reform's {kept.Name} must be its baseline's, {kept.Value}, not {reformed.Value}.");
        }
    }

    /// <summary>Reads a period, from −1 on.</summary>
    public LongRun At(int period) => new(values) { Period = period };

    private static void Refuse(LongRun run, TransitionPath? baseline)
    {
        var values = run.Values;
        Check.That(
            values.PensionSystem == "US-Style Social Security",
            $"The transition path does not cover pension_system '{values.PensionSystem}'. Use 'US-Style Social Security', or "
            + "solve the steady state alone.");
        Check.That(
            values.AccountContributionRate == 0,
            "The transition path does not cover funded accounts. Set fdc_tau to 0, or solve the steady state alone.");
        Check.That(
            values.initial_wealth_ratio is null && values.initial_hhwealth_dist is null,
            "The transition path starts from the wealth of the baseline's steady state. Leave "
            + $"{(values.initial_wealth_ratio is null ? "initial_hhwealth_dist" : "initial_wealth_ratio")} out.");
        Check.That(
            values.tG1 <= values.tG2 && values.tG2 <= values.TransitionPeriods,
            $"tG1 must be at most tG2, and tG2 at most T, but they are {values.tG1}, {values.tG2} and "
            + $"{values.TransitionPeriods}.");
        Check.That(
            (long)run.Horizon * run.Ages * run.Groups <= MostHouseholds,
            $"(T + S) x S x J is {(long)run.Horizon * run.Ages * run.Groups}, and a transition can have {MostHouseholds} "
            + "households. Shorten T, or use fewer groups in lambdas.");
        Check.That(
            values.PublicCapitalShares.All(share => share == 0)
                || (baseline?.Periods[0].Aggregates.PublicCapital ?? values.initial_Kg_ratio) > 0,
            "gamma_g is positive, but the path starts with no public capital. Give the baseline a positive initial_Kg_ratio.");
    }

    private static (string Name, int Value)[] Kept(OgValues values) =>
    [
        ("S", values.ActivePeriods), ("J (the length of lambdas)", values.GroupShares.Length), ("T", values.TransitionPeriods),
        ("M", values.Industries), ("I", values.Goods), ("start_year", values.start_year),
    ];
}
