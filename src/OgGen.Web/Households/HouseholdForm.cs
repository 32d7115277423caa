using OgGen.Web.Api;

namespace OgGen.Web.Households;

/// <summary>What a household is made of, for the page on which one is typed in.</summary>
internal static class HouseholdForm
{
    // Enough records to find a usual value, whatever the size of the data.
    private const int Glanced = 1000;

    public static JsonObject Of(Study study)
    {
        var (model, kinds) = (study.Model, Kinds(study));
        return new()
        {
            ["entities"] = Answers.List(kinds, kind => new JsonObject
            {
                ["name"] = kind.Name,
                ["plural"] = kind.Plural,
                ["within"] = kind.Link?.Group.Name,
                ["role"] = kind.Link is { RoleColumn: { } role } link
                    ? new JsonObject { ["name"] = role, ["choices"] = Answers.List(link.Roles) }
                    : null,
                ["inputs"] = Answers.List(kind.Inputs, input => Describe(study, input)),
            }),
            ["example"] =
                model.ExampleHousehold is { } json ? JsonNode.Parse(JsonFile.Parse(json).Root.ToJson()) : Example(kinds[0]),
            ["rate_inputs"] = Answers.List(model.AllRateInputs.Select(input => input.Column.Name)),
            ["results"] = Answers.List(
                model.Variables.Where(column => column.Kind == ColumnKind.Result),
                column => Answers.Named(column.Name, column.Title)),
        };

        JsonObject Example(Kind kind) => new(
        [
            .. kind.Inputs.Where(input => input.IsRequired || input == model.AllRateInputs.FirstOrDefault()?.Column)
                .Select(input => Member(input.Name, Usual(study, input))),
            .. kind.Link is { RoleColumn: { } role } link ? new[] { Member(role, link.Roles[0]) } : [],
            .. kinds.Where(inner => inner.Link?.Group.Name == kind.Name)
                .Select(inner => Member(inner.Plural, new JsonArray(Example(inner)))),
        ]);
    }

    /// <summary>A value that the data often have: the median of those that are positive.</summary>
    public static double Usual(Study study, Column input)
    {
        var records = study.Data.Records.Holding(input);
        var values = new double[Math.Min(records.Count, Glanced)];
        records.Read(input, 0, values);
        double[] positive = [.. values.Where(value => value > 0).Order()];
        return positive.Length > 0 ? Math.Round(positive[positive.Length / 2]) : 0;
    }

    private static KeyValuePair<string, JsonNode?> Member(string name, JsonNode value) => new(name, value);

    /// <summary>Members are listed inside their first group. A group that cuts across those is one for the household.</summary>
    private static Kind[] Kinds(Study study)
    {
        var model = study.Model;
        Column[] Inputs(IEnumerable<Column> columns) =>
        [
            .. columns.Where(column => column.Kind == ColumnKind.Input && column != model.Weight && column != model.Schema.Id
                && column != model.YearColumn && model.Constants?.ContainsKey(column) != true),
        ];

        if (model.Entities?.Entities is not { } entities)
        {
            return [new(model.Words.Record, model.Words.Records, null, Inputs(model.Variables))];
        }

        bool IsCrossing(Entity entity) =>
            entities.Where(inner => inner.Memberships.Any(link => link.Group == entity)).ToList() is [_, ..] members
            && members.TrueForAll(inner => inner.Memberships[0].Group != entity) && entity.Index > 0;
        return
        [
            .. entities.Where(entity => !IsCrossing(entity)).Select(entity => new Kind(
                entity.Name,
                entity.PluralName,
                entity.Memberships is [var first, ..] ? first : null,
                Inputs(entity.Schema.Columns))),
        ];
    }

    private static JsonObject Describe(Study study, Column input) => Answers.Named(input.Name, input.Title).And(
        ("description", input.Description),
        ("type", input.Type switch { ColumnType.Flag => "flag", ColumnType.Whole => "whole", _ => "number" }),
        ("is_required", input.IsRequired),
        ("start", input.IsRequired ? Usual(study, input) : 0),
        ("codes", study.Model.CodesOf(input) is { } codes
            ? Answers.List(
                codes.Names.OrderBy(code => code.Key), code => new JsonObject { ["code"] = code.Key, ["title"] = code.Value })
            : null));

    private sealed record Kind(string Name, string Plural, Membership? Link, Column[] Inputs);
}
