using System.CommandLine;
using OgGen.Tax;
using OgGen.Text;

namespace OgGen.Cli.Params;

/// <summary><c>oggen params list</c> and <c>show</c>.</summary>
internal static class LookUpCommands
{
    public static Command List(Terminal terminal)
    {
        var words =
            new Argument<string[]>("WORDS") { Description = "Words that must all be in the name, the title or the description." };
        var command = new Command("list", "List the policy parameters, or those that match some words.")
        {
            words,
            new PolicyOptions().LegacyCpiOffset,
        };
        command.SetAction(parsed =>
        {
            var wanted = string.Join(' ', parsed.GetValue(words) ?? []).Split(' ', StringSplitOptions.RemoveEmptyEntries);
            var table = new TextTable("Name", "Varies by", "Indexed to", "Title") { TextColumns = 4 };
            var found = Policy.Schema.Parameters.Where(parameter => wanted.All(word => Mentions(parameter, word))).ToList();
            if (found.Count == 0)
            {
                var hint = NearestName.Suggest(wanted[0], Policy.Schema.Parameters.Select(parameter => parameter.Name));
                throw new InputException(
                    "No parameter matches "
                    + $"'{string.Join(' ', wanted)}'.{(hint.Length > 0 ? hint : " Try fewer or other words.")}");
            }

            found.ForEach(parameter => table.AddRow(
                parameter.Name,
                string.Join(", ", parameter.Labels.Skip(1)),
                PolicyText.Indexing(Policy.Default, parameter),
                parameter.Title));
            table.WriteTo(terminal.Out);
        });
        return command;
    }

    public static Command Show(Terminal terminal)
    {
        var name = new Argument<string>("NAME") { Description = "A parameter, such as STD." };
        var command = new Command("show", "Describe a policy parameter, with its values by year.") { name };
        var law = new LawOptions(command);
        command.SetAction(parsed =>
        {
            var parameter = PolicyText.Find(parsed.GetRequiredValue(name));
            var policy = law.Read(parsed, terminal).Reformed;
            var years = law.Years(parsed, policy);
            Describe(terminal.Out, policy, parameter);
            Values(policy, parameter, years).WriteTo(terminal.Out);
        });
        return command;
    }

    private static bool Mentions(ParameterDefinition parameter, string word) =>
        $"{parameter.Name} {parameter["member"]?.Text} {parameter.Title} {parameter.Description}".Contains(
            word, StringComparison.OrdinalIgnoreCase);

    private static void Describe(TextWriter output, Policy policy, ParameterDefinition parameter)
    {
        var indexing = PolicyText.Indexing(policy, parameter) is { Length: > 0 } index ? $"to {index}" : "no";
        var dataSets = parameter["compatible_data"]?.Members.Where(set => set.Value.Kind == Json.JsonKind.True)
            .Select(set => set.Name) ?? [];
        (string Label, string? Text)[] facts =
        [
            ("Type", parameter["type"]?.Text),
            ("Allowed", Policy.Schema.DescribeRules(parameter)),
            ("Indexed", Policy.IsIndexable(parameter) ? $"{indexing}; switch it with {parameter.Name}-indexed" : indexing),
            ("Acts on", string.Join(", ", dataSets)),
            ("In C#", $"{nameof(Law)}.{parameter["member"]?.Text ?? parameter.Name}"),
        ];
        output.WriteLine($"{parameter.Name}: {parameter.Title}");
        output.WriteLine($"{parameter.Description} {parameter.Notes}".Trim());
        output.WriteLine();
        foreach (var (label, text) in facts.Where(fact => fact.Text is { Length: > 0 }))
        {
            output.WriteLine($"{label,-9}{text}");
        }

        output.WriteLine();
    }

    private static TextTable Values(Policy policy, ParameterDefinition parameter, YearSpan years)
    {
        var values = PolicyText.ByYear(policy, parameter, years);
        var table = new TextTable(
            ["Year", .. parameter.Labels is [_, var label] ? label.Grid!.Select(choice => choice.ToText()) : ["Value"]]);
        foreach (var (run, value) in PolicyText.Runs(years, position => values[position]))
        {
            table.AddRow([run.ToString(), .. PolicyText.Cells(value)]);
        }

        return table;
    }
}
