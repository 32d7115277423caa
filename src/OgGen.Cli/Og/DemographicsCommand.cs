using System.CommandLine;
using OgGen.Charts;
using OgGen.Macro;

namespace OgGen.Cli.Og;

/// <summary><c>oggen og demographics</c>.</summary>
internal sealed class DemographicsCommand : Command
{
    private static readonly PopulationOptions Defaults = new();

    private readonly Terminal terminal;
    private readonly DemographicSourceOptions source;
    private readonly Option<int> youth = Size("-E", "Periods of life before people join the economy.", Defaults.YouthPeriods);
    private readonly Option<int> active = Size("-S", "Economically active periods of life.", Defaults.ActivePeriods);
    private readonly Option<int> transition = Size("-T", "Periods of the path to the steady state.", Defaults.TransitionPeriods);
    private readonly Option<int?> year =
        new("--year") { Description = "The model's first year; by default the data year.", HelpName = "FIRST" };
    private readonly ListOption shares =
        new("--lambdas", "The lifetime-income groups' shares, for --out; by default OG-USA's.", "0.5,0.4,0.1");

    private readonly Option<string> basis = new("--basis")
    {
        Description =
            "What net arrivals are divided by: the same cohort a year earlier, as in OG-UK, or the same age, as in OG-Core.",
        DefaultValueFactory = _ => "previous_age",
    };

    public DemographicsCommand(Terminal terminal)
        : base("demographics", "Project a country's population to its steady state, from the UN's data.")
    {
        this.terminal = terminal;
        basis.AcceptOnlyFromAmong("previous_age", "same_age");
        Array.ForEach<Option>([youth, active, transition, year, basis, shares], Add);
        source = new(this, terminal);
        var results = new ResultOptions(this, terminal, "the population");
        SetAction(parsed => results.Deliver(parsed, () => Project(parsed)));
    }

    private static Option<int> Size(string name, string description, int byDefault) =>
        new(name) { Description = description, HelpName = "N", DefaultValueFactory = _ => byDefault };

    private Findings Project(ParseResult parsed)
    {
        var options = new PopulationOptions
        {
            YouthPeriods = parsed.GetValue(youth),
            ActivePeriods = parsed.GetValue(active),
            TransitionPeriods = parsed.GetValue(transition),
            FirstYear = parsed.GetValue(year),
            Basis = parsed.GetValue(basis) == "same_age" ? ImmigrationBasis.SameAge : ImmigrationBasis.PreviousAge,
        };
        options.Validate(source.DataYear(parsed));
        var (statistics, notes) = source.Read(parsed, options.FirstYear);
        var projection = new PopulationProjection(statistics, options, terminal.Cancellation);
        return new(
            [.. notes, .. projection.Warnings], text => Summarize(projection, text), projection.WriteJson,
            () => PopulationCharts.Of(projection))
        {
            Adjustment = () => projection.ToAdjustment(shares.Read(parsed) ?? [.. OgModel.OgUsa.Values.GroupShares]),
        };
    }

    private static void Summarize(PopulationProjection projection, TextWriter text)
    {
        var (options, fixedPeriod) = (projection.Options, projection.FixedPeriod);
        var (youth, active) = (options.YouthPeriods, options.ActivePeriods);
        var path = new TextTable("Period", "People\n(millions)", "Growth of the\nactive (%)", "Mean age of\nthe active")
        {
            Title = $"Population from {projection.FirstYear}, on the data of {projection.Statistics.DataYear} "
                + $"(E = {youth}, S = {active}, T = {options.TransitionPeriods})",
        };
        string MeanAge(IEnumerable<double> shares) =>
            TextTable.Number(shares.Select((share, s) => share * (youth + s + 0.5)).Sum() * 100 / (youth + active), 1);
        foreach (var period in new[] { 0, active / 8, active / 4, active / 2, active, fixedPeriod }.Distinct())
        {
            path.AddRow(
                $"{period}", TextTable.Number(projection.Population(period).Sum() / 1e6, 2),
                TextTable.Change(100 * projection.Growth[period], 4),
                MeanAge(projection.ActiveShares.Row(period)));
        }

        path.AddRow("Steady state", "", TextTable.Change(100 * projection.SteadyGrowth, 4), MeanAge(projection.SteadyShares));
        path.WriteTo(text);
        text.WriteLine();
        text.WriteLine(
            "The age shares are fixed from period {0} on, so g_n_ss is {1:0.########}.\n", fixedPeriod, projection.SteadyGrowth);

        var checks = new TextTable("Check", "Largest difference", "Limit");
        foreach (var check in projection.Diagnostics)
        {
            checks.AddRow(check.Name, FormattableString.Invariant($"{check.Difference:0.00e0}"),
                FormattableString.Invariant($"{check.Limit:0e0}"));
        }

        checks.WriteTo(text);
    }
}
