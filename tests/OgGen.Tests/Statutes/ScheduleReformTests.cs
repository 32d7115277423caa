using static OgGen.Tests.Law.Revenue;

namespace OgGen.Tests.Law;

public sealed class ScheduleReformTests
{
    [Theory]
    [InlineData("""{}""", "basic 0.2 from 0, higher 0.4 from 43800")]
    [InlineData("""{"bands.higher.rate": {"2026": 0.42}}""", "basic 0.2 from 0, higher 0.42 from 43800")]
    [InlineData("""{"bands": {"2026": {"basic": {"rate": 0.19}, "higher": {"from": 45000}}}}""",
        "basic 0.19 from 0, higher 0.4 from 45900")]
    [InlineData(
        """{"bands": {"2026": {"mid": {"from": 20000, "rate": 0.3}}}}""",
        "basic 0.2 from 0, mid 0.3 from 20400, higher 0.4 from 43800")]
    [InlineData("""{"bands": {"2026": {"higher": null}}}""", "basic 0.2 from 0")]
    [InlineData("""{"bands": {"2026": [{"name": "flat", "from": 100, "rate": 0.25}]}}""", "flat 0.25 from 200")]
    [InlineData("""{"bands": [{"year": 2026, "value": []}]}""", "no bands")]
    [InlineData("""{"bands": {"higher": {"rate": 0.5}}}""", "basic 0.2 from 0, higher 0.5 from 43800")]
    public void A_reform_changes_adds_removes_or_replaces_bands(string reform, string in2027) =>
        Assert.Equal(in2027, Reformed(reform).For(2027).Bands.ToString());

    [Fact]
    public void A_change_to_one_number_runs_through_later_stated_schedules_and_leaves_their_other_numbers()
    {
        var reformed = Reformed("""
            {"duty": [{"region": "south", "year": 2026, "value": {"band1": {"rate": 0.04}, "top": {"from": 800, "rate": 0.09}}}]}
            """);

        Assert.Equal(Statutes.Default.For(2025).Duty, reformed.For(2025).Duty);
        Assert.Equal("band1 0.04 from 500, top 0.09 from 800", reformed.For(2029).Duty[Region.South].ToString());
        Assert.Equal(Statutes.Default.For(2029).Duty[Region.North], reformed.For(2029).Duty[Region.North]);
    }

    [Fact]
    public void A_row_has_a_value_for_each_choice()
    {
        var duty = Reformed("""{"$schema": "s.json", "duty": {"2026": [[], [{"from": 1, "rate": 1}], []]}}""").For(2030).Duty;

        Assert.Equal((0, 1, 0), (duty.North.Count, duty.South.Count, duty.Isles.Count));
        Assert.Contains("a value for each region", Refusal("""{"duty.band1.rate": {"2026": [0.1, 0.2]}}"""));
    }

    [Fact]
    public void The_numbers_of_a_band_move_as_parameters_of_their_own_would()
    {
        var random = new Random(4);
        for (var run = 0; run < 300; run++)
        {
            var statutes = Statutes.Default;
            for (var step = 0; step < 4; step++)
            {
                var year = random.Next(2024, 2031);
                var (when, number) = (random.Next(2) == 0 ? $"{year}" : $"{year}-{random.Next(10, 13)}-01", random.Next(1, 99));
                var (names, value) = random.Next(5) switch
                {
                    0 => ("bands.higher.rate higher_rate", $"{{\"{when}\": 0.{number}}}"),
                    1 => ("bands.higher.from higher_from", $"{{\"{when}\": {number}123}}"),
                    2 => ("bands-indexed higher_from-indexed", $"{{\"{year}\": {(number > 50 ? "true" : "false")}}}"),
                    3 => ("bands-indexed higher_from-indexed", $"{{\"{year}\": {{\"series\": \"wages\"}}}}"),
                    _ => ("prices", $"{{\"{year}\": 0.0{number}}}"),
                };
                statutes =
                    statutes.Adjust(names.Split(' ').Aggregate(Adjustment.Empty, (all, name) => all.WithJson(name, value)));
            }

            for (var date = new DateOnly(2024, 4, 6); date.Year < 2031; date = date.AddMonths(3))
            {
                var law = statutes.On(date);
                Assert.Equal(new("higher", law.HigherFrom, law.HigherRate), law.Bands.Bands[1]);
            }
        }
    }

    [Theory]
    [InlineData("""{"bands.hihger.rate": {"2026": 0.5}}""", "no band named \"hihger\". Did you mean \"higher\"?")]
    [InlineData("""{"bands.higher.amount": 1}""", "bands.BAND.from or bands.BAND.rate")]
    [InlineData("""{"bands.higher.rate": {"2026": null}}""", "To remove the band")]
    [InlineData("""{"bands": {"2026": {"top": {"rate": 0.5}}}}""", "A new one needs both \"from\" and \"rate\".")]
    [InlineData("""{"bands": {"2026": {"top": null}}}""", "The bands are basic, higher.")]
    [InlineData("""{"bands": {"2026": {"higher": 0.5}}}""", "an object with \"from\" or \"rate\"")]
    [InlineData("""{"bands.basic.from": {"2026": 50000}}""", ":1:31: bands[year=2026]: Thresholds must rise")]
    [InlineData("""{"bands.higher.rate": {"2026": 42}}""", "In \"rate\" of the band \"higher\": 42 is above the maximum")]
    [InlineData("""{"bands": [{"from": 5, "rate": 0}, {"from": 5, "rate": 0}]}""", "Thresholds must rise")]
    [InlineData("""{"bands": [{"from": 5, "rat": 0}]}""", "Did you mean \"rate\"?")]
    [InlineData("""{"bands": [{"name": "a", "from": 1, "rate": 0}, {"name": "a", "from": 2, "rate": 0}]}""", "Two bands")]
    [InlineData("""{"bands": {"2026": 0.3}}""", "must be a list of bands")]
    public void A_faulty_change_is_refused_with_its_fix(string reform, string part) => Assert.Contains(part, Refusal(reform));

    [Fact]
    public void A_dump_loads_as_the_same_law()
    {
        var set =
            Reformed("""{"bands": {"2026-09-01": {"top": {"from": 90000, "rate": 0.5}}}, "prices": {"2027": 0.09}}""").Parameters;

        Assert.Equal(Entries(set), Entries(ParameterSet.Create(ParameterSchema.Parse(set.Dump()))));

        static IEnumerable<string> Entries(ParameterSet set) =>
            set.Schema.Parameters.SelectMany(parameter => set.Entries(parameter.Name)).Select(entry => entry.ToJson());
    }

    [Fact]
    public void Typed_changes_take_a_schedule_and_a_date()
    {
        RateSchedule flat = new([new("flat", 0, 0.3)]);
        var reformed = Statutes.Default.Adjust(new StatutesChanges().Bands(flat, date: new DateOnly(2026, 7, 1)));

        Assert.Equal((2, flat), (reformed.For(2026).Bands.Count, reformed.On(new(2026, 7, 1)).Bands));
    }

    [Fact]
    public void A_mangled_schema_or_reform_is_refused_or_gives_a_dump_that_loads()
    {
        var schema = JsonCases.Load(Repository.File("tests/OgGen.Tests/Statutes/statutes.json"));
        var reform = System.Text.Json.Nodes.JsonNode.Parse("""
            {"bands": {"2026": {"top": {"from": 90000, "rate": 0.5}, "basic": null}, "2027-01-01": [{"from": 1, "rate": 0}]},
             "grant.young.amount": [{"date": "2026-12-01", "value": 1}], "duty": [{"region": "north", "value": {"band2": null}}],
             "allowance-indexed": {"2025": {"series": "wages", "lag": 1, "base_year": 2026, "rounding": {"step": 5}}, "2028": false},
             "prices": {"2027": 0.04}, "levy": {"2026-10-01": 0.11, "2028": null}}
            """)!;
        var (mangler, accepted) = (new Mangler(seed: 2), 0);
        for (var run = 0; run < 3000; run++)
        {
            var (document, changes) =
                run % 2 == 0 ? (mangler.Spoil(schema), reform.ToJsonString()) : (schema.ToJsonString(), mangler.Spoil(reform));
            string? dump = null;
            var failure = Record.Exception(
                () => dump = ParameterSet.Create(ParameterSchema.Parse(document)).Adjust(Adjustment.Parse(changes)).Dump());
            failure ??= Record.Exception(() => accepted += ParameterSchema.Parse(dump!).Parameters.Count > 0 ? 1 : 0);
            Assert.True(failure is null || (failure is InputException && dump is null), $"{document}\n{changes}\n{failure}");
        }

        Assert.InRange(accepted, 30, 1500);
    }
}
