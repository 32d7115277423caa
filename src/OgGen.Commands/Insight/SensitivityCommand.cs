using System.CommandLine;
using OgGen.Json;

namespace OgGen.Commands.Insight;

/// <summary><c>sensitivity</c>: the parameters ranked by the revenue from a small change.</summary>
internal sealed class SensitivityCommand : Command
{
    private readonly YearOption year;
    private readonly Option<bool> json;
    private readonly StudyOptions study;
    private readonly Terminal terminal;

    public SensitivityCommand(Model model, Terminal terminal)
        : base("sensitivity", "Rank the parameters by the revenue from a small change in each.")
    {
        (this.terminal, year) = (terminal, new(model));
        json = new("--json") { Description = $"Print JSON, in {model.Words.Currency.Many}." };
        Array.ForEach<Option>([year, json], Options.Add);
        study = new(this, model, Takes.Law | Takes.Date | Takes.Reform | Takes.Data | Takes.Calculation);
        SetAction(Run);
    }

    private static string Number(double value) => double.IsFinite(value) ? ((ParameterValue)value).ToJson() : "null";

    private void Run(ParseResult parsed)
    {
        var setup = study.Read(parsed, terminal, parsed.GetValue(year));
        var records = setup.Study(parsed.GetValue(year));
        setup.NoteProjection(records.Data);
        var calculation = records.Calculate(parsed.GetValue(year), setup.Reformed);
        IReadOnlyList<Sensitivity> ranked;
        using (var progress = terminal.Progress("Differentiating"))
        {
            ranked = calculation.Sensitivities(progress);
        }

        if (parsed.GetValue(json))
        {
            WriteJson(ranked, calculation);
        }
        else
        {
            WriteTable(ranked, calculation);
        }
    }

    private void WriteJson(IReadOnlyList<Sensitivity> ranked, Calculation calculation)
    {
        var rows = ranked.Select(one => JsonText.Map(
        [
            ("name", JsonText.Quote(one.Name)),
            ("value", Dial.Find(calculation.Law, one.Name, calculation.Year).ValueIn(calculation.Law, calculation.Year).ToJson()),
            ("derivative", Number(one.Derivative)),
            ("step", Number(one.Step)),
            ("change", Number(one.Change)),
            ("jumps", one.HasJumps ? "true" : "false"),
        ]));
        terminal.Out.WriteLine($"{{\"year\": {calculation.Year}, \"parameters\": [\n  {string.Join(",\n  ", rows)}\n]}}");
    }

    private void WriteTable(IReadOnlyList<Sensitivity> ranked, Calculation calculation)
    {
        var scale = ranked.Any(one => Math.Abs(one.Change) >= 1e8) ? Scale.Millions : Scale.Ones;
        var (unit, unitName) = (scale.Size(), calculation.Model.Words.Money(scale));
        var table = new TextTable("Name", "Title", "Step", "Change", "By derivative", "Jumps")
        {
            Title = $"Change in revenue in {calculation.Year} from a step in each parameter, in {unitName}",
            TextColumns = 2,
        };
        var idle = ranked.ToLookup(one => one is { Change: 0, Derivative: 0, HasJumps: false });
        foreach (var one in idle[false])
        {
            table.AddRow(
                one.Name,
                one.Parameter.Title,
                (one.Step > 0 ? "+" : "") + ParameterValues.Text(Math.Round(one.Step, 8)),
                double.IsNaN(one.Change) ? "refused" : TextTable.Change(one.Change / unit, 1),
                TextTable.Change(one.Derivative * one.Step / unit, 1),
                one.HasJumps ? "yes" : "");
        }

        table.WriteTo(terminal.Out);
        terminal.Out.WriteLine(
            $"\nJumps: some {calculation.Model.Words.Record}'s amount jumps within the step. The change includes that, but "
            + "derivatives do not see it.");
        terminal.Out.WriteLine(
            "No effect this year: "
            + $"{(idle[true].Any() ? string.Join(", ", idle[true].Select(one => one.Name)) : "none")}.");
    }
}
