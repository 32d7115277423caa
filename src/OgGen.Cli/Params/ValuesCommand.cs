using System.CommandLine;
using OgGen.Json;
using OgGen.Tax;

namespace OgGen.Cli.Params;

/// <summary><c>oggen params values</c>.</summary>
internal static class ValuesCommand
{
    public static Command Create(Terminal terminal)
    {
        var json = new Option<bool>("--json") { Description = "Print {\"NAME\": [a value or a list for each year]}." };
        var command = new Command("values", "Print the value of every policy parameter in some years.") { json };
        var law = new LawOptions(command);
        command.SetAction(parsed =>
        {
            var policy = law.Read(parsed, terminal).Reformed;
            var years = law.Years(parsed, policy);
            var all = Policy.Schema.Parameters.Select(
                parameter => (parameter.Name, Values: PolicyText.ByYear(policy, parameter, years)));
            if (parsed.GetValue(json))
            {
                terminal.Out.WriteLine(
                    $"{{\n{string.Join(",\n", all.Select(one => $"  {JsonText.Quote(one.Name)}: {one.Values.ToJson()}"))}\n}}");
                return;
            }

            var table = new TextTable("Name", "Years", "Value") { TextColumns = 3 };
            foreach (var (name, values) in all)
            {
                foreach (var (run, value) in PolicyText.Runs(years, position => values[position]))
                {
                    table.AddRow(name, run.ToString(), PolicyText.Of(value));
                }
            }

            table.WriteTo(terminal.Out);
        });
        return command;
    }
}
