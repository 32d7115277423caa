using OgGen.Data;

namespace OgGen.Macro;

/// <summary>
/// What a tax reform does to the economy, and what that does to revenue. It is immutable, and threads may share it.
/// </summary>
public sealed partial class DynamicScore
{
    // Functions that miss the conventional score by more than this share of it describe another reform.
    private const double LargestMiss = 0.25;

    private readonly int[] periods;

    private DynamicScore(
        IReadOnlyList<ConventionalRevenue> conventional, DynamicRun run, TaxFit baseline, TaxFit reform,
        (TransitionPath Baseline, TransitionPath Reform) paths)
    {
        (BaselineFit, ReformFit) = (baseline, reform);
        periods = [.. conventional.Select(year => run.PeriodOf(year.Year))];
        Paths = new(paths.Baseline, paths.Reform, periods[^1] + 1);
        var direct = Paths.IndividualTax.TaxRates;
        Years = [.. conventional.Zip(periods, (year, t) => new DynamicYear
        {
            Year = year.Year,
            BaselineRevenue = year.Baseline,
            Conventional = year.Reform - year.Baseline,
            Feedback = year.Baseline * FeedbackPercent(t, direct.ByPeriod[t]) / 100,
            Fitted = reform.FittedRevenue(year.Year) - baseline.FittedRevenue(year.Year),
            Modeled = year.Baseline * direct.ByPeriod[t] / 100,
        })];
        (LongRunDirect, LongRunFeedback) = (direct.LongRun, FeedbackPercent(paths.Baseline.Periods.Length - 1, direct.LongRun));
        (FittedMiss, ModeledMiss) = (Miss(year => year.Fitted), Miss(year => year.Modeled));
        Notes = [.. run.Notes, .. baseline.FilledAges];
        Warnings =
        [
            .. MissWarnings(),
            .. baseline.Warnings.Union(reform.Warnings),
            .. paths.Baseline.Warnings.Select(warning => $"Baseline: {warning}"),
            .. paths.Reform.Warnings.Except(paths.Baseline.Warnings).Select(warning => $"Reform: {warning}"),
        ];
    }

    /// <summary>The change in revenue in each year scored.</summary>
    public ImmutableArray<DynamicYear> Years { get; }

    /// <summary>The baseline's tax functions.</summary>
    public TaxFit BaselineFit { get; }

    /// <summary>The reform's.</summary>
    public TaxFit ReformFit { get; }

    /// <summary>The two transition paths, and each generation's gain.</summary>
    public TransitionComparison Paths { get; }

    /// <summary>
    /// What the reform's rates raise in the long run from unchanged incomes, in percent of the baseline's income and payroll tax.
    /// </summary>
    public double LongRunDirect { get; }

    /// <summary>The feedback in the long run, in the same percent.</summary>
    public double LongRunFeedback { get; }

    /// <summary>
    /// How far <see cref="DynamicYear.Fitted"/> is from the conventional score: the yearly gaps' sizes over the yearly scores'.
    /// </summary>
    public double FittedMiss { get; }

    /// <summary>The same for <see cref="DynamicYear.Modeled"/>.</summary>
    public double ModeledMiss { get; }

    /// <summary>How the government's budget is closed, on which every result depends.</summary>
    public string Closure => Paths.Reform.Closure;

    /// <summary>The form of the tax functions, and what they were fitted to.</summary>
    public string Method =>
        $"{BaselineFit.Form}, {(BaselineFit.IsByAge ? "by age" : "with all ages pooled")}, fitted for each year of "
        + $"{Runs.Describe(BaselineFit.Aggregates.Select(year => year.Year))}. The law of {BaselineFit.LastYear} then lasts, and "
        + "keeps pace with incomes.";

    /// <summary>Why the results may mislead. Show these to the user.</summary>
    public ImmutableArray<string> Warnings { get; }

    /// <summary>What else a reader should know of the method.</summary>
    public ImmutableArray<string> Notes { get; }

    /// <summary>Fits tax functions for a baseline and a reform of any tax model, and solves both transition paths.</summary>
    /// <param name="conventional">The tax model's own estimates for the years to score, in order.</param>
    /// <param name="baseline">Gives a year's rows under the baseline, in <see cref="MicroTable.Columns"/>.</param>
    /// <param name="reform">Gives the same units' rows under the reform.</param>
    /// <param name="options">The economy, the form of the functions, progress and cancellation.</param>
    /// <exception cref="InputException">The functions cannot be fitted, or an economy has no path.</exception>
    public static DynamicScore Of(
        IReadOnlyList<ConventionalRevenue> conventional, Func<int, Table> baseline, Func<int, Table> reform,
        DynamicOptions? options = null)
    {
        Check.That(
            conventional.Count > 0 && conventional.Zip(conventional.Skip(1)).All(pair => pair.First.Year < pair.Second.Year),
            "A dynamic score needs the conventional one for at least one year, with the years in order.");
        foreach (var year in conventional)
        {
            Check.That(
                year.Baseline > 0 && double.IsFinite(year.Baseline + year.Reform),
                $"The baseline collects {year.Baseline.Show()} in {year.Year}. The feedback is a share of that, so it must be "
                + "positive. Check the data's weights.");
        }

        var run = new DynamicRun(conventional[0].Year, conventional[^1].Year, options ?? new());
        var (before, after) = run.Fit(baseline, reform);
        return new(conventional, run, before, after, run.Solve(before, after));
    }

    /// <summary>
    /// The change in one of <see cref="TransitionPath.AggregateNames"/> in each of <see cref="Years"/>, in percent of the
    /// baseline's value. It is NaN if only the baseline's value is 0.
    /// </summary>
    /// <exception cref="InputException">The name is not among them.</exception>
    public ImmutableArray<double> PercentChange(string name) => [.. periods.Select(t => Change(name, t))];

    /// <summary>The same in the path's last period.</summary>
    /// <exception cref="InputException">The name is not among them.</exception>
    public double LongRunPercentChange(string name) => Change(name, Paths.Baseline.Periods.Length - 1);

    private double Change(string name, int period)
    {
        var read = PathOutputs.Reader(name);
        var (before, after) = (read(Paths.Baseline.Periods[period]), read(Paths.Reform.Periods[period]));
        return after == before ? 0 : before == 0 ? double.NaN : 100 * (after - before) / before;
    }

    // Of the whole change in the model's revenue, what the new rates would not have raised from the baseline's incomes.
    private double FeedbackPercent(int period, double directPercent)
    {
        var (before, after) = (Paths.Baseline.Periods[period].Government, Paths.Reform.Periods[period].Government);
        Check.That(
            before.IncomeAndPayrollTax > 0,
            $"The model's households pay no income tax in {Paths.Baseline.Periods[period].Year.Show()}, so its revenue cannot be "
            + "put into currency. Check zero_taxes and income_tax_filer.");
        return 100 * (after.Revenue - before.Revenue) / before.IncomeAndPayrollTax - directPercent;
    }

    private double Miss(Func<DynamicYear, double> estimate) =>
        Years.Sum(year => Math.Abs(estimate(year) - year.Conventional)) is var gap && gap > 1e-9 * Years[0].BaselineRevenue
            ? gap / Years.Sum(year => Math.Abs(year.Conventional))
            : 0;

    private IEnumerable<string> MissWarnings()
    {
        static string Size(double miss) => double.IsFinite(miss) ? $" by {100 * miss:0}%" : ", which is 0";

        if (FittedMiss > LargestMiss)
        {
            var sign =
                Years.Sum(year => year.Fitted) * Years.Sum(year => year.Conventional) < 0 ? " and have the wrong sign" : "";
            yield return $"The fitted {BaselineFit.Form} functions miss the conventional score{Size(FittedMiss)}{sign}, so "
                + "the macroeconomic effects are those of a different reform. Try another form, or a fit by age. All forms fit "
                + "the typical unit with earnings, and so follow poorly a change for the very rich, for units with a net refund "
                + "or no earnings, or in benefits.";
        }
        else if (ModeledMiss > LargestMiss)
        {
            yield return $"On the model's households the tax functions miss the conventional score{Size(ModeledMiss)}, since "
                + "their incomes are not spread like those in the data. The macroeconomic effects are off accordingly.";
        }
    }
}
