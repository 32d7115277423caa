using OgGen.Data;
using static OgGen.Tax.Records.Columns;
using static OgGen.Tax.TableParts;

namespace OgGen.Tax;

public static partial class TaxTables
{
    private const double LargeChange = 0.05;

    /// <summary>
    /// By group: the shares whose after-tax income rises and falls, and by how much. Unlike a difference table it follows
    /// benefits and basic income as well as taxes. A large change is one of more than 5% of the baseline's after-tax income.
    /// </summary>
    /// <param name="sides">The baseline and the reform.</param>
    /// <param name="options">Which units, and which rows.</param>
    /// <param name="threshold">The dollars by which income must change for a unit to count as gaining or losing.</param>
    public static Table WinnersAndLosers(this Comparison sides, TableOptions? options = null, double threshold = 1)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(threshold);
        options ??= new();
        var (baseline, reform) = sides.Calculate(options, AfterTaxIncome);
        RequireAlike(baseline, reform, options);
        var units = new GroupedUnits(baseline, options);
        var (before, change) = (units.Read(baseline, AfterTaxIncome), units.Change(reform, AfterTaxIncome));
        var gains = Array.ConvertAll(change, amount => amount > threshold ? amount : 0);
        var losses = Array.ConvertAll(change, amount => amount < -threshold ? -amount : 0);
        var (count, winners, losers) =
            (units.Count(), units.Count(unit => gains[unit] > 0), units.Count(unit => losses[unit] > 0));
        return new Table(
            RowNames(units),
            Millions("count", options.CountPeople ? "Number of People" : "Number of Returns", count),
            Percent("perc_gain", "Percent Gaining", winners, count),
            Percent("perc_gain_large", "Percent Gaining over 5%", Large(gains), count),
            Percent("perc_same", "Percent Unchanged", units.Count(unit => gains[unit] == 0 && losses[unit] == 0), count),
            Percent("perc_loss", "Percent Losing", losers, count),
            Percent("perc_loss_large", "Percent Losing over 5%", Large(losses), count),
            Shown("mean_gain", "Average Gain of Winners", Numbers.Per(units.Total(gains), winners), 0),
            Shown("mean_loss", "Average Loss of Losers", Numbers.Per(units.Total(losses), losers), 0),
            Shown("mean", "Average Change", Numbers.Per(units.Total(change), count), 0),
            AfterTaxChange(units, baseline, reform));

        double[] Large(double[] amounts) => units.Count(unit => amounts[unit] > LargeChange * Math.Abs(before[unit]));
    }
}
