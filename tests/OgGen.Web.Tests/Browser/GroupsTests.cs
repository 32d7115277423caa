using System.Text.Json.Nodes;
using Microsoft.Playwright;
using UnitedKingdom;

namespace OgGen.Web.Tests.Browser;

/// <summary>The UK sample has schedules, benefits, and households with members.</summary>
public class GroupsTests(SharedBrowser browser) : Browsing(browser)
{
    [BrowserFact]
    public async Task A_band_is_changed_balanced_and_tried_on_a_household_with_members()
    {
        using var site = new Served(Uk.Model);
        const string Household = """{"country":0,"families":[{"people":[{"role":"adult","age":40,"earnings":30000}]}]}""";
        var page =
            await OpenAsync(site, more: $"first=2025&last=2026&year=2025&household={Uri.EscapeDataString(Household)}");
        await page.FindAsync("income_tax_bands");
        await page.Box("Basic rate").EnterAsync("21");
        await Expect(page.Revenue()).ToContainTextAsync("+£");
        await page.CheckAsync();
        Assert.Equal(
            """{"income_tax_bands.basic.rate":{"2025":0.21}}""",
            JsonNode.Parse(await page.DownloadAsync("Download the reform"))!.ToJsonString());

        await page.ShowAsync("Winners");
        await page.Locator(".view").GetByRole(AriaRole.Combobox).SelectOptionAsync("country");
        await Expect(page.Row("Winners and losers", "Wales")).ToBeVisibleAsync();
        await page.ShowAsync("Poverty");
        await Expect(page.Row("Poverty", "All")).ToBeVisibleAsync();

        // One point on the £17,430 above the allowance, and then Child Benefit of £26.05 for 52 weeks.
        await page.ShowAsync("Household");
        await Expect(page.Row("Before and after", "Income tax")).ToContainTextAsync("£3,486£3,660+£174");
        await page.Button("Add person").ClickAsync();
        var second = page.GetByRole(AriaRole.Group, new() { Name = "Person 2" });
        await second.GetByLabel("Age").EnterAsync("5");
        await second.GetByLabel("Role").SelectOptionAsync("child");
        await Expect(page.Row("Before and after", "Child Benefit")).ToContainTextAsync("£1,355");
        await page.CheckAsync();

        await page.Choice("Which value").SelectOptionAsync(new SelectOptionValue { Label = "Higher rate" });
        await page.Locator(".balance").GetByRole(AriaRole.Button).ClickAsync();
        await Expect(page.Locator(".card.open .changes")).ToContainTextAsync("Higher rate: 40% → 3");
    }
}
