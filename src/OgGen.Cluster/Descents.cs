using System.Collections.Immutable;
using System.Runtime.CompilerServices;
using System.Text.Json;
using OgGen.Macro;
using OgGen.Tax;

namespace OgGen.Cluster;

/// <summary>
/// The descents of an estimation, as a job for workers. A request is the start on one line, and then the problem.
/// </summary>
internal sealed class Descents(WorkerClient client) : IDescentRunner
{
    private const string Name = "descent";

    private readonly ConditionalWeakTable<DescentProblem, string> problems = [];

    /// <summary>The mark of both compiled models, which include the CPS and current law.</summary>
    public static string Build => WorkerJob.BuildOf(UnitedStates.Model, Job());

    public static WorkerJob Job()
    {
        // All the descents of an estimation bring the same problem, which is read only once.
        Tuple<string, DescentProblem>? last = null;
        return new(Name, (request, cancellation) =>
        {
            var parts = request.Split('\n', 2);
            var (_, problem) = last is { } known && known.Item1 == parts[1]
                ? known
                : last = new(parts[1], DescentProblem.Parse(parts[1]));
            var end = problem.Descend([.. JsonSerializer.Deserialize<double[]>(parts[0])!], cancellation);
            return [[.. end.DiscountFactors], [end.Objective, end.Converged ? 1 : 0, end.SteadyStates]];
        })
        {
            Code = typeof(DescentProblem).Assembly,
        };
    }

    public async Task<DescentResult> RunAsync(
        DescentProblem problem, ImmutableArray<double> start, CancellationToken cancellation)
    {
        var request = $"{JsonSerializer.Serialize(start)}\n{problems.GetValue(problem, _ => problem.ToJson())}";
        var answer = await client.RunAsync(Name, request, cancellation).ConfigureAwait(false);
        return new([.. answer[0]], answer[1][0], answer[1][1] != 0, (int)answer[1][2]);
    }
}
