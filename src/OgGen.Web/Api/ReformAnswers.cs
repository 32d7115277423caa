using System.Buffers.Text;

namespace OgGen.Web.Api;

/// <summary>The routes that answer with a reform.</summary>
internal static class ReformAnswers
{
    /// <summary>A file in any encoding and spelling, as an object whose keys are parameters.</summary>
    public static JsonObject Open(Workbench bench, Request request)
    {
        var content = request.Allowing("name", "content", "baseline").Text("content") ?? throw Request.Lacks("content");
        var file = new Adjustment(JsonFile.Read(
            request.Text("name") ?? "The file",
            Base64.IsValid(content)
                ? Convert.FromBase64String(content)
                : throw new InputException("\"content\" must be the file's bytes in Base64."),
            new() { MaxBytes = Hosting.Router.LargestRequest / 2 }));
        var unreformed = bench.StudyOf(request).Unreformed;
        try
        {
            var warnings = unreformed.Adjust(file).Warnings.Select(warning => warning.ToString());
            return new() { ["reform"] = Plain(unreformed, [file]), ["warnings"] = Answers.List(warnings) };
        }
        catch (ParameterException refusal)
        {
            // Its message has each fault's line in the file.
            throw new InputException(refusal.Message, refusal);
        }
    }

    public static JsonObject Solve(Workbench bench, Request request)
    {
        var proposal = bench.Read(request.Allowing([.. Proposal.Members, "vary", "column", "target"]));
        var goal = new SolveRequest(request.Text("vary") ?? throw Request.Lacks("vary"))
        {
            Choice = request.Text("column"),
            Target = request.Number("target") ?? 0,
            Years = proposal.Years,
        };
        var (reform, value, search) = Workbench.Stoppable(proposal.Study, request.Cancellation).Solve(proposal.Reform, goal);
        return search.Status == GoalStatus.OutOfReach ? throw goal.OutOfReach(bench.Model.Words.Currency, search.Trials) : new()
        {
            ["reform"] = Plain(proposal.Study.Unreformed, reform),
            ["value"] = Answers.Of(value),
            ["change"] = search.Best.Outcome,
            ["status"] = search.Status == GoalStatus.Jump ? "jump" : "reached",
        };
    }

    // One file would be written as it stands. Joining it to another takes off its wrapper and any old spelling.
    private static JsonNode? Plain(Legislation unreformed, IReadOnlyList<Adjustment> reform) => JsonNode.Parse(
        unreformed.Years is { } years && reform.SelectMany(unreformed.Keys).Any(key => key.Name.All(char.IsAsciiDigit))
            ? ReformFiles.YearByYear(unreformed, unreformed.Adjust(reform), years)
            : ReformFiles.ToJson(unreformed, [.. reform, Adjustment.Empty]));
}
