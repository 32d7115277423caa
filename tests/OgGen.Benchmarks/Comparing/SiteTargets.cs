using System.Diagnostics;
using System.Text.Json.Nodes;
using Microsoft.Playwright;
using static System.FormattableString;

namespace OgGen.Benchmarks.Comparing;

/// <summary>The targets of <c>oggen serve</c>, as a browser sees them.</summary>
internal static class SiteTargets
{
    private const int Starts = 3;
    private const int Changes = 10_000;

    // Moves the slider a step at a time, each once the page is at rest, and times each until the new figures are painted.
    private const string MoveSlider = """
        async moves => {
          const slider = document.querySelector("input[type=range]");
          const until = test => new Promise(done => {
            const watcher = new MutationObserver(() => test() && (watcher.disconnect(), done()));
            test() ? done() : watcher.observe(document.body, { subtree: true, attributes: true, childList: true });
          });
          const times = [];
          for (let i = 0; i < moves; i++) {
            await until(() => !document.querySelector("[aria-busy=true]"));
            const start = performance.now();
            slider.stepUp();
            slider.dispatchEvent(new Event("input"));
            await until(() => document.querySelector("#revenue[aria-busy=true]"));
            await until(() => document.querySelector("#revenue[aria-busy=false]"));
            await new Promise(done => requestAnimationFrame(() => setTimeout(done)));
            times.push(performance.now() - start);
          }
          return times.sort((a, b) => a - b)[moves >> 1] / 1000;
        }
        """;

    public static void Browser(Scoreboard board)
    {
        if (Chromium.SkipReason is { } reason)
        {
            board.Row("`oggen serve`", reason);
            return;
        }

        BrowseAsync(board).GetAwaiter().GetResult();
    }

    public static void Memory(Scoreboard board)
    {
        using var server = new Server();
        for (var i = 0; i < Changes; i++)
        {
            // Now and then the user rests, and the page asks for its tables, or takes another baseline or year.
            var scenario = Invariant($$$"""
                "reform": {"II_rt7": {"2026": {{{0.37 + (i * 1e-5)}}} }},
                "baseline": {"II_rt1": {"2026": {{{0.1 + (i / 500 * 1e-3)}}} }},
                "year": {{{2026 + (i / 200 % 10)}}}
                """);
            server.Ask("score", $"{{{scenario}}}");
            foreach (var kind in i % 25 == 0 ? new[] { "winners", "poverty" } : [])
            {
                server.Ask("table", $$"""{{{scenario}}, "kind": "{{kind}}"}""");
            }
        }

        var megabytes = server.PeakMegabytes;
        board.Row(
            "`oggen serve`, peak memory through 10,000 changes", Invariant($"{megabytes:0} MB"), "1000 MB", megabytes < 1000);
    }

    private static async Task BrowseAsync(Scoreboard board)
    {
        using var driver = await Playwright.CreateAsync();
        await using var browser = await Chromium.LaunchAsync(driver);
        var first = double.MaxValue;
        for (var i = 0; i < Starts; i++)
        {
            var fresh = await browser.NewPageAsync();
            var clock = Stopwatch.StartNew();
            using var started = new Server();
            await fresh.GotoAsync(started.Address);
            await fresh.Locator(".plot").WaitForAsync();
            first = Math.Min(first, clock.Elapsed.TotalSeconds);
            await fresh.CloseAsync();
        }

        board.Time("`oggen serve`, from the command to the first page with its figures", first, 3);

        using var server = new Server();
        var page = await browser.NewPageAsync();
        await MoveAsync("II_rt7", 20);
        board.Time("A slider's move to ten years on the page: the top rate", await MoveAsync("II_rt7", 15), 1 / 6.0);
        var slowest = server.Slowest();
        board.Time($"The same for the slowest parameter, `{slowest}`", await MoveAsync(slowest, 7), 0.5);

        async Task<double> MoveAsync(string parameter, int moves)
        {
            await page.GotoAsync($$$"""{{{server.Address}}}#reform={"II_rt7":{"2026":0.37}}&open={{{parameter}}}""");
            await page.Locator($".card.open code:text-is('{parameter}')").WaitForAsync();
            return await page.EvaluateAsync<double>(MoveSlider, moves);
        }
    }

    private sealed class Server : IDisposable
    {
        private readonly HttpClient client = new(new HttpClientHandler { UseProxy = false });
        private readonly Process process = Process.Start(
            new ProcessStartInfo("dotnet", [CommandTargets.Tool, "serve", "--port", "0", "--no-open"])
            {
                RedirectStandardOutput = true,
            })!;

        public Server() => Address = process.StandardOutput.ReadLine()!.Split(' ')[^1];

        public string Address { get; }

        public double PeakMegabytes => process.PeakWorkingSet64 / 1e6;

        public JsonNode Ask(string route, string body, bool mayFail = false)
        {
            using var response = client.Send(new(HttpMethod.Post, $"{Address}api/{route}") { Content = new StringContent(body) });
            return JsonNode.Parse((mayFail ? response : response.EnsureSuccessStatusCode()).Content.ReadAsStream())!;
        }

        /// <summary>Of all the parameters that have a slider, the one whose change takes longest to score.</summary>
        public string Slowest()
        {
            var names = Ask("search", "{}")["names"]!.DeepClone();
            var parameters = Ask("parameters", new JsonObject { ["names"] = names }.ToJsonString())["parameters"]!.AsArray();
            return (string)parameters
                .Where(one => one!["fields"]![0]!["unit"]!.ToString() is "money" or "percent" or "number" or "whole")
                .MaxBy(one =>
                {
                    var field = one!["fields"]![0]!;
                    var (entry, now) = (field["labels"]!.DeepClone(), (double)field["baseline"]!.AsArray()[^1]!);
                    entry["year"] = 2026;
                    entry["value"] = field["unit"]!.ToString() switch
                    {
                        "percent" => now > 0 ? 0.99 * now : 0.001,
                        "money" => now > 1e50 ? 1e6 : now > 0 ? Math.Floor(0.8 * now) : 100,
                        _ => now > 1e50 ? 1 : now + 1,
                    };
                    var body = new JsonObject { ["reform"] = new JsonObject { [(string)one["name"]!] = new JsonArray(entry) } };
                    return Timing.Once(() => Ask("score", body.ToJsonString(), mayFail: true));
                })!["name"]!;
        }

        public void Dispose()
        {
            process.Kill();
            process.Dispose();
            client.Dispose();
        }
    }
}
