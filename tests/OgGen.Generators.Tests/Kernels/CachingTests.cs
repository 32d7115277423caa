using Microsoft.CodeAnalysis;

namespace OgGen.Generators.Tests.Kernels;

public sealed class CachingTests
{
    private const string Rules = """
        [CalcFunction] public static void Tax(in Law law, ref Unit unit) => unit.Tax = Share(unit.Wages, law.Rate);
        [CalcFunction] public static void Net(ref Unit unit) => unit.Net = unit.Wages - unit.Tax;
        static double Share(double amount, double rate) => amount * rate;
        """;

    [Theory]
    [InlineData("// A comment that moves every line.\n" + Rules)]
    [InlineData(Rules + "static int Unrelated() => 1;")]
    public void An_unrelated_edit_regenerates_nothing(string edited)
    {
        var result = SmallModel.With(Rules).Edit(SmallModel.Source(edited)).Result;

        Assert.Equal([IncrementalStepRunReason.Cached, IncrementalStepRunReason.Cached], Reasons(result.TrackedSteps["Kernels"]));
        Assert.All(
            Reasons(result.TrackedOutputSteps.Values.SelectMany(steps => steps)),
            reason => Assert.Equal(IncrementalStepRunReason.Cached, reason));
    }

    [Fact]
    public void An_edited_helper_regenerates_only_the_kernels_that_call_it()
    {
        var result = SmallModel.With(
            Rules).Edit(SmallModel.Source(Rules.Replace("amount * rate", "amount / rate", StringComparison.Ordinal))).Result;

        Assert.Equal(
            [IncrementalStepRunReason.Modified, IncrementalStepRunReason.Cached], Reasons(result.TrackedSteps["Kernels"]));
    }

    private static IncrementalStepRunReason[] Reasons(IEnumerable<IncrementalGeneratorRunStep> steps) =>
        [.. steps.SelectMany(step => step.Outputs).Select(output => output.Reason)];
}
