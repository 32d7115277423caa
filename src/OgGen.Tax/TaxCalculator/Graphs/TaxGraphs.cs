using OgGen.Analysis;
using static System.FormattableString;
using static OgGen.Tax.Records.Columns;

namespace OgGen.Tax;

/// <summary>The data of Tax-Calculator's graphs, under its titles. Units are ranked and weighed as in the baseline.</summary>
public static class TaxGraphs
{
    /// <summary>The mean marginal rate in each percentile.</summary>
    /// <param name="sides">The baseline and the reform.</param>
    /// <param name="options">What to show.</param>
    /// <param name="rates">Both sides' rates on the options' variable, if they are already measured.</param>
    /// <exception cref="InputException">The options contradict each other.</exception>
    public static RateGraph MarginalRateGraph(
        this Comparison sides,
        MarginalRateGraphOptions? options = null,
        (MarginalRates Baseline, MarginalRates Reform)? rates = null)
    {
        options ??= new();
        if (options is { DollarWeighted: true, CountPeople: true })
        {
            throw new InputException("Percentiles hold either equal dollars or equal numbers of people. Choose one of the two.");
        }

        if (options.Variable == SpouseWages && options.FilingStatus != FilingStatus.Joint)
        {
            throw new InputException($"Only joint returns have a rate on {SpouseWages}. Limit the graph to that filing status.");
        }

        var measured = new MarginalRateOptions { Variable = options.Variable, FullCompensation = options.FullCompensation };
        var (before, after) = rates ?? (sides.Baseline.MarginalRates(measured), sides.Reform.MarginalRates(measured));
        if (before.Combined.Length != sides.Baseline.Count || after.Combined.Length != sides.Reform.Count)
        {
            throw new ArgumentException("The rates are for other units.", nameof(rates));
        }

        var grouping = GroupingOf(options) with { Income = options.Income };
        var groups = new Percentiles(sides.Baseline, grouping, options.DollarWeighted);
        var isOnWages = options.Variable == TaxpayerWages || options.Variable == SpouseWages;
        var variable = (options.VariableText ?? options.Variable.Name)
            + (isOnWages && options.FullCompensation ? " wrt full compensation" : "");
        var dollars = options.DollarWeighted ? "Dollar-weighted " : "";
        return new RateGraph(
            Invariant($"Mean Marginal Tax Rate for {variable} by Income Percentile{StatusOf(options)} for {sides.Year}"),
            $"Baseline {dollars}{NameOf(options.Income)} Percentile{StatusOf(options)}",
            $"{dollars}{NameOf(options.Tax)} MTR")
        {
            Percentiles = From(0),
            Baseline = Mean(before),
            Reform = Mean(after),
        };

        double[] Mean(MarginalRates side)
        {
            var chosen = options.Tax switch
            {
                TaxMeasure.Income => side.Income,
                TaxMeasure.Payroll => side.Payroll,
                _ => side.Combined,
            };
            return Rounded(groups.Mean(groups.Units.Choose(chosen)), 4);
        }
    }

    /// <summary>Tax as a share of baseline expanded income, in each percentile above those without a positive income.</summary>
    public static RateGraph AverageRateGraph(this Comparison sides, RateGraphOptions? options = null)
    {
        options ??= new();
        var (tax, grouping) = (options.Tax.Variable(), GroupingOf(options));
        var (baseline, reform) = Results(sides, tax);
        var groups = new Percentiles(sides.Baseline, grouping);
        var first = groups.WithoutIncome();
        return new RateGraph(
            Invariant($"Average Tax Rate by Income Percentile{StatusOf(options)} for {sides.Year}"),
            $"Baseline {NameOf(ExpandedIncome)} Percentile{StatusOf(options)}",
            $"{NameOf(options.Tax)} Average Tax Rate")
        {
            Percentiles = From(first),
            Baseline = Rounded(groups.ShareOfIncome(groups.Units.Read(baseline, tax))[first..], 4),
            Reform = Rounded(groups.ShareOfIncome(groups.Units.Read(reform, tax))[first..], 4),
        };
    }

    /// <summary>The change in after-tax income, in each percentile above those without a positive income.</summary>
    /// <param name="sides">The baseline and the reform.</param>
    /// <param name="countPeople">Makes percentiles of people, as <see cref="TableOptions.CountPeople"/> does.</param>
    public static ChangeGraph ChangeGraph(this Comparison sides, bool countPeople = false)
    {
        var grouping = new TableOptions { CountPeople = countPeople };
        var (baseline, reform) = Results(sides, AfterTaxIncome);
        var groups = new Percentiles(sides.Baseline, grouping);
        var first = groups.WithoutIncome();
        return new ChangeGraph(
            Invariant($"Percentage Change in After-Tax Expanded Income by Income Percentile for {sides.Year}"),
            $"Baseline {NameOf(ExpandedIncome)} Percentile",
            "Change in After-Tax Expanded Income")
        {
            Percentiles = From(first),
            Change = Rounded([.. groups.ShareOfIncome(groups.Units.Change(baseline, reform, AfterTaxIncome))[first..]
                .Select(share => share * 100)], 2),
        };
    }

    /// <summary>The change in after-tax income by decile.</summary>
    /// <param name="sides">The baseline and the reform.</param>
    /// <param name="includeZeroIncomes">Whether the bottom bar includes the units without income.</param>
    /// <param name="includeNegativeIncomes">Whether it includes those with losses.</param>
    public static DecileGraph DecileGraph(
        this Comparison sides, bool includeZeroIncomes = true, bool includeNegativeIncomes = true)
    {
        const int BottomRows = 3;
        var (baseline, reform) = Results(sides, AfterTaxIncome);
        var units = new GroupedRecords(UnitedStates.Model, sides.Baseline.General, new());
        var (counts, before, after) = (units.Count(), units.Total(baseline, AfterTaxIncome), units.Total(reform, AfterTaxIncome));
        var bottomLabel = includeZeroIncomes && includeNegativeIncomes ? "0-10"
            : includeZeroIncomes ? "0-10zp"
            : includeNegativeIncomes ? "0-10np"
            : "0-10p";
        var bars = units.Groups.Rows
            .Select((row, i) =>
                row.IsAll ? ("---------", 0) : (row.Labels[0], PercentChange(before[i], after[i])))
            .Skip(BottomRows)
            .Prepend((bottomLabel, PercentChange(Bottom(before), Bottom(after))))
            .ToArray<(string Label, double Change)>();
        return new DecileGraph(
            Invariant($"Change in After-Tax Income by Income Percentile Group for {sides.Year}"),
            "Reform-Induced Percentage Change in After-Tax Expanded Income",
            "Expanded Income Percentile Group")
        {
            Labels = Array.ConvertAll(bars, bar => bar.Label),
            Change = Array.ConvertAll(bars, bar => bar.Change),
            BottomWidth = counts[..BottomRows].Sum() is > 0 and var all ? Bottom(counts) / all : 1,
        };

        double Bottom(double[] rows) => (includeNegativeIncomes ? rows[0] : 0) + (includeZeroIncomes ? rows[1] : 0) + rows[2];
    }

    private static (ModelRecords Baseline, ModelRecords Reform) Results(Comparison sides, Column variable)
    {
        sides.RequireSameBenefitValues();
        return (sides.Baseline.General.Calculate(variable, ExpandedIncome), sides.Reform.General.Calculate(variable));
    }

    private static double PercentChange(double before, double after) => before == 0 ? double.NaN : 100 * ((after / before) - 1);

    private static TableOptions GroupingOf(RateGraphOptions options) =>
        new() { CountPeople = options.CountPeople, Subgroup = options.FilingStatus is { } status ? Subgroup.Of(status) : null };

    private static string StatusOf(RateGraphOptions options) =>
        options.FilingStatus is { } status ? Invariant($" for MARS={(int)status}") : "";

    private static string NameOf(TaxMeasure tax) =>
        tax switch { TaxMeasure.Income => "Income-Tax", TaxMeasure.Payroll => "Payroll-Tax", _ => "Income+Payroll-Tax" };

    private static string NameOf(Column income) =>
        income == ExpandedIncome ? "Expanded-Income" : income == Agi ? "AGI" : income == Wages ? "Wage" : income.Name;

    private static int[] From(int first) => [.. Enumerable.Range(first, Percentiles.Count - first)];

    private static double[] Rounded(double[] values, int decimals) =>
        Array.ConvertAll(values, value => Math.Round(value, decimals));
}
