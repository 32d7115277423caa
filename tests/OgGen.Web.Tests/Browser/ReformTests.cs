using System.Text;
using System.Text.Json.Nodes;
using Microsoft.Playwright;
using OgGen.Tax;

namespace OgGen.Web.Tests.Browser;

public class ReformTests(SharedBrowser browser) : Browsing(browser)
{
    private const string TopRate = """{"II_rt7":{"2026":0.396}}""";

    [BrowserFact]
    public async Task A_reform_is_built_by_keyboard_and_its_file_gives_the_same_figures_on_the_command_line()
    {
        var page = await OpenAsync(Served.UnitedStates);
        await Expect(page.GetByText("Current law raises")).ToBeVisibleAsync();
        await page.CheckAsync();

        await page.GetByRole(AriaRole.Searchbox).FillAsync("top rate");
        await Expect(page.Locator(".found[aria-busy=false] .pick").First).ToContainTextAsync("II_rt7");
        await page.Keyboard.PressAsync("Enter");
        await Expect(page.Box("seventh bracket")).ToBeFocusedAsync();
        await Expect(page.Box("seventh bracket")).ToHaveValueAsync("37");
        await page.Keyboard.PressAsync("Tab");
        await page.Keyboard.PressAsync("ArrowRight");
        await page.Keyboard.PressAsync("ArrowRight");
        await Expect(page.Box("seventh bracket")).ToHaveValueAsync("37.2");

        await page.FindAsync("standard deduction");
        await page.Choice("From").SelectOptionAsync("2028");
        await page.Box("Head of household").EnterAsync("$30,000");
        await page.CheckAsync();

        var reform = await page.DownloadAsync("Download the reform");
        Assert.Equal(
            """{"II_rt7":{"2026":0.372},"STD":[{"year":2028,"MARS":"headhh","value":30000}]}""",
            JsonNode.Parse(reform)!.ToJsonString());
        using var folder = new ScratchFolder();
        var score = ModelProgram.Run(
            UnitedStates.Model, "score", folder.Write("r.json", reform), "--json", "--out", folder.PathOf("y.csv"));
        var total = (double)JsonNode.Parse(score)!["total_change"]!["combined"]!;
        await Expect(page.Revenue()).ToHaveTextAsync(FormattableString.Invariant($"{total / 1e9:+$0.0;−$0.0} billion"));
        Assert.Equal(await File.ReadAllTextAsync(folder.PathOf("y.csv")), await page.DownloadAsync("CSV: Revenue by year"));
        Assert.Contains("Who gains", await page.DownloadAsync("Download the report"), StringComparison.Ordinal);
    }

    [BrowserFact]
    public async Task A_refused_value_is_explained_beside_its_field_and_the_last_good_result_stays()
    {
        var page = await OpenAsync(Served.UnitedStates, TopRate, "open=II_rt7");
        var good = await page.Revenue().InnerTextAsync();

        await page.Box("seventh bracket").EnterAsync("150");
        await Expect(page.Locator(".field .fault").First).ToHaveTextAsync("150% is not allowed. It must be from 0% to 100%.");
        await Expect(page.Box("seventh bracket")).ToHaveAttributeAsync("aria-invalid", "true");
        await Expect(page.Revenue()).ToHaveTextAsync(good);
        await page.CheckAsync();

        await page.Button("Undo").ClickAsync();
        await Expect(page.Locator(".fault")).ToHaveCountAsync(0);
        await page.Box("seventh bracket").EnterAsync("39,6");
        await Expect(page.Locator(".field .fault")).ToContainTextAsync("Write decimals with a point");

        await page.Button("Remove Income tax rate").ClickAsync();
        await Expect(page.GetByText("What would a reform do?")).ToBeVisibleAsync();
        await page.GoBackAsync();
        await Expect(page.Revenue()).ToHaveTextAsync(good);
    }

    [BrowserFact]
    public async Task A_file_is_opened_as_the_reform_or_the_baseline_and_a_bad_one_changes_nothing()
    {
        var page = await OpenAsync(Served.UnitedStates);
        const string Saved = """{"policy": {"STD": {"2027": [1, 2, 3, 4, 5]} /* tiny */}}""";
        await page.UploadAsync("Open a reform", [.. Encoding.Unicode.Preamble, .. Encoding.Unicode.GetBytes(Saved)]);
        await Expect(page.Locator(".changes li").Nth(1)).ToContainTextAsync("$2 from 2027");
        await Expect(page.Revenue()).ToContainTextAsync("trillion");

        await page.UploadAsync("Open a reform", """{"<b>II_rt77</b>": {"2026": 0.4}}"""u8.ToArray());
        await Expect(page.Locator(".alerts .error")).ToContainTextAsync("<b>II_rt77</b>");
        await Expect(page.Locator(".changes li")).ToHaveCountAsync(5);

        // The row of the file is taken apart, so that its values can be changed and removed one by one.
        await page.Button("Standard deduction").First.ClickAsync();
        await page.GetByLabel("Move together").CheckAsync();
        await page.Box("Joint").EnterAsync("0");
        await page.Button("Remove the change to Single").ClickAsync();
        await page.GetByLabel("Indexed").UncheckAsync();
        var edited = JsonNode.Parse(await page.DownloadAsync("Download the reform"))!;
        Assert.Equal(
            ["2027 mjoint 0", "2027 mseparate 0", "2027 headhh 0", "2027 widow 0"],
            edited["STD"]!.AsArray().Select(entry => $"{entry!["year"]} {entry["MARS"]} {entry["value"]}"));
        Assert.Equal("""{"2027":false}""", edited["STD-indexed"]!.ToJsonString());
        await page.UploadAsync("Open a reform", Encoding.UTF8.GetBytes(Saved));
        await Expect(page.Locator(".card.open")).ToHaveCountAsync(0);

        await page.Button("Baseline:").ClickAsync();
        await page.UploadAsync("as the baseline", Encoding.UTF8.GetBytes(Saved));
        await Expect(page.Revenue()).ToHaveTextAsync("$0");
    }

    [BrowserFact]
    public async Task A_parameter_balances_the_reform()
    {
        var page = await OpenAsync(Served.UnitedStates, """{"II_rt4":{"2026":0.23}}""", "last=2027");
        await Expect(page.Revenue()).ToContainTextAsync("−$");
        await page.Choice("revenue-neutral").SelectOptionAsync("II_rt7");
        await page.Locator(".balance").GetByRole(AriaRole.Button).ClickAsync();

        await Expect(page.GetByText("Balanced.")).ToBeVisibleAsync();
        var revenue = await page.Revenue().InnerTextAsync();
        Assert.Matches(@"^[+−]?\$\d{1,3}(,\d{3})?$", revenue);
        await Expect(page.Locator(".card.open .changes")).ToContainTextAsync("37% → 3");
    }

    [BrowserFact]
    public async Task Every_screen_is_accessible_on_a_phone_and_the_household_follows_the_form()
    {
        var page = await OpenAsync(Served.UnitedStates, isPhone: true);
        await page.Button("A $3,000 child credit").ClickAsync();
        await Expect(page.Revenue()).ToContainTextAsync("−$");
        await page.CheckAsync();
        foreach (var (tab, table, row) in new[]
        {
            ("Winners", "Winners and losers", "Highest tenth"), ("Poverty", "Inequality", "Gini index"),
            ("Provisions", "Provisions", "Child tax credit per child"), ("Household", "Before and after", "Payroll tax"),
        })
        {
            await page.ShowAsync(tab);
            await Expect(page.Row(table, row)).ToBeVisibleAsync();
            await page.CheckAsync();
        }

        // Each of two children brings $3,000 in place of $2,200, and both shares of payroll tax come to 15.3%.
        await page.Box("Taxpayer's wages").EnterAsync("100000");
        await Expect(page.Row("Before and after", "Payroll tax")).ToContainTextAsync("$15,300");
        await Expect(page.Row("Before and after", "Income tax")).ToContainTextAsync("−$1,600");
        await page.Row("Explanation", "Taxable income").GetByRole(AriaRole.Button).ClickAsync();
        await Expect(page.Locator(".block:last-of-type tr.total")).ToContainTextAsync("Taxable income$67,800");

        await page.Button("Your reform").ClickAsync();
        await Expect(page.GetByRole(AriaRole.Slider)).ToBeVisibleAsync();
        await page.CheckAsync();
    }

    [BrowserFact]
    public async Task The_dynamic_score_shows_its_progress_and_can_be_cancelled()
    {
        var page = await OpenAsync(Served.UnitedStates, TopRate, "view=dynamic");
        await page.Button("Start").ClickAsync();
        await Expect(page.Locator(".progress")).ToContainTextAsync("the baseline's tax");
        await page.Button("Cancel").ClickAsync();

        await Expect(page.Button("Start")).ToBeVisibleAsync();
        await Expect(page.GetByRole(AriaRole.Progressbar)).ToHaveCountAsync(0);
    }
}
