namespace OgGen.Macro;

/// <summary>How far one kind of equation is from holding, where it is furthest.</summary>
/// <param name="Condition">
/// <c>budget</c>, <c>work</c> or <c>saving</c>, of any household; <c>markets</c>, with the government's equations; or
/// <c>resources</c>.
/// </param>
/// <param name="Period">The period, from 0. Households go on choosing for a lifetime after T.</param>
/// <param name="Size">The error: in model units for <c>resources</c>, and otherwise relative to the equation's size.</param>
public sealed record TransitionResidual(string Condition, int Period, double Size)
{
    internal static ImmutableArray<TransitionResidual> Largest(Timeline timeline, PathSystem system)
    {
        var (unknowns, periods) = (timeline.Unknowns, timeline.Economies.Length);
        TransitionResidual Worst(string condition, int count, Func<int, double> size) =>
            Enumerable.Range(0, count).Select(t => new TransitionResidual(condition, t, size(t))).MaxBy(one => one.Size)!;
        TransitionResidual Among(string condition, int first, int count) =>
            Worst(condition, periods, t => Arrays.LargestSize(system.Errors.AsSpan(t * unknowns.Count + first, count)));

        return
        [
            Among("budget", unknowns.Consumption, unknowns.Households),
            Among("work", unknowns.Work, unknowns.Households),
            Among("saving", unknowns.Savings, unknowns.Households),
            Among("markets", 0, unknowns.AggregateCount),
            Worst("resources", timeline.Length, t =>
                Arrays.LargestSize(Arrays.Vector(timeline.Run.Values.Industries, system.Markets[t].ResourceError).AsSpan())),
        ];
    }
}
