using System.Runtime.CompilerServices;

namespace OgGen.Macro;

/// <summary>
/// A model's three tax functions, fitted year by year to a <see cref="MicroTable"/>. The same table always gives the same
/// coefficients. A fit is immutable, and threads may share it.
/// </summary>
public sealed partial class TaxFit
{
    private readonly FitPlan plan;
    private readonly MicroYear[] years;

    private TaxFit(FitPlan plan, MicroTable table, TaxFit? baseline, IProgress<double>? progress, CancellationToken cancellation)
    {
        this.plan = plan;
        FirstYear = baseline?.FirstYear ?? plan.Options.FirstYear ?? plan.Model.Dating.ChosenYear ?? table.Years[0];
        LastYear = baseline?.LastYear ?? plan.Options.LastYear ?? table.Years[^1];
        Check.That(FirstYear <= LastYear, $"The first year to fit, {FirstYear}, is after the last, {LastYear}.");
        years = [.. Enumerable.Range(0, (int)Math.Min(LastYear - (long)FirstYear + 1, table.Years.Length + 1))
            .Select(t => table.Year(FirstYear + t))];
        Aggregates = [.. years.Select(year => year.Aggregates)];

        var fitter = new CellFitter(plan, table, baseline, cancellation);
        var cells = plan.IsFitted ? fitter.Fit(years, progress) : [];
        if (plan.IsByAge && !plan.Form.IsFlat && baseline is null)
        {
            CellFilling.MarkOutliers(cells);
        }

        for (var first = 0; first < cells.Length; first += plan.Groups)
        {
            CellFilling.Fill(new(cells, first, plan.Groups), table.Name);
        }

        foreach (var year in Aggregates)
        {
            Check.That(
                year.MeanIncome > 0,
                $"{table.Name}, {year.Year}: mean_income is {year.MeanIncome.Show()}, and the model needs it to be positive. "
                + "Check the column market_income.");
        }

        Cells = [.. cells];
        Warnings = [.. plan.Warnings(), .. fitter.Warnings];
    }

    /// <summary>The value of <c>tax_func_type</c>.</summary>
    public string Form => plan.Form.Name;

    /// <summary>Whether each period of life has functions of its own.</summary>
    public bool IsByAge => plan.IsByAge;

    /// <summary>The first year fitted, which is the model's <c>start_year</c>.</summary>
    public int FirstYear { get; }

    /// <summary>The last year fitted.</summary>
    public int LastYear { get; }

    /// <summary>Each year's means.</summary>
    public ImmutableArray<MicroAggregates> Aggregates { get; }

    /// <summary>
    /// The functions, by year, then rate, then age. There are none with <c>constant_rates</c> or <c>zero_taxes</c>.
    /// </summary>
    public ImmutableArray<TaxFitCell> Cells { get; }

    /// <summary>What the user should know before using the functions.</summary>
    public ImmutableArray<string> Warnings { get; }

    /// <summary>Says which ages are filled in, and how the model reads the years if its periods are not years.</summary>
    public IEnumerable<string> Notes => plan.YearsPerPeriod == 1 ? FilledAges : FilledAges.Append(
        $"A period of the model lasts {plan.YearsPerPeriod.Show()} years, but there is a table for each year. "
        + "Only the first and the last have their meaning.");

    internal IEnumerable<string> FilledAges => Cells
        .Where(cell => cell.Status != TaxFitStatus.Fitted)
        .OrderBy(cell => cell.Status)
        .GroupBy(cell => (cell.Year, What: cell.Status == TaxFitStatus.Thin
            ? $"Thin, with under {CellFitter.FewestRows} rows"
            : $"Outliers in {cell.Rate.OgCoreName()}"))
        .GroupBy(ages => (ages.Key.What, Ages: Runs.Describe(ages.Select(cell => cell.Age!.Value).Distinct())))
        .Select(same => $"{same.Key.What}, and filled from the ages around them, in "
            + $"{Runs.Describe(same.Select(ages => ages.Key.Year))}: ages {same.Key.Ages}.");

    /// <summary>Fits a baseline's functions.</summary>
    /// <param name="model">Gives the periods of life, the default form, <c>constant_rates</c> and <c>zero_taxes</c>.</param>
    /// <param name="table">The rows.</param>
    /// <param name="options">The form, the years and whether to fit by age.</param>
    /// <param name="progress">Told the fraction of the work that is done, from any thread.</param>
    /// <param name="cancellation">Stops the fit.</param>
    /// <exception cref="InputException">A cell cannot be fitted. The message names its year and age.</exception>
    public static TaxFit Of(
        OgModel model, MicroTable table, TaxFitOptions? options = null, IProgress<double>? progress = null,
        CancellationToken cancellation = default) => new(new(model, options ?? new()), table, null, progress, cancellation);

    /// <summary>
    /// Fits a reform's functions, to be compared with these. Each starts from the baseline's and stays in its valley, so a small
    /// reform changes the rates a little, and a cell whose rows are unchanged keeps its coefficients exactly.
    /// </summary>
    /// <param name="table">The same units under the reform.</param>
    /// <param name="progress">Told the fraction of the work that is done, from any thread.</param>
    /// <param name="cancellation">Stops the fit.</param>
    /// <exception cref="InputException">A cell cannot be fitted. The message names its year and age.</exception>
    public TaxFit FitReform(MicroTable table, IProgress<double>? progress = null, CancellationToken cancellation = default) =>
        new(plan, table, this, progress, cancellation);

    /// <summary>
    /// What the average-rate functions would collect from all of a year's rows, to set beside what those rows really pay.
    /// A loss counts as no income.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double FittedRevenue(int year)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(year, FirstYear);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(year, LastYear);
        var (lines, revenue) = (Lines(year - FirstYear, TaxRate.Average), 0.0);
        foreach (var row in years[year - FirstYear].Rows)
        {
            if (row.Labor + row.Capital is var income and >= 1)
            {
                var labor = Math.Clamp(row.Labor, 0, income);
                revenue += row.Weight * income * plan.Form.Rate(lines[plan.NearestGroup(row.Age)], false, labor, income - labor);
            }
        }

        return revenue;
    }

    private int FirstCell(int year, TaxRate rate) => (year * TaxRates.All.Length + (int)rate) * plan.Groups;

    // A rate's coefficients for each group of ages, in the year's own currency.
    private ImmutableArray<double>[] Lines(int year, TaxRate rate) => plan.IsFitted
        ? [.. Cells.Slice(FirstCell(year, rate), plan.Groups).Select(cell => cell.Coefficients)]
        : [[plan.HasZeroTaxes ? 0 : Aggregates[year].Mean(rate)]];
}
