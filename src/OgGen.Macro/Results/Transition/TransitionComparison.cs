using System.Text.Json;

namespace OgGen.Macro;

/// <summary>A reform's path against its baseline's, over a window of the first periods.</summary>
public sealed class TransitionComparison
{
    private readonly Lazy<TaxSteps[]> taxes;
    private readonly Lazy<ImmutableArray<GenerationGain>> generations;

    /// <summary>The periods that are compared: the window's, and the last.</summary>
    private readonly int[] shown;

    /// <summary>Compares two paths.</summary>
    /// <param name="baseline">The baseline.</param>
    /// <param name="reform">A reform of it.</param>
    /// <param name="periods">The length of the window, which ends with the paths if they are shorter.</param>
    /// <exception cref="InputException">The paths differ in their sizes or their first year.</exception>
    public TransitionComparison(TransitionPath baseline, TransitionPath reform, int periods = 10)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(periods);
        PathParameters.RequireSameSizes(baseline.Model, reform.Model);
        (Baseline, Reform) = (baseline, reform);
        Years = [.. baseline.Periods.Take(periods).Select(period => period.Year)];
        shown = [.. Enumerable.Range(0, Years.Length), baseline.Periods.Length - 1];
        taxes = new(() => [.. shown.Select(t => new TaxSteps(baseline.Periods[t].Solution, reform.Periods[t].Solution))]);
        generations = new(() => Welfare.Gains(baseline, reform));
    }

    /// <summary>The path without the reform.</summary>
    public TransitionPath Baseline { get; }

    /// <summary>The path with it.</summary>
    public TransitionPath Reform { get; }

    /// <summary>The year in which each period of the window starts.</summary>
    public ImmutableArray<double> Years { get; }

    /// <summary>Why households' income and payroll taxes change.</summary>
    public RevenueDecomposition IndividualTax => Decompose((steps, step) => steps.Individual[step]);

    /// <summary>Why the tax on profits changes.</summary>
    public RevenueDecomposition BusinessTax => Decompose((steps, step) => steps.Business[step]);

    /// <summary>Why the sum of those two changes. Taxes on goods, wealth and bequests are not in it.</summary>
    public RevenueDecomposition BothTaxes => Decompose((steps, step) => steps.Individual[step] + steps.Business[step]);

    /// <summary>What each generation gains, from the oldest alive in the first period to those born in the last.</summary>
    public ImmutableArray<GenerationGain> Generations => generations.Value;

    /// <summary>
    /// The change in one of the <see cref="TransitionPath.AggregateNames"/>, over the baseline's value. For a rate too it is
    /// relative, and not in points.
    /// </summary>
    /// <exception cref="InputException">The name is not among them.</exception>
    public PercentChanges PercentChange(string name)
    {
        var read = PathOutputs.Reader(name);
        double[] before = [.. shown.Select(t => read(Baseline.Periods[t]))];
        return PercentChanges.Of([.. shown.Select(t => read(Reform.Periods[t]))], before, before);
    }

    /// <summary>
    /// Writes an object with OG-Core's two tables and the generations' gains. A table's row is a list: the window's periods, the
    /// whole window, and the last period.
    /// </summary>
    public void WriteJson(Utf8JsonWriter json)
    {
        json.WriteStartObject();
        json.Write("years", Years);
        json.WriteStartObject("percent_changes");
        foreach (var name in TransitionPath.AggregateNames)
        {
            PercentChange(name).Write(json, name);
        }

        json.WriteEndObject();
        json.WriteStartObject("revenue_decomposition");
        IndividualTax.Write(json, "IIT");
        BusinessTax.Write(json, "CIT");
        BothTaxes.Write(json, "All");
        json.WriteEndObject();
        WriteGenerations(json);
        json.WriteEndObject();
    }

    internal void WriteGenerations(Utf8JsonWriter json) => json.WriteList("generations", Generations, generation =>
    {
        json.WriteStartObject();
        json.Write("birth_year", generation.BirthYear);
        json.Write("by_group", generation.ByGroup);
        json.Write("mean", generation.Mean);
        json.WriteEndObject();
    });

    private RevenueDecomposition Decompose(Func<TaxSteps, int, double> revenue)
    {
        double[] At(int step) => [.. taxes.Value.Select(steps => revenue(steps, step))];
        PercentChanges Between(int from, int to) => PercentChanges.Of(At(to), At(from), At(0));
        return new(Between(0, 1), Between(1, 2), Between(2, 3), Between(1, 3), Between(0, 3));
    }
}
