using OgGen.Analysis;
using OgGen.Tax;

namespace OgGen.Charts;

/// <summary>
/// One web page on a reform, for a reader who is not an analyst: what it changes, what it raises or costs, who gains and who
/// loses, and how that was estimated. The page needs no network.
/// </summary>
/// <param name="Baseline">The policy without the reform.</param>
/// <param name="Reformed">The policy with it.</param>
/// <param name="Data">The units.</param>
public sealed record ScoreReport(Policy Baseline, Policy Reformed, TaxData Data)
{
    /// <summary>The page's heading.</summary>
    public string Title { get; init; } = "Tax reform";

    /// <summary>What the page calls the baseline.</summary>
    public string BaselineName { get; init; } = "current law";

    /// <summary>The years and the assumptions.</summary>
    public ScoreOptions Options { get; init; } = new();

    /// <summary>The score under <see cref="Options"/>, if it is already calculated.</summary>
    public Score? Score { get; init; }

    /// <summary>A name for each provision of a stacked <see cref="Score"/>.</summary>
    public IReadOnlyList<string> Provisions { get; init; } = [];

    /// <summary>The page.</summary>
    public string ToHtml() => Page().ToHtml();

    /// <summary>Writes the page, whole or not at all.</summary>
    public void Save(string path) => Page().Save(path);

    /// <summary>Writes the page as UTF-8.</summary>
    public void WriteTo(Stream stream) => Page().WriteTo(stream);

    private ReformReport Page()
    {
        var (study, law) = Options.ToGeneral(Baseline, Data);
        return new(study, law(Reformed))
        {
            Title = Title,
            BaselineName = BaselineName,
            Provisions = Provisions,
            Estimate = Score?.ToGeneral(study.Model)
                ?? new Scorer(study, Options.Years, Options.DecileYear).Score([law(Reformed)], Options.Progress),
        };
    }
}
