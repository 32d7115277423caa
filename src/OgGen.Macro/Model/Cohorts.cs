namespace OgGen.Macro;

/// <summary>The population in the long run or in one period, by household.</summary>
internal sealed class Cohorts
{
    private readonly LongRun run;

    public Cohorts(LongRun run)
    {
        this.run = run;
        var values = run.Values;
        var isBefore = run.Period < 0 && !values.ConstantDemographics;
        Mortality = isBefore
            ? run.ByHousehold(values.rho_preTP!.Value, "rho_preTP")
            : run.ByHousehold(run.Value(values.Mortality, "rho"), "rho");
        if (values.ConstantDemographics)
        {
            var ages = AgeShares(run);
            Shares = Arrays.Vector(Mortality.Length, h => values.GroupShares[h / run.Ages] * ages[h % run.Ages]);
            Immigrants = Arrays.Vector(Mortality.Length, _ => 0);
            Check.That(Shares.All(share => share > 0),
                "With constant_demographics, lambdas must be positive and rho below 1 until the last age.");
        }
        else
        {
            var immigration = isBefore
                ? run.ByHousehold(values.imm_rates_preTP!.Value, "imm_rates_preTP")
                : run.ByHousehold(run.Value(values.Immigration, "imm_rates"), "imm_rates");
            (Shares, Growth) = run.Period switch
            {
                null => (run.PositiveByHousehold(values.PopulationShares, "omega_SS"), values.PopulationGrowth),
                < 0 => (run.PositiveByHousehold(values.omega_S_preTP!.Value, "omega_S_preTP"), values.g_n_preTP),
                _ => (run.PositiveByHousehold(run.Value(values.omega!.Value, "omega"), "omega"), run.Value(values.g_n, "g_n")),
            };
            Immigrants = Arrays.Vector(Shares.Length, h => IsOldest(h) ? 0 : immigration[h + 1] * Shares[h + 1]);
        }

        GroupTotals = Arrays.Vector(run.Groups, j => Arrays.Sum(run.Ages, s => Shares[j * run.Ages + s]));
        Total = Shares.Sum();
    }

    public ImmutableArray<double> Shares { get; }

    public ImmutableArray<double> Mortality { get; }

    /// <summary>Those who arrive at the next age, bringing what natives of this age have saved.</summary>
    public ImmutableArray<double> Immigrants { get; }

    public ImmutableArray<double> GroupTotals { get; }

    public double Total { get; }

    /// <summary>The growth from this period to the next.</summary>
    public double Growth { get; }

    /// <summary>The shares of the ages, which can be had while the other arrays still have another number of groups.</summary>
    public static ImmutableArray<double> AgeShares(LongRun run)
    {
        var longRun = new LongRun(run.Values);
        var table = run.Values.ConstantDemographics ? longRun.Value(run.Values.Mortality, "rho") : run.Values.PopulationShares;
        Check.That(
            table.Length == run.Ages && table.All(row => row.Length > 0),
            $"{(run.Values.ConstantDemographics ? "rho" : "omega_SS")} must have a row of values for each of S = {run.Ages} "
            + $"ages. It has {table.Length}.");
        if (!run.Values.ConstantDemographics)
        {
            return [.. table.Select(row => row.Sum())];
        }

        var survivors = new double[run.Ages];
        survivors[0] = 1;
        for (var s = 1; s < run.Ages; s++)
        {
            survivors[s] = survivors[s - 1] * (1 - table[s - 1].Average());
        }

        return survivors.Normalized();
    }

    /// <summary>A quantity per head of the population, from its value for each household.</summary>
    public double Sum(Func<int, double> value) => Arrays.Sum(Shares.Length, h => Shares[h] * value(h));

    public bool IsOldest(int household) => household % run.Ages == run.Ages - 1;

    public ImmutableArray<double> MortalityOf(int group) => Mortality.Slice(group * run.Ages, run.Ages);

    /// <summary>The ways in which this population could not become the next period's, which in the long run is itself.</summary>
    public IEnumerable<string> Inconsistencies(Cohorts next, double tolerance)
    {
        var households = Enumerable.Range(0, Shares.Length).ToArray();
        if (households.FirstOrDefault(h => IsOldest(h) && Math.Abs(Mortality[h] - 1) > tolerance, -1) is >= 0 and var immortal)
        {
            yield return $"rho must be 1 at the last age, but it is {Mortality[immortal].Show()} at {run.Describe(immortal)}";
        }

        double Gap(int h) =>
            IsOldest(h) ? 0 : Math.Abs((1 + Growth) * next.Shares[h + 1] - Immigrants[h] - (1 - Mortality[h]) * Shares[h]);
        if (households.MaxBy(Gap) is var worst && Gap(worst) > tolerance)
        {
            var fault = run.Period switch
            {
                null => "omega_SS is not stationary under rho, imm_rates and g_n_ss",
                < 0 => "the first omega does not follow from omega_S_preTP, rho_preTP, imm_rates_preTP and g_n_preTP",
                var period => $"omega in period {period + 1} does not follow from omega, rho, imm_rates and g_n a period before",
            };
            yield return $"{fault}: survivors and immigrants miss it by {Gap(worst).Show(3)} at {run.Describe(worst + 1)}";
        }

        if (run.Period is not null && Math.Abs(Total - 1) > tolerance)
        {
            yield return $"{(run.Period < 0 ? "omega_S_preTP" : $"omega in period {run.Period}")} must sum to 1, not "
                + Total.Show(12);
        }
    }
}
