using System.CommandLine;

namespace OgGen.Commands.Params;

/// <summary><c>params diff</c>, <c>check</c> and <c>schema</c>.</summary>
internal static class ReformCommands
{
    public static Command Diff(Model model, Terminal terminal) =>
        OnReform(model, terminal, new("diff", "Show every value that a reform changes."), (file, changes) =>
        {
            if (changes.Count == 0)
            {
                terminal.Out.WriteLine($"{file} changes no value.");
                return;
            }

            var table = new TextTable("Name", "Years", "Baseline", "Reform") { TextColumns = 4 };
            changes.ForEach(change =>
                table.AddRow(change.Parameter.Name, change.When, ParameterValues.Text(change.Baseline),
                    ParameterValues.Text(change.Reform)));
            table.WriteTo(terminal.Out);
        });

    public static Command Check(Model model, Terminal terminal) =>
        OnReform(model, terminal, new("check", "Check a reform, and list every fault in it."), (file, changes) =>
        {
            var count = changes.DistinctBy(change => change.Parameter.Name).Count();
            terminal.Out.WriteLine(count == 0
                ? $"{file} is valid, and changes no value."
                : $"{file} is valid. It changes {count} parameter{(count == 1 ? "" : "s")}, "
                    + $"from {First(changes)}.");
        });

    public static Command Schema(Model model, Terminal terminal)
    {
        var command = new Command("schema", "Print a JSON Schema of reform files, for editors.");
        var law = new LawOptions(command, model, hasReformOption: false, hasYears: false);
        command.SetAction(
            parsed => terminal.Out.WriteLine(ReformSchema.For(law.Read(parsed, terminal).Setup.Baseline, model.Title)));
        return command;
    }

    private static string First(List<LawChange> changes) =>
        changes.MinBy(change => (change.Years.First, change.Date)) is var first && first!.Date is { } date
            ? FormattableString.Invariant($"{date:O}")
            : new YearRange(first.Years.First).ToString();

    private static Command OnReform(Model model, Terminal terminal, Command command, Action<string, List<LawChange>> report)
    {
        var reform =
            new Argument<string>("REFORM") { Description = "A file or an http(s) address. a.json+b.json applies two in order." };
        command.Add(reform);
        var law = new LawOptions(command, model, hasReformOption: false);
        command.SetAction(parsed =>
        {
            var ((setup, years), file) = (law.Read(parsed, terminal), parsed.GetRequiredValue(reform));
            var reformed = setup.Shown(setup.Unreformed.Adjust(setup.Load(file)));
            report(Terminal.Printable(file), [.. reformed.ChangesFrom(setup.Baseline, years)]);
        });
        return command;
    }
}
