using HousingBenefit;
using Microsoft.Playwright;
using OgGen.Data;

namespace OgGen.Web.Tests.Browser;

/// <summary>These use the smallest model, which declares no income, no examples and no sections.</summary>
public class ResilienceTests(SharedBrowser browser) : Browsing(browser)
{
    private const string Taper = """{"taper":{"2026":0.5}}""";

    [BrowserFact]
    public async Task The_address_holds_the_reform_through_a_reload_another_tab_and_a_restart()
    {
        using var site = new Served(Declaration.Model);
        var page = await OpenAsync(site);
        await page.Button("Most monthly rent that counts, for one bedroom: a tenth higher").ClickAsync();
        await Expect(page.Box("City")).ToHaveValueAsync("880");
        var first = await page.Revenue().InnerTextAsync();
        await page.ReloadAsync();
        await Expect(page.Revenue()).ToHaveTextAsync(first);

        var other = await OpenAsync(site, more: new Uri(page.Url).Fragment[1..]);
        await other.Box("City").EnterAsync("1000");
        await Expect(other.Revenue()).Not.ToHaveTextAsync(first);
        var second = await other.Revenue().InnerTextAsync();
        await Expect(page.Revenue()).ToHaveTextAsync(first);

        site.Dispose();
        await page.Box("City").EnterAsync("1000");
        await Expect(page.GetByText("The server does not answer")).ToBeVisibleAsync();
        Assert.Contains("1000", await page.DownloadAsync("Download the reform"), StringComparison.Ordinal);

        using var restarted = new Served(Declaration.Model, site.Address.Port);
        await Expect(page.Revenue()).ToHaveTextAsync(second);
        await Expect(page.GetByText("The server does not answer")).ToHaveCountAsync(0);
    }

    [BrowserFact]
    public async Task A_newer_change_cancels_an_older_one_whose_answer_is_never_shown()
    {
        using var site = new Served(Declaration.Model);
        var page = await OpenAsync(site, Taper, "open=taper");
        var before = await page.Revenue().InnerTextAsync();
        var held = new TaskCompletionSource<IRoute>();
        await page.RouteAsync("**/api/score", route => held.SetResult(route), new() { Times = 1 });

        await page.Box("Benefit lost").EnterAsync("10");
        var late = await held.Task;
        var cancelled = new TaskCompletionSource();
        page.RequestFailed += (_, request) => _ = request == late.Request && cancelled.TrySetResult();
        await page.Box("Benefit lost").EnterAsync("90");

        await Expect(page.Revenue()).ToContainTextAsync("+£");
        await cancelled.Task.WaitAsync(TimeSpan.FromMinutes(1));
        await late.ContinueAsync();
        await page.CheckAsync();
        await Expect(page.Revenue()).ToContainTextAsync("+£");
        Assert.StartsWith("−£", before, StringComparison.Ordinal);
    }

    [BrowserFact]
    public async Task Text_from_the_model_a_reform_and_a_job_stays_text()
    {
        const string Markup = "<marquee onstart=fail()>x</marquee>";
        var table =
            new Table(new TableColumn("year", ["2026"]), new TableColumn("amount", [1.5]) { Label = Markup }) { Title = Markup };
        using var site = new Served(
            Declaration.Model with { Title = Markup },
            0,
            new SiteJob("slow", "Slow work", Markup, _ => new(Markup, [(table, "amount")])));
        var page = await OpenAsync(site, Taper, "view=slow");
        await page.Button("Start").ClickAsync();
        await Expect(page.Locator(".summary")).ToHaveTextAsync(Markup);
        await Expect(page.Locator("h1")).ToHaveTextAsync(Markup);
        await page.CheckAsync();

        var refused = await OpenAsync(site, $$"""{"{{Markup}}": 1}""", "year=never");
        await Expect(refused.Locator(".card .fault")).ToContainTextAsync(Markup);
        await Expect(refused.Locator(".alerts")).ToContainTextAsync("Left out: year");
        Assert.Equal(0, await page.Locator("marquee").CountAsync() + await refused.Locator("marquee").CountAsync());
    }
}
