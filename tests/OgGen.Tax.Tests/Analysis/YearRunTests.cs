using System.Text.Json.Nodes;

namespace OgGen.Tax.Tests;

public sealed class YearRunTests
{
    private static readonly string Inputs = Cases.Kept.File("analysis/inputs");
    private static readonly TaxData Puf = TaxData.LoadPuf(Path.Combine(Inputs, "puf.csv"));
    private static readonly Modifications Cut =
        Modifications.Parse($$"""{"policy": {{File.ReadAllText(Path.Combine(Inputs, "cut.json"))}} }""");

    [Fact]
    public void Fuzzed_and_sampled_tables_match()
    {
        foreach (var item in Answers.List(Cases.Kept.File("analysis/year-runs.json")))
        {
            var data = item.Text("data") == "puf" ? Puf : TaxData.Cps;
            var tables = new YearRun(data, item.Whole("start_year"), item.Whole("offset"), Cut)
            {
                FullSample = item.Flag("full_sample"),
            }.Summarize().Tables;
            Assert.Equal(13, tables.Count);
            foreach (var (name, expected) in item["tables"]!.AsObject())
            {
                foreach (var (i, heading) in expected!["columns"].Items().Index())
                {
                    var column = tables[name][$"{heading}_{item["offset"]}"];
                    double[] cells = [.. expected["rows"]!.AsObject().Select(row => (double?)row.Value![i] ?? double.NaN)];
                    Answers.Near(
                        cells, column.ToArray(), _ => 1e-6 + (0.5 * Math.Pow(10, -column.Decimals!.Value)), $"{name}: {heading}");
                }
            }
        }
    }

    [Fact]
    public void The_seed_follows_the_request()
    {
        Assert.Equal(2382588694, Cut.Seed);
        Assert.Equal(2626545186, Modifications.Parse("{}").Seed);
        const string Old =
            """{"policy": {"_STD": {"2020": [[1.5, 2, 3, 4, 5]]}, "_II_em_cpi": {"2020": false}, "_II_em": {"2020": [1000]}}}""";
        Assert.Equal(329924895u, Modifications.Parse(Old).Seed);
    }

    [Fact]
    public void The_text_form_has_two_decimals_and_the_offset_in_its_names()
    {
        var json = new YearRun(Puf, 2025, 2, Cut).Summarize().ToJson();
        Assert.Equal("1353.27", (string?)json["aggr_1"]!["ind_tax_2"]);
        Assert.Equal("231.01", (string?)json["diff_comb_xbin"]!["ALL_2"]![0]);
        Assert.Equal(24, ((JsonArray)json["dist2_xdec"]!["Top 1%_2"]!).Count);
    }

    [Fact]
    public void The_change_in_GDP_follows_the_year_before()
    {
        Assert.Equal(0, new YearRun(Puf, 2028, 0, Cut).GdpChange(0.354));
        Assert.Equal(
            """{"gdp_proportional_change_2":"0.00620"}""", new YearRun(Puf, 2026, 2, Cut).GdpChangeJson(0.354).ToJsonString());
    }

    [Theory]
    [InlineData(2012, 0)]
    [InlineData(2026, -1)]
    [InlineData(2030, 7)]
    public void Years_out_of_range_are_refused(int start, int offset) => Assert.Contains(
        "from 2013 to 2036",
        Assert.Throws<InputException>(() => new YearRun(Puf, start, offset, Cut).Summarize()).Message,
        StringComparison.Ordinal);

    [Fact]
    public void Behavior_acts_in_its_years_and_not_beside_another_response()
    {
        const string Request = """ "policy": {"II_rt3": {"2026": 0.3}}, "behavior": {"_BE_sub": {"2027": [0.25]}} """;
        var run = new YearRun(Puf, 2026, 0, Modifications.Parse($"{{{Request}}}"));
        Assert.False(run.Sides().Reform.IncludesResponse);
        Assert.True((run with { Offset = 1 }).Sides().Reform.IncludesResponse);
        Assert.Throws<InputException>(() => run.GdpChange(0.36));

        var twice = run with
        {
            Modifications = Modifications.Parse($$"""{ {{Request}}, "growdiff_response": {"AWAGE": {"2030": 0.01} } }"""),
        };
        Assert.Equal(2026, twice.StaticSides().Year);
        Assert.Contains("twice", Assert.Throws<InputException>(twice.Sides).Message, StringComparison.Ordinal);
    }

    [Fact]
    public void Checking_reports_each_revision_by_itself()
    {
        var checks = Modifications.Parse("""{"policy": {"II_rt1": {"2026": 2}}, "growdiff_baseline": {"AWAGE": {"2026": 11}}}""")
            .Check(DataKind.Puf);
        Assert.Equal(
            ["growdiff_baseline", "policy"], checks.Where(check => check.Value.Errors.Length > 0).Select(check => check.Key));
        Assert.Contains("II_rt1", checks["policy"].Errors, StringComparison.Ordinal);
        Assert.Contains(
            "Did you mean \"policy\"",
            Assert.Throws<InputException>(() => Modifications.Parse("""{"polcy": {}}""")).Message,
            StringComparison.Ordinal);
    }
}
