namespace OgGen.Macro;

/// <summary>
/// Reads parameters' values in the long run, or in one period on the way to it, in the model's sizes and periods. It names any
/// whose shape does not fit.
/// </summary>
internal sealed class LongRun
{
    private readonly OgValues values;

    public LongRun(OgValues values)
    {
        this.values = values;
        Check.That(Groups > 0, "lambdas must have a share for each lifetime-income group, but it is empty.");
        Check.That(values.EndingAge > values.StartingAge, "ending_age must be above starting_age.");
    }

    public ref readonly OgValues Values => ref values;

    /// <summary>The period of the transition that is read, or null for the long run.</summary>
    public int? Period { get; init; }

    public int Ages => Values.ActivePeriods;

    public int Groups => Values.GroupShares.Length;

    /// <summary>How many periods of a path count.</summary>
    public int Horizon => Values.TransitionPeriods + Ages;

    public double YearsPerPeriod => (double)(Values.EndingAge - Values.StartingAge) / Ages;

    /// <summary>
    /// Trend growth per period. As in OG-Core, it is compounded as a discrete rate and then used as a continuous one.
    /// </summary>
    public double TrendGrowth => Compound(Values.AnnualProductivityGrowth);

    public double Compound(double annualRate) => Math.Pow(1 + annualRate, YearsPerPeriod) - 1;

    public double Depreciate(double annualRate) => 1 - Math.Pow(1 - annualRate, YearsPerPeriod);

    /// <summary>The value of a path.</summary>
    public T Value<T>(ImmutableArray<T> path, string name) =>
        path.IsEmpty
            ? throw new InputException($"{name} must have a value for at least one period.")
            : path[Math.Clamp(Period ?? Horizon, 0, LastPeriod(path.Length))];

    /// <summary>Where the long-run value stands in a path of some length.</summary>
    public int LastPeriod(int length) => Math.Min(length, Horizon) - 1;

    public ImmutableArray<double> ByGroup(ImmutableArray<double> row, string name) => Row(row, Groups, name, "group in lambdas");

    public ImmutableArray<double> ByGroup(ImmutableArray<ImmutableArray<double>> path, string name) =>
        ByGroup(Value(path, name), name);

    public ImmutableArray<double> ByIndustry(ImmutableArray<ImmutableArray<double>> path, string name) =>
        Row(Value(path, name), Values.Industries, name, "industry (M)");

    public ImmutableArray<double> ByGood(ImmutableArray<ImmutableArray<double>> path, string name) =>
        Row(Value(path, name), Values.Goods, name, "good (I)");

    /// <summary>An S × J matrix, in the order of the households.</summary>
    public ImmutableArray<double> ByHousehold(ImmutableArray<ImmutableArray<double>> matrix, string name)
    {
        RequireShape(matrix, Ages, Groups, name, "S rows, and a column for each group in lambdas");
        return Arrays.Vector(Ages * Groups, h => matrix[h % Ages][h / Ages]);
    }

    /// <summary>The same, for a matrix whose values must be positive.</summary>
    public ImmutableArray<double> PositiveByHousehold(ImmutableArray<ImmutableArray<double>> matrix, string name)
    {
        var values = ByHousehold(matrix, name);
        var zero = values.IndexOf(0);
        Check.That(zero < 0, $"{name} must be positive throughout, but it is 0 at {Describe(zero)}.");
        return values;
    }

    /// <summary>The year in which a period starts.</summary>
    public double YearOf(int period) => Values.start_year + YearsPerPeriod * period;

    public string DescribePeriod(int period) => $"period {period} ({YearOf(period).Show()})";

    public string Describe(int household) => $"age {household % Ages + 1} of group {household / Ages + 1}";

    public static void RequireShape(ImmutableArray<ImmutableArray<double>> matrix, int rows, int columns, string name, string why)
    {
        var found = matrix.Select(row => row.Length).FirstOrDefault(length => length != columns, matrix.IsEmpty ? 0 : columns);
        Check.That(matrix.Length == rows && found == columns,
            $"{name} must be {rows} x {columns} ({why}), not {matrix.Length} x {found}.");
    }

    private static ImmutableArray<double> Row(ImmutableArray<double> row, int length, string name, string each)
    {
        if (row.Length == length)
        {
            return row;
        }

        Check.That(
            row.Length > 0 && row.All(value => value == row[0]),
            $"{name} must have one value for all, or {length}: one for each {each}. It has {row.Length}.");
        return Arrays.Vector(length, _ => row[0]);
    }
}
