using OgGen.Data;

namespace OgGen.Macro;

/// <summary>The steps from two policies' micro tables to their transition paths.</summary>
internal sealed class DynamicRun
{
    private readonly DynamicOptions options;
    private readonly OgModel model;
    private readonly TaxFitOptions fitting;

    public DynamicRun(int firstScored, int lastScored, DynamicOptions options)
    {
        (this.options, model) = (options, options.Model ?? OgModel.OgUsa);
        var start = model.Values.start_year;
        if (firstScored < start)
        {
            Check.That(
                model.Dating.ChosenYear is null,
                $"The model starts in {start}, so it cannot score {firstScored}. Score later years, or change start_year.");
            Notes.Add($"The model is calibrated for {start}. Its population and budget are taken to be those of {firstScored}.");
        }

        FirstYear = Math.Min(start, firstScored);
        fitting = options.Fit with
        {
            FirstYear = FirstYear,
            LastYear = Math.Max(options.Fit.LastYear ?? lastScored, lastScored),
            ReformSample = options.Fit.ReformSample ?? ReformSample.Baseline,
        };
        YearsPerPeriod = new FitPlan(model, fitting).YearsPerPeriod;
        Check.That(
            PeriodOf(lastScored) < model.Values.TransitionPeriods,
            $"The model's path has T = {model.Values.TransitionPeriods} periods from {FirstYear}, which do not reach "
            + $"{lastScored}. Raise T, or score fewer years.");
        if (YearsPerPeriod != 1)
        {
            Notes.Add($"A period of the model lasts {YearsPerPeriod.Show()} years. It has the law of its first year, and each "
                + "year has the changes of the period in which it begins.");
        }
    }

    public int FirstYear { get; }

    public double YearsPerPeriod { get; }

    public List<string> Notes { get; } = [];

    public int PeriodOf(int year) => (int)((year - FirstYear) / YearsPerPeriod + 1e-9);

    public (TaxFit Baseline, TaxFit Reform) Fit(Func<int, Table> baseline, Func<int, Table> reform)
    {
        var before = TaxFit.Of(
            model, Tables(baseline, Stage("Calculating the baseline's tax rates", 0, 0.2)), fitting,
            Stage("Fitting the baseline's tax functions", 0.2, 0.3), options.CancellationToken);
        return (before, before.FitReform(
            Tables(reform, Stage("Calculating the reform's tax rates", 0.3, 0.5)),
            Stage("Fitting the reform's tax functions", 0.5, 0.6), options.CancellationToken));
    }

    public (TransitionPath Baseline, TransitionPath Reform) Solve(TaxFit baseline, TaxFit reform)
    {
        // Each period has the table of the year in which it starts, and the last year's lasts.
        var last = baseline.LastYear - FirstYear;
        int[] tables = [.. Enumerable.Range(0, (int)Math.Ceiling(last / YearsPerPeriod) + 1)
            .Select(period => Math.Min((int)(period * YearsPerPeriod + 1e-9), last))];
        var (unreformed, reformed) = (model.Adjust(baseline.ToAdjustment(tables)), model.Adjust(reform.ToAdjustment(tables)));
        var before = unreformed.SolveTransition(Stage("Solving the baseline's path", 0.6, 0.8), options.CancellationToken);
        return (before, before.SolveReform(reformed, Stage("Solving the reform's path", 0.8, 1), options.CancellationToken));
    }

    private MicroTable Tables(Func<int, Table> table, IProgress<double> progress)
    {
        var count = fitting.LastYear!.Value - FirstYear + 1;
        return MicroTable.From(Enumerable.Range(0, count).Select(t =>
        {
            options.CancellationToken.ThrowIfCancellationRequested();
            progress.Report((double)t / count);
            return table(FirstYear + t);
        }));
    }

    private StageProgress Stage(string name, double from, double to)
    {
        var stage = new StageProgress(options.Progress, name, from, to);
        stage.Report(0);
        return stage;
    }

    private sealed class StageProgress(IProgress<DynamicStep>? whole, string name, double from, double to)
        : IProgress<double>, IProgress<SolverStep>
    {
        public void Report(double value) => whole?.Report(new(name, from + value * (to - from)));

        // A solver cannot know how many steps it needs, but it is seldom more than a dozen.
        public void Report(SolverStep value) => Report(value.Steps / (value.Steps + 4.0));
    }
}
