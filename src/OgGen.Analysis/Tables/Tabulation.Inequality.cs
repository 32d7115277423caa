using OgGen.Data;
using static System.FormattableString;

namespace OgGen.Analysis;

/// <summary>The disposable income below which a record is poor. If the model counts people, it is equivalised.</summary>
/// <param name="Value">An amount for a year, or a share of the baseline's median.</param>
/// <param name="IsRelative">Whether it is a share.</param>
public sealed record PovertyLine(double Value, bool IsRelative)
{
    /// <summary>60% of the median.</summary>
    public static PovertyLine Usual { get; } = new(0.6, IsRelative: true);

    /// <summary>Reads an amount such as <c>15000</c>, or a share such as <c>60%</c>.</summary>
    /// <exception cref="InputException">It is neither.</exception>
    public static PovertyLine Parse(string text) =>
        text.EndsWith('%') is var isShare && Numbers.Parse(text.TrimEnd('%')) is > 0 and var number && double.IsFinite(number)
        && (isShare || number > 1)
            ? new(isShare ? number / 100 : number, isShare)
            : throw new InputException(
                $"The poverty line is '{text}'. Give an amount such as 15000, or a share of the median such as 60%.");
}

// How disposable income is shared.
public sealed partial class Tabulation
{
    private static readonly (string Label, Func<Inequality, double> Of)[] Measures =
    [
        ("Gini index", incomes => incomes.Gini),
        ("Bottom 50% share", incomes => incomes.BottomShare(0.5)),
        ("Top 10% share", incomes => incomes.TopShare(0.1)),
        ("Top 1% share", incomes => incomes.TopShare(0.01)),
        ("Top 0.1% share", incomes => incomes.TopShare(0.001)),
    ];

    /// <summary>
    /// The Gini index and shares of income, as fractions: of income in the baseline, and of disposable income on both sides. Each
    /// column ranks the records afresh. Counting people, each has their record's equivalised income.
    /// </summary>
    /// <param name="measure">Whether the reform's side has its own disposable income, or the baseline's plus the gains.</param>
    public Table Inequality(GainMeasure measure = GainMeasure.DisposableIncome)
    {
        var income = asked.Income ?? model.Income ?? Disposable;
        var sheet = OpenIncomes(asked with { By = Breakdown.None }, measure, income);
        var (baselineIncomes, reformIncomes) = Incomes(sheet, measure);
        var (before, after) = (Measure(baselineIncomes), Measure(reformIncomes));
        return new(
            new TableColumn("measure", Array.ConvertAll(Measures, one => one.Label)) { Label = "Measure" },
            Shown("pretax", "Before Tax", Measure(Equivalised(sheet, sheet.Records.Read(sheet.Before, income))), 4),
            Shown("baseline", "After Tax, Baseline", before, 4),
            Shown("reform", "After Tax, Reform", after, 4),
            Shown("change", "Change", Numbers.Combine(after, before, (a, b) => a - b), 4))
        {
            Title = $"Inequality among {Counted(asked)}",
        };

        double[] Measure(double[] incomes) =>
            new Inequality(incomes, sheet.Records.Counts) is var ranked ? Array.ConvertAll(Measures, one => one.Of(ranked)) : [];
    }

    /// <summary>
    /// By group, counting people: the share below a line, and the gap, which is the shortfall as a share of the line, averaged
    /// over
    /// poor and others alike. A relative line is set by everyone in the baseline, and holds for both sides.
    /// </summary>
    /// <param name="line">By default, 60% of the median.</param>
    /// <param name="measure">As for <see cref="Inequality"/>.</param>
    public Table Poverty(PovertyLine? line = null, GainMeasure measure = GainMeasure.DisposableIncome)
    {
        var options = asked with { By = asked.By ?? Breakdown.None, CountPeople = model.People is not null };
        var sheet = OpenIncomes(options, measure);
        var (level, records) =
            ((line ??= PovertyLine.Usual).IsRelative ? line.Value * Median(options) : line.Value, sheet.Records);
        var (count, scales) = (records.Count(), records.Scales(sheet.Before));
        var (before, after) = Incomes(sheet, measure);
        var (rateBefore, rateAfter) = (Rate(before), Rate(after));
        var (costBefore, costAfter) = (Shortfall(before), Shortfall(after));
        var amounts = sheet.AmountScale(costBefore);
        var where = Invariant($"{model.Words.Currency.Symbol}{level:N0}") + (model.People is null ? "" : " for one person")
            + (line.IsRelative ? Invariant($", {100 * line.Value:0.##}% of the baseline's median") : "");
        return new(
        [
            .. sheet.RowNames(),
            Scaled("count", options.CountPeople ? "Number of People" : CountLabel, count, sheet.CountScale, 2),
            Shown("rate_baseline", "Percent Poor, Baseline", rateBefore, 2),
            Shown("rate_reform", "Percent Poor, Reform", rateAfter, 2),
            Shown("rate_change", "Change in Points", Numbers.Combine(rateAfter, rateBefore, (a, b) => a - b), 2),
            Shown("gap_baseline", "Gap in Percent, Baseline", Gap(before), 2),
            Shown("gap_reform", "Gap in Percent, Reform", Gap(after), 2),
            Scaled("shortfall_baseline", "Total Shortfall, Baseline", costBefore, amounts, 3),
            Scaled("shortfall_reform", "Total Shortfall, Reform", costAfter, amounts, 3),
            Shown("line", "Line", Array.ConvertAll(count, _ => level), 0),
        ])
        {
            Title = $"Poverty below {where}; {sheet.CountScale.Of(Counted(options))} and {model.Words.Money(amounts)}",
        };

        double[] Rate(double[] incomes) => Numbers.Per(Numbers.Scale(records.Count(i => incomes[i] < level), 100), count);

        // A loss counts as no income at all, so that no one's gap is over 100%.
        double Short(double income) => level - Math.Clamp(income, 0, Math.Max(level, 0));
        double[] Gap(double[] incomes) =>
            Numbers.Per(records.Counted(i => level > 0 ? 100 * Short(incomes[i]) / level : 0), count);
        double[] Shortfall(double[] incomes) =>
            records.Total(Numbers.Combine(incomes, scales, (income, scale) => Short(income) * scale));
    }

    private static double[] Equivalised(Sheet sheet, double[] incomes) =>
        Numbers.Combine(incomes, sheet.Records.Scales(sheet.Before), (income, scale) => income / scale);

    private Sheet OpenIncomes(TableRequest options, GainMeasure measure, params Column[] more)
    {
        var sheet =
            Open(options, [Disposable, .. more, .. measure == GainMeasure.Burden ? model.Totalled.Concat(model.OtherGains) : []]);
        return Array.Exists(sheet.Records.Counts, count => count < 0)
            ? throw new InputException(
                $"Inequality and poverty cannot be measured with negative weights. Correct {model.Weight}, or leave "
                + "those units out.")
            : sheet;
    }

    private (double[] Before, double[] After) Incomes(Sheet sheet, GainMeasure measure)
    {
        var before = sheet.Records.Read(sheet.Before, Disposable);
        var after = measure == GainMeasure.Burden
            ? Numbers.Combine(before, sheet.Gain(), (income, gain) => income + gain)
            : sheet.Records.Read(sheet.After, Disposable);
        return (Equivalised(sheet, before), Equivalised(sheet, after));
    }

    /// <summary>The least income that half of all the people do not exceed.</summary>
    private double Median(TableRequest options)
    {
        var sheet = OpenIncomes(options with { By = Breakdown.None, Where = null }, GainMeasure.DisposableIncome);
        var (incomes, counts) = (Incomes(sheet, GainMeasure.DisposableIncome).Before, sheet.Records.Counts);
        var left = counts.Sum() / 2;
        return StableOrder.Of(incomes).Where(record => (left -= counts[record]) <= 0)
            .Select(record => incomes[record]).FirstOrDefault();
    }
}
