using System.CommandLine;
using OgGen.Charts;
using OgGen.Cluster;
using OgGen.Json;
using OgGen.Macro;
using static System.FormattableString;

namespace OgGen.Cli.Og;

/// <summary><c>oggen og estimate-beta</c>.</summary>
internal sealed class EstimateBetaCommand : Command
{
    private readonly Terminal terminal;
    private readonly ModelOptions models;
    private readonly ClusterOptions cluster;
    private readonly ListOption years =
        new("--years", "The surveys to pool, of 2007, 2010, 2013, 2016 and 2019; by default the last.", "2016,2019");
    private readonly Option<int?> draws =
        new("--draws") { Description = "Draws of the bootstrap; by default 1000.", HelpName = "N" };
    private readonly Option<ulong?> seed = new("--seed") { Description = "The bootstrap's seed; by default 0.", HelpName = "N" };
    private readonly Option<bool> twoStep =
        new("--two-step") { Description = "Estimate again from the result, with the optimal weighting." };
    private readonly ListOption start =
        new("--start", "Each group's first guess; by default the model's beta_annual.", "0.94,0.96,0.98");
    private readonly ListOption bounds =
        new("--bounds", "The range to search; by default 0.8,0.9999.", "0.8,0.9999") { HelpName = "LOW,HIGH" };

    private readonly Option<string> weighting = new("--weighting")
    {
        Description = "How the errors in the moments are weighed.",
        DefaultValueFactory = _ => "diagonal",
    };

    private readonly Option<string> moments = new("--moments")
    {
        Description = "A JSON file with your own data_moments and moment_covariance, in place of the survey's.",
        HelpName = "FILE",
    };

    public EstimateBetaCommand(Terminal terminal)
        : base("estimate-beta", "Choose the discount factors that match wealth in the Survey of Consumer Finances.")
    {
        (this.terminal, models) = (terminal, new(this, terminal));
        weighting.AcceptOnlyFromAmong("identity", "diagonal", "optimal");
        Array.ForEach<Option>([years, draws, seed, weighting, twoStep, start, bounds, moments], Add);
        cluster = new ClusterOptions(this);
        var results = new ResultOptions(this, terminal, "beta_annual");
        SetAction(parsed => results.Deliver(parsed, () => Estimate(parsed)));
    }

    private Findings Estimate(ParseResult parsed)
    {
        var model = models.Read(parsed);
        using var progress = terminal.Progress("Estimating:");
        var options = new EstimationOptions
        {
            Weighting = Enum.Parse<Weighting>(parsed.GetRequiredValue(weighting), ignoreCase: true),
            TwoStep = parsed.GetValue(twoStep),
            Start = start.Read(parsed),
            Bounds = bounds.Read(parsed) switch
            {
                null => DiscountBounds.Default,
                [var low, var high] => new(low, high),
                _ => throw new InputException("--bounds takes two numbers, as in 0.8,0.9999."),
            },
            Progress = new Status<EstimationProgress>(progress, done =>
                Invariant($"{done.Descents} descents, objective {done.Objective:g6}")),
        };
        var targets = Targets(parsed, model);
        var estimate = cluster.Run(Tool.Bench, parsed, terminal, () => Estimate(null), client => Estimate(new Descents(client)));
        Task<DiscountEstimate> Estimate(IDescentRunner? runner) =>
            new DiscountEstimator(model, targets, options with { Runner = runner }).EstimateAsync(terminal.Cancellation);
        if (!estimate.Converged)
        {
            throw new InputException(
                "The search did not converge: its best descent ran out of steps, "
                + Invariant($"at an objective of {estimate.Objective:g6}. ")
                + "To go on from there, "
                + $"give --start {string.Join(',', estimate.DiscountFactors.Select(factor => Invariant($"{factor}")))}");
        }

        return new(estimate.Warnings, text => Summarize(estimate, text), estimate.WriteJson, () => SteadyStateCharts.Of(estimate))
        {
            Adjustment = estimate.ToAdjustment,
        };
    }

    private MomentTargets Targets(ParseResult parsed, OgModel model)
    {
        if (parsed.GetValue(moments) is { } path)
        {
            if (Array.Find<Option>([years, draws, seed], option => parsed.GetResult(option) is not null) is { } idle)
            {
                throw new InputException($"{idle.Name} is for the survey, which --moments replaces. Leave one of them out.");
            }

            var file = JsonFile.Load(path, new() { CancellationToken = terminal.Cancellation });
            file.Warnings.ToList().ForEach(terminal.Warn);
            var given = MomentTargets.FromJson(file.Root);
            if (file.Root.Members.Where(member => member.Name is not ("data_moments" or "moment_covariance")).ToArray()
                is [var first, ..] unread)
            {
                terminal.Warn($"{first.Place}: Only data_moments and moment_covariance are read. Ignored: "
                    + $"{string.Join(", ", unread.Select(member => member.Name))}.");
            }

            return given;
        }

        var pooled = years.Read(parsed)?.Select(year => year == (int)year
            ? (int)year
            : throw new InputException("--years takes whole years."));
        using var progress = terminal.Progress("Drawing samples");
        var bootstrap = new BootstrapOptions { Seed = parsed.GetValue(seed) ?? 0, Progress = progress };
        return MomentTargets.FromSample(
            ConsumerFinances.Load(pooled?.ToArray()), model.Values.GroupShares,
            bootstrap with { Draws = parsed.GetValue(draws) ?? bootstrap.Draws }, terminal.Cancellation);
    }

    private static void Summarize(DiscountEstimate estimate, TextWriter text)
    {
        var (inference, targets) = (estimate.Inference, estimate.Targets);
        string[] firstStep = estimate.FirstStep is null ? [] : ["First step"];
        var factors = new TextTable(["Group", "Status", "beta_annual", "Standard error", .. firstStep])
        {
            Title = targets.Bootstrap is { } bootstrap
                ? $"Discount factors for the Survey of Consumer Finances of {string.Join(", ", targets.Years)} "
                    + $"({bootstrap.Draws} draws, seed {bootstrap.Seed})"
                : "Discount factors for the given moments",
            TextColumns = 2,
        };
        foreach (var (j, group) in WealthMoments.PercentileRanges(estimate.SteadyState.Model.Values.GroupShares).Index())
        {
            factors.AddRow([
                group, Describe(inference.Status[j]), TextTable.Number(estimate.DiscountFactors[j], 6),
                TextTable.Number(inference.StandardErrors[j] ?? double.NaN, 6),
                .. firstStep.Select(_ => TextTable.Number(estimate.FirstStep!.Value[j], 6))]);
        }

        var fit = new TextTable("Moment", "Data", "Model", "Error", "In standard\ndeviations");
        foreach (var moment in estimate.Moments)
        {
            fit.AddRow(
                moment.Name, TextTable.Number(moment.Data, 4), TextTable.Number(moment.Model, 4),
                TextTable.Change(moment.Error, 4),
                TextTable.Change(moment.StandardizedError ?? double.NaN, 1));
        }

        factors.WriteTo(text);
        text.WriteLine();
        fit.WriteTo(text);
        text.WriteLine();
        text.WriteLine(
            "The objective is {0:g6} with the {1} weighting, and r is {2:0.######}. "
            + "The search converged after {3:n0} steady states.",
            estimate.Objective, estimate.Weighting.ToString().ToLowerInvariant(), estimate.SteadyState.Prices.InterestRate,
            estimate.SteadyStates);
        text.WriteLine(inference.Test is { } test
            ? Invariant($"Test of fit: chi-squared is {test.Statistic:g5} on {test.DegreesOfFreedom} degrees of freedom, ")
                + Invariant($"p = {test.PValue:g2}. ") +
                (test.Rejects ? "The model does not match the data." : "The data do not reject the model.")
            : "There is no test of fit, as the moments' covariance is singular.");
    }

    private static string Describe(EstimateStatus status) => status switch
    {
        EstimateStatus.Estimated => "estimated",
        EstimateStatus.Fixed => "fixed",
        EstimateStatus.AtLowerBound => "at the lower bound",
        EstimateStatus.AtUpperBound => "at the upper bound",
        _ => "not identified",
    };
}
