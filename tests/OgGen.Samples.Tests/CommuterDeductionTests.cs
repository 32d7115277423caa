using System.Reflection;
using CommuterDeduction;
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

        var actual = Federal.WithModel(CommuterTax.Model(CommuterPolicy.Default, commutes)).Results.IncomeTax.ToArray();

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
        var kernel = CommuterTax.Model(CommuterPolicy.Default, Commutes())(2026, Federal.Law, Federal.Consumption);
        var (vector, scalar) = (Federal.Inputs.Clone(), Federal.Inputs.Clone());

        kernel.Run(vector, new() { Path = path });
        kernel.Run(scalar, new() { Path = KernelPath.Scalar });

        Assert.NotEqual(
            typeof(Kernel), kernel.GetType().GetMethod(method, BindingFlags.Instance | BindingFlags.NonPublic)!.DeclaringType);
        Assert.All(kernel.Writes, column => Assert.Equal(scalar.Read(column), vector.Read(column)));
    }

    [Fact]
    public void The_program_scores_a_loss_of_revenue() => Assert.Matches(
        @"changes income tax in 2026 by -\d\d\.\d billion",
        Processes.Dotnet(Repository.Root, typeof(CommuterTax).Assembly.Location));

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
