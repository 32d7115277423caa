using System.CommandLine;
using OgGen.Tax;

namespace OgGen.Cli.Params;

/// <summary><c>oggen params diff</c>, <c>check</c> and <c>schema</c>.</summary>
internal static class ReformCommands
{
    public static Command Diff(Terminal terminal) =>
        OnReform(terminal, new("diff", "Show every value that a reform changes."), (file, changes) =>
        {
            if (changes.Count == 0)
            {
                terminal.Out.WriteLine($"{file} changes no value.");
                return;
            }

            var table = new TextTable("Name", "Years", "Baseline", "Reform") { TextColumns = 4 };
            changes.ForEach(change =>
                table.AddRow(change.Name, change.Years.ToString(), PolicyText.Of(change.Before), PolicyText.Of(change.After)));
            table.WriteTo(terminal.Out);
        });

    public static Command Check(Terminal terminal) =>
        OnReform(terminal, new("check", "Check a reform, and list every fault in it."), (file, changes) =>
        {
            var count = changes.DistinctBy(change => change.Name).Count();
            terminal.Out.WriteLine(count == 0
                ? $"{file} is valid, and changes no value."
                : $"{file} is valid. It changes {count} parameter{(count == 1 ? "" : "s")}, "
                    + $"from {changes.Min(change => change.Years.First)}.");
        });

    public static Command Schema(Terminal terminal)
    {
        var command = new Command("schema", "Print a JSON Schema of reform files, for editors.");
        var law = new LawOptions(command, hasReformOption: false, hasYears: false);
        command.SetAction(parsed => terminal.Out.WriteLine(ReformJsonSchema.For(law.Read(parsed, terminal).Baseline)));
        return command;
    }

    private static Command OnReform(Terminal terminal, Command command, Action<string, List<Change>> report)
    {
        var reform =
            new Argument<string>("REFORM") { Description = "A file or an http(s) address. a.json+b.json applies two in order." };
        command.Add(reform);
        var law = new LawOptions(command, hasReformOption: false);
        command.SetAction(parsed =>
        {
            var (choice, file) = (law.Read(parsed, terminal), parsed.GetRequiredValue(reform));
            report(
                Terminal.Printable(file), [.. Changes(choice.Baseline, choice.Apply(file), law.Years(parsed, choice.Baseline))]);
        });
        return command;
    }

    private static IEnumerable<Change> Changes(Policy baseline, Policy reformed, YearSpan years) =>
        from parameter in Policy.Schema.Parameters
        let before = PolicyText.ByYear(baseline, parameter, years)
        let after = PolicyText.ByYear(reformed, parameter, years)
        from run in PolicyText.Runs(years, position => (Before: before[position], After: after[position]))
        where run.Value.Before != run.Value.After
        select new Change(parameter.Name, run.Years, run.Value.Before, run.Value.After);

    private sealed record Change(string Name, YearSpan Years, ParameterValue Before, ParameterValue After);
}
