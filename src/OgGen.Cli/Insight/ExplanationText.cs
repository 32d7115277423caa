using System.Globalization;
using OgGen.Cli.Params;
using OgGen.Json;
using OgGen.Tax;

namespace OgGen.Cli.Insight;

/// <summary>Writes an explanation as a tree, or as JSON.</summary>
internal sealed class ExplanationText(TextWriter output, int levels, bool showsAll)
{
    private readonly HashSet<Column> shown = [];

    public static string Json(Explanation node, bool hasBaseline)
    {
        (string, string)[] Amounts(ExplainedValue amount) =>
            [
                ("value", ((ParameterValue)amount.Value).ToJson()),
                .. hasBaseline ? [("baseline", ((ParameterValue)amount.Before).ToJson())] : Array.Empty<(string, string)>(),
            ];

        return JsonText.Map(
        [
            ("name", JsonText.Quote(node.Column.Name)),
            .. Amounts(node.Amount),
            ("rules", JsonText.List(node.Rules.Select(JsonText.Quote))),
            (
                "parameters",
                JsonText.List(node.Parameters.Select(
                    used => JsonText.Map([("name", JsonText.Quote(used.Element.ToString())), .. Amounts(used.Amount)])))),
            ("sources", JsonText.List(node.Sources.Select(source => Json(source, hasBaseline)))),
            ("repeat", node.IsRepeat ? "true" : "false"),
        ]);
    }

    public void Write(Explanation root, bool hasBaseline)
    {
        Write(root, "", "", levels);
        output.WriteLine();
        output.WriteLine(
            "§ is a parameter, [ ] the rule, and ^ a result that is opened elsewhere."
            + (hasBaseline ? " * marks what the reform changed, as baseline -> reform." : "")
            + (showsAll ? "" : " --all adds what is zero or unlimited."));
    }

    private static string Amount(Column column, double value) =>
        column.Type != ColumnType.Real || value == 0 ? value.ToString("0", CultureInfo.InvariantCulture)
        : Math.Abs(value) < 1 ? value.ToString("0.00####", CultureInfo.InvariantCulture)
        : TextTable.Number(value, 2);

    private static string Line(string name, ExplainedValue amount, Func<double, string> text, string title) =>
        amount.IsChanged
            ? $"{name} = {text(amount.Before)} -> {text(amount.Value)} *  {title}"
            : $"{name} = {text(amount.Value)}  {title}";

    private void Write(Explanation node, string lead, string indent, int levelsLeft)
    {
        var source = node.IsRepeat ? " ^" : node.Rules.Count > 0 ? $"  [{string.Join(", ", node.Rules)}]" : " (input)";
        output.WriteLine(
            lead + Line(node.Column.Name, node.Amount, value => Amount(node.Column, value), node.Column.Title) + source);
        if (levelsLeft == 0)
        {
            return;
        }

        // Nearly every rule reads the filing status, so codes and counts are shown once.
        Explanation[] sources =
        [
            .. node.Sources.Where(
                one => showsAll || one.Rules.Count > 0 || one.Column.Type == ColumnType.Real || shown.Add(one.Column)),
        ];
        foreach (var (element, amount) in node.Parameters.Where(
            used => showsAll || used.Amount.IsChanged || used.Amount.Value < Policy.NoLimit))
        {
            string Text(double value) =>
                PolicyText.Of(element.Parameter.Type == ParameterType.Boolean ? value != 0 : (ParameterValue)value);
            output.WriteLine(
                $"{indent}{(sources.Length > 0 ? '│' : ' ')} § "
                + $"{Line(element.ToString(), amount, Text, element.Parameter.Title)}");
        }

        for (var i = 0; i < sources.Length; i++)
        {
            var isLast = i == sources.Length - 1;
            Write(sources[i], indent + (isLast ? "└ " : "├ "), indent + (isLast ? "  " : "│ "), levelsLeft - 1);
        }
    }
}
