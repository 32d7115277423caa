using System.Text.Json;

namespace OgGen.Macro;

/// <summary>
/// The path of a population to its steady state. The properties named in code font are OG-Core's population objects: they
/// cover the S active ages, with a row for each of T + S periods.
/// </summary>
public sealed partial class PopulationProjection
{
    /// <summary>The population before the first period, then in periods 0 to T, with immigration unadjusted.</summary>
    private readonly List<ImmutableArray<double>> path = [];

    /// <summary>Projects a population from the year before its data year.</summary>
    public PopulationProjection(
        VitalStatistics statistics, PopulationOptions? options = null, CancellationToken cancellation = default)
    {
        options ??= new();
        options.Validate(statistics.DataYear);
        (Statistics, Options, FirstYear) = (statistics, options, options.FirstYear ?? statistics.DataYear);

        var (periods, active) = (options.Periods, options.ActivePeriods);
        var immigration = statistics.Immigration(periods, options.Basis);
        Dynamics = new(
            statistics.Fertility(periods).Values, statistics.Mortality(periods).Values, statistics.InfantMortality,
            immigration.Values);
        (SteadyGrowth, StableDistribution) = Dynamics.Stable();
        Project(cancellation);
        FixedDistribution = Population(FixedPeriod).Normalized();
        AdjustedDynamics = Dynamics.Preserving(FixedDistribution, SteadyGrowth);

        var rows = options.TransitionPeriods + active;
        ActiveShares = Matrix<double>.Build.DenseOfRows(
            Enumerable.Range(0, rows).Select(t => Active(Population(Math.Min(t, FixedPeriod))).Normalized().AsEnumerable()));
        Growth = Arrays.Vector(rows, t => t <= FixedPeriod
            ? Active(Population(t)).Sum() / Active(Population(t - 1)).Sum() - 1
            : SteadyGrowth);
        Immigration = Arrays.Matrix(rows, active, (t, s) =>
            (t < FixedPeriod ? Dynamics : AdjustedDynamics).Immigration[options.YouthPeriods + s]);
        Diagnostics = Diagnose();
        Warnings = [.. immigration.Warnings, .. Diagnostics.Where(check => check.IsExceeded).Select(check => check.Warning)];
    }

    /// <summary>The data that the projection starts from.</summary>
    public VitalStatistics Statistics { get; }

    /// <summary>The size of the model.</summary>
    public PopulationOptions Options { get; }

    /// <summary>The year of period 0.</summary>
    public int FirstYear { get; }

    /// <summary><c>omega</c>: each active age's share of the active population.</summary>
    public Matrix<double> ActiveShares { get; }

    /// <summary><c>omega_SS</c>: those shares in the steady state.</summary>
    public ImmutableArray<double> SteadyShares => Active(FixedDistribution).Normalized();

    /// <summary><c>omega_S_preTP</c>: those shares in the period before the first.</summary>
    public ImmutableArray<double> InitialShares => Active(Population(-1)).Normalized();

    /// <summary><c>g_n</c>: the growth of the active population into each period.</summary>
    public ImmutableArray<double> Growth { get; }

    /// <summary><c>g_n_ss</c>: growth in the steady state.</summary>
    public double SteadyGrowth { get; }

    /// <summary><c>rho</c>: the chance of dying at each active age.</summary>
    public ImmutableArray<double> Mortality => Active(Dynamics.Mortality);

    /// <summary><c>surv_rate</c>: the chance of surviving each active age.</summary>
    public ImmutableArray<double> Survival => [.. Mortality.Select(rate => 1 - rate)];

    /// <summary><c>imm_rates</c>: immigration at each active age, adjusted from <see cref="FixedPeriod"/> on.</summary>
    public Matrix<double> Immigration { get; }

    /// <summary>The period whose age shares are declared to be the steady state.</summary>
    public int FixedPeriod => Options.ActivePeriods * 3 / 2;

    /// <summary>The rates of the data year, for all E + S ages.</summary>
    public PopulationDynamics Dynamics { get; }

    /// <summary>The same, with the immigration that preserves <see cref="FixedDistribution"/>.</summary>
    public PopulationDynamics AdjustedDynamics { get; }

    /// <summary>The shares of all ages that the unadjusted rates lead to in the end.</summary>
    public ImmutableArray<double> StableDistribution { get; }

    /// <summary>The shares of all ages in <see cref="FixedPeriod"/>.</summary>
    public ImmutableArray<double> FixedDistribution { get; }

    /// <summary>How far the declared steady state is from the true one.</summary>
    public ImmutableArray<PopulationDiagnostic> Diagnostics { get; }

    /// <summary>What the projection's user should know about it.</summary>
    public ImmutableArray<string> Warnings { get; }

    /// <summary>The number of people of every age in a period from −1 to T, if immigration is never adjusted.</summary>
    public ImmutableArray<double> Population(int period)
    {
        Check.That(period >= -1 && period <= Options.TransitionPeriods, $"The period must be from -1 to T, not {period}.");
        return path[period + 1];
    }

    /// <summary>Writes the population objects under OG-Core's names, then the rates and the details behind them.</summary>
    public void WriteJson(Utf8JsonWriter json)
    {
        json.WriteStartObject();
        json.Write("omega", ActiveShares);
        json.Write("omega_SS", SteadyShares);
        json.Write("omega_S_preTP", InitialShares);
        json.Write("g_n", Growth);
        json.Write("g_n_ss", SteadyGrowth);
        json.Write("rho", Mortality);
        json.Write("surv_rate", Survival);
        json.Write("imm_rates", Immigration);
        json.Write("fert_rates", Dynamics.Fertility);
        json.Write("mort_rates", Dynamics.Mortality);
        json.Write("infmort_rate", Dynamics.InfantMortality);
        json.WriteStartObject("details");
        json.Write("fixed_period", FixedPeriod);
        json.Write("stable_distribution", StableDistribution);
        json.Write("fixed_distribution", FixedDistribution);
        json.Write("immigration", Dynamics.Immigration);
        json.Write("adjusted_immigration", AdjustedDynamics.Immigration);
        json.Write("first_period_population", Population(0));
        json.Write("period_T_distribution", Population(Options.TransitionPeriods).Normalized());
        json.WriteEndObject();
        json.WriteEndObject();
    }

    private ImmutableArray<double> Active(ImmutableArray<double> byAge) => byAge[Options.YouthPeriods..];

    private void Project(CancellationToken cancellation)
    {
        var population = AgeBins.Rebin(Statistics.Populations[^2], Options.Periods);
        for (var period = Statistics.DataYear - 1 - FirstYear; period <= Options.TransitionPeriods; period++)
        {
            cancellation.ThrowIfCancellationRequested();
            if (period >= -1)
            {
                Check.That(
                    period > FixedPeriod || population.All(people => people > 0 && double.IsFinite(people)),
                    $"The projected population is not positive at every age in period {period}. Use more periods of life "
                    + "(E + S = 100 is best), or the basis previous_age.");
                path.Add(population);
            }

            population = Dynamics.Advance(population);
        }
    }

    private ImmutableArray<PopulationDiagnostic> Diagnose() =>
    [
        new("Age shares: stable against period T",
            Arrays.LargestDifference(StableDistribution, Population(Options.TransitionPeriods).Normalized()), 0.0003),
        new("Age shares: stable against fixed", Arrays.LargestDifference(StableDistribution, FixedDistribution), 0.0003),
        new("Stationarity errors under adjusted immigration",
            Arrays.LargestSize(AdjustedDynamics.StationarityErrors(FixedDistribution, SteadyGrowth).AsSpan()), 1e-14),
        new("Growth: original against adjusted immigration", Math.Abs(AdjustedDynamics.Stable().Growth - SteadyGrowth), 1e-8),
        new("Immigration: original against adjusted",
            Arrays.LargestDifference(Dynamics.Immigration, AdjustedDynamics.Immigration), null),
    ];
}

/// <summary>A check on a projection.</summary>
/// <param name="Name">What is compared.</param>
/// <param name="Difference">The largest absolute difference.</param>
/// <param name="Limit">The difference above which a warning is given, if there is one.</param>
public sealed record PopulationDiagnostic(string Name, double Difference, double? Limit)
{
    /// <summary>Whether the difference is above its limit.</summary>
    public bool IsExceeded => Limit is { } limit && !(Difference <= limit);

    internal string Warning => $"{Name}: the largest difference is {Difference.Show(3)}, above the limit of {Limit?.Show()}.";
}
