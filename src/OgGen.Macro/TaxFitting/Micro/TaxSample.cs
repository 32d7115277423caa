using System.Runtime.CompilerServices;
using MathNet.Numerics.Statistics;

namespace OgGen.Macro;

/// <summary>The rows of one year that the functions are fitted to: those with both incomes, and without extreme rates.</summary>
internal sealed class TaxSample
{
    private const double LeastIncome = 5, HighestAverageRate = 0.65, HighestMarginalRate = 0.99;

    // Rates that are equal but for rounding stay or go together.
    private const double Tie = 1e-9;

    // How far a reform may take a rate below the baseline's lowest. Beyond that, a few rows would decide the fit.
    private const double Leeway = 0.25;

    private readonly double[] lowestRates;
    private readonly (string Fault, int Rows)[] dropped;

    private TaxSample(MicroYear source, int[] rows, double[] lowestRates, (string, int)[] dropped) =>
        (Source, Rows, this.lowestRates, this.dropped) = (source, rows, lowestRates, dropped);

    public MicroYear Source { get; }

    /// <summary>Positions in <see cref="Source"/>.</summary>
    public int[] Rows { get; }

    /// <summary>Why the other rows were left out, as a sentence, or nothing if there are none.</summary>
    public string Losses => Rows.Length == Source.Rows.Length
        ? ""
        : $" Of the year's {Source.Rows.Length} rows, these are left out: "
            + $"{string.Join("; ", dropped.Where(step => step.Rows > 0).Select(step => $"{step.Rows} {step.Fault}"))}.";

    public static TaxSample Of(MicroYear year)
    {
        var (rows, count) = (Enumerable.Range(0, year.Rows.Length).ToArray(), year.Rows.Length);
        var (lowest, buffer) = (new double[TaxRates.All.Length], new double[count]);
        List<(string, int)> dropped = [];

        void Keep(string fault, TaxRate rate, double low, double high, double leastIncome = double.NegativeInfinity)
        {
            var kept = Filter(year.Rows, rows.AsSpan(0, count), rate, (low, high), leastIncome, buffer);
            dropped.Add((fault, count - kept));
            count = kept;
        }

        void Trim(TaxRate rate, string column, double high)
        {
            Keep($"with {column} above {high.Show()}", rate, double.NegativeInfinity, high);
            lowest[(int)rate] = count == 0 ? high : LowestTenth(buffer[..count]) - Tie;
            Keep($"in the lowest tenth of {column}", rate, lowest[(int)rate], high);
        }

        Trim(TaxRate.Average, "etr", HighestAverageRate);
        Keep($"with market, labor or capital income below {LeastIncome.Show()}", TaxRate.Average, double.NegativeInfinity,
            HighestAverageRate, LeastIncome);
        Trim(TaxRate.Capital, "mtr_capinc", HighestMarginalRate);
        Trim(TaxRate.Labor, "mtr_labinc", HighestMarginalRate);
        return new(year, rows[..count], lowest, [.. dropped]);
    }

    /// <summary>The quantile at 0.1, which ignores weights. The values are left in another order.</summary>
    public static double LowestTenth(double[] values) =>
        ArrayStatistics.QuantileCustomInplace(values, 0.1, QuantileDefinition.R7);

    /// <summary>The same units under another policy. No row enters or leaves, so the fit changes without jumps.</summary>
    public TaxSample Under(MicroYear reform) => new(reform, Rows, lowestRates, dropped);

    /// <summary>Some of the rows. A value that a reform has taken past the sample's limits is held at them.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public RatePoint[] Read(int[] rows, TaxRate rate)
    {
        var (low, high) = (lowestRates[(int)rate] - Leeway, rate == TaxRate.Average ? HighestAverageRate : HighestMarginalRate);
        var points = GC.AllocateUninitializedArray<RatePoint>(rows.Length);
        var source = Source.Rows;
        for (var i = 0; i < points.Length; i++)
        {
            ref readonly var row = ref source[rows[i]];
            points[i] = new(
                Math.Max(row.Labor, LeastIncome), Math.Max(row.Capital, LeastIncome), Math.Clamp(row.Rate(rate), low, high),
                row.Weight);
        }

        return points;
    }

    // Moves the rows that pass to the front, and lists their rates.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static int Filter(
        ReadOnlySpan<MicroRow> source, Span<int> rows, TaxRate rate, (double Low, double High) range, double leastIncome,
        double[] rates)
    {
        var kept = 0;
        foreach (var position in rows)
        {
            ref readonly var row = ref source[position];
            var value = row.Rate(rate);
            if (value >= range.Low && value <= range.High
                && row.Income >= leastIncome && row.Labor >= leastIncome && row.Capital >= leastIncome)
            {
                (rows[kept], rates[kept]) = (position, value);
                kept++;
            }
        }

        return kept;
    }
}
