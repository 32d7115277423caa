using Deque.AxeCore.Playwright;
using Microsoft.Playwright;

namespace OgGen.Web.Tests.Driving;

/// <summary>A fact that is reported as skipped without a browser.</summary>
internal sealed class BrowserFactAttribute : FactAttribute
{
    public BrowserFactAttribute() => Skip = Chromium.SkipReason;
}

/// <summary>One browser for all the tests that need it.</summary>
[CollectionDefinition(nameof(SharedBrowser))]
public sealed class SharedBrowser : IAsyncLifetime, ICollectionFixture<SharedBrowser>
{
    private IPlaywright? driver;

    internal IBrowser? Browser { get; private set; }

    public async Task InitializeAsync()
    {
        SetDefaultExpectTimeout(20_000);
        Browser = Chromium.Program is null ? null : await Chromium.LaunchAsync(driver = await Playwright.CreateAsync());
    }

    public async Task DisposeAsync()
    {
        await (Browser?.CloseAsync() ?? Task.CompletedTask);
        driver?.Dispose();
    }
}

/// <summary>A test that fails if any of its pages throws, or asks for anything from another server.</summary>
[Collection(nameof(SharedBrowser))]
public abstract class Browsing(SharedBrowser shared) : IAsyncLifetime
{
    private readonly List<string> faults = [];
    private readonly List<IPage> pages = [];

    public Task InitializeAsync() => Task.CompletedTask;

    public async Task DisposeAsync()
    {
        await Task.WhenAll(pages.Select(page => page.CloseAsync()));
        Assert.Empty(faults);
    }

    private protected async Task<IPage> OpenAsync(Served site, string? reform = null, string more = "", bool isPhone = false)
    {
        var page = await shared.Browser!.NewPageAsync(
            new() { ViewportSize = isPhone ? new() { Width = 390, Height = 844 } : new() { Width = 1366, Height = 768 } });
        pages.Add(page);
        page.PageError += (_, error) => faults.Add(error);
        page.Request += (_, request) =>
            faults.AddRange(request.Url.Contains(site.Address.Authority, StringComparison.Ordinal) ? [] : [request.Url]);
        await page.GotoAsync($"{site.Address}#{(reform is null ? "" : $"reform={Uri.EscapeDataString(reform)}")}&{more}");
        return page;
    }
}

/// <summary>Finds things as a user of a screen reader does: by role and name.</summary>
internal static class Pages
{
    public static ILocator Button(this IPage page, string name) => page.GetByRole(AriaRole.Button, new() { Name = name });

    public static ILocator Box(this IPage page, string name) => page.GetByRole(AriaRole.Textbox, new() { Name = name });

    public static ILocator Choice(this IPage page, string name) => page.GetByRole(AriaRole.Combobox, new() { Name = name });

    public static ILocator Revenue(this IPage page) => page.Locator("#revenue[aria-busy=false] .figure");

    public static ILocator Row(this IPage page, string table, string name) =>
        page.GetByRole(AriaRole.Group, new() { Name = table, Exact = true }).Locator("tbody tr")
            .Filter(new() { Has = page.GetByRole(AriaRole.Rowheader, new() { Name = name, Exact = true }) });

    public static Task ShowAsync(this IPage page, string tab) => page.Locator(".tabs").GetByText(tab).ClickAsync();

    public static async Task EnterAsync(this ILocator box, string text)
    {
        await box.FillAsync(text);
        await box.PressAsync("Enter");
    }

    public static async Task FindAsync(this IPage page, string words)
    {
        await page.GetByRole(AriaRole.Searchbox).FillAsync(words);
        await page.Locator(".found[aria-busy=false] .pick").First.ClickAsync();
    }

    public static async Task<string> DownloadAsync(this IPage page, string button) =>
        await File.ReadAllTextAsync(
            await (await page.RunAndWaitForDownloadAsync(() => page.Button(button).ClickAsync())).PathAsync());

    public static async Task UploadAsync(this IPage page, string button, byte[] content) =>
        await (await page.RunAndWaitForFileChooserAsync(() => page.Button(button).ClickAsync()))
            .SetFilesAsync(new FilePayload { Name = "mine.json", MimeType = "application/json", Buffer = content });

    /// <summary>Once all answers are in, the page has no fault of accessibility, and does not scroll sideways.</summary>
    public static async Task CheckAsync(this IPage page)
    {
        await page.Locator("main").WaitForAsync();
        await Expect(page.Locator("[aria-busy=true]")).ToHaveCountAsync(0);
        var found = await page.RunAxe(new() { ResultTypes = [Deque.AxeCore.Commons.ResultType.Violations] });
        Assert.Equal("", string.Join('\n', found.Violations.Select(fault => $"{fault.Help}: {fault.Nodes[0].Html}")));
        Assert.False(await page.EvaluateAsync<bool>("() => document.documentElement.scrollWidth > innerWidth"));
    }
}
