using OgGen.Data;

namespace OgGen.Analysis;

/// <summary>What counts as a record's gain from a reform.</summary>
public enum GainMeasure
{
    /// <summary>The revenue that it no longer pays, and its other gains. These add up to what the reform costs.</summary>
    Burden,

    /// <summary>The change in the model's disposable income, which may also follow the reform in other ways.</summary>
    DisposableIncome,
}

// What a reform changes, and for whom.
public sealed partial class Tabulation
{
    // A change below this is noise from the arithmetic.
    private const double SmallestChange = 0.001;

    private const double LargeChange = 0.05;

    private string IncomeChangeLabel => $"% Change in {model.Tables.DisposableIncome}";

    /// <summary>By group: how many have less and more of an outcome, by how much, and the change in disposable income.</summary>
    /// <param name="outcome">By default, the taxes less the benefits.</param>
    public Table Difference(Outcome? outcome = null)
    {
        var income = model.DisposableIncome;
        Column[] compared = outcome is not null ? [outcome.Column] : model.Revenue is { } revenue ? [revenue] : model.Totalled;
        var sheet = Open(
            asked, [.. compared, .. new[] { income }.OfType<Column>(), .. model.Tables.Difference.Select(one => one.Column)]);
        var (records, change) = (sheet.Records, outcome is null ? sheet.RevenueChange() : sheet.Change(outcome.Column));
        var (count, total) = (records.Count(), records.Total(change));
        var (cuts, increases) = (records.Count(i => change[i] < -SmallestChange), records.Count(i => change[i] > SmallestChange));
        var (overall, amounts, counts) = (total[records.AllRow], sheet.AmountScale(total), sheet.CountScale);
        var word = outcome?.Kind.ToString() ?? (model.HasOnlyTaxes ? "Tax" : "Net Tax");
        var what =
            outcome is not null ? Vocabulary.Inside(outcome.Title) : model.HasOnlyTaxes ? "combined tax" : "taxes less benefits";
        return new(
        [
            .. sheet.RowNames(),
            Scaled("count", CountLabel, count, counts, 2),
            Scaled("tax_cut", $"{CountLabel} with {word} Cut", cuts, counts, 2),
            Percent("perc_cut", $"Percent with {word} Cut", cuts, count),
            Scaled("tax_inc", $"{CountLabel} with {word} Increase", increases, counts, 2),
            Percent("perc_inc", $"Percent with {word} Increase", increases, count),
            Shown("mean", $"Average {word} Change", Numbers.Per(total, count), 1),
            Scaled("tot_change", $"Total {word} Difference", total, amounts, 3),
            Shown(
                "share_of_change",
                "Share of Overall Change",
                Array.ConvertAll(total, part => overall == 0 ? 0 : 100 * part / overall),
                1),
            .. model.Tables.Difference.Select(
                one => Scaled(one.Column.Name, one.Label, records.Total(sheet.Change(one.Column)), amounts, 3)),
            .. income is null
                ? []
                : new[] { IncomeChange(records.Total(sheet.Before, income), records.Total(sheet.After, income)) },
        ])
        {
            Title =
                $"The change in {what}, on average in {model.Words.Currency.Many} and in all in {model.Words.Money(amounts)}; "
                    + counts.Of(Counted(asked)),
        };
    }

    /// <summary>
    /// By group: the shares that gain and lose, and by how much. A large change is over 5% of disposable income.
    /// </summary>
    /// <param name="measure">What counts as a gain.</param>
    /// <param name="threshold">The amount by which a record must gain or lose to count.</param>
    public Table Winners(GainMeasure measure = GainMeasure.Burden, double threshold = 1)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(threshold);
        var isBurden = measure == GainMeasure.Burden;
        var income = isBurden ? model.DisposableIncome ?? model.Income : Disposable;
        var sheet =
            Open(asked, [.. new[] { income }.OfType<Column>(), .. isBurden ? model.Totalled.Concat(model.OtherGains) : []]);
        var (records, change) = (sheet.Records, isBurden ? sheet.Gain() : sheet.Change(income!));
        var before = income is null ? new double[change.Length] : records.Read(sheet.Before, income);
        var gains = Array.ConvertAll(change, amount => amount > threshold ? amount : 0);
        var losses = Array.ConvertAll(change, amount => amount < -threshold ? -amount : 0);
        var (count, winners, losers) = (records.Count(), records.Count(i => gains[i] > 0), records.Count(i => losses[i] > 0));
        var (total, totalBefore) = (records.Total(change), records.Total(before));
        var what = isBurden ? "gains and losses" : $"changes in {model.Tables.DisposableIncome.ToLowerInvariant()}";
        return new(
        [
            .. sheet.RowNames(),
            Scaled("count", asked.CountPeople ? "Number of People" : CountLabel, count, sheet.CountScale, 2),
            Percent("perc_gain", "Percent Gaining", winners, count),
            .. OfIncome(Percent("perc_gain_large", "Percent Gaining over 5%", Large(gains), count)),
            Percent("perc_same", "Percent Unchanged", records.Count(i => gains[i] == 0 && losses[i] == 0), count),
            Percent("perc_loss", "Percent Losing", losers, count),
            .. OfIncome(Percent("perc_loss_large", "Percent Losing over 5%", Large(losses), count)),
            Shown("mean_gain", "Average Gain of Winners", Numbers.Per(records.Total(gains), winners), 0),
            Shown("mean_loss", "Average Loss of Losers", Numbers.Per(records.Total(losses), losers), 0),
            Shown("mean", "Average Change", Numbers.Per(total, count), 0),
            .. OfIncome(IncomeChange(
                totalBefore,
                isBurden ? Numbers.Combine(totalBefore, total, (sum, more) => sum + more) : records.Total(sheet.After, income!))),
        ])
        {
            Title = $"{Vocabulary.Capitalized(sheet.CountScale.Of(Counted(asked)))}; {what} in {model.Words.Currency.Many}",
        };

        TableColumn[] OfIncome(TableColumn column) => income is null ? [] : [column];
        double[] Large(double[] amounts) => records.Count(i => amounts[i] > LargeChange * Math.Abs(before[i]));
    }

    private TableColumn IncomeChange(double[] before, double[] after) =>
        Shown("pc_aftertaxinc", IncomeChangeLabel, Numbers.Combine(before, after, Numbers.PercentChange), 1);
}
