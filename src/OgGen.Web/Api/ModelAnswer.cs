using OgGen.Web.Households;

namespace OgGen.Web.Api;

/// <summary>All that the page knows of a model.</summary>
internal static class ModelAnswer
{
    private const int MostExamples = 3;

    public static JsonObject Of(Workbench bench)
    {
        var (site, model) = (bench.Site, bench.Model);
        var (law, data, words) = (site.Study.Unreformed, site.Study.Data, model.Words);
        return new()
        {
            ["title"] = model.Title,
            ["words"] = new JsonObject
            {
                ["record"] = words.Record,
                ["records"] = words.Records,
                ["symbol"] = words.Currency.Symbol,
                ["currency"] = words.Currency.Many,
                ["disposable_income"] =
                    model.DisposableIncome is null ? "income" : model.Tables.DisposableIncome.ToLowerInvariant(),
            },
            ["baseline"] = site.BaselineName,
            ["data"] = new JsonObject { ["name"] = data.Name, ["description"] = data.Description, ["count"] = data.Count },
            ["incidence"] = model.Incidence,
            ["revenue"] = model.RevenueName,
            ["outcomes"] = Answers.List(model.Outcomes, one => Answers.Named(one.Column.Name, one.Title).And(("sign", one.Sign))),
            ["has_disposable_income"] = model.DisposableIncome is not null,
            ["years"] = Answers.List(Enumerable.Range(bench.Covered.First, bench.Covered.Count), year => year),
            ["default_years"] = new JsonArray(site.Years.First, site.Years.Last),
            ["breakdowns"] = Answers.List(Breakdowns(model), one => Answers.Named(one.Name, one.Title)),
            ["parameters"] = Answers.List(law.Parameters, parameter => Answers.Named(parameter.Name, parameter.Title).And(
                ("section", parameter["section_1"]?.Text is [_, ..] section ? section : "Other"),
                ("is_number", HasNumbers(parameter)))),
            ["examples"] = Answers.List(
                Examples(site).Where(example => law.TryAdjust(example.Reform) is not null).Take(MostExamples),
                example =>
                    new JsonObject { ["title"] = example.Title, ["reform"] = JsonNode.Parse(example.Reform.Json.ToJson()) }),
            ["household"] = HouseholdForm.Of(site.Study),
            ["jobs"] = Answers.List(site.Jobs, job => Answers.Named(job.Name, job.Title).And(("description", job.Description))),
        };
    }

    private static bool HasNumbers(ParameterDefinition parameter) =>
        parameter is { IsSchedule: true } or { Type: ParameterType.Real or ParameterType.Whole, Dimensions: 0 };

    private static IEnumerable<(string Name, string Title)> Breakdowns(Model model) =>
    [
        .. model.Income is null ? [] : new[] { ("10", "Decile of income"), ("quintiles-top", "Quintile, and the top") },
        .. model.Codes.Where(codes => model.Schema.Find(codes.Column.Name) is not null)
            .Select(codes => (codes.Column.Name, Vocabulary.TitleOf(codes.Column))),
        ("all", "No groups"),
    ];

    /// <summary>The model's own, or else its first numbers, each a tenth higher.</summary>
    private static IEnumerable<(string Title, Adjustment Reform)> Examples(Site site)
    {
        var (law, year) = (site.Study.Unreformed, site.Years.First);
        return site.Study.Model.Examples is [_, ..] declared
            ? declared.Select(example => (example.Title, Adjustment.Parse(example.Reform)))
            : from parameter in law.Parameters
              where parameter is { Type: ParameterType.Real, Dimensions: 0 }
              let value = law.ValueOf(parameter, year)
              where ParameterValues.Cells(value).All(cell => !cell.IsNull && cell.ToDouble() is > 0 and < SchemaYears.NoLimit)
              let raised = ParameterValues.Map(value, (cell, _) => Math.Round(1.1 * cell.ToDouble(), 6))
              select ($"{parameter.Title}: a tenth higher", law.Edit([], parameter, year, raised)[0]);
    }
}
