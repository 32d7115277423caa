using System.Threading.Channels;
using Microsoft.AspNetCore.Http;
using OgGen.Web.Api;

namespace OgGen.Web.Hosting;

/// <summary>Answers with a line for each step of a job. A job lives as long as its request, so nothing is left behind.</summary>
/// <param name="bench">The site's study.</param>
/// <param name="explain">Gives the refusal for what went wrong.</param>
internal sealed class JobRunner(Workbench bench, Func<Exception, JsonObject> explain)
{
    // Jobs queue apart from other work, so that they never keep a slider waiting.
    private readonly Turns turns = new(1);

    public async Task RunAsync(SiteJob job, HttpResponse response, Request request)
    {
        var (proposal, cancellation) = (bench.Read(request.Allowing(Proposal.Members)), request.Cancellation);
        var steps = Channel.CreateUnbounded<JsonObject>();
        void Report(string stage, double fraction) =>
            steps.Writer.TryWrite(new() { ["stage"] = stage, ["fraction"] = Answers.Number(fraction) });

        response.ContentType = "application/x-ndjson";
        Report(turns.IsFull ? "Waiting for another job to end" : "Starting", 0);
        var work = FinishAsync();
        await foreach (var step in steps.Reader.ReadAllAsync(cancellation))
        {
            await response.WriteAsync(step.ToJsonString() + "\n", cancellation);
        }

        await work;

        async Task FinishAsync()
        {
            try
            {
                var result = await turns.RunAsync(
                    () => job.Run(new(proposal.Study, proposal.Reformed, proposal.Years, Report, cancellation)), cancellation);
                steps.Writer.TryWrite(new() { ["result"] = Answers.Of(result) });
            }
            catch (Exception exception) when (!cancellation.IsCancellationRequested)
            {
                steps.Writer.TryWrite(explain(exception));
            }
            finally
            {
                steps.Writer.Complete();
            }
        }
    }
}
