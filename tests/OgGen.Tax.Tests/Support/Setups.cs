using System.Text.Json.Nodes;

namespace OgGen.Tax.Tests;

/// <summary>Policies, data and pairs of calculators, as the cases describe them.</summary>
internal static class Setups
{
    /// <summary>The pair that <c>setups.json</c> has under a name. As in <c>tc</c>, the reform applies to current law.</summary>
    public static Comparison Load(Cases cases, string name, int? year = null)
    {
        var setup = Answers.List(cases.File("analysis/setups.json")).Single(item => item.Text("name") == name);
        var folder = cases.File("analysis/inputs");
        var path = Path.Combine(folder, setup.Text("data"));
        var data = setup.Text("data") switch
        {
            "tmd.csv" => TaxData.LoadTmd(path, (string?)setup["area"]),
            "puf.csv" => TaxData.LoadPuf(path),
            _ => TaxData.Load(path, setup.Whole("year")),
        };
        var assumptions = setup["assump"] is null
            ? Assumptions.None
            : Assumptions.Load(Path.Combine(folder, setup.Text("assump")));
        return Comparison.Create(
            Policy.Create(assumptions.BaselineFactors(GrowthFactors.Default)).With(folder, setup.Text("baseline")),
            Policy.Create(assumptions.ReformFactors(GrowthFactors.Default)).With(folder, setup.Text("reform")),
            data,
            year ?? setup.Whole("year"),
            assumptions,
            new() { Exact = setup.Flag("exact") });
    }

    /// <summary>The calculator that a case names by its <c>setup</c> and <c>side</c>.</summary>
    public static Calculator Side(Cases cases, JsonNode item, int? year = null) =>
        Load(cases, item.Text("setup"), year) is var sides && item.Text("side") == "baseline" ? sides.Baseline : sides.Reform;

    /// <summary>Applies files of a folder, which are joined by <c>+</c>. There may be none.</summary>
    public static Policy With(this Policy policy, string folder, string files, bool legacyCpiOffset = false) =>
        files.Split('+', StringSplitOptions.RemoveEmptyEntries)
            .Aggregate(policy, (result, file) => result.With(Reform.Load(Path.Combine(folder, file)), legacyCpiOffset));

    public static Policy With(this Policy policy, Reform reform, bool legacyCpiOffset = false) =>
        policy.Adjust(reform, new() { LegacyCpiOffset = legacyCpiOffset });

    public static Policy Reformed(string json) => Policy.Default.With(Reform.Parse(json));

    /// <summary>Static data for 2026 made of some units, numbered from 1.</summary>
    public static TaxData Units(params TaxUnit[] units)
    {
        var records = new Records(units.Length);
        foreach (var (i, unit) in units.Index())
        {
            records[i] = unit with { Id = i + 1 };
        }

        return TaxData.FromRecords(records, 2026);
    }

    public static TaxUnit Worker(double wages) => new()
    {
        FilingStatus = FilingStatus.Single,
        People = 1,
        TaxpayerAge = 40,
        Weight = 1,
        Wages = wages,
        TaxpayerWages = wages,
    };
}
