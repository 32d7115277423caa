using System.Text;
using Microsoft.AspNetCore.Http;
using OgGen.Text;
using OgGen.Web.Api;
using OgGen.Web.Households;

namespace OgGen.Web.Hosting;

/// <summary>Takes each request to its answer, and turns what can go wrong into a refusal.</summary>
internal sealed class Router
{
    public const int LargestRequest = 1 << 20;

    private const string JsonType = "application/json; charset=utf-8";

    // Work holds memory, so little of it runs at once.
    private readonly Turns calculations = new(4);
    private readonly Dictionary<string, Func<HttpContext, Request, Task>> routes;
    private readonly Lazy<string> description;
    private readonly Workbench bench;

    public Router(Site site)
    {
        bench = new(site);
        description = new(() => ModelAnswer.Of(bench).ToJsonString());
        routes = new()
        {
            ["/api/search"] = Json(ParameterAnswers.Search),
            ["/api/parameters"] = Json(ParameterAnswers.Describe),
            ["/api/open"] = Json(ReformAnswers.Open),
            ["/api/solve"] = Json(ReformAnswers.Solve),
            ["/api/score"] = Json(ScoreAnswers.Score),
            ["/api/table"] = Json(ScoreAnswers.Table),
            ["/api/provisions"] = Json(ScoreAnswers.Provisions),
            ["/api/household"] = Json(HouseholdAnswer.Of),
            ["/api/report"] = Text("text/html; charset=utf-8", ScoreAnswers.Report),
        };
        var jobs = new JobRunner(bench, exception => Explain(exception).Refusal);
        foreach (var job in site.Jobs)
        {
            routes[$"/api/jobs/{job.Name}"] = (context, request) => jobs.RunAsync(job, context.Response, request);
        }

        bench.WarmUp(() => _ = description.Value);
    }

    public async Task HandleAsync(HttpContext context)
    {
        Gatekeeper.Protect(context.Response);
        try
        {
            await AnswerAsync(context, context.Request.Path.Value ?? "/");
        }
        catch (Exception) when (context.RequestAborted.IsCancellationRequested)
        {
            // Whoever asked has gone, or has asked something newer.
        }
        catch (Exception exception)
        {
            var (status, refusal) = Explain(exception);
            await SendAsync(context, JsonType, refusal.ToJsonString(), status);
        }
    }

    private static Task SendAsync(HttpContext context, string type, string text, int status = StatusCodes.Status200OK) =>
        SendAsync(context, type, Encoding.UTF8.GetBytes(text), status);

    private static async Task SendAsync(HttpContext context, string type, byte[] content, int status = StatusCodes.Status200OK)
    {
        (context.Response.StatusCode, context.Response.ContentType, context.Response.ContentLength) =
            (status, type, content.Length);
        await context.Response.Body.WriteAsync(content, context.RequestAborted);
    }

    private async Task AnswerAsync(HttpContext context, string path)
    {
        if (Gatekeeper.Objection(context.Request) is { } objection)
        {
            throw new BadHttpRequestException(objection, StatusCodes.Status403Forbidden);
        }

        var (file, route) = (PageFiles.Find(path), routes.GetValueOrDefault(path));
        var method = route is not null ? HttpMethods.Post
            : file is not null || path == "/api/model" ? HttpMethods.Get
            : throw new BadHttpRequestException(
                $"There is no such route.{NearestName.Suggest(path, routes.Keys)}", StatusCodes.Status404NotFound);
        if (context.Request.Method != method)
        {
            context.Response.Headers.Allow = method;
            throw new BadHttpRequestException($"{path} takes {method}.", StatusCodes.Status405MethodNotAllowed);
        }

        if (route is null)
        {
            var (content, type) = file ?? (Encoding.UTF8.GetBytes(description.Value), JsonType);
            await SendAsync(context, type, content);
            return;
        }

        using var body = new StreamReader(context.Request.Body);
        await route(context, new(await body.ReadToEndAsync(context.RequestAborted), context.RequestAborted));
    }

    private Func<HttpContext, Request, Task> Json(Func<Workbench, Request, JsonObject> answer) =>
        Text(JsonType, (own, request) => answer(own, request).ToJsonString());

    private Func<HttpContext, Request, Task> Text(string type, Func<Workbench, Request, string> answer) =>
        async (context, request) =>
            await SendAsync(context, type, await calculations.RunAsync(() => answer(bench, request), request.Cancellation));

    private (int Status, JsonObject Refusal) Explain(Exception exception)
    {
        switch (exception)
        {
            case AggregateException { InnerException: { } cause }:
                return Explain(cause);
            case BadHttpRequestException { StatusCode: StatusCodes.Status413PayloadTooLarge } tooLarge:
                return (tooLarge.StatusCode, Answers.Refusal("A request can hold at most 1 MiB. Use the command line for this."));
            case BadHttpRequestException bad:
                return (bad.StatusCode, Answers.Refusal(bad.Message));
            case InputException:
                var faults = (exception as ParameterException)?.Faults;
                return (StatusCodes.Status400BadRequest, Answers.Refusal(exception.Message, faults));
            default:
                bench.Site.OnDefect?.Invoke(exception);
                return (StatusCodes.Status500InternalServerError, Answers.Refusal($"A defect: {exception.Message}"));
        }
    }
}
