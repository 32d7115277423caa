using System.Text.Json;
using MathNet.Numerics.Interpolation;

namespace OgGen.Macro;

/// <summary>Effective labour by age and lifetime-income group: OG-Core's <c>e</c>.</summary>
public sealed class EarningsProfiles
{
    private const double Slack = 1e-12;

    private EarningsProfiles(Matrix<double> ability, ImmutableArray<double> ages, ImmutableArray<double> groupShares)
    {
        Ability = ability;
        Ages = ages;
        GroupShares = groupShares;
    }

    /// <summary>A row for each age and a column for each group.</summary>
    public Matrix<double> Ability { get; }

    /// <summary>The age, in years, that each row stands for.</summary>
    public ImmutableArray<double> Ages { get; }

    /// <summary>Each group's share of the population, poorest first.</summary>
    public ImmutableArray<double> GroupShares { get; }

    /// <summary>The middle of each group's range of ranks, from 0 to 1.</summary>
    public ImmutableArray<double> GroupMidpoints => Midpoints(GroupShares);

    /// <summary>The hourly wages that the profiles come from: ages 21 to 100, seven groups, not scaled.</summary>
    public static EarningsProfiles Estimated() =>
        new(WageRegressions.Wages(), Arrays.Vector(WageRegressions.Ages, i => WageRegressions.FirstAge + i),
            WageRegressions.Shares);

    /// <summary>Profiles for any number of ages and groups, with a weighted mean of 1.</summary>
    /// <param name="ageWeights">The population's share at each of S ages, which divide ages 20 to 100 evenly.</param>
    /// <param name="groupShares">The population's share in each of J groups.</param>
    public static EarningsProfiles Interpolate(IReadOnlyList<double> ageWeights, IReadOnlyList<double> groupShares)
    {
        Check.That(ageWeights.Count >= 3, $"There must be at least 3 age weights, not {ageWeights.Count}.");
        Check.That(groupShares.Count >= 1, "There must be at least one group share (lambdas).");
        Check.Positive(groupShares, "The group shares (lambdas)");

        // A year's wage stands at the middle of that year of life.
        var years = Arrays.Vector(WageRegressions.Ages, i => WageRegressions.FirstAge - 0.5 + i);
        var ages = PeriodMidpoints(ageWeights.Count);
        var columns =
            ByGroup(WageRegressions.Wages(), groupShares).EnumerateColumns().Select(wages => Linear(years, wages, ages));
        return new EarningsProfiles(Matrix<double>.Build.DenseOfColumns(columns), ages, [.. groupShares])
            .Scale(ageWeights, groupShares);
    }

    /// <summary>Divides the profiles by their weighted sum. The weights are used as given, whatever they sum to.</summary>
    public EarningsProfiles Scale(IReadOnlyList<double> ageWeights, IReadOnlyList<double> groupWeights)
    {
        Check.Length(ageWeights.Count, Ability.RowCount, "The age weights");
        Check.Length(groupWeights.Count, Ability.ColumnCount, "The group weights");
        Check.Weights(ageWeights, "The age weights");
        Check.Weights(groupWeights, "The group weights");
        var mean = Arrays.Sum(ageWeights.Count, s =>
            Arrays.Sum(groupWeights.Count, j => ageWeights[s] * groupWeights[j] * Ability[s, j]));
        Check.That(double.IsNormal(mean), "The age and group weights are too large or too small to scale by: give shares of 1.");
        return new(Ability.Map(wage => wage / mean), Ages, GroupShares);
    }

    /// <summary>
    /// The adjustment that sets <c>e</c>, and also <c>S</c>, <c>lambdas</c> and <c>J</c> where a model's differ.
    /// </summary>
    /// <exception cref="InputException">The group shares do not sum to 1, or there are more ages than OG-Core's 80.</exception>
    public Adjustment ToAdjustment(OgModel model) => Adjustments.Create(json =>
    {
        if (Ability.RowCount != model.Values.ActivePeriods)
        {
            json.Write("S", Ability.RowCount);
        }

        if (!GroupShares.SequenceEqual(model.Values.GroupShares))
        {
            json.WriteGroups(GroupShares);
        }

        json.Write("e", Ability);
    });

    /// <summary>Writes <c>{"e": […]}</c>.</summary>
    public void WriteJson(Utf8JsonWriter json)
    {
        json.WriteStartObject();
        json.Write("e", Ability);
        json.WriteEndObject();
    }

    /// <summary>The middle of each period, when ages 20 to 100 are divided into so many.</summary>
    internal static ImmutableArray<double> PeriodMidpoints(int periods) =>
        Arrays.Vector(periods, s => WageRegressions.FirstAge - 1 + (s + 0.5) * WageRegressions.Ages / periods);

    private static Matrix<double> ByGroup(Matrix<double> wages, IReadOnlyList<double> shares)
    {
        foreach (var split in WageRegressions.TopSplits)
        {
            if (split.Length == shares.Count && split.Zip(shares).All(pair => Math.Abs(pair.First.Share - pair.Second) <= Slack))
            {
                return Arrays.Matrix(wages.RowCount, split.Length, (age, j) => split[j].Factor * wages[age, split[j].Group]);
            }
        }

        var (known, wanted) = (WageRegressions.Midpoints, Midpoints(shares));
        Check.That(
            wanted[0] >= known[0] - Slack,
            $"The first group share (lambdas) is {shares[0].Show()}, but wages are known only from the middle of the poorest "
            + "quarter up. Make it at least 0.25.");
        Check.That(
            wanted[^1] <= known[^1] + Slack,
            $"The middle of the last group (lambdas) is at {wanted[^1].Show()}, but wages are known only up to 0.995. Make the "
            + "shares sum to 1 and the last at least 0.01, or use OG-USA's 9 or 10 groups.");
        return Matrix<double>.Build.DenseOfRows(wages.EnumerateRows().Select(row => Linear(known, row, wanted)));
    }

    private static ImmutableArray<double> Midpoints(IReadOnlyList<double> shares) =>
        Arrays.Vector(shares.Count, j => shares.Take(j).Sum() + shares[j] / 2);

    /// <summary>Straight lines between the knots, and the nearest end's value beyond them.</summary>
    private static IEnumerable<double> Linear(ImmutableArray<double> knots, Vector<double> values, ImmutableArray<double> points)
    {
        var line = LinearSpline.InterpolateSorted([.. knots], values.ToArray());
        return points.Select(point => line.Interpolate(Math.Clamp(point, knots[0], knots[^1])));
    }
}
