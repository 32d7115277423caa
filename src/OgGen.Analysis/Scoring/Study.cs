namespace OgGen.Analysis;

/// <summary>
/// A model with some data and a baseline: where every analysis starts. It is immutable, and threads may share it.
/// </summary>
/// <param name="Model">The model.</param>
/// <param name="Data">The records.</param>
public sealed record Study(Model Model, Microdata Data)
{
    /// <summary>A study of a model's own data.</summary>
    public Study(Model model)
        : this(model, model.Load())
    {
    }

    /// <summary>The law that reforms are compared with; by default current law.</summary>
    public Legislation Baseline { get => field ?? Model.CurrentLaw; init; }

    /// <summary>What reforms apply to: the baseline, unless the model assumes that a reform changes growth.</summary>
    public Legislation Unreformed { get => field ?? Model.Unreformed(Baseline); init; }

    /// <summary>The threads, the code path and the cancellation token.</summary>
    public RunOptions? Run { get; init; }

    /// <summary>
    /// The same study with its records stored by shape, which makes each pass quicker and takes as long as some twenty. No
    /// record's result changes, but totals may in their last digits.
    /// </summary>
    public Study Arranged()
    {
        // Fewer records than this are too few tiles to part their shapes.
        const int FewestRecords = 1 << 13;
        if (Data.Records is not { Sets: [{ Order: null, Count: >= FewestRecords } and not EntitySet] })
        {
            return this;
        }

        var records = Data.Records.Clone();
        var rules = new BoundRules(Baseline.Rules, Baseline.For(Model.DefaultYears.First), records, totalsOnly: true);
        records.First.Arrange(RecordOrder.ByShape(records.First, rules.Kernel));
        return this with { Data = Data with { Records = records } };
    }

    /// <summary>The law after a reform.</summary>
    /// <exception cref="ParameterException">It is refused.</exception>
    public Legislation Apply(params IReadOnlyList<Adjustment> reform) => Unreformed.Adjust(reform);

    /// <summary>The records in one year under a reformed law, before any response; by default under the baseline.</summary>
    /// <exception cref="InputException">The law or the data do not cover the year.</exception>
    public Calculation Calculate(int year, Legislation? reformed = null) =>
        new(Model, reformed ?? Baseline, Model.Project(Data, isReformed: reformed is not null), year, Run);

    /// <summary>Both sides in one year, for tables.</summary>
    public SideBySide Compare(Legislation reformed, int year)
    {
        var baseline = Calculate(year);
        var reform = Model.GrowthResponds ? Calculate(year, reformed) : baseline.With(reformed);
        return new(baseline, Model.Responds ? Model.Respond(baseline, reform) : reform);
    }

    /// <summary>What a reformed law raises in each year, and from whom.</summary>
    /// <param name="reformed">The law.</param>
    /// <param name="years">By default, the model's.</param>
    /// <exception cref="InputException">The years are not covered, or the law cannot be applied to some record.</exception>
    public Estimate Score(Legislation reformed, YearRange? years = null) => new Scorer(this, years).Score([reformed]);
}
