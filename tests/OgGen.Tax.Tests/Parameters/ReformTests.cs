using System.Text.Json.Nodes;

namespace OgGen.Tax.Tests.Parameters;

public sealed class ReformTests
{
    [Fact]
    public void A_reform_in_CSharp_equals_the_same_in_JSON()
    {
        Reform reform = new PolicyChanges()
            .Rate7(0.396, year: 2027)
            .StandardDeduction(20_000, year: 2027, filingStatus: FilingStatus.Single);
        reform = reform.WithIndexing(nameof(Law.StandardDeduction), 2029, isIndexed: false);
        Law law = Policy.Default.Adjust(reform).For(2030);

        var same = Policy.Default.Adjust(Reform.Parse("""
            {"II_rt7": {"2027": 0.396}, "STD": [{"year": 2027, "MARS": "single", "value": 20000}], "STD-indexed": {"2029": false}}
            """));
        Assert.Equal(same.For(2030).StandardDeduction, law.StandardDeduction);
        Assert.Equal((0.396, same.ValueOf("STD", 2029)[0].ToDouble()), (law.Rate7, law.StandardDeduction.Single));
        Assert.Equal([2027, 2029], reform.Years);
    }

    [Theory]
    [InlineData(false, 16100, 16531.48, 1)]
    [InlineData(true, 8347, 8570.70, 0)]
    public void A_CPI_offset_returns_to_2017_law_only_with_the_legacy_option(
        bool legacy, double in2026, double in2027, int notices)
    {
        var offset = Reform.Parse("""{"parameter_indexing_CPI_offset": {"2017": -0.0025}}""");
        var policy = Policy.Default.Adjust(offset.Then(offset), new() { LegacyCpiOffset = legacy });
        Assert.Equal((in2026, in2027), (policy.For(2026).StandardDeduction.Single, policy.For(2027).StandardDeduction.Single));
        Assert.Equal(notices, policy.Notices.Count);
    }

    [Theory]
    [InlineData("""{"II_em": {"2020": 100}, "II_em-indexed": {"2020": false}}""", "{}", null)]
    [InlineData("""{"ID_AllTaxes_c-indexed": {"2027": false}}""", "{}", "scheduled values after it, here of ID_AllTaxes_c")]
    [InlineData(
        """{"parameter_indexing_CPI_offset": {"2020": 0}, "STD_Dep": {"2030": 2000}}""",
        "{}",
        "before their own change, here of STD_Dep")]
    [InlineData(
        """{"STD_Dep-indexed": {"2027": false, "2030": true}}""",
        """{"parameter_indexing_CPI_offset": {"2034": 0}}""",
        "filled again by it, here of STD_Dep")]
    public void An_oddity_that_changes_a_value_is_noted(string first, string second, string? note)
    {
        var notes = Policy.Default.Adjust(Reform.Parse(first).Then(Reform.Parse(second))).Notices.Where(
            line => line.StartsWith("Note:", StringComparison.Ordinal));
        Assert.Equal(note is null ? [] : [true], notes.Select(line => line.Contains(note!, StringComparison.Ordinal)));
    }

    [Theory]
    [InlineData("""{"SS_thd50": {"2020": 1}}""", "use SS_thd1 instead")]
    [InlineData("""{"_II_em": {"2020": [1]}}""", "Drop the leading _")]
    [InlineData("""{"II_em": {"2020": true}}""", "finite number")]
    [InlineData("""{"II_em-indexed": {"2020": "false"}}""", "without quotes")]
    [InlineData("""{"II_em-indexed": {"2012": false}}""", "from 2013 to 2036")]
    [InlineData("""{"II_em": {"2013": null}}""", "a year after the first")]
    [InlineData("""{"II_em": [{"MARS": "single", "value": 1}]}""", "does not vary by MARS")]
    [InlineData("""{"II_em": 5, "II_em-indexed": false}""", "must have a year")]
    [InlineData("""{"policy": {"_II_em": {"2036": [1, 2]}}}""", "not 2037")]
    [InlineData("[]", "Expected an object")]
    public void A_fault_is_explained(string reform, string part) =>
        Assert.Contains(part, Assert.Throws<ParameterException>(() => Policy.Default.Adjust(Reform.Parse(reform))).Message);

    [Fact]
    public void A_plus_joins_files_unless_it_is_part_of_a_name()
    {
        using var folder = new ScratchFolder();
        var (first, second) = (
            folder.Write("a+b.json", """{"II_em": {"2027": 1}}"""),
            folder.Write("c.json", """{"$schema": "s.json", "II_rt7": {"2027": 0.5}}"""));
        var law = Policy.Default.Adjust(Reform.Load($"{first}+{second}")).For(2027);
        Assert.Equal((1, 0.5), (law.PersonalExemption, law.Rate7));
    }

    [Fact]
    public void Policy_runs_to_any_year_that_the_growth_factors_cover()
    {
        using var folder = new ScratchFolder();
        var lines = File.ReadAllLines(Repository.File("params/us/growfactors.csv"));
        var factors = GrowthFactors.Load(folder.Write(
            "long.csv", string.Join('\n', [.. lines, .. Enumerable.Range(2037, 39).Select(year => year + lines[^1][4..])])));
        var policy = Policy.Create(factors, 2075).Adjust(Reform.Parse("""{"parameter_indexing_CPI_offset": {"2050": -0.005}}"""));

        Assert.Equal(Policy.Default.For(2036).StandardDeduction, policy.For(2036).StandardDeduction);
        Assert.Equal(
            policy.For(2074).StandardDeduction.Single * 1.0176, policy.For(2075).StandardDeduction.Single, tolerance: 0.005);
        Assert.Equal(Consumption.Default.For(2036), Consumption.Default.For(2075));
        Assert.Contains("run from 2011 to 2075", Assert.Throws<InputException>(() => Policy.Create(factors, 2076)).Message);
        Assert.Contains("has a value for 2030", Assert.Throws<InputException>(() => Policy.Create(factors, 2029)).Message);
    }

    [Theory]
    [InlineData("2011,1.000000", "2011,", "1 means no growth")]
    [InlineData("AWAGE", "AWAGES", "Add AWAGE. Remove AWAGES")]
    [InlineData("\n2020,", "\n2040,", "no row for 2020")]
    [InlineData("\n2020,", "\n2019,", "same year")]
    public void Faulty_growth_factors_are_refused(string right, string wrong, string part)
    {
        using var folder = new ScratchFolder();
        var path = folder.Write(
            "g.csv",
            File.ReadAllText(Repository.File("params/us/growfactors.csv")).Replace(right, wrong, StringComparison.Ordinal));
        Assert.Contains(part, Assert.Throws<InputException>(() => GrowthFactors.Load(path)).Message);
    }

    [Fact]
    public void The_shipped_growth_factors_are_what_a_user_would_load_from_their_file()
    {
        var loaded = GrowthFactors.Load(Repository.File("params/us/growfactors.csv"));

        Assert.Equal(Cells(loaded), Cells(GrowthFactors.Default));

        static IEnumerable<(string, int, double)> Cells(GrowthFactors factors) =>
            from name in GrowthFactors.Names
            from year in Enumerable.Range(factors.FirstYear, factors.LastYear - factors.FirstYear + 1)
            select (name, year, factors[name, year]);
    }

    [Fact]
    public void Assumptions_hold_until_the_next_value_and_add_up_on_the_reform_side()
    {
        var assumptions = Assumptions.Parse("""
            {"consumption": {"_MPC_e17500": {"2020": [0.1, 0.2]}},
             "growdiff_baseline": {"AWAGE": {"2020": 0.01, "2022": 0}},
             "growdiff_response": {"AWAGE": [{"year": 2021, "value": 0.02}]}}
            """);
        var (plain, reformed) = (GrowthFactors.Default, assumptions.ReformFactors(GrowthFactors.Default));

        Assert.Equal(
            (0, 0.2), (assumptions.Consumption.For(2019).MedicalPropensity, assumptions.Consumption.For(2030).MedicalPropensity));
        Assert.Equal(
            (plain["AWAGE", 2021] + 0.01 + 0.02, plain["AWAGE", 2022] + 0.02),
            (reformed["AWAGE", 2021], reformed["AWAGE", 2022]));
        Assert.Equal(
            (true, false),
            (assumptions.HasGrowthResponse, Assumptions.Parse("""{"MPC_e17500": {"2020": 0.1}}""").HasGrowthResponse));
    }

    [Fact]
    public void Faults_in_all_members_of_an_assumption_file_are_listed() => Assert.Equal(
        ["AWAGE", "MPC_e17500"],
        Assert.Throws<ParameterException>(() =>
            Assumptions.Parse("""{"consumption": {"MPC_e17500": 2}, "growdiff_response": {"AWAGE": 11}}""")).Parameters);

    [Fact]
    public void A_mangled_reform_is_refused_or_gives_a_whole_law()
    {
        JsonNode[] reforms =
        [
            .. from one in JsonCases.Load(Cases.Kept.File("parameters/reforms.json.gz")).AsArray()
               from spelling in new[] { one["reforms"], one["old_spelling"] }.OfType<JsonArray>()
               from reform in spelling
               select reform,
        ];
        var (mangler, accepted) = (new Mangler(seed: 2), 0);
        const int Runs = 3000;
        for (var run = 0; run < Runs; run++)
        {
            var text = mangler.Spoil(mangler.Pick(reforms));
            Policy? policy = null;
            var refusal = Record.Exception(
                () => policy = Policy.Default.Adjust(Reform.Parse(text), new() { LegacyCpiOffset = run % 2 == 0 }));
            var failure = policy is null ? refusal : Record.Exception(() => (policy.For(2013), policy.For(2036), policy.Notices));
            Assert.True(policy is null ? failure is InputException : failure is null, $"{text}\n{failure}");
            accepted += policy is null ? 0 : 1;
        }

        Assert.InRange(accepted, Runs / 50, Runs / 2);
    }
}
