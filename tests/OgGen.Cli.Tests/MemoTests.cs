using System.Globalization;
using System.IO.Compression;
using System.Text.Json;

namespace OgGen.Cli.Tests;

/// <summary>What an analyst does for a memo on a child credit, a payroll tax and the top rate.</summary>
public sealed class MemoTests : IDisposable
{
    private readonly ScratchFolder folder = new();

    private string EmployerTax => folder.Write("employer.json", """{"FICA_ss_trt_employer": {"2026": 0.082}}""");

    public void Dispose() => folder.Dispose();

    [Fact]
    public void Gains_add_up_to_the_revenue_and_say_who_bears_the_tax()
    {
        var score = Json("score", EmployerTax, "--years", "2026", "--json");
        var deciles = score.GetProperty("deciles").EnumerateArray().ToArray();

        Assert.Equal(217, Revenue(score) / 1e9, precision: 0);
        Assert.Equal(-Revenue(score), deciles.Sum(decile => decile.GetProperty("gain").GetDouble()), tolerance: 1);
        Assert.InRange(
            deciles.Sum(decile => decile.GetProperty("change").GetProperty("aftertax_income").GetDouble()), -8e9, -7e9);
        Assert.Contains("workers also bear", score.GetProperty("notes")[0].GetString(), StringComparison.Ordinal);
        Assert.Contains("CPS understates top incomes", score.GetProperty("notes")[1].GetString(), StringComparison.Ordinal);
    }

    [Fact]
    public void The_winners_table_keeps_its_measure_and_offers_the_burden()
    {
        string[] table = ["table", "winners", "--reform", EmployerTax, "--by", "all", "--format", "csv"];
        var usual = CommandRun.Of(table);

        Assert.Equal(94.9, Number(Rows(usual.Succeeds())[1][4]), precision: 1);
        Assert.Contains("--burden", usual.Error, StringComparison.Ordinal);
        Assert.Equal(33.9, Number(Rows(CommandRun.Of([.. table, "--burden"]).Succeeds())[1][4]), precision: 1);
    }

    [Theory]
    [InlineData("top rate", "II_rt7")]
    [InlineData("payroll tax above", "SS_Earnings_thd")]
    [InlineData("child credit", "CTC_c")]
    [InlineData("standard deduction", "STD")]
    public void Everyday_words_find_their_parameter_first(string words, string name) => Assert.StartsWith(
        name + " ", CommandRun.Of(["params", "list", .. words.Split(' ')]).Succeeds().Split('\n')[2], StringComparison.Ordinal);

    [Fact]
    public void An_explanation_follows_the_form_and_leaves_out_brackets_that_are_not_reached()
    {
        string[] couple = ["explain", "MARS=2", "e00200p=60000", "n24=2", "--year", "2026"];
        var steps = CommandRun.Of(couple).Succeeds();

        Assert.Matches(@"(?s)c00100 = .* standard = .* c04800 = .* II_rt2 = .* c07220 = .* iitax = -1,560\.00", steps);
        Assert.DoesNotContain("II_rt3", steps, StringComparison.Ordinal);
        Assert.InRange(steps.Split('\n').Length, 15, 32);
        Assert.Contains("[Payroll.WageTax]", CommandRun.Of([.. couple, "--tree"]).Succeeds(), StringComparison.Ordinal);
    }

    [Fact]
    public void A_parent_without_EIC_is_told_what_is_missed()
    {
        string[] parent = ["explain", "MARS=4", "e00200p=25000", "n24=2"];

        Assert.Contains("warning: EIC ", CommandRun.Of(parent).Error, StringComparison.Ordinal);
        Assert.Empty(CommandRun.Of([.. parent, "EIC=2", "XTOT=3", "nu18=2", "age_head=35"]).Error);
    }

    [Fact]
    public void Tables_have_published_groups_and_names()
    {
        var rows = Rows(CommandRun.Of("table", "--by", "MARS", "--by", "quintiles-top", "--format", "csv", "--names").Succeeds());
        var joint = rows.Where(row => row[0] == "Joint").ToArray();

        Assert.Equal(
            ["0-20", "20-40", "40-60", "60-80", "80-100", "ALL", "Top 10%", "Top 5%", "Top 1%"], joint.Select(row => row[1]));
        Assert.Equal(Number(joint[5][2]), joint[..5].Sum(row => Number(row[2])), precision: 6);
        Assert.Contains("\nAlabama ", CommandRun.Of("table", "--by", "fips").Succeeds(), StringComparison.Ordinal);
    }

    [Fact]
    public void A_score_is_saved_as_CSV_or_a_workbook()
    {
        var score = Json("score", EmployerTax, "--years", "2026", "--json", "--out", folder.PathOf("score.csv"));
        CommandRun.Of("score", EmployerTax, "--years", "2026", "--out", folder.PathOf("score.xlsx")).Succeeds();

        Assert.Equal(Revenue(score), Number(Rows(File.ReadAllText(folder.PathOf("score.csv")))[1][^1]));
        using var workbook = ZipFile.OpenRead(folder.PathOf("score.xlsx"));
        Assert.True(workbook.Entries.Count(entry => entry.FullName.StartsWith("xl/worksheets/", StringComparison.Ordinal)) >= 2);
    }

    [Fact]
    public void A_compound_reform_is_balanced_after_responses_and_saved_whole()
    {
        string[] terms = ["--years", "2026", "--behavior", folder.Write("behavior.json", """{"sub": 0.25}""")];
        var credit = folder.Write("a.json", """{"CTC_c": {"2026": 2400}}""");
        var deduction = folder.Write("b.json", """{"II_em": {"2026": 100}}""");
        var rate = folder.Write("c.json", """{"II_rt6": {"2026": 0.36}}""");
        var saved = folder.PathOf("neutral.json");

        CommandRun.Of(["solve", $"{credit}+{deduction}+{rate}", "--vary", "II_rt7", "--out", saved, .. terms]).Succeeds();

        Assert.Matches("(?s)(?=.*CTC_c)(?=.*II_em)(?=.*II_rt6)(?=.*II_rt7)", File.ReadAllText(saved));
        Assert.InRange(Revenue(Json(["score", saved, "--json", .. terms])), -5e5, 5e5);
        Assert.True(Revenue(Json("score", saved, "--json", "--years", "2026")) > 1e9);
    }

    [Fact]
    public void Later_years_follow_a_stated_rule_that_can_be_replaced()
    {
        var score = Json("score", EmployerTax, "--years", "2036-2100", "--decile-year", "2100", "--json", "--weight-growth", "0");
        var in2036 = Json("score", EmployerTax, "--years", "2036", "--json");

        Assert.Equal(in2036.GetProperty("years")[0].ToString(), score.GetProperty("years")[0].ToString());
        Assert.Equal(Units(in2036), Units(score), tolerance: 0.01);
        Assert.Contains("After 2036, each growth factor", score.GetProperty("notes").ToString(), StringComparison.Ordinal);
        Assert.DoesNotContain("After 2036", in2036.GetProperty("notes").ToString(), StringComparison.Ordinal);
        CommandRun.Of("score", EmployerTax, "--years", "2101").IsRefused("2100");

        static double Units(JsonElement score) =>
            score.GetProperty("deciles").EnumerateArray().Sum(decile => decile.GetProperty("units").GetDouble());
    }

    [Theory]
    [InlineData("""{"policy":{"II_rt6":{"2027":0.36}},"II_rt7":{"2027":0.4}}""", "1:36: II_rt7: This stands beside \"policy\"")]
    [InlineData("""{"II_rt7":{"2027":null}}""", "1:19: II_rt7: null lets the year before carry on, which changes nothing")]
    public void No_member_of_a_reform_is_ignored_without_a_word(string reform, string warning) => Assert.Contains(
        warning, CommandRun.Of("score", folder.Write("reform.json", reform), "--years", "2027").Error, StringComparison.Ordinal);

    [Fact]
    public void Running_out_of_memory_is_a_message_and_an_exit_code() => ToolProcess
        .Run(
            folder.Root, ["calc", "cps", "--vars", "all", "--out", "all.csv"], new() { ["DOTNET_GCHeapHardLimit"] = "0x2800000" })
        .IsRefused("not enough memory");

    private static JsonElement Json(params string[] args) => JsonElement.Parse(CommandRun.Of(args).Succeeds());

    private static double Revenue(JsonElement score) => score.GetProperty("total_change").GetProperty("combined").GetDouble();

    private static string[][] Rows(string csv) => [.. csv.TrimEnd().Split('\n').Select(line => line.TrimEnd().Split(','))];

    private static double Number(string text) => double.Parse(text, CultureInfo.InvariantCulture);
}
