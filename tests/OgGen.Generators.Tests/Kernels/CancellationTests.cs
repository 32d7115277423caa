extern alias generator;

using generator::OgGen.Generators;
using generator::OgGen.Generators.Emitting.Kernels;
using generator::OgGen.Generators.Expanding;
using generator::OgGen.Generators.Model;

namespace OgGen.Generators.Tests.Kernels;

/// <summary>An editor cancels the generator at each keystroke, and waits until it stops.</summary>
public sealed class CancellationTests
{
    private static readonly CancellationToken Cancelled = new(canceled: true);

    private static readonly EntryModel Entry = (EntryModel)SmallModel
        .With("[CalcFunction(Derivatives = true)] static void R(in Law law, ref Unit unit) => unit.Tax = law.Rate * unit.Wages;")
        .Result.TrackedSteps["Entries"].Single().Outputs.Single().Value;

    [Fact]
    public void Compiling_a_kernel_stops_and_gives_no_diagnostic_in_its_place() =>
        Assert.Throws<OperationCanceledException>(() => KernelCompiler.Compile(Entry, Cancelled));

    [Fact]
    public void Both_long_stages_stop()
    {
        var graph = Expander.Expand(Entry, marksDefinitions: false, CancellationToken.None);

        Assert.Throws<OperationCanceledException>(() => Expander.Expand(Entry, marksDefinitions: false, Cancelled));
        Assert.Throws<OperationCanceledException>(() => EntryEmitter.Emit(Entry, graph, [], null, Cancelled));
    }
}
