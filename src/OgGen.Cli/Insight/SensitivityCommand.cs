using System.CommandLine;
using OgGen.Cli.Params;
using OgGen.Json;
using OgGen.Tax;

namespace OgGen.Cli.Insight;

/// <summary><c>oggen sensitivity</c>: the parameters ranked by the revenue from a small change.</summary>
internal sealed class SensitivityCommand : Command
{
    private readonly Option<int> year =
        new("--year") { Description = "The tax year.", HelpName = "YEAR", DefaultValueFactory = _ => 2026 };
    private readonly Option<bool> json = new("--json") { Description = "Print JSON, in dollars." };
    private readonly Option<string> data = TaxDataOptions.DataOption();
    private readonly PolicyOptions policyOptions = new();
    private readonly TaxDataOptions dataOptions;
    private readonly Terminal terminal;

    public SensitivityCommand(Terminal terminal)
        : base("sensitivity", "Rank the parameters by the revenue from a small change in each.")
    {
        this.terminal = terminal;
        Array.ForEach<Option>(
            [year, policyOptions.Reform, data, json, policyOptions.Assumptions, policyOptions.LegacyCpiOffset], Options.Add);
        dataOptions = new TaxDataOptions(this);
        SetAction(Run);
    }

    private static string Number(double value) => double.IsFinite(value) ? ((ParameterValue)value).ToJson() : "null";

    private void Run(ParseResult parsed)
    {
        var (policies, taxYear) = (policyOptions.Read(parsed, terminal), parsed.GetValue(year));
        var units = dataOptions.Load(parsed.GetRequiredValue(data), taxYear, parsed, terminal);
        var calculator = policies.ReformedCalculator(units, taxYear, dataOptions.IsExact(parsed));
        IReadOnlyList<Sensitivity> ranked;
        using (var progress = terminal.Progress("Differentiating"))
        {
            ranked = calculator.Sensitivities(progress);
        }

        if (parsed.GetValue(json))
        {
            WriteJson(ranked, calculator);
        }
        else
        {
            WriteTable(ranked, calculator);
        }
    }

    private void WriteJson(IReadOnlyList<Sensitivity> ranked, Calculator calculator)
    {
        var rows = ranked.Select(one => JsonText.Map(
        [
            ("name", JsonText.Quote(one.Parameter.Name)),
            ("value", calculator.Policy.ValueOf(one.Parameter.Name, calculator.Year).ToJson()),
            ("derivative", Number(one.Derivative)),
            ("step", Number(one.Step)),
            ("change", Number(one.Change)),
            ("jumps", one.HasJumps ? "true" : "false"),
        ]));
        terminal.Out.WriteLine($"{{\"year\": {calculator.Year}, \"parameters\": [\n  {string.Join(",\n  ", rows)}\n]}}");
    }

    private void WriteTable(IReadOnlyList<Sensitivity> ranked, Calculator calculator)
    {
        var (unit, unitName) = ranked.Any(one => Math.Abs(one.Change) >= 1e8) ? (1e6, "$ millions") : (1, "dollars");
        var table = new TextTable("Name", "Title", "Step", "Change", "By derivative", "Jumps")
        {
            Title = $"Change in combined revenue in {calculator.Year} from a step in each parameter, in {unitName}",
            TextColumns = 2,
        };
        var idle = ranked.ToLookup(one => one is { Change: 0, Derivative: 0, HasJumps: false });
        foreach (var one in idle[false])
        {
            table.AddRow(
                one.Parameter.Name,
                one.Parameter.Title,
                (one.Step > 0 ? "+" : "") + PolicyText.Of(Math.Round(one.Step, 8)),
                double.IsNaN(one.Change) ? "refused" : TextTable.Change(one.Change / unit, 1),
                TextTable.Change(one.Derivative * one.Step / unit, 1),
                one.HasJumps ? "yes" : "");
        }

        table.WriteTo(terminal.Out);
        terminal.Out.WriteLine(
            "\nJumps: some unit's tax jumps within the step. The change includes that, but derivatives do not see it.");
        terminal.Out.WriteLine(
            "No effect this year: "
            + $"{(idle[true].Any() ? string.Join(", ", idle[true].Select(one => one.Parameter.Name)) : "none")}.");
    }
}
