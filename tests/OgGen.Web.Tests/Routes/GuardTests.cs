using System.Net;
using System.Net.Sockets;
using System.Text.Json.Nodes;
using HousingBenefit;

namespace OgGen.Web.Tests.Routes;

public sealed class GuardTests : IDisposable
{
    private readonly Served site = new(Declaration.Model);

    public void Dispose() => site.Dispose();

    [Theory]
    [InlineData("Host", "other.example", 403)]
    [InlineData("Host", "localhost.other.example", 403)]
    [InlineData("Host", "localhost:9000", 200)]
    [InlineData("Origin", "http://other.example", 403)]
    [InlineData("Origin", "http://127.0.0.1:1", 403)]
    [InlineData("Origin", "null", 403)]
    [InlineData("Sec-Fetch-Site", "cross-site", 403)]
    [InlineData("Sec-Fetch-Site", "same-site", 403)]
    [InlineData("Sec-Fetch-Site", "same-origin", 200)]
    public async Task Other_hosts_names_and_other_sites_requests_are_refused(string header, string value, int status)
    {
        site.Client.DefaultRequestHeaders.Add(header, value);

        await site.AskAsync("score", "{}", status);
    }

    [Fact]
    public async Task A_link_from_another_site_opens_the_page_and_nothing_else()
    {
        site.Client.DefaultRequestHeaders.Add("Sec-Fetch-Site", "cross-site");
        site.Client.DefaultRequestHeaders.Add("Sec-Fetch-Dest", "document");
        using var page = await site.Client.GetAsync("");
        using var model = await site.Client.GetAsync("api/model");

        Assert.Equal((HttpStatusCode.OK, HttpStatusCode.Forbidden), (page.StatusCode, model.StatusCode));
        Assert.Contains(
            "default-src 'self'", page.Headers.GetValues("Content-Security-Policy").Single(), StringComparison.Ordinal);
    }

    [Fact]
    public async Task No_file_that_a_request_names_is_read()
    {
        using var folder = new ScratchFolder();
        var path = folder.Write("reform.json", """{"taper": {"2026": 0.5}}""");
        using var beside = await site.Client.GetAsync("data/households.csv");

        Assert.Equal(HttpStatusCode.NotFound, beside.StatusCode);
        foreach (var member in new[] { "reform", "baseline" })
        {
            var refusal = await site.RefusalAsync("score", new JsonObject { [member] = path }.ToJsonString());
            Assert.Contains("must be a JSON object, written out", refusal, StringComparison.Ordinal);
        }
    }

    [Theory]
    [InlineData("score", "{", 400, "The request")]
    [InlineData("score", "[]", 400, "must be a JSON object")]
    [InlineData("score", """{"refrom": {}}""", 400, "Did you mean")]
    [InlineData("score", """{"years": "2026-2099"}""", 400, "This site covers 2025-2030")]
    [InlineData("score", """{"year": 2026.5}""", 400, "a whole number")]
    [InlineData("score", """{"baseline": {"taper": {"2026": 7}}}""", 400, "The baseline is refused")]
    [InlineData("table", """{"kind": "pie"}""", 400, "must be winners")]
    [InlineData("table", """{"kind": "poverty"}""", 400, "does not declare")]
    [InlineData("solve", "{}", 400, "needs \"vary\"")]
    [InlineData("solve", """{"vary": "taper", "target": 1e15}""", 400, "No value of taper")]
    [InlineData("open", """{"content": "!"}""", 400, "Base64")]
    [InlineData("household", """{"household": {"area": 1, "adults": 1}, "member": 3}""", 400, "no member 4")]
    [InlineData("household", """{"household": {"area": 1, "adults": 1}, "up_to": 0}""", 400, "must end between")]
    [InlineData("scores", "{}", 404, "/api/score")]
    [InlineData("model", "{}", 405, "takes GET")]
    public async Task A_bad_request_is_told_what_to_mend(string route, string body, int status, string message) =>
        Assert.Contains(message, await site.RefusalAsync(route, body, status), StringComparison.Ordinal);

    [Fact]
    public async Task A_large_request_is_refused()
    {
        site.Client.DefaultRequestHeaders.ExpectContinue = true;

        Assert.Contains("1 MiB", await site.RefusalAsync("score", new string(' ', 2 << 20), 413), StringComparison.Ordinal);
    }

    [Fact]
    public void A_port_that_is_in_use_is_named()
    {
        using var taken = new TcpListener(IPAddress.Loopback, 0);
        taken.Start();
        var port = ((IPEndPoint)taken.LocalEndpoint).Port;

        Assert.Contains(
            $"Port {port} is in use",
            ModelProgram.Refusal(Declaration.Model, "serve", "--no-open", "--port", $"{port}"),
            StringComparison.Ordinal);
    }

    [Fact]
    public async Task A_job_is_cancelled_when_its_request_ends()
    {
        var stopped = new TaskCompletionSource();
        using var own = new Served(Declaration.Model, 0, new SiteJob("wait", "Wait", "", job =>
        {
            job.Report("Waiting", 0.5);
            job.Cancellation.WaitHandle.WaitOne();
            stopped.SetResult();
            throw new OperationCanceledException();
        }));
        using (var response = await own.Client.SendAsync(
            new(HttpMethod.Post, "api/jobs/wait"), HttpCompletionOption.ResponseHeadersRead))
        {
            using var lines = new StreamReader(await response.Content.ReadAsStreamAsync());
            while (await lines.ReadLineAsync() is not """{"stage":"Waiting","fraction":0.5}""" and var line)
            {
                Assert.Contains("Starting", line, StringComparison.Ordinal);
            }
        }

        await stopped.Task.WaitAsync(TimeSpan.FromMinutes(1));
        Assert.Empty(own.Errors);
    }
}
