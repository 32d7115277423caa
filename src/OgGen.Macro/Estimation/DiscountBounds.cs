namespace OgGen.Macro;

/// <summary>The range in which annual discount factors are sought. Equal bounds fix a factor.</summary>
public sealed class DiscountBounds
{
    /// <summary>The highest value of <c>beta_annual</c> that the schema allows.</summary>
    private const double Ceiling = 0.9999;

    /// <summary>How near to a bound counts as at it.</summary>
    internal const double Nearness = 1e-6;

    /// <summary>The same bounds for every group.</summary>
    public DiscountBounds(double lower, double upper)
        : this([lower], [upper])
    {
    }

    /// <summary>Each bound as one value for all groups, or one for each.</summary>
    public DiscountBounds(IReadOnlyList<double> lower, IReadOnlyList<double> upper)
    {
        (Lower, Upper) = ([.. lower], [.. upper]);
        var count = Math.Max(Lower.Length, Upper.Length);
        RequireGroups(Math.Max(count, 1));
        for (var j = 0; j < count; j++)
        {
            Check.That(
                Low(j) > 0 && Low(j) <= High(j) && High(j) <= Ceiling,
                $"The bounds must satisfy 0 < lower <= upper <= {Ceiling.Show()}, but they are {Low(j).Show(12)} and "
                + $"{High(j).Show(12)}.");
        }
    }

    /// <summary>From 0.8 to 0.9999.</summary>
    public static DiscountBounds Default { get; } = new(0.8, Ceiling);

    /// <summary>The lower bound of all groups, or of each.</summary>
    public ImmutableArray<double> Lower { get; }

    /// <summary>The upper bound of all groups, or of each.</summary>
    public ImmutableArray<double> Upper { get; }

    internal double Low(int group) => Lower[Lower.Length == 1 ? 0 : group];

    internal double High(int group) => Upper[Upper.Length == 1 ? 0 : group];

    internal double Clamp(double value, int group) => Math.Clamp(value, Low(group), High(group));

    /// <summary>Refuses discount factors of the wrong number, or outside the bounds.</summary>
    internal void Require(IReadOnlyList<double> values, int groups, string name)
    {
        RequireGroups(groups);
        Check.Length(values.Count, groups, $"{name}, with a value for each group in lambdas,");
        for (var j = 0; j < groups; j++)
        {
            Check.That(
                values[j] >= Low(j) && values[j] <= High(j),
                $"{name} must lie within the bounds, but value {j + 1} is {values[j].Show(12)}, outside {Low(j).Show(12)} to "
                + $"{High(j).Show(12)}.");
        }
    }

    internal void RequireGroups(int groups) => Check.That(
        (Lower.Length == 1 || Lower.Length == groups) && (Upper.Length == 1 || Upper.Length == groups),
        $"Each bound must be one value, or one for each of {groups} groups. There are {Lower.Length} lower and "
        + $"{Upper.Length} upper.");

    /// <summary>How the bounds hold a value, or null if it is free.</summary>
    internal EstimateStatus? Hold(double value, int group) =>
        Low(group) == High(group) ? EstimateStatus.Fixed
        : value - Low(group) <= Nearness ? EstimateStatus.AtLowerBound
        : High(group) - value <= Nearness ? EstimateStatus.AtUpperBound
        : null;
}
