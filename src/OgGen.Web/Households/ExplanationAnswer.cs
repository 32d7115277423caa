using OgGen.Web.Api;

namespace OgGen.Web.Households;

/// <summary>The way from a household's inputs to one of its amounts.</summary>
internal static class ExplanationAnswer
{
    public static JsonObject Of(Calculation baseline, Calculation reform, Column variable)
    {
        var (model, lines) = (reform.Model, reform.Steps(0, variable, baseline));
        var rows = lines
            .SelectMany(line => line.Parameters
                .Select(used => (used.Element.Name, Title: Title(model, used.Element), used.Amount))
                .Prepend((line.Column.Name, Title: Vocabulary.TitleOf(line.Column), line.Amount)))
            .ToArray();
        return new()
        {
            ["lines"] = Answers.List(lines, line => Line(model, line.Column, line.Column.Title, line.Amount).And(
                ("is_input", line.Column.Kind == ColumnKind.Input),
                ("members", Answers.List(reform.Members(0, line.Column, baseline), member =>
                    Line(model, line.Column, $"{model.MemberWith(line.Column)} {member.Key}", member.Amount))),
                ("parameters", Answers.List(line.Parameters, used =>
                    Line(used.Element.Name, Title(model, used.Element), Units.Of(used.Element, used.Amount), used.Amount))))),
            ["csv"] = new Table(
                new TableColumn("name", Array.ConvertAll(rows, row => row.Name)),
                new TableColumn("title", Array.ConvertAll(rows, row => row.Title)),
                new TableColumn("baseline", Array.ConvertAll(rows, row => row.Amount.Before)),
                new TableColumn("reform", Array.ConvertAll(rows, row => row.Amount.Value))).ToCsv(),
        };
    }

    private static JsonObject Line(Model model, Column column, string title, ExplainedValue amount) =>
        Line(column.Name, title, Units.Of(column, amount), amount).And(("code", model.CodesOf(column)?.NameOf(amount.Value)));

    private static JsonObject Line(string name, string title, string unit, ExplainedValue amount) => Answers.Named(name, title)
        .And(("unit", unit), ("baseline", Answers.Number(amount.Before)), ("reform", Answers.Number(amount.Value)));

    private static string Title(Model model, ParameterElement element)
    {
        var schema = model.CurrentLaw.Parts.Select(part => part.Schema)
            .FirstOrDefault(own => own.Find(element.Parameter.Name) is not null);
        var choice = schema is null ? null : model.ChoiceTitles(schema, element.Parameter).ElementAtOrDefault(element.Cell);
        var band = element.Band is { } name ? $"{name}{(element.IsThreshold ? " threshold" : "")}" : null;
        return string.Join(
            ", ", new[] { element.Parameter.Title, choice is null ? null : Vocabulary.Inside(choice), band }.OfType<string>());
    }
}
