using System.Reflection;
using OgGen.Analysis;

namespace OgGen.Workers;

/// <summary>A kind of work that a worker does. A request is text, and the answer is numbers.</summary>
/// <param name="Name">What clients ask for it by.</param>
/// <param name="Run">Answers one request, on one thread. To refuse it, throw an <see cref="InputException"/>.</param>
public sealed record WorkerJob(string Name, Func<string, CancellationToken, double[][]> Run)
{
    internal const string SweepName = "sweep";

    /// <summary>The assembly whose code decides its answers, if that is not the model's.</summary>
    public Assembly? Code { get; init; }

    /// <summary>Scores the batches of a model's sweeps. A sweep of other data is refused.</summary>
    public static WorkerJob Sweeps(Model model, Microdata data) => new(
        SweepName,
        (batch, cancellation) =>
            ReformBatch.Parse(batch).Score(model, data, new() { MaxThreads = 1, CancellationToken = cancellation }));

    /// <summary>The version, and a mark of the compiled code, which all the machines of a cluster must share.</summary>
    /// <param name="model">The model.</param>
    /// <param name="jobs">Any further jobs.</param>
    public static string BuildOf(Model model, params IEnumerable<WorkerJob> jobs) =>
        $"{typeof(WorkerJob).Assembly.GetName().Version!.ToString(3)}+{ReformBatch.BuildOf(model)}"
        + string.Concat(jobs.Select(job => job.Code?.ManifestModule.ModuleVersionId.ToString("N")[..8]));
}
