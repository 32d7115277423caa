using System.IO.Pipelines;
using System.Text;
using System.Text.Json.Nodes;
using OgGen.Analysis;
using OgGen.Commands;
using OgGen.Commands.Shell;

namespace OgGen.Web.Tests.Driving;

/// <summary>A <c>serve</c> command that runs inside the test's process.</summary>
internal sealed class Served : IDisposable
{
    private readonly CancellationTokenSource stop = new();
    private readonly MemoryStream errors = new();
    private readonly Task<int> running;

    public Served(Model model, int port = 0, params SiteJob[] jobs)
        : this(new Toolbench(() => model) { SiteJobs = () => jobs }, port)
    {
    }

    public Served(Toolbench tool, int port = 0)
    {
        var output = new Pipe();
        var terminal = new Terminal(output.Writer.AsStream(), errors) { Cancellation = stop.Token };
        running = Task.Factory.StartNew(
            () => tool.Run(["serve", "--no-open", "--port", $"{port}"], terminal), TaskCreationOptions.LongRunning);
        _ = running.ContinueWith(_ => output.Writer.Complete(), TaskScheduler.Default);
        using var lines = new StreamReader(output.Reader.AsStream(leaveOpen: true));
        var line = lines.ReadLine() ?? Errors;
        Assert.Matches(@"^Listening on http://127\.0\.0\.1:\d+/$", line);
        Client = new(new HttpClientHandler { UseProxy = false }) { BaseAddress = Address = new(line.Split(' ')[^1]) };
    }

    /// <summary>The site of <c>oggen</c>, which the tests share.</summary>
    public static Served UnitedStates => Shared.UnitedStates;

    public Uri Address { get; }

    public HttpClient Client { get; }

    public string Errors => Encoding.UTF8.GetString(errors.ToArray());

    public async Task<JsonNode> AskAsync(string route, string body, int status = 200)
    {
        using var response = await Client.PostAsync($"api/{route}", new StringContent(body));
        var text = await response.Content.ReadAsStringAsync();
        Assert.True((int)response.StatusCode == status, $"{response.StatusCode}: {text} {Errors}");
        return JsonNode.Parse(text)!;
    }

    public async Task<string> RefusalAsync(string route, string body, int status = 400) =>
        (string)(await AskAsync(route, body, status))["error"]!;

    public void Dispose()
    {
        if (!running.IsCompleted)
        {
            stop.Cancel();
            Assert.Equal(0, running.GetAwaiter().GetResult());
            Client.Dispose();
            stop.Dispose();
        }
    }

    private static class Shared
    {
        public static readonly Served UnitedStates = new(Cli.Tool.Bench);
    }
}
