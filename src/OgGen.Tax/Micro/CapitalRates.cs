using System.Runtime.CompilerServices;
using OgGen.Analysis;
using static OgGen.Tax.Records.Columns;

namespace OgGen.Tax;

/// <summary>
/// The mean of a unit's marginal rates on ten kinds of capital income, weighted by the sizes of its amounts. That is the rate on
/// one dollar split among them in those proportions, so one derivative does the work of ten.
/// </summary>
internal static class CapitalRates
{
    // As for any exact rate, the derivative is taken this many dollars along the way, and so beyond a cliff.
    private const double Nudge = 1.0 / (1 << 16);

    private static readonly Column[] Alone =
        [TaxableInterest, TaxExemptInterest, IraDistributions, TaxablePensions, ShortTermGains, LongTermGains];

    // A total counts for what it holds besides its part, and moves with both.
    private static readonly (Column Total, Column Part)[] Nested =
        [(Dividends, QualifiedDividends), (ScheduleEIncome, PassThroughIncome)];

    private static readonly Column[] Incomes = [.. Alone, .. Nested.SelectMany(pair => new[] { pair.Total, pair.Part })];

    public static double[] Of(Calculation calculation)
    {
        var derivative = calculation.Law.Rules.BindDerivative!(calculation.Values, null, calculation.Inputs());
        var spending = Array.FindAll(calculation.Values.Values<ConsumptionValues>().Propensities, item => item.Share != 0);
        var rates = new double[calculation.Count];
        calculation.ForEachTile(tile =>
        {
            SplitDollar(tile);
            foreach (var (column, share) in spending)
            {
                tile.Directions[column].Fill(share);
                Advance(tile[column], tile.Directions[column]);
            }

            derivative.Run(tile);
            var both = tile.Directions[IncomeTax];
            Advance(both, tile.Directions[PayrollTax], 1);
            tile.Scatter(both, rates);
        });
        return rates;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void SplitDollar(Tile tile)
    {
        Span<double> sizes = stackalloc double[tile.Count];
        foreach (var column in Alone)
        {
            Span<double> amounts = tile[column], shares = tile.Directions[column];
            for (var i = 0; i < sizes.Length; i++)
            {
                sizes[i] += shares[i] = Math.Abs(amounts[i]);
            }
        }

        foreach (var (total, part) in Nested)
        {
            Span<double> totals = tile[total], parts = tile[part];
            Span<double> totalShares = tile.Directions[total], partShares = tile.Directions[part];
            for (var i = 0; i < sizes.Length; i++)
            {
                partShares[i] = Math.Abs(parts[i]);
                sizes[i] += totalShares[i] = Math.Abs(totals[i] - parts[i]) + partShares[i];
            }
        }

        // A unit without capital income is given interest.
        var interest = tile.Directions[TaxableInterest];
        for (var i = 0; i < sizes.Length; i++)
        {
            (interest[i], sizes[i]) = sizes[i] > 0 ? (interest[i], 1 / sizes[i]) : (1, 1);
        }

        foreach (var column in Incomes)
        {
            var shares = tile.Directions[column];
            for (var i = 0; i < sizes.Length; i++)
            {
                shares[i] *= sizes[i];
            }

            Advance(tile[column], shares);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Advance(Span<double> values, ReadOnlySpan<double> directions, double distance = Nudge)
    {
        for (var i = 0; i < values.Length; i++)
        {
            values[i] += distance * directions[i];
        }
    }
}
