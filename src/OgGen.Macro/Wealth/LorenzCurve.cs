namespace OgGen.Macro;

/// <summary>The cumulative shares of weight and of wealth, over values in ascending order.</summary>
internal sealed class LorenzCurve
{
    private readonly double[] weightBelow;
    private readonly double[] wealthBelow;

    /// <summary>Makes room for a number of values. <see cref="Fill"/> may then be called again and again.</summary>
    public LorenzCurve(int count) => (weightBelow, wealthBelow) = (new double[count + 1], new double[count + 1]);

    public double TotalWeight => weightBelow[^1];

    public double TotalWealth => wealthBelow[^1];

    /// <summary>The Gini coefficient, which means nothing unless <see cref="TotalWealth"/> is positive.</summary>
    public double Gini { get; private set; }

    /// <summary>The positions of values in ascending order. Equal values keep their order.</summary>
    public static int[] Order(ReadOnlySpan<double> values)
    {
        var (keys, order) = (values.ToArray(), new int[values.Length]);
        for (var i = 0; i < order.Length; i++)
        {
            order[i] = i;
        }

        Array.Sort(keys, order);
        for (int start = 0, end = 1; start < keys.Length; start = end++)
        {
            while (end < keys.Length && keys[end] == keys[start])
            {
                end++;
            }

            order.AsSpan(start..end).Sort();
        }

        return order;
    }

    /// <summary>The values at some positions, each over a divisor.</summary>
    public static double[] Arrange(ReadOnlySpan<double> values, int[] order, double divisor = 1)
    {
        var arranged = new double[order.Length];
        for (var i = 0; i < arranged.Length; i++)
        {
            arranged[i] = values[order[i]] / divisor;
        }

        return arranged;
    }

    public LorenzCurve Fill(ReadOnlySpan<double> ascending, ReadOnlySpan<double> weights)
    {
        double weight = 0, wealth = 0, area = 0;
        for (var i = 0; i < ascending.Length; i++)
        {
            var holding = weights[i] * ascending[i];
            area += holding * weight - wealth * weights[i];
            weightBelow[i + 1] = weight += weights[i];
            wealthBelow[i + 1] = wealth += holding;
        }

        Gini = area / (weight * wealth);
        return this;
    }

    /// <summary>The share of wealth held by the poorest so many values.</summary>
    public double ShareOfFirst(int count) => wealthBelow[count] / TotalWealth;

    /// <summary>How many values lie wholly below a fraction of the weight, not reaching it.</summary>
    public int CountBelow(double fraction) => FirstReaching(fraction * TotalWeight) - 1;

    /// <summary>The position, from 1, of the first value whose cumulative weight is nearest to a fraction.</summary>
    public int Nearest(double fraction)
    {
        var cut = fraction * TotalWeight;
        var above = FirstReaching(cut);
        return above > 1
            && cut - weightBelow[above - 1] <= weightBelow[above] - cut ? FirstReaching(weightBelow[above - 1]) : above;
    }

    /// <summary>The share of wealth below a fraction of the weight, splitting the value that straddles it.</summary>
    public double ShareBelow(double fraction)
    {
        var cut = fraction * TotalWeight;
        var above = FirstReaching(cut);
        var part = (cut - weightBelow[above - 1]) / (weightBelow[above] - weightBelow[above - 1]);
        return double.Lerp(ShareOfFirst(above - 1), ShareOfFirst(above), part);
    }

    private int FirstReaching(double weight)
    {
        var (low, high) = (1, weightBelow.Length - 1);
        while (low < high)
        {
            var middle = (low + high) / 2;
            (low, high) = weightBelow[middle] < weight ? (middle + 1, high) : (low, middle);
        }

        return low;
    }
}
