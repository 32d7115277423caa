namespace OgGen.Workers;

/// <summary>
/// All that a worker does for others. Every call says which build makes it, and carries numbers and text, never code or paths.
/// </summary>
[Alias("oggen.worker")]
internal interface IWorkerGrain : IGrainWithIntegerKey
{
    /// <summary>Tells of the worker and those that it knows, after adding any newcomer to them.</summary>
    [Alias("greet")]
    Task<Reply<WorkerInfo>> GreetAsync(string build, string? newcomer);

    /// <summary>Runs one of the worker's <see cref="WorkerJob"/>s.</summary>
    [Alias("run")]
    Task<Reply<double[][]>> RunAsync(string build, string job, string request, CancellationToken cancellation);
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
internal sealed record WorkerInfo(int Cores, string[] Peers, string Platform);

/// <summary>What the two ends of a connection must agree on.</summary>
internal static class Protocol
{
    public const string ClusterName = "oggen";

    public static string Platform => System.Runtime.InteropServices.RuntimeInformation.RuntimeIdentifier;
}
