using System.Globalization;
using OgGen.Json;

namespace OgGen.Commands.Insight;

/// <summary>Writes an explanation as steps, as a tree, or as JSON.</summary>
internal sealed class ExplanationText(
    Model model, TextWriter output, bool hasBaseline, Func<Column, IReadOnlyList<ExplainedMember>> membersOf)
{
    private readonly HashSet<Column> shown = [];

    private string ChangeKey => hasBaseline ? " * marks what the reform changed, as baseline -> reform." : "";

    public string Json(Explanation node) => JsonText.Map(
    [
        ("name", JsonText.Quote(node.Column.Name)),
        .. Amounts(node.Amount),
        .. Members(node.Column),
        ("rules", JsonText.List(node.Rules.Select(JsonText.Quote))),
        (
            "parameters",
            JsonText.List(node.Parameters.Select(
                used => JsonText.Map([("name", JsonText.Quote(used.Element.ToString())), .. Amounts(used.Amount)])))),
        ("sources", JsonText.List(node.Sources.Select(Json))),
        ("repeat", node.IsRepeat ? "true" : "false"),
    ]);

    public void WriteSteps(IReadOnlyList<ExplainedLine> lines, int year)
    {
        WriteLines(lines, year);
        output.WriteLine($"\n§ is a parameter.{ChangeKey} What had no effect is left out; --tree shows every rule and value.");
    }

    public void WriteLines(IReadOnlyList<ExplainedLine> lines, int year)
    {
        List<(string Title, string Name, string Value)?> rows = [];
        foreach (var (i, (column, amount, parameters)) in lines.Index())
        {
            if (i > 0 && lines[i - 1].Column.Kind == ColumnKind.Input && column.Kind != ColumnKind.Input)
            {
                rows.Add(null);
            }

            rows.Add((Vocabulary.TitleOf(column), column.Name, Value(column, amount)));
            rows.AddRange(parameters.Select(used => ((string, string, string)?)(
                $"  § {used.Element.Parameter.Title}", used.Element.ToString(), Value(
                    used.Amount, value => Amount(used.Element, value)))));
        }

        var width = rows.Max(row => row?.Title.Length + row?.Name.Length) + 2 ?? 0;
        output.WriteLine($"{Vocabulary.TitleOf(lines[^1].Column)} in {year}\n");
        rows.ForEach(row => output.WriteLine(
            row is var (title, name, value) ? $"{title.PadRight(width - name.Length)}{name} = {value}" : ""));
        WriteMembers();
    }

    public void WriteTree(Explanation root, int levels, bool showsAll)
    {
        Write(root, "", "", levels, showsAll);
        output.WriteLine();
        output.WriteLine(
            $"§ is a parameter, [ ] the rule, and ^ a result that is opened elsewhere.{ChangeKey}"
            + (showsAll ? "" : " --all adds what is zero or unlimited."));
        WriteMembers();
    }

    private static string Amount(ParameterElement element, double value) => double.IsNaN(value)
        ? "none"
        : ParameterValues.Text(element.Parameter.Type == ParameterType.Boolean ? value != 0 : (ParameterValue)value);

    private static string JsonOf(double value) => double.IsNaN(value) ? "null" : ((ParameterValue)value).ToJson();

    private static string Value(ExplainedValue amount, Func<double, string> text) =>
        amount.IsChanged ? $"{text(amount.Before)} -> {text(amount.Value)} *" : text(amount.Value);

    private string Value(Column column, ExplainedValue amount) => string.Join(
        " | ", membersOf(column).Select(member => member.Amount).DefaultIfEmpty(amount)
            .Select(each => Value(each, value => Amount(column, value))));

    private void WriteMembers()
    {
        foreach (var entity in model.Entities?.Entities.Where(entity => entity.Schema.Columns.Count > 0) ?? [])
        {
            if (membersOf(entity.Schema.Columns[0]) is { Count: > 1 } members)
            {
                var names = members.Select(member => member.Key + string.Concat(member.Roles.Select(role => $" ({role})")));
                output.WriteLine($"The values of {entity.PluralName} are in the order {string.Join(" | ", names)}.");
            }
        }
    }

    private (string, string)[] Members(Column column) => model.MemberWith(column) is null ? [] :
    [
        ("members", JsonText.List(membersOf(column).Select(
            one => JsonText.Map([("key", JsonText.Quote(one.Key)), .. Amounts(one.Amount)])))),
    ];

    private (string, string)[] Amounts(ExplainedValue amount) =>
    [
        ("value", JsonOf(amount.Value)),
        .. hasBaseline ? [("baseline", JsonOf(amount.Before))] : Array.Empty<(string, string)>(),
    ];

    private string Amount(Column column, double value) =>
        model.CodesOf(column)?.NameOf(value) is { } name ? string.Create(CultureInfo.InvariantCulture, $"{value:0} ({name})")
        : column.Type != ColumnType.Real || value == 0 ? value.ToString("0", CultureInfo.InvariantCulture)
        : Math.Abs(value) < 1 ? value.ToString("0.00####", CultureInfo.InvariantCulture)
        : TextTable.Number(value, 2);

    private void Write(Explanation node, string lead, string indent, int levelsLeft, bool showsAll)
    {
        var source = node.IsRepeat ? " ^" : node.Rules.Count > 0 ? $"  [{string.Join(", ", node.Rules)}]" : " (input)";
        output.WriteLine($"{lead}{node.Column.Name} = {Value(node.Column, node.Amount)}  {node.Column.Title}{source}");
        if (levelsLeft == 0)
        {
            return;
        }

        // Nearly every rule may read the same code or count, so those are shown once.
        Explanation[] sources =
            [.. node.Sources.Where(
                one => showsAll || one.Rules.Count > 0 || one.Column.Type == ColumnType.Real || shown.Add(one.Column))];
        foreach (var (element, amount) in node.Parameters.Where(
            used => showsAll || used.Amount.IsChanged || used.Amount.Value < SchemaYears.NoLimit))
        {
            output.WriteLine(
                $"{indent}{(sources.Length > 0 ? '│' : ' ')} § {element} = {Value(amount, value => Amount(element, value))}  "
                + $"{element.Parameter.Title}");
        }

        for (var i = 0; i < sources.Length; i++)
        {
            var isLast = i == sources.Length - 1;
            Write(sources[i], indent + (isLast ? "└ " : "├ "), indent + (isLast ? "  " : "│ "), levelsLeft - 1, showsAll);
        }
    }
}
