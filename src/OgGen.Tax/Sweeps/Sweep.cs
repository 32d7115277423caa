using OgGen.Data;
using OgGen.Json;
using OgGen.Text;

namespace OgGen.Tax;

/// <summary>Many reforms, as a list or a grid, to be scored against one baseline.</summary>
public sealed class Sweep
{
    /// <summary>A sweep of reforms that are made in C#.</summary>
    public Sweep(YearSpan years, IEnumerable<Reform> reforms)
        : this(years, new ReformList([.. reforms.Select(reform => (reform, default(JsonPlace)))]), [])
    {
    }

    internal Sweep(YearSpan years, IReformSource reforms, IReadOnlyList<string> warnings) =>
        (Years, Reforms, Warnings) = (years, reforms, warnings);

    /// <summary>The years to score.</summary>
    public YearSpan Years { get; }

    /// <summary>The number of reforms.</summary>
    public int Count => Reforms.Count;

    /// <summary>What was suspect in the file. Show these to the user.</summary>
    public IReadOnlyList<string> Warnings { get; }

    internal IReformSource Reforms { get; }

    /// <summary>Reads a list or a grid from a path or an http(s) address, with the reform files that it names.</summary>
    /// <exception cref="InputException">A file cannot be read, or has the wrong shape.</exception>
    public static Sweep Load(string location, LoadOptions? options = null) => SweepReader.Read(location, options);

    /// <summary>
    /// Checks every reform, then scores them. The table has a row for each reform and year, in order: <c>reform</c>, <c>year</c>,
    /// the change in <c>iitax</c>, <c>payrolltax</c> and <c>combined</c>, and for a grid the value on each axis.
    /// </summary>
    /// <exception cref="InputException">A reform is refused, or the years are not covered.</exception>
    public Task<Table> ScoreAsync(TaxData data, SweepOptions? options = null, CancellationToken cancellation = default) =>
        new SweepRun(this, data, options ?? new(), cancellation).ScoreAsync(journal: null);

    /// <summary>
    /// Writes the table of <see cref="ScoreAsync"/> in the format that the name's ending implies. Until then, finished reforms
    /// are kept in a file named as the output with <c>.partial</c> added, and a later call does not score them again.
    /// </summary>
    /// <exception cref="InputException">
    /// A reform is refused, the years are not covered, or the file cannot be written.
    /// </exception>
    public async Task SaveAsync(string path, TaxData data, SweepOptions? options = null, CancellationToken cancellation = default)
    {
        using var journal = SweepJournal.Beside(path);
        var table = await new SweepRun(this, data, options ?? new(), cancellation).ScoreAsync(journal).ConfigureAwait(false);
        table.Save(path, cancellation);
        journal?.Discard();
    }
}
