namespace OgGen.Macro;

/// <summary>What net arrivals are divided by to give a rate of immigration.</summary>
public enum ImmigrationBasis
{
    /// <summary>The same cohort a period earlier, as in OG-UK.</summary>
    PreviousAge,

    /// <summary>The people of the same age a period earlier, as in OG-Core.</summary>
    SameAge,
}

/// <summary>A rate for each period of life.</summary>
/// <param name="Values">The rates, youngest first.</param>
/// <param name="Warnings">What their user should know about them.</param>
public sealed record AgeRates(ImmutableArray<double> Values, ImmutableArray<string> Warnings);

/// <summary>
/// A country's population, births and deaths, for both sexes together. Populations and deaths are by age from 0 to 99.
/// <see cref="DemographicSource.ReadVitalStatisticsAsync"/> gets them from the UN's tables.
/// </summary>
public sealed record VitalStatistics
{
    internal const int Ages = 100;
    internal const int YoungestMother = 15;
    internal const int OldestMother = 49;
    internal const int ObservedYears = 3;

    /// <summary>The last year of estimates rather than projections.</summary>
    public required int DataYear { get; init; }

    /// <summary>The populations of the three years that end with <see cref="DataYear"/>.</summary>
    public required ImmutableArray<ImmutableArray<double>> Populations { get; init; }

    /// <summary>Births per person of either sex, at ages 15 to 49.</summary>
    public required ImmutableArray<double> BirthRates { get; init; }

    /// <summary>The population in the years of <see cref="BirthRates"/>.</summary>
    public required ImmutableArray<double> PopulationForBirths { get; init; }

    /// <summary>Deaths in a year.</summary>
    public required ImmutableArray<double> Deaths { get; init; }

    /// <summary>The population in the years of <see cref="Deaths"/>.</summary>
    public required ImmutableArray<double> PopulationForDeaths { get; init; }

    /// <summary>The share of newborns who die before they are counted at age 0.</summary>
    public required double InfantMortality { get; init; }

    /// <summary>Births per person in each period of life, with tails down to age 9 and up to age 57.</summary>
    public AgeRates Fertility(int periods)
    {
        Check.Length(BirthRates.Length, OldestMother - YoungestMother + 1, "The birth rates");
        Check.Weights(BirthRates, "The birth rates");
        var young = Extend(new(YoungestMother, BirthRates[0], BirthRates[1] - BirthRates[0], End: 9));
        var old = Extend(new(OldestMother, BirthRates[^1], BirthRates[^1] - BirthRates[^2], End: 57));
        double RateAt(int age) =>
            age < YoungestMother ? young.ValueAt(age) : age > OldestMother ? old.ValueAt(age) : BirthRates[age - YoungestMother];

        // The people aged x − 1 turn x in the coming year, so they have the births of age x.
        var people = People(PopulationForBirths, periods);
        var births = AgeBins.Rebin(Arrays.Vector(Ages, age => RateAt(age + 1) * PopulationForBirths[age]), periods);
        var warnings = new[] { (Curve: young, Ages: $"below {YoungestMother}"), (Curve: old, Ages: $"above {OldestMother}") }
            .Where(tail => tail.Curve.Shape == TailShape.Arctan)
            .Select(tail => $"Fertility is too flat for an exponential tail at ages {tail.Ages}, so an arctan tail is used.");
        return new(Arrays.Vector(periods, s => births[s] / people[s]), [.. warnings]);
    }

    /// <summary>The chance of dying in each period of life. Nobody outlives the last.</summary>
    public AgeRates Mortality(int periods) => new(ObservedMortality(periods).SetItem(periods - 1, 1), []);

    /// <summary>Deaths per person in each period of life, the last as observed.</summary>
    public ImmutableArray<double> ObservedMortality(int periods)
    {
        Check.Length(Deaths.Length, Ages, "The deaths");
        Check.Weights(Deaths, "The deaths");
        var (deaths, people) = (AgeBins.Rebin(Deaths, periods), People(PopulationForDeaths, periods));
        return Arrays.Vector(periods, s => deaths[s] / people[s]);
    }

    /// <summary>Net immigration in each period of life: the change in population that births and deaths do not explain.</summary>
    public AgeRates Immigration(int periods, ImmigrationBasis basis = ImmigrationBasis.PreviousAge)
    {
        Check.Length(Populations.Length, ObservedYears, "The list of yearly populations");
        Check.That(Enum.IsDefined(basis), "The basis of immigration must be previous_age or same_age.");
        var fertility = Fertility(periods);
        var closed = new PopulationDynamics(fertility.Values, Mortality(periods).Values, InfantMortality, new double[periods]);
        var rates = new double[periods];
        for (var year = 0; year < ObservedYears - 1; year++)
        {
            var (before, after) = (People(Populations[year], periods), People(Populations[year + 1], periods));
            var natives = closed.Advance(before);
            for (var s = 0; s < periods; s++)
            {
                var divisor = before[basis == ImmigrationBasis.SameAge ? s : Math.Max(s - 1, 0)];
                rates[s] += (after[s] - natives[s]) / divisor / (ObservedYears - 1);
            }
        }

        var coarse = $"With {periods} periods of life instead of {Ages}, the rates are still yearly while a step ages everyone "
            + "by more than a year. The result suits small test models and is not a demographic projection.";
        return new([.. rates], periods < Ages ? fertility.Warnings.Add(coarse) : fertility.Warnings);
    }

    private static ImmutableArray<double> People(ImmutableArray<double> population, int periods)
    {
        Check.Length(population.Length, Ages, "A population");
        Check.Weights(population, "A population");
        var people = AgeBins.Rebin(population, periods);
        var empty = people.IndexOf(0);
        Check.That(
            empty < 0, $"Nobody is aged {empty * Ages / periods} in the data, so that age has no rates. Use fewer periods.");
        return people;
    }

    private static TailCurve Extend(Tail tail)
    {
        try
        {
            return tail.FitExponential();
        }
        catch (InputException error)
        {
            throw new InputException(
                $"The fertility data cannot be continued beyond age {tail.X.Show()}. {error.Message}", error);
        }
    }
}
