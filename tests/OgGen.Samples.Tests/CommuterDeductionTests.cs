using System.Reflection;
using System.Text.Json.Nodes;
using CommuterDeduction;
using OgGen.Analysis;
using OgGen.Tax;

namespace OgGen.Samples.Tests;

public class CommuterDeductionTests
{
    private static readonly Calculator Federal =
        new(Policy.Default, TaxData.Cps.Sample(Enumerable.Range(0, 5003).Select(i => 50 * i)), 2026);

    [Fact]
    public void The_deduction_has_the_effect_of_an_equal_IRA_contribution()
    {
        var commutes = Commutes();
        var deductions = Enumerable.Range(0, Federal.Count)
            .Select(i => new[] { commutes.Cost[i], Federal.Inputs[i].IsCouple ? 3000 : 1500, Federal.Inputs.Wages[i] }.Min())
            .ToArray();
        var expected = Federal.WithInputs(units =>
        {
            for (var i = 0; i < units.Count; i++)
            {
                units.IraContributions[i] += deductions[i];
            }
        }).Results.IncomeTax.ToArray();

        var actual = Federal.WithModel(Variant(commutes)).Results.IncomeTax.ToArray();

        Assert.Equal(deductions, commutes.Deduction.ToArray());
        Assert.All(expected.Zip(actual), pair => Assert.Equal(pair.First, pair.Second, 1e-6));
        Assert.InRange(
            actual.Zip(Federal.Results.IncomeTax.ToArray()).Count(pair => pair.First < pair.Second - 1), 1000, Federal.Count);
    }

    [Theory]
    [InlineData(KernelPath.Vector512, "TryRunVector512")]
    [InlineData(KernelPath.Portable, "TryRunPortable")]
    public void The_variant_has_vector_code_that_gives_the_bits_of_the_scalar_code(KernelPath path, string method)
    {
        var kernel = Variant(Commutes())(2026, Federal.Law, Federal.Consumption);
        var (vector, scalar) = (Federal.Inputs.Clone(), Federal.Inputs.Clone());

        kernel.Run(vector, new() { Path = path });
        kernel.Run(scalar, new() { Path = KernelPath.Scalar });

        Assert.NotEqual(
            typeof(Kernel), kernel.GetType().GetMethod(method, BindingFlags.Instance | BindingFlags.NonPublic)!.DeclaringType);
        Assert.All(kernel.Writes, column => Assert.Equal(scalar.Read(column), vector.Read(column)));
    }

    [Fact]
    public void Every_command_has_its_rules_parameters_and_columns_in_force()
    {
        using var folder = new ScratchFolder();
        var units =
            folder.Write("units.csv", "RECID,MARS,e00200,e00200p,s006,cost\n1,1,60000,60000,10,2000\n2,1,60000,60000,10,500\n");
        var sweep = folder.Write("sweep.json", """{"years": "2026", "grid": {"deduction_cap": {"2026": [0, 1000]}}}""");
        var reform = Repository.File("samples/CommuterDeduction/reform.json");
        string Run(params string[] args) => ModelProgram.Run(Declaration.Model, args);

        // Both units are in the 12% bracket.
        Assert.Equal(-0.12 * 10 * (1500 + 500), Revenue(Run("score", reform, "--data", units, "--years", "2026", "--json")), 6);
        Assert.Equal(
            "RECID,cost,deduction\n1,2000,1500\n2,500,500\n",
            Run("calc", units, "--year", "2026", "--reform", reform, "--vars", "cost,deduction"));
        Assert.Contains(
            "deduction_cap = 0 -> 1,500 *", Run("explain", "MARS=1", "e00200=60000", "cost=2000", "--reform", reform));
        Assert.Contains("c00100", Run("deps", "deduction_cap"));
        Assert.Matches(@"""deduction_cap"", ""value"": 1500(\.0)?, ""derivative"": -1\.2", Run("sensitivity", "--reform", reform, "--data", units, "--json"));
        Assert.Matches(@"\n1,2026,-(1800|1799\.9)", Run("sweep", sweep, "--data", units));
        Assert.Contains("deduction_cap", Run("params", "list", "commuting"));
        Assert.Contains("deduction_cap", Run("params", "schema"));
        Assert.Contains("deduction_cap at 1,000", Run("solve", reform, "--vary", "deduction_cap", "--target", "-1800", "--years", "2026", "--data", units, "--out", folder.PathOf("s.json")));
        Assert.Matches(@"\nALL ", Run("table", "difference", "--reform", reform, "--data", units, "--income", "cost", "--by", "1000.5"));
    }

    [Fact]
    public void On_the_CPS_its_imputed_cost_is_aged_with_wages()
    {
        var records = new Study(Declaration.Model).Calculate(2030).Inputs();

        Assert.Equal(0.03, records.Read(CommuterDeduction.Commutes.Columns.Cost).Sum() / records.Read(Records.Columns.Wages).Sum(), 12);
    }

    private static double Revenue(string json) => (double)JsonNode.Parse(json)!["total_change"]!["combined"]!;

    private static TaxModel Variant(Commutes commutes) =>
        (_, law, consumption) => CommuterTax.BindCalculate(law, consumption, new CommuterLaw { DeductionCap = 1500 }, commutes);

    private static Commutes Commutes()
    {
        var commutes = new Commutes(Federal.Count);
        for (var i = 0; i < commutes.Count; i++)
        {
            commutes.Cost[i] = i % 9 * 500;
        }

        return commutes;
    }
}
