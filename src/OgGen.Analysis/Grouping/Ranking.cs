namespace OgGen.Analysis;

/// <summary>Units in order of an income, each with a mass. Quantiles cut their running mass into equal parts.</summary>
internal sealed class Ranking
{
    // An income nearer to zero than this counts as zero.
    private const double Zero = 1e-9;

    private readonly double[] income;
    private readonly double[] weights;
    private readonly double[] runningMass;
    private readonly double start;

    private Ranking(double[] income, double[] weights, double[] keys, double[]? massPerWeight, bool fromFirstMass)
    {
        ArgumentOutOfRangeException.ThrowIfNotEqual(weights.Length, income.Length);
        (this.income, this.weights, Order) = (income, weights, StableOrder.Of(keys));
        runningMass = GC.AllocateUninitializedArray<double>(Order.Length);
        var total = 0.0;
        for (var i = 0; i < runningMass.Length; i++)
        {
            runningMass[i] = total += (massPerWeight?[Order[i]] ?? 1) * weights[Order[i]];
        }

        start = fromFirstMass && runningMass is [var first, ..] ? first : 0;
    }

    /// <summary>The units' positions, from the lowest income up. Ties keep the order of the data.</summary>
    public int[] Order { get; }

    private Column? Weight { get; set; }

    /// <summary>Sets the variable that a refusal names as the weight.</summary>
    public Ranking Naming(Column? weight)
    {
        Weight = weight;
        return this;
    }

    public static Ranking OfUnits(double[] income, double[] weights) => new(income, weights, income, null, fromFirstMass: false);

    /// <summary>Counts people, and ranks by income over the equivalence scale.</summary>
    public static Ranking OfPeople(double[] income, double[] weights, double[] people, double[] scales) =>
        new(income, weights, Numbers.Combine(income, scales, (amount, scale) => amount / scale), people, fromFirstMass: false);

    public static Ranking OfAmounts(double[] income, double[] weights) =>
        new(income, weights, income, income, fromFirstMass: true);

    public double[] QuantileEdges(int groups)
    {
        var width = Width(groups);
        var edges = new double[groups - 1];
        for (var k = 1; k < groups; k++)
        {
            edges[k - 1] = start + (k * width);
        }

        return edges;
    }

    /// <summary>Deciles, with losses and zero incomes cut from the bottom one and the top one cut at 95 and 99.</summary>
    public double[] DetailedDecileEdges()
    {
        var width = Width(10);
        var negative = WeightWhere(amount => amount <= -Zero);
        var top5 = (9 * width) + (0.5 * width);
        double[] edges =
        [
            negative,
            negative + WeightWhere(amount => Math.Abs(amount) < Zero),
            .. QuantileEdges(10),
            top5,
            top5 + (0.4 * width),
        ];
        for (var i = 1; i < edges.Length; i++)
        {
            edges[i] = Math.Max(edges[i], Math.BitIncrement(edges[i - 1]));
        }

        return edges;
    }

    /// <summary>Each unit's group: the number of edges that the running mass has reached once it includes the unit.</summary>
    public int[] Cut(double[] edges)
    {
        var groups = GC.AllocateUninitializedArray<int>(Order.Length);
        var group = 0;
        for (var i = 0; i < groups.Length; i++)
        {
            // The running mass falls where weights or dollars are negative.
            while (group > 0 && edges[group - 1] > runningMass[i])
            {
                group--;
            }

            while (group < edges.Length && edges[group] <= runningMass[i])
            {
                group++;
            }

            groups[Order[i]] = group;
        }

        return groups;
    }

    // NumPy's order of adding. A unit lands exactly on each of the two lowest edges, so the last bit decides its row.
    private static double PairwiseSum(ReadOnlySpan<double> values)
    {
        const int Lanes = 8;
        if (values.Length > 128)
        {
            var half = values.Length / 2 / Lanes * Lanes;
            return PairwiseSum(values[..half]) + PairwiseSum(values[half..]);
        }

        var whole = values.Length / Lanes * Lanes;
        var lane = new double[Lanes];
        for (var i = 0; i < whole; i++)
        {
            lane[i % Lanes] += values[i];
        }

        var sum = lane[0] + lane[1] + (lane[2] + lane[3]) + (lane[4] + lane[5] + (lane[6] + lane[7]));
        foreach (var value in values[whole..])
        {
            sum += value;
        }

        return sum;
    }

    private double WeightWhere(Func<double, bool> test) =>
        PairwiseSum([.. Order.Where(unit => test(income[unit])).Select(unit => weights[unit])]);

    // Without any weight every total is zero however the units are grouped, so there is nothing to refuse.
    private double Width(int groups)
    {
        var width = ((runningMass is [.., var total] ? total : 0) - start) / groups;
        return width > 0 || !weights.AsSpan().ContainsAnyExcept(0.0)
            ? width
            : throw new InputException(
                "The records cannot be cut into equal groups, because what the groups are to share "
                + $"(the weights{(Weight is null ? "" : $" in {Weight}")}, the people or the income) "
                + "does not add to more than zero. "
                + "Correct the data, or use income bins.");
    }
}
