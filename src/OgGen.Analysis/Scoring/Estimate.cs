using OgGen.Data;

namespace OgGen.Analysis;

/// <summary>Weighted totals of a model's outcomes, and the revenue that they make.</summary>
public sealed class OutcomeTotals
{
    // The outcomes, and then revenue.
    private readonly double[] values;

    /// <summary>Takes the total of each outcome, and then revenue.</summary>
    public OutcomeTotals(params ReadOnlySpan<double> values) => this.values = values.ToArray();

    /// <summary>The total of each of the model's outcomes, in their order.</summary>
    public ReadOnlySpan<double> Outcomes => values.AsSpan(..^1);

    /// <summary>The taxes less the benefits.</summary>
    public double Revenue => values[^1];

    internal double[] All => values;

    /// <summary>Adds each total.</summary>
    public static OutcomeTotals operator +(OutcomeTotals left, OutcomeTotals right) => Combine(left, right, 1);

    /// <summary>Subtracts each total.</summary>
    public static OutcomeTotals operator -(OutcomeTotals left, OutcomeTotals right) => Combine(left, right, -1);

    /// <summary>The totals of a model's <see cref="Model.Totalled"/> columns.</summary>
    internal static OutcomeTotals Of(Model model, ReadOnlySpan<double> sums)
    {
        var revenue = 0.0;
        for (var i = 0; i < model.Outcomes.Count; i++)
        {
            revenue += model.Outcomes[i].Sign * sums[i];
        }

        return model.Revenue is null ? new([.. sums, revenue]) : new(sums);
    }

    /// <summary>What files call the outcomes and revenue.</summary>
    internal static string[] Names(Model model) => [.. model.Outcomes.Select(outcome => outcome.Column.Name), model.RevenueName];

    private static OutcomeTotals Combine(OutcomeTotals left, OutcomeTotals right, double sign)
    {
        var result = new OutcomeTotals(left.values);
        for (var i = 0; i < result.values.Length; i++)
        {
            result.values[i] += sign * right.values[i];
        }

        return result;
    }
}

/// <summary>One year's totals without and with a reform.</summary>
/// <param name="Year">The year.</param>
/// <param name="Baseline">The totals without the reform.</param>
/// <param name="Reform">The totals with it.</param>
public sealed record YearEstimate(int Year, OutcomeTotals Baseline, OutcomeTotals Reform)
{
    /// <summary>What the reform changes.</summary>
    public OutcomeTotals Change => Reform - Baseline;

    internal static OutcomeTotals Sum(IReadOnlyList<YearEstimate> years, Func<YearEstimate, OutcomeTotals> part) =>
        years.Skip(1).Aggregate(part(years[0]), (total, year) => total + part(year));
}

/// <summary>What a reform does to a tenth of the records, ranked by their income in the baseline.</summary>
public sealed record DecileEstimate
{
    /// <summary>From 1 for the lowest incomes to 10 for the highest.</summary>
    public required int Decile { get; init; }

    /// <summary>Their weight.</summary>
    public required double Count { get; init; }

    /// <summary>Their income in the baseline.</summary>
    public required double Income { get; init; }

    /// <summary>Their disposable income in the baseline, or their income if the model has none.</summary>
    public required double DisposableIncome { get; init; }

    /// <summary>The change in their taxes and benefits.</summary>
    public required OutcomeTotals Change { get; init; }

    /// <summary>The change in their disposable income.</summary>
    public required double DisposableIncomeChange { get; init; }

    /// <summary>What they gain: the revenue that they no longer pay, and any of the model's other gains.</summary>
    public required double Gain { get; init; }
}

/// <summary>What a reform raises in each year, and from whom.</summary>
public sealed record Estimate
{
    /// <summary>The model.</summary>
    public required Model Model { get; init; }

    /// <summary>The years, in order.</summary>
    public required IReadOnlyList<YearEstimate> Years { get; init; }

    /// <summary>For each stage of a stacked score, its years against the stage before. Otherwise the one reform's.</summary>
    public required IReadOnlyList<IReadOnlyList<YearEstimate>> Stages { get; init; }

    /// <summary>The year of <see cref="Deciles"/>.</summary>
    public required int DecileYear { get; init; }

    /// <summary>The ten deciles; none if the model has no income, or the weights do not add up to more than zero.</summary>
    public required IReadOnlyList<DecileEstimate> Deciles { get; init; }

    /// <summary>What the figures should be read with, a line each.</summary>
    public IReadOnlyList<string> Notes { get; init; } = [];

    /// <summary>The change over all the years.</summary>
    public OutcomeTotals TotalChange => YearEstimate.Sum(Years, year => year.Change);

    internal YearRange Span => new(Years[0].Year, Years[^1].Year);

    /// <summary>The scale that suits its totals.</summary>
    internal Scale Scale => Model.Words.ScaleFor(
        Years.Max(year => Math.Max(year.Baseline.All.Max(Math.Abs), year.Reform.All.Max(Math.Abs))));

    /// <summary>A row for each year, with each total in the baseline, under the reform and as a change.</summary>
    public Table YearTable() => new(
    [
        new TableColumn("year", Years.Select(year => year.Year).ToArray()) { Label = "Year" },
        .. Columns("baseline", "Baseline", [.. Years.Select(year => year.Baseline)]),
        .. Columns("reform", "Reform", [.. Years.Select(year => year.Reform)]),
        .. Columns("change", "Change in", [.. Years.Select(year => year.Change)]),
    ])
    { Title = $"Revenue by year, in {Model.Words.Currency.Many}" };

    /// <summary>A row for each decile, with its totals.</summary>
    public Table DecileTable() => new(
    [
        new TableColumn("decile", Deciles.Select(decile => decile.Decile).ToArray()) { Label = "Decile" },
        Amounts("units", Vocabulary.Capitalized(Model.Words.Records), Deciles.Select(decile => decile.Count)),
        Amounts("income", "Income", Deciles.Select(decile => decile.Income)),
        Amounts("disposable_income", "Disposable income", Deciles.Select(decile => decile.DisposableIncome)),
        .. Columns("change", "Change in", [.. Deciles.Select(decile => decile.Change)]),
        Amounts("gain", "Gain", Deciles.Select(decile => decile.Gain)),
    ])
    { Title = FormattableString.Invariant($"{DecileYear} by decile, in {Model.Words.Currency.Many}") };

    /// <summary>A row for each stage, with its change over all the years.</summary>
    /// <param name="names">What each is called.</param>
    public Table StageTable(IReadOnlyList<string> names) => new(
    [
        new TableColumn("provision", names) { Label = "Provision" },
        .. Columns("change", "Change in", [.. Stages.Select(years => YearEstimate.Sum(years, year => year.Change))]),
    ])
    { Title = $"Each provision on top of those before it, {Span}, in {Model.Words.Currency.Many}" };

    private static TableColumn Amounts(string name, string label, IEnumerable<double> values) =>
        new(name, values.ToArray()) { Label = label, Decimals = 0 };

    private IEnumerable<TableColumn> Columns(string prefix, string label, OutcomeTotals[] rows) =>
        OutcomeTotals.Names(Model).Select((name, i) => Amounts(
            $"{prefix}_{name}",
            $"{label} {(i < Model.Outcomes.Count ? Vocabulary.Inside(Model.Outcomes[i].Title) : "revenue")}",
            rows.Select(row => row.All[i])));
}
