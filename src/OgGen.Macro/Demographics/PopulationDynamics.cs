namespace OgGen.Macro;

/// <summary>The rates that turn one period's population into the next's.</summary>
public sealed class PopulationDynamics
{
    /// <summary>Takes three lists of rates by period of life, all of one length, and the share of newborns who die.</summary>
    public PopulationDynamics(
        IReadOnlyList<double> fertility,
        IReadOnlyList<double> mortality,
        double infantMortality,
        IReadOnlyList<double> immigration)
    {
        Check.That(fertility.Count >= 3, $"A life must have at least 3 periods, not {fertility.Count}.");
        Check.Length(mortality.Count, fertility.Count, "The mortality rates");
        Check.Length(immigration.Count, fertility.Count, "The immigration rates");
        Check.Finite(fertility, "The fertility rates");
        Check.Finite(mortality, "The mortality rates");
        Check.Finite(immigration, "The immigration rates");
        Check.That(
            infantMortality is >= 0 and < 1,
            $"Infant mortality is a share of births, at least 0 and below 1, not {infantMortality.Show()}. Divide a rate "
            + "per 1,000 by 1000.");
        (Fertility, Mortality, InfantMortality, Immigration) =
            ([.. fertility], [.. mortality], infantMortality, [.. immigration]);
    }

    /// <summary>Births per person.</summary>
    public ImmutableArray<double> Fertility { get; }

    /// <summary>The chance of dying.</summary>
    public ImmutableArray<double> Mortality { get; }

    /// <summary>The share of newborns who die before they are counted.</summary>
    public double InfantMortality { get; }

    /// <summary>Net arrivals per person.</summary>
    public ImmutableArray<double> Immigration { get; }

    private int Periods => Fertility.Length;

    /// <summary>The population one period later.</summary>
    public ImmutableArray<double> Advance(IReadOnlyList<double> population)
    {
        Check.Length(population.Count, Periods, "The population");
        return Arrays.Vector(Periods, s =>
            (s == 0 ? Newborns(population) : (1 - Mortality[s - 1]) * population[s - 1]) + Immigration[s] * population[s]);
    }

    /// <summary>How far a period moves a population's age shares, after growth. Zero throughout for a steady state.</summary>
    public ImmutableArray<double> StationarityErrors(IReadOnlyList<double> population, double growth)
    {
        Check.Weights(population, "The population");
        var shares = population.Normalized();
        var next = Advance(shares);
        return Arrays.Vector(Periods, s => next[s] / (1 + growth) - shares[s]);
    }

    /// <summary>The age shares that these rates preserve, and the rate at which that population grows.</summary>
    public (double Growth, ImmutableArray<double> Distribution) Stable()
    {
        // Above the largest immigration rate, this falls steadily and is zero at the dominant eigenvalue.
        double Surplus(double factor) => Newborns(Cohorts(factor)) + Immigration[0] - factor;

        var floor = Immigration.Max();
        var high = 2 + Fertility.Sum(Math.Abs);
        var low = high / 2;
        while (!(Surplus(floor + low) > 0))
        {
            (high, low) = (low, low / 2);
            Check.That(floor + low > floor && low > 1e-18,
                "No stable population with births exists: immigration at one age outgrows it.");
        }

        var root = Roots.Between(Surplus, floor + low, floor + high);
        return (root - 1, Cohorts(root).Normalized());
    }

    /// <summary>The same births and deaths, with the immigration that keeps a population's age shares as they are.</summary>
    internal PopulationDynamics Preserving(ImmutableArray<double> shares, double growth)
    {
        var natives = new PopulationDynamics(Fertility, Mortality, InfantMortality, new double[Periods]).Advance(shares);
        return new(Fertility, Mortality, InfantMortality, Arrays.Vector(Periods, s => 1 + growth - natives[s] / shares[s]));
    }

    private double Newborns(IReadOnlyList<double> population) =>
        (1 - InfantMortality) * Arrays.Sum(Periods, s => Fertility[s] == 0 ? 0 : Fertility[s] * population[s]);

    /// <summary>The size of each cohort, relative to the youngest, in a population that grows by a constant factor.</summary>
    private double[] Cohorts(double factor)
    {
        var sizes = new double[Periods];
        sizes[0] = 1;
        for (var s = 1; s < Periods; s++)
        {
            sizes[s] = (1 - Mortality[s - 1]) * sizes[s - 1] / (factor - Immigration[s]);
        }

        return sizes;
    }
}
