using System.Text.Json;

namespace OgGen.Macro;

/// <summary>
/// The equilibrium with perfect foresight that leads from <c>start_year</c> to the steady state. It is immutable, and threads may
/// share it.
/// </summary>
public sealed class TransitionPath
{
    private TransitionPath(Timeline timeline, PathSystem system, IEnumerable<string> warnings)
    {
        (Timeline, Point, Residuals) = (timeline, system.Point, TransitionResidual.Largest(timeline, system));
        Periods = [.. ReadPeriods(timeline, system.Point, system.Setting, system.Sums, system.Markets)];
        Warnings = [.. warnings, .. NegativePurchases()];
    }

    /// <summary>OG-Core's names for the outputs that are one number a period.</summary>
    public static ImmutableArray<string> AggregateNames => PathOutputs.NamesOfNumbers;

    /// <summary>The model that was solved.</summary>
    public OgModel Model => SteadyState.Model;

    /// <summary>Where the path leads.</summary>
    public SteadyState SteadyState => Timeline.End;

    /// <summary>The T periods.</summary>
    public ImmutableArray<TransitionPeriod> Periods { get; }

    /// <summary>The largest error of each kind of equation.</summary>
    public ImmutableArray<TransitionResidual> Residuals { get; }

    /// <summary>What is valid but surprising.</summary>
    public ImmutableArray<string> Warnings { get; }

    /// <inheritdoc cref="SteadyState.Closure"/>
    public string Closure => ClosureText.OnThePath(Timeline.Run);

    internal Timeline Timeline { get; }

    /// <summary>The solver's unknowns, period by period.</summary>
    internal double[] Point { get; }

    /// <summary>An output in every period, by one of the <see cref="AggregateNames"/>.</summary>
    /// <exception cref="InputException">The name is not among them.</exception>
    public ImmutableArray<double> this[string name] => [.. Periods.Select(PathOutputs.Reader(name))];

    /// <summary>
    /// Solves a reform that is announced, to everyone's surprise, at the start of the first period. It starts from this path's
    /// wealth, debt and public capital.
    /// </summary>
    /// <param name="reform">The reformed model, usually an adjustment of <see cref="Model"/>.</param>
    /// <param name="progress">Told of each Newton step on the path.</param>
    /// <param name="cancellation">Stops the search.</param>
    /// <exception cref="InputException">The parameters are inconsistent, or there is no steady state or path.</exception>
    public TransitionPath SolveReform(
        OgModel reform, IProgress<SolverStep>? progress = null, CancellationToken cancellation = default) =>
        Solve(reform, this, progress, cancellation);

    /// <summary>Writes an object with every output, each a list over the periods, and flushes the writer as it goes.</summary>
    /// <param name="json">Where to write.</param>
    /// <param name="households">Whether to write the outputs by age and group, which are nearly all of the text.</param>
    /// <param name="comparison">Tables to write too, as the member <c>comparison</c>.</param>
    /// <param name="cancellation">Stops the writing.</param>
    public void WriteJson(
        Utf8JsonWriter json, bool households = true, TransitionComparison? comparison = null,
        CancellationToken cancellation = default)
    {
        json.WriteStartObject();
        PathOutputs.WriteMembers(json, this, households, cancellation);
        if (comparison is not null)
        {
            json.WritePropertyName("comparison");
            comparison.WriteJson(json);
        }

        json.WriteEndObject();
    }

    internal static TransitionPath Solve(
        OgModel model, TransitionPath? baseline, IProgress<SolverStep>? progress, CancellationToken cancellation)
    {
        var parameters = new PathParameters(model, baseline);
        var end = baseline?.SteadyState.SolveReform(model, null, cancellation) ?? model.SolveSteadyState(null, cancellation);
        if (model.Values.BalancesBudget && baseline?.Periods[0].Government.Debt > 0)
        {
            parameters.Warnings.Add(
                "budget_balance wipes out the baseline's debt in the first period, and households' bonds become capital.");
        }

        var timeline = new Timeline(parameters, end, baseline, cancellation);
        return new(timeline, new PathSolver(timeline, progress, cancellation).Solve(baseline), parameters.Warnings);
    }

    private static IEnumerable<TransitionPeriod> ReadPeriods(
        Timeline timeline, double[] point, PathSetting setting, GroupSums[,] sums, PeriodMarkets[] markets)
    {
        // Most uses need few households' rows, so they are worked out again on demand, a stretch of periods at a time.
        Dictionary<int, Household[]> ReadStretch(int stretch)
        {
            var households = new PeriodHouseholds(timeline);
            return households.Visit(stretch, point, setting).ToDictionary(t => t, _ => households.Values.Rows());
        }

        var rows = Enumerable.Range(0, PeriodHouseholds.Stretches(timeline))
            .Select(stretch => new Lazy<Dictionary<int, Household[]>>(() => ReadStretch(stretch))).ToArray();
        var (still, trend) = (new GroupSums[sums.GetLength(0), sums.GetLength(1)], 1.0);
        foreach (var (t, ofPeriod) in markets.Index())
        {
            Totals[] parts = [.. Enumerable.Range(0, timeline.Run.Groups).Select(j => setting.TotalsOf(t, j, sums, still))];
            var solution = new Solution(
                ofPeriod, setting.Receipts[t], parts, () => rows[PeriodHouseholds.StretchOf(t)].Value[t],
                j => timeline.ReplacementRates[j]);
            yield return new(solution, timeline.Run.YearOf(t), trend);
            trend *= ofPeriod.Economy.GrowthFactor;
        }
    }

    private IEnumerable<string> NegativePurchases()
    {
        var shares = Arrays.Vector(Periods.Length, t => Periods[t].Government.Purchases / Periods[t].Aggregates.Output);
        if (shares.TakeWhile(share => share >= 0).Count() is var first && first < shares.Length)
        {
            yield return $"Government purchases first turn negative in {Timeline.Run.DescribePeriod(first)}, and go as low as "
                + $"{(100 * shares.Min()).Show(2)}% of GDP: taxes do not cover the other spending and the rule for the debt.";
        }
    }
}
