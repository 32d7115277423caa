using System.CommandLine;
using OgGen.Text;

namespace OgGen.Commands.Params;

/// <summary><c>params list</c> and <c>show</c>.</summary>
internal static class LookUpCommands
{
    public static Command List(Model model, Terminal terminal)
    {
        var words = new Argument<string[]>("WORDS") { Description = "Everyday words for it, or part of its name." };
        var command = new Command("list", "List the parameters, or those that match some words, the best first.") { words };
        _ = new StudyOptions(command, model, Takes.IdleFlags);
        command.SetAction(parsed => List(model.CurrentLaw, string.Join(' ', parsed.GetValue(words) ?? []), terminal.Out));
        return command;
    }

    public static void List(Legislation law, string query, TextWriter output)
    {
        var (table, found) = (new TextTable("Name", "Varies by", "Indexed to", "Title") { TextColumns = 4 }, law.Search(query));
        if (found.Count == 0)
        {
            var hint = NearestName.Suggest(query.Split(' ')[0], law.Parameters.Select(parameter => parameter.Name));
            throw new InputException($"No parameter matches '{query}'.{(hint.Length > 0 ? hint : " Try fewer or other words.")}");
        }

        foreach (var parameter in found)
        {
            var labels = law.PartOf(parameter).Schema.OtherLabels(parameter);
            table.AddRow(
                parameter.Name, string.Join<ParameterLabel>(", ", labels), law.IndexOf(parameter) ?? "", parameter.Title);
        }

        table.WriteTo(output);
    }

    public static Command Show(Model model, Terminal terminal)
    {
        var name = new Argument<string>("NAME") { Description = "A parameter." };
        var command = new Command("show", "Describe a parameter, with its values by year.") { name };
        var options = new LawOptions(command, model);
        command.SetAction(parsed =>
        {
            var (setup, years) = options.Read(parsed, terminal);
            var parameter = setup.Reformed.Parameter(parsed.GetRequiredValue(name));
            Describe(terminal.Out, setup.Reformed, parameter);
            Values(setup.Reformed, parameter, years).WriteTo(terminal.Out);
        });
        return command;
    }

    private static string RuleOf(ParameterDefinition parameter)
    {
        var (rule, rounding) = (parameter["indexed"], parameter["rounding"]);
        var (what, direction) = (rounding?["of"]?.Text ?? "amount", rounding?["direction"]?.Text ?? "nearest");
        return (rule?["lag"] is { } lag ? $", with a lag of {lag}" : "")
            + (rule?["base_year"] is { } year ? $", from its amount in {year}" : "")
            + (rule?["series"] is null || rounding is null ? "" : $", the {what} rounded to {rounding["step"]} ({direction})");
    }

    private static void Describe(TextWriter output, Legislation law, ParameterDefinition parameter)
    {
        var indexing = law.IndexOf(parameter) is { } index ? $"to {index}{RuleOf(parameter)}" : "no";
        var dataSets = parameter["compatible_data"]?.Members.Where(set => set.Value.Kind == Json.JsonKind.True)
            .Select(set => set.Name) ?? [];
        (string Label, string? Text)[] facts =
        [
            ("Type", parameter["type"]?.Text),
            ("Allowed", law.PartOf(parameter).Schema.DescribeRules(parameter)),
            ("Indexed", parameter.IsIndexable()
                ? $"{indexing}; switch it with {parameter.Name}{ReformFiles.SwitchSuffix}"
                : indexing),
            ("Change", parameter.IsSchedule ? $"one number as {parameter}.BAND.from, or add and remove bands by name" : null),
            ("Acts on", string.Join(", ", dataSets)),
            ("In C#", $"{law.PartOf(parameter).ValuesName}.{parameter["member"]?.Text ?? parameter.Name}"),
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

    private static TextTable Bands(Legislation law, ParameterDefinition parameter, YearRange years)
    {
        var choices = ParameterValues.Choices(law.PartOf(parameter).Schema, parameter);
        var heading = parameter.Type == ParameterType.RateSchedule ? "Rate" : "Amount";
        var table = new TextTable("Year", "Band", "From", heading) { TextColumns = 2 };
        foreach (var (when, value) in law.Course(parameter, years))
        {
            string[][] rows =
            [
                .. from cell in ParameterValues.Cells(value).Index()
                   from band in cell.Item.IsNull ? [] : cell.Item.ToBands()
                   let name = cell.Index < choices.Length ? $"{choices[cell.Index]}: {band.Name}" : band.Name
                   select new[] { name, ParameterValues.Text(band.From), ParameterValues.Text(band.Value) },
            ];
            foreach (var (i, row) in rows.DefaultIfEmpty(["none", "", ""]).Index())
            {
                table.AddRow([i == 0 ? when : "", .. row]);
            }
        }

        return table;
    }

    private static TextTable Values(Legislation law, ParameterDefinition parameter, YearRange years)
    {
        if (parameter.IsSchedule)
        {
            return Bands(law, parameter, years);
        }

        var (values, choices) =
            (law.ValuesOf(parameter, years), ParameterValues.Choices(law.PartOf(parameter).Schema, parameter));
        var hasColumns = choices.Length > 0 && values.All(value => ParameterValues.Cells(value).Count() == choices.Length);
        var table = new TextTable(["Year", .. hasColumns ? choices : ["Value"]]);
        foreach (var (when, value) in law.Course(parameter, years))
        {
            table.AddRow([when, .. (hasColumns ? ParameterValues.Cells(value) : [value]).Select(ParameterValues.Text)]);
        }

        return table;
    }
}
