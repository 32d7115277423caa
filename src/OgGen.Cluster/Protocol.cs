using OgGen.Macro;
using OgGen.Tax;

namespace OgGen.Cluster;

/// <summary>
/// All that a worker does for others. Every call says which build makes it, and carries numbers and JSON, never code or paths.
/// </summary>
[Alias("oggen.worker")]
internal interface IWorkerGrain : IGrainWithIntegerKey
{
    /// <summary>Tells of the worker and those that it knows, after adding any newcomer to them.</summary>
    [Alias("greet")]
    Task<Reply<WorkerInfo>> GreetAsync(string build, string? newcomer);

    /// <summary>Scores a <see cref="SweepBatch"/>. The answer is the three taxes of each year of each reform.</summary>
    [Alias("score")]
    Task<Reply<double[][][]>> ScoreAsync(string build, string batch, CancellationToken cancellation);

    /// <summary>Runs one descent of a <see cref="DescentProblem"/>.</summary>
    [Alias("descend")]
    Task<Reply<Descent>> DescendAsync(string build, string problem, double[] start, CancellationToken cancellation);
}

/// <summary>
/// An answer, or why there is none. A refusal is a value, so that an exception can only mean that the worker is lost.
/// </summary>
[GenerateSerializer]
[Alias("oggen.reply`1")]
internal sealed record Reply<T>(T? Value, string? Refusal)
    where T : class;

[GenerateSerializer]
[Alias("oggen.worker-info")]
internal sealed record WorkerInfo(int Cores, string[] Peers);

[GenerateSerializer]
[Alias("oggen.descent")]
internal sealed record Descent(double[] DiscountFactors, double Objective, bool Converged, int SteadyStates);

/// <summary>What the two ends of a connection must agree on.</summary>
internal static class Protocol
{
    public const string ClusterName = "oggen";

    /// <summary>The version, and a mark of the compiled models, which include the CPS and current law.</summary>
    public static string Build { get; } =
        $"{typeof(Protocol).Assembly.GetName().Version!.ToString(3)}+{Mark<Kernel>()}{Mark<TaxData>()}{Mark<DescentProblem>()}";

    private static string Mark<T>() => typeof(T).Module.ModuleVersionId.ToString("N")[..8];
}
