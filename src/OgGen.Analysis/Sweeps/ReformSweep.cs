using OgGen.Data;
using OgGen.Json;
using OgGen.Text;

namespace OgGen.Analysis;

/// <summary>Many reforms, as a list or a grid, to be scored against one baseline.</summary>
public sealed class ReformSweep
{
    /// <summary>A sweep of reforms that are made in C#.</summary>
    public ReformSweep(YearRange years, IEnumerable<IReadOnlyList<Adjustment>> reforms)
        : this(years, new ReformList([.. reforms.Select(reform => (reform, default(JsonPlace)))]), [])
    {
    }

    internal ReformSweep(YearRange years, IReformSource reforms, IReadOnlyList<string> warnings) =>
        (Years, Reforms, Warnings) = (years, reforms, warnings);

    /// <summary>The years to score.</summary>
    public YearRange Years { get; }

    /// <summary>The number of reforms.</summary>
    public int Count => Reforms.Count;

    /// <summary>What was suspect in the file. Show these to the user.</summary>
    public IReadOnlyList<string> Warnings { get; }

    internal IReformSource Reforms { get; }

    /// <summary>Reads a list or a grid from a path or an http(s) address, with the reform files that it names.</summary>
    /// <exception cref="InputException">A file cannot be read, or has the wrong shape.</exception>
    public static ReformSweep Load(string location, LoadOptions? options = null) => SweepReader.Read(location, options);

    /// <summary>
    /// Checks every reform, then scores them. The table has a row for each reform and year, in order: <c>reform</c>, <c>year</c>,
    /// the change in each outcome and in revenue, and for a grid the value on each axis.
    /// </summary>
    /// <exception cref="InputException">A reform is refused, or the years are not covered.</exception>
    public Task<Table> ScoreAsync(Study study, SweepRequest? request = null, CancellationToken cancellation = default) =>
        new SweepRun(this, study, request ?? new(), cancellation).ScoreAsync(journal: null);

    /// <summary>
    /// Writes the table of <see cref="ScoreAsync"/> in the format that the name's ending implies. Until then, finished reforms
    /// are kept in a file named as the output with <c>.partial</c> added, and a later call does not score them again.
    /// </summary>
    /// <exception cref="InputException">
    /// A reform is refused, the years are not covered, or the file cannot be written.
    /// </exception>
    public async Task SaveAsync(string path, Study study, SweepRequest? request = null, CancellationToken cancellation = default)
    {
        using var journal = SweepJournal.Beside(path);
        var table = await new SweepRun(this, study, request ?? new(), cancellation).ScoreAsync(journal).ConfigureAwait(false);
        table.Save(path, cancellation);
        journal?.Discard();
    }
}

/// <summary>How the reforms of a sweep are scored.</summary>
public sealed record SweepRequest
{
    /// <summary>
    /// Gives the result of <see cref="ReformBatch.Score"/>, if not on this machine. It is called for many batches at once.
    /// </summary>
    public Func<ReformBatch, CancellationToken, Task<double[][]>>? Runner { get; init; }

    /// <summary>
    /// Told how far the sweep has come, when scoring starts and after each batch, from any thread but one at a time.
    /// </summary>
    public Action<SweepState>? Progress { get; init; }

    /// <summary>Told once of each different warning, before any reform is scored.</summary>
    public Action<string>? Warn { get; init; }
}

/// <summary>How far a sweep has come.</summary>
/// <param name="Done">The reforms that have their scores.</param>
/// <param name="Resumed">Those of them that an interrupted run had scored.</param>
/// <param name="Total">All the reforms.</param>
public readonly record struct SweepState(int Done, int Resumed, int Total);
