using System.Text.Json.Nodes;
using static OgGen.Tax.Records.Columns;

namespace OgGen.Tax.Tests;

public class GraphTests
{
    [Theory]
    [On(Cases.Kept)]
    [On(Cases.Full)]
    public void Graphs_match_in_their_texts_and_points(Cases cases)
    {
        foreach (var setup in Answers.List(cases.File("analysis/graphs.json")).GroupBy(item => item.Text("setup")))
        {
            var sides = Setups.Load(cases, setup.Key);
            Assert.All(setup, item => Compare(item, Make(item.Text("graph"), item["options"]!, sides)));
        }
    }

    [Fact]
    public void Options_that_contradict_each_other_are_refused()
    {
        var sides = Setups.Load(Cases.Kept, "raise");

        Assert.Throws<InputException>(() => sides.MarginalRateGraph(new() { Variable = SpouseWages }));
        Assert.Throws<InputException>(() => sides.MarginalRateGraph(new() { DollarWeighted = true, CountPeople = true }));
    }

    private static Graph Make(string kind, JsonNode given, Comparison sides)
    {
        var options = new MarginalRateGraphOptions
        {
            Tax = given.Text("measure") switch
            {
                "itax" => TaxMeasure.Income,
                "ptax" => TaxMeasure.Payroll,
                _ => TaxMeasure.Combined,
            },
            FilingStatus = (FilingStatus?)(int?)given["mars"],
            CountPeople = Has("people"),
            Variable = TaxData.Variables[(string?)given["variable"] ?? "e00200p"],
            VariableText = (string?)given["text"],
            FullCompensation = Has("full_compensation"),
            Income = given.Text("income") switch { "agi" => Agi, "wages" => Wages, _ => ExpandedIncome },
            DollarWeighted = Has("dollar_weighting"),
        };
        return kind switch
        {
            "marginal" => sides.MarginalRateGraph(options),
            "average" => sides.AverageRateGraph(options),
            "change" => sides.ChangeGraph(options.CountPeople),
            _ => sides.DecileGraph(Has("include_zero"), Has("include_negative")),
        };

        bool Has(string flag) => (bool?)given[flag] ?? false;
    }

    private static void Compare(JsonNode item, Graph graph)
    {
        if (graph is DecileGraph bars)
        {
            Assert.Equal(item["labels"].Items().Select(label => (string?)label), bars.Labels);
            Answers.Near(
                [item.Number("bottom_width"), .. item.Numbers("values")], [bars.BottomWidth, .. bars.Change], _ => 1e-6, "A bar");
            return;
        }

        var points = graph.ToTable();
        Assert.Equal((item.Text("title"), item.Text("x_label"), item.Text("y_label")), (graph.Title, graph.XLabel, graph.YLabel));
        Assert.Equal(item.Numbers("x"), points["percentile"].ToArray());
        foreach (var series in points.Columns.Skip(1))
        {
            Answers.Near(item.Numbers(series.Name), series.ToArray(), _ =>
                graph is ChangeGraph ? 0.01001 : 0.0001001, $"{graph.Title}: {series.Name}");
        }
    }
}
