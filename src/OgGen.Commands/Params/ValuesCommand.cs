using System.CommandLine;
using OgGen.Json;

namespace OgGen.Commands.Params;

/// <summary><c>params values</c>.</summary>
internal static class ValuesCommand
{
    public static Command Create(Model model, Terminal terminal)
    {
        var json = new Option<bool>("--json") { Description = "Print {\"NAME\": [a value or a list for each year]}." };
        var command = new Command("values", "Print the value of every parameter in some years.") { json };
        var law = new LawOptions(command, model);
        command.SetAction(parsed =>
        {
            var (setup, years) = law.Read(parsed, terminal);
            var all = setup.Reformed.Parameters.Select(
                parameter => (parameter.Name, Values: ParameterValue.List(setup.Reformed.ValuesOf(parameter, years))));
            if (parsed.GetValue(json))
            {
                terminal.Out.WriteLine(
                    $"{{\n{string.Join(",\n", all.Select(one => $"  {JsonText.Quote(one.Name)}: {one.Values.ToJson()}"))}\n}}");
                return;
            }

            var table = new TextTable("Name", "Years", "Value") { TextColumns = 3 };
            foreach (var parameter in setup.Reformed.Parameters)
            {
                foreach (var (when, value) in setup.Reformed.Course(parameter, years))
                {
                    table.AddRow(parameter.Name, when, ParameterValues.Text(value));
                }
            }

            table.WriteTo(terminal.Out);
        });
        return command;
    }
}
