namespace OgGen.Web.Api;

/// <summary>What most requests ask about.</summary>
/// <param name="Study">The site's, with the request's baseline.</param>
/// <param name="Reform">The reform, as its files.</param>
/// <param name="Reformed">The law after it.</param>
/// <param name="Years">The years to score.</param>
/// <param name="Year">The year of deciles, tables and households.</param>
internal sealed record Proposal(Study Study, Adjustment[] Reform, Legislation Reformed, YearRange Years, int Year)
{
    public static readonly string[] Members = ["reform", "baseline", "years", "year"];
}

/// <summary>A site's study, with what it has worked out of recent baselines. No answer depends on what is kept.</summary>
internal sealed class Workbench
{
    private readonly Recent<string, Study> studies = new(4);
    private readonly Recent<(Legislation, YearRange, int), Scorer> scorers = new(2);
    private readonly Recent<(Legislation, int), Calculation> baselines = new(2);
    private Task warming = Task.CompletedTask;

    public Workbench(Site site)
    {
        Site = site;
        var (law, data) = (site.Study.Baseline.Years, Model.Project(site.Study.Data, isReformed: false));
        Covered = data.Growth is null
            ? law ?? site.Years
            : new(Math.Max(law?.First ?? 0, data.Year), Math.Min(law?.Last ?? int.MaxValue, data.LastYear));
        _ = Scorer(site.Study, site.Years, site.Years.First);
    }

    public Site Site { get; }

    public Model Model => Site.Study.Model;

    /// <summary>The years that both the law and the data reach.</summary>
    public YearRange Covered { get; }

    /// <summary>Scores the baseline and does other work that the first page needs, while the browser starts.</summary>
    public void WarmUp(Action more)
    {
        warming = Task.Run(() => Scorer(Site.Study, Site.Years, Site.Years.First).Score([Site.Study.Unreformed]));
        _ = Task.Run(more);
    }

    public Proposal Read(Request request)
    {
        var (study, years) = (StudyOf(request), request.Years("years") ?? Site.Years);
        var year = request.Whole("year") ?? years.First;
        if (Math.Min(years.First, year) < Covered.First || Math.Max(years.Last, year) > Covered.Last)
        {
            throw new InputException($"This site covers {Covered}. Choose among those years, or start it with later --years.");
        }

        Adjustment[] reform = request.Map("reform") is { Members.Count: > 0 } json ? [new(json)] : [];
        return new(study, reform, study.Apply(reform), years, year);
    }

    public Study StudyOf(Request request)
    {
        try
        {
            return request.Map("baseline") is { Members.Count: > 0 } json
                ? studies.Get(json.ToJson(), () => new(Model, Site.Study.Data)
                {
                    Baseline = Site.Study.Baseline.Adjust(new Adjustment(json)),
                    Run = Site.Study.Run,
                })
                : Site.Study;
        }
        catch (ParameterException refusal)
        {
            throw new InputException($"The baseline is refused. {refusal.Faults[0] with { Place = default }}", refusal);
        }
    }

    public Estimate Score(Proposal proposal, IReadOnlyList<Legislation> stages, CancellationToken cancellation)
    {
        // The first request would only do the same work beside it. Whatever went wrong there goes wrong here too.
        Task.WaitAny([warming], cancellation);
        return Scorer(proposal.Study, proposal.Years, proposal.Year).Score(stages, cancellation: cancellation);
    }

    public SideBySide Compare(Proposal proposal, CancellationToken cancellation)
    {
        var (study, year) = (proposal.Study, proposal.Year);
        if (Model.Responds || Model.GrowthResponds)
        {
            return Stoppable(study, cancellation).Compare(proposal.Reformed, year);
        }

        var baseline = baselines.Get((study.Baseline, year), () => study.Calculate(year));
        return new(baseline, baseline.With(proposal.Reformed));
    }

    public static Study Stoppable(Study study, CancellationToken cancellation) =>
        study with { Run = (study.Run ?? new()) with { CancellationToken = cancellation } };

    private Scorer Scorer(Study study, YearRange years, int year) =>
        scorers.Get((study.Baseline, years, year), () => new(study, years, year));
}
