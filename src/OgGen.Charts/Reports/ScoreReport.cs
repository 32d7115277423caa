using OgGen.Tax;
using static System.FormattableString;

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
    // A longer list of changes would push the results off the first pages.
    private const int MostChangesInFront = 14;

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

    private HtmlPage Page()
    {
        var score = Score ?? Scoring.Score(Baseline, Reformed, Data, Options);
        var revenue = new RevenueSection(score);
        var distribution = Distribution(score.DecileYear);
        var changes = ChangeList.Of(Baseline, Reformed, Options.FirstYear, Options.LastYear);
        var page = new HtmlPage(Title)
            .Heading(Title, 1)
            .Note($"Federal income and payroll taxes, {Wording.Years(Options.FirstYear, Options.LastYear)}, "
                + $"compared with {BaselineName}. "
                + (Responds
                    ? "The estimates include people's responses."
                    : "The estimates assume that people do not change what they do."))
            .Figures([revenue.Headline, .. distribution?.Headlines ?? []])
            .Heading("What the reform changes");
        if (changes.Count == 0)
        {
            page.Paragraph("No parameter of the law differs from the baseline in these years.");
        }
        else if (changes.Count <= MostChangesInFront)
        {
            AddChanges();
        }
        else
        {
            string[] titles = [.. changes.Select(change => change.Parameter.Title).Distinct()];
            var others = titles.Length > MostChangesInFront
                ? Invariant($"It changes {titles.Length - MostChangesInFront} more besides. ")
                : "";
            page.List(titles.Take(MostChangesInFront)).Note($"{others}All the values are listed at the end.");
        }

        revenue.AddTo(page, Provisions, distribution?.Spending);
        distribution?.AddTo(page, changes.Exists(change => change.Year > score.DecileYear));
        page.Heading("Data and method").List(Method(distribution is not null));
        if (changes.Count > MostChangesInFront)
        {
            page.Heading("The changes in full");
            AddChanges();
        }

        return page;

        void AddChanges() => page.Table(ChangeList.ToTable(changes), textColumns: 2)
            .Note("A value holds from the year shown. An amount that is indexed goes on rising with prices or wages.");
    }

    private bool Responds => Options.Behavior is { HasAnyResponse: true };

    private DistributionSection? Distribution(int year)
    {
        var sides = Comparison.Create(Baseline, Reformed, Data, year, Options.Assumptions, Options.ForCalculator());
        if (Options.BaselineModel is not null || Options.ReformModel is not null)
        {
            sides = new(sides.Baseline.WithModel(Options.BaselineModel), sides.Reform.WithModel(Options.ReformModel));
        }

        var weights = sides.Baseline.Inputs.Read(Records.Columns.Weight);
        return weights.Sum() > 0 && weights.Min() >= 0
            ? new DistributionSection(Responds ? sides.Respond(Options.Behavior!.For(year)).Comparison : sides)
            : null;
    }

    private IEnumerable<string> Method(bool hasDistribution)
    {
        var count = Wording.Number(Data.Count, 0);
        yield return Data.Kind == DataKind.Cps
            ? $"The data are {count} filing units that the taxdata project made from the Census Bureau's "
                + "Current Population Survey. "
                + "Their incomes and weights grow with the Congressional Budget Office's projections. "
                + "The survey understates the highest incomes "
                + "and lacks most capital gains and partnership income, so taxes on those are understated."
            : $"The data are {count} filing units from {Path.GetFileName(Data.Name)}. " + (Data.IsAged
                ? Invariant($"Their incomes and weights grow from {Data.Year} by the factors and weights supplied with them.")
                : "Their incomes and weights are the same in every year; only the law changes.");
        yield return "Each unit's income tax and payroll tax, with the employer's share, "
            + "are calculated under both laws and added up by the "
            + "units' weights. Amounts are liabilities of calendar years, in each year's dollars. "
            + "Refundable credits count as lower revenue, "
            + "and any lump-sum tax is in the total. Spending on benefits or a basic income is not part of revenue.";
        yield return hasDistribution
            ? "Income is expanded income: "
                + "wages, business and investment income, pensions, the employer's payroll tax and the value of benefits "
                + "such as Medicare and Medicaid. It is larger than the income on a tax return."
            : "Gains and losses by income are not shown, because the weights are negative or do not add to more than zero.";
        yield return Responds && Options.Behavior!.For(Options.DecileYear ?? Options.FirstYear) is var response
            ? Invariant($"People respond with a substitution elasticity of {response.Substitution}, ")
                + Invariant($"an income elasticity of {response.Income} ")
                + Invariant($"and a capital gains semi-elasticity of {response.CapitalGains}. ")
                + Invariant($"Employers pass {100 * response.EarningsShift:0.#}% ")
                + "of a change in their payroll tax on to wages. Gains and losses include the changes in income that follow."
            : "The estimate is static: work, saving and the timing of income do not respond to the reform.";
        yield return Options.Assumptions is { HasGrowthResponse: true }
            ? "The reform is assumed to change the growth of incomes, as the analyst's assumptions specify."
            : "The reform is assumed not to change the growth of the economy.";
        yield return $"Calculated with OgGen {typeof(ScoreReport).Assembly.GetName().Version!.ToString(3)}, "
            + $"with phase-outs {(Options.Exact ? "in whole steps, as on the forms" : "smoothed")}. "
            + "This is not an official estimate.";
    }
}
