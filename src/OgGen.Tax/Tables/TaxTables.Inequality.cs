using OgGen.Data;

namespace OgGen.Tax;

public static partial class TaxTables
{
    private static readonly (string Label, Func<IncomeDistribution, double> Of)[] InequalityMeasures =
    [
        ("Gini index", incomes => incomes.Gini),
        ("Bottom 50% share", incomes => incomes.BottomShare(0.5)),
        ("Top 10% share", incomes => incomes.TopShare(0.1)),
        ("Top 1% share", incomes => incomes.TopShare(0.01)),
        ("Top 0.1% share", incomes => incomes.TopShare(0.001)),
    ];

    /// <summary>
    /// The Gini index and shares of income, as fractions: of the options' income in the baseline, and of after-tax income
    /// on both sides. Each column ranks the units afresh. Counting people, each has their unit's income over the square root of
    /// its size.
    /// </summary>
    public static Table InequalityTable(this Comparison sides, TableOptions? options = null)
    {
        options = (options ?? new()) with { Grouping = Grouping.StandardBins };
        var afterTax = Records.Columns.AfterTaxIncome;
        var (baseline, reform) = sides.Calculate(options, afterTax);
        TableParts.RequireAlike(baseline, reform, options);
        var units = new GroupedUnits(baseline, options);
        var (before, after) = (Measure(baseline, afterTax), Measure(reform, afterTax));
        return new Table(
            new TableColumn("measure", Array.ConvertAll(InequalityMeasures, measure => measure.Label)) { Label = "Measure" },
            TableParts.Shown("pretax", "Before Tax", Measure(baseline, options.Income), 4),
            TableParts.Shown("baseline", "After Tax, Baseline", before, 4),
            TableParts.Shown("reform", "After Tax, Reform", after, 4),
            TableParts.Shown("change", "Change", Numbers.Combine(after, before, (a, b) => a - b), 4));

        double[] Measure(Records side, Column variable)
        {
            var incomes = units.Read(side, variable);
            var distribution = new IncomeDistribution(
                options.CountPeople ? Ranking.Equivalized(incomes, units.Read(side, Records.Columns.People)) : incomes,
                units.Counts);
            return Array.ConvertAll(InequalityMeasures, measure => measure.Of(distribution));
        }
    }
}
