using System.Text.Json.Nodes;
using CsCheck;
using OgGen.Data;

namespace OgGen.Macro.Tests;

public sealed class DemographicsTests
{
    [Theory]
    [InlineData("extrapolation.json")]
    [InlineData("rates.json")]
    public void Kept_cases_match(string file) => Cases.Check(Cases.Kept(file), Run);

    [ReferenceTheory]
    [InlineData("extrapolation.json")]
    [InlineData("rates.json")]
    [InlineData("un_tables.json")]
    [InlineData("population.json")]
    public void Reference_cases_match(string file) => Cases.Check(Reference.Answer($"calibration/{file}"), Run);

    [Fact]
    public void Rebinning_keeps_the_total() =>
        Gen.Double[0, 1e6].Array[3, 100].SelectMany(counts => Gen.Int[3, counts.Length].Select(bins => (counts, bins))).Sample(
            given => Assert.Equal(given.counts.Sum(), AgeBins.Rebin(given.counts, given.bins).Sum(), 1e-5), seed: "0000000000Og",
            threads: 1);

    [Theory]
    [InlineData(20, 80, ImmigrationBasis.PreviousAge)]
    [InlineData(20, 80, ImmigrationBasis.SameAge)]
    [InlineData(10, 40, ImmigrationBasis.PreviousAge)]
    public async Task Survivors_and_immigrants_make_up_every_period_of_the_path(int youth, int active, ImmigrationBasis basis)
    {
        using var folder = new ScratchFolder();
        var statistics =
            await new DemographicFolder(InventedCountry.Write(folder)) { InfantMortality = 0.003 }.ReadVitalStatisticsAsync();
        var path = new PopulationProjection(
            statistics, new() { YouthPeriods = youth, ActivePeriods = active, Basis = basis, FirstYear = 2025 });
        var shares = path.ActiveShares;
        for (var t = 0; t < shares.RowCount - 1; t++)
        {
            for (var s = 1; s < active; s++)
            {
                var arriving = path.Survival[s - 1] * shares[t, s - 1] + path.Immigration[t, s] * shares[t, s];
                Assert.Equal(arriving, shares[t + 1, s] * (1 + path.Growth[t + 1]), 1e-14);
            }
        }

        Assert.Equal(youth + active < 100, path.Warnings.Any(warning => warning.Contains("not a demographic projection")));
    }

    [Fact]
    public void A_tail_says_when_it_is_inexact_or_falls_back_to_an_arctan()
    {
        Assert.Equal((TailShape.Exponential, true), Describe(new(15, 0.01, 0.002, 9)));
        Assert.Equal((TailShape.Exponential, false), Describe(new(15, 0.0005, 0.0012, 9)));
        Assert.Equal((TailShape.Arctan, true), Describe(new(15, 0.01, 0.0005, 9)));

        static (TailShape, bool) Describe(Tail tail) => (tail.FitExponential().Shape, tail.FitExponential().IsExact);
    }

    private static object Run(string function, JsonNode input)
    {
        DemographicFolder Uk() => new(Reference.Data("un-uk"));
        VitalStatistics Statistics() => Uk().ReadVitalStatisticsAsync().Result;
        Tail Tail() => new(input.Number("x_con"), input.Number("y_con"), input.Number("con_slope"), input.Number("x_eps"));
        var (first, last) = ((int?)input["start_year"], (int?)input["end_year"]);
        return function switch
        {
            "extrap_exp_3" => input.Numbers("x_vals").Select(Tail().FitExponential().ValueAt),
            "extrap_arctan_3" => input.Numbers("x_vals").Select(Tail().FitArctan().ValueAt),
            "ab_zero_eqs_exp_func" when Tail()
                .ExponentialErrors(input.Number("a"), input.Number("b"), input.Number("eps")) is var errors =>
                new[] { errors.AtData, errors.AtEnd },
            "b_zero_eq_arctan_func" => Tail().ArctanError(input.Number("b")),
            "pop_rebin" => AgeBins.Rebin(input.Numbers("curr_pop_dist"), input.Whole("totpers_new")),
            "get_fert" => Statistics().Fertility(input.Whole("totpers")).Values,
            "get_mort" => new
            {
                mort_rates = Statistics().Mortality(input.Whole("totpers")).Values,
                infmort_rate = Statistics().InfantMortality,
            },
            "get_imm_resid" => Statistics().Immigration(input.Whole("totpers"), input.Choice<ImmigrationBasis>("basis")).Values,
            "immsolve" => new PopulationDynamics(
                    input.Numbers("fert_rates"), input.Numbers("mort_rates"), input.Number("infmort_rate"),
                    input.Numbers("imm_rates"))
                .StationarityErrors(input.Numbers("omega_cur"), input.Number("g_n_ss")),
            "get_un_pop_data" => Columns(Uk().ReadPopulationAsync(first, last).Result),
            "get_un_fert_data" => Columns(Uk().ReadFertilityAsync(first, last).Result),
            "get_un_mort_data" when Uk().ReadMortalityAsync(first, last).Result is var tables =>
                new { by_age = Columns(tables.ByAge), infant = Columns(tables.Infant) },
            _ => Cases.Json(new PopulationProjection(Statistics(), new()
            {
                YouthPeriods = input.Whole("E"),
                ActivePeriods = input.Whole("S"),
                TransitionPeriods = input.Whole("T"),
                FirstYear = input.Whole("curr_year"),
                Basis = input.Choice<ImmigrationBasis>("basis"),
            }).WriteJson),
        };
    }

    private static Dictionary<string, object> Columns(Table table) => table.Columns.ToDictionary(
        column => column.Name,
        object (column) =>
            column.Type == CellType.Text ? Enumerable.Range(0, column.Count).Select(column.Text) : column.ToArray());
}
