using System.CommandLine;
using OgGen.Charts;
using OgGen.Macro;

namespace OgGen.Cli.Og;

/// <summary><c>oggen og earnings</c>.</summary>
internal sealed class EarningsCommand : Command
{
    private const int AgesShown = 6;

    private readonly ModelOptions models;
    private readonly ListOption shares =
        new("--lambdas", "The J lifetime-income groups' shares; by default the model's.", "0.5,0.4,0.1");
    private readonly ListOption ageWeights =
        new("--age-weights", "The S ages' shares of the population; by default the model's.", "0.4,0.35,0.25");

    public EarningsCommand(Terminal terminal)
        : base("earnings", "Find effective labor, e, by age and lifetime-income group.")
    {
        models = new(this, terminal);
        Add(shares);
        Add(ageWeights);
        var results = new ResultOptions(this, terminal, "e");
        SetAction(parsed => results.Deliver(parsed, () => Interpolate(parsed)));
    }

    private Findings Interpolate(ParseResult parsed)
    {
        var model = models.Read(parsed);
        var ages = ageWeights.Read(parsed) ?? [.. model.AgeShares];
        var profiles = EarningsProfiles.Interpolate(ages, shares.Read(parsed) ?? [.. model.Values.GroupShares]);

        // The estimates have a row for each year of age, so other weights cannot scale their chart.
        IReadOnlyList<double> YearlyWeights() => ages.Length == OgModel.OgUsa.AgeShares.Length ? ages : OgModel.OgUsa.AgeShares;
        return new([], text => Summarize(profiles, text), profiles.WriteJson, () => EarningsCharts.Of(profiles, YearlyWeights()))
        {
            Adjustment = () => profiles.ToAdjustment(model),
        };
    }

    private static void Summarize(EarningsProfiles profiles, TextWriter text)
    {
        var (ability, ages) = (profiles.Ability, profiles.Ages);
        int[] shown = [.. Enumerable.Range(0, AgesShown).Select(i => i * (ages.Length - 1) / (AgesShown - 1)).Distinct()];
        var table = new TextTable(["Group", .. shown.Select(s => $"Age {TextTable.Number(ages[s], 1)}"), "Peak age"])
        {
            Title = $"Effective labor for S = {ability.RowCount} ages and J = {ability.ColumnCount} groups, with a "
                + "weighted mean of 1",
        };
        foreach (var (j, group) in WealthMoments.PercentileRanges(profiles.GroupShares).Index())
        {
            table.AddRow([group, .. shown.Select(s => TextTable.Number(ability[s, j], 3)),
                TextTable.Number(ages[ability.Column(j).MaximumIndex()], 1)]);
        }

        table.WriteTo(text);
    }
}
