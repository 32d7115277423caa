using OgGen.Web.Api;

namespace OgGen.Web.Households;

/// <summary>What a reform does to one household.</summary>
internal static class HouseholdAnswer
{
    private const int MostSteps = 500;

    // Its charts are made from thousands of copies.
    private const int MostMembers = 30;
    private const double FurthestReach = 1e12;

    public static JsonObject Of(Workbench bench, Request request)
    {
        var proposal = bench.Read(request.Allowing([.. Proposal.Members, "household", "vary", "member", "up_to", "explain"]));
        var (model, year) = (bench.Model, proposal.Year);
        var data = model.WithoutChance(model.Household(request.Map("household") ?? throw Request.Lacks("household"), year));
        if (data.Records.First is EntitySet groups && groups.Sets.Any(set => set.Count > MostMembers))
        {
            throw new InputException($"A {model.Words.Record} here can have at most {MostMembers} members. Remove some.");
        }

        var one = Workbench.Stoppable(proposal.Study, request.Cancellation) with { Data = data };
        var (before, after) = (one.Calculate(year), one.Calculate(year, proposal.Reformed));
        var explained = request.Text("explain") is { } name ? model.Variable(name) : model.Outcomes[0].Column;
        return new()
        {
            ["year"] = year,
            ["amounts"] = Answers.Of(Amounts(model, new(before), new(after))),
            ["explanation"] = ExplanationAnswer.Of(before, after, explained),
            ["notes"] = Answers.List(data.Notes),
            ["warnings"] = Answers.List(data.Warnings),
            ["varied"] = model.AllRateInputs.Any() ? Varied(bench, request, proposal, one) : null,
        };
    }

    private static JsonObject Varied(Workbench bench, Request request, Proposal proposal, Study one)
    {
        var model = bench.Model;
        var input = model.RateInput(request.Text("vary") is { } varied ? model.Variable(varied) : null);
        var variation = new Variation(one, proposal.Year, input, request.Whole("member") ?? 0);
        var usual = variation.Given > 0 ? variation.Given : HouseholdForm.Usual(bench.Site.Study, input.Column);
        var reach = request.Number("up_to") ?? Round(Math.Clamp(3 * usual, usual > 0 ? 10 : 10_000, FurthestReach));
        return reach is >= 1 and <= FurthestReach
            ? Curve(variation, proposal.Reformed, reach)
            : throw new InputException($"The range must end between 1 and {FurthestReach:N0}.");
    }

    private static Table Amounts(Model model, Position before, Position after)
    {
        (string Name, double Before, double After)[] rows =
        [
            .. model.Outcomes.Select(outcome => (outcome.Title, before[outcome.Column][0], after[outcome.Column][0])),
            .. model.OtherGains.Select(column => (Vocabulary.TitleOf(column), before[column][0], after[column][0]))
                .Where(row => row is not (_, 0, 0)),
            (Vocabulary.Capitalized(model.Tables.DisposableIncome.ToLowerInvariant()), before.Net()[0], before.Net(after)[0]),
        ];
        return new(
            new TableColumn("amount", Array.ConvertAll(rows, row => row.Name)),
            new TableColumn("baseline", Array.ConvertAll(rows, row => row.Before)),
            new TableColumn("reform", Array.ConvertAll(rows, row => row.After)),
            new TableColumn("change", Array.ConvertAll(rows, row => row.After - row.Before)));
    }

    // A rate is taken over a whole step, since law that moves in small steps, such as 1 for each 2, has no slope between them.
    private static JsonObject Curve(Variation variation, Legislation reformed, double reach)
    {
        var step = Round(reach / MostSteps);
        double[] values = [.. Enumerable.Range(0, (int)Math.Ceiling(reach / step) + 2).Select(i => i * step)];
        var (before, after) = (variation.At(values, null), variation.At(values, reformed));
        var (oldJumps, newJumps) = (variation.Jumps(values, null), variation.Jumps(values, reformed));

        // A high jump would only flatten the chart.
        double Leapt(Jump[] jumps, double from) => jumps
            .Where(jump => jump.At >= from && jump.At < from + step && Math.Abs(jump.Loss) > step / 4)
            .Sum(jump => jump.Loss);
        double[] Rates(double[] burden, Jump[] jumps) =>
            [.. values[..^1].Select((from, i) => (burden[i + 1] - burden[i] - Leapt(jumps, from)) / step)];

        return new()
        {
            ["at"] = variation.Given,
            ["curve"] = Answers.Of(new Table(
                new TableColumn("input", values[..^1]),
                new TableColumn("net_baseline", before.Net()[..^1]),
                new TableColumn("net_reform", before.Net(after)[..^1]),
                new TableColumn("rate_baseline", Rates(before.Burden, oldJumps)),
                new TableColumn("rate_reform", Rates(after.Burden, newJumps)))),
            ["cliffs"] = Answers.Of(Cliffs(oldJumps, newJumps, values[^2])),
        };
    }

    private static Table Cliffs(Jump[] baseline, Jump[] reform, double end)
    {
        var cliffs = baseline.Select(jump => (Law: "Baseline", Jump: jump))
            .Concat(reform.Select(jump => (Law: "Reform", Jump: jump)))
            .Where(one => one.Jump.Loss > 0 && one.Jump.At <= end)
            .GroupBy(one => new Jump(Math.Round(one.Jump.At, 2), Math.Round(one.Jump.Loss, 2)), one => one.Law)
            .OrderBy(laws => laws.Key.At)
            .ToArray();
        return new(
            new TableColumn("law", Array.ConvertAll(cliffs, laws => laws.Distinct().Count() > 1 ? "Both" : laws.First())),
            new TableColumn("input", Array.ConvertAll(cliffs, laws => laws.Key.At)),
            new TableColumn("loss", Array.ConvertAll(cliffs, laws => laws.Key.Loss)));
    }

    /// <summary>The least of 1, 2 and 5 times a power of ten that reaches a size.</summary>
    private static double Round(double size)
    {
        var power = Math.Pow(10, Math.Floor(Math.Log10(size)));
        return power * ((size / power) switch { <= 1 => 1, <= 2 => 2, <= 5 => 5, _ => 10 });
    }
}
