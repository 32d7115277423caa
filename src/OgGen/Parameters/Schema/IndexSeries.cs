namespace OgGen.Schemas;

/// <summary>
/// A price or wage index that the document carries, as the factor by which each year stands above the one before.
/// </summary>
/// <param name="factors">In the order of their years. Each holds until the next.</param>
/// <param name="lastYear">The last year that is known, which there is only if the document gives nothing but levels.</param>
internal sealed class IndexSeries(IReadOnlyList<(int Year, double Factor)> factors, int? lastYear)
{
    /// <summary>The factor into a year, or NaN if it is not known.</summary>
    public double FactorInto(int year)
    {
        var factor = double.NaN;
        for (var i = 0; i < factors.Count && factors[i].Year <= year && !(year > lastYear); i++)
        {
            factor = factors[i].Factor;
        }

        return factor;
    }

    /// <summary>A copy that grows at a rate from a year on.</summary>
    public IndexSeries With(int year, double growth, bool clobber)
    {
        var gap = year - 1 > lastYear ? [(lastYear.Value + 1, double.NaN)] : Array.Empty<(int, double)>();
        return new(
            [
                .. factors.Where(known => known.Year < year), .. gap, (year, 1 + growth),
                .. factors.Where(known => known.Year > year && !clobber),
            ],
            null);
    }
}

/// <summary>How a parameter grows from year to year.</summary>
/// <param name="Series">The index that it follows; null for the rates that the program supplies.</param>
/// <param name="Lag">How many years earlier the growth is measured.</param>
/// <param name="BaseYear">The year whose amount is indexed, and until which it stands still.</param>
/// <param name="Rounding">What replaces the parameter's own rounding.</param>
internal sealed record IndexRule(string? Series, int Lag = 0, int? BaseYear = null, Rounding? Rounding = null)
{
    public static IndexRule AtSuppliedRates { get; } = new(Series: null);
}

/// <summary>From a period's amount on, a parameter follows another rule, or with none stands still.</summary>
internal sealed record IndexSwitch(int Slot, IndexRule? Rule);

/// <summary>A schema's index series, and what adjustments have done to them and to the parameters' rules.</summary>
internal sealed class Indexation(Dictionary<string, IndexSeries> series, Dictionary<int, IndexSwitch[]> switches)
{
    public IReadOnlyDictionary<string, IndexSeries> Series => series;

    public IndexSwitch[] SwitchesOf(ParameterDefinition definition) =>
        switches.TryGetValue(definition.Index, out var own) ? own : [];

    public Indexation With(string name, IndexSeries changed) => new(new(series) { [name] = changed }, switches);

    public Indexation With(ParameterDefinition definition, IndexSwitch change) => new(
        series,
        new(switches) { [definition.Index] = [.. SwitchesOf(definition).Where(earlier => earlier.Slot < change.Slot), change] });
}
