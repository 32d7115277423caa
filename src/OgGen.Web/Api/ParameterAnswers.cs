namespace OgGen.Web.Api;

/// <summary>Finding parameters, and what their controls are made from.</summary>
internal static class ParameterAnswers
{
    private const int LongestQuery = 200;

    public static JsonObject Search(Workbench bench, Request request)
    {
        var query = request.Allowing("query").Text("query") ?? "";
        return query.Length > LongestQuery
            ? throw new InputException($"A search can have at most {LongestQuery} characters.")
            : new() { ["names"] = Answers.List(bench.Site.Study.Baseline.Search(query).Select(parameter => parameter.Name)) };
    }

    public static JsonObject Describe(Workbench bench, Request request)
    {
        var proposal = bench.Read(request.Allowing([.. Proposal.Members, "names"]));
        var parameters = request.Texts("names").Select(proposal.Study.Baseline.Parameter).Distinct();
        return new() { ["parameters"] = Answers.List(parameters, parameter => Describe(bench, proposal, parameter)) };
    }

    private static JsonObject Describe(Workbench bench, Proposal proposal, ParameterDefinition parameter)
    {
        var (baseline, reformed) = (proposal.Study.Baseline, proposal.Reformed);
        var schema = baseline.PartOf(parameter).Schema;
        var carriesOn = schema.VariesByYear(parameter) && schema.LabelToExtend is not null;
        var (before, after) = (baseline.ValuesOf(parameter, bench.Covered), reformed.ValuesOf(parameter, bench.Covered));
        var fields = new ParameterFields(bench.Model, schema, parameter);
        return Answers.Named(parameter.Name, parameter.Title).And(
            ("description", $"{parameter.Description} {parameter.Notes}".Trim()),
            ("rules", schema.DescribeRules(parameter)),
            ("index", baseline.IndexOf(parameter)),
            ("is_indexable", carriesOn && parameter.IsIndexable()),
            ("year_label", schema.VariesByYear(parameter) ? schema.YearLabel()!.Name : null),
            ("carries_on", carriesOn),
            ("labels", Answers.List(fields.Labels, label =>
                new JsonObject { ["name"] = label.Name, ["choices"] = Answers.List(label.Grid!, Answers.Of) })),
            ("fields", Answers.List(fields.Of(before, after), field => field)));
    }
}
