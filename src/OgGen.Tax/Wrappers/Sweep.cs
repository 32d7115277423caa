using OgGen.Analysis;
using OgGen.Data;
using OgGen.Text;

namespace OgGen.Tax;

/// <summary>Many reforms, as a list or a grid, to be scored against one baseline.</summary>
public sealed class Sweep
{
    private readonly ReformSweep general;

    /// <summary>A sweep of reforms that are made in C#.</summary>
    public Sweep(YearSpan years, IEnumerable<Reform> reforms)
        : this(new(new(years.First, years.Last), reforms.Select(reform => reform.Files)))
    {
    }

    private Sweep(ReformSweep general) => this.general = general;

    /// <summary>The years to score.</summary>
    public YearSpan Years => YearSpan.Of(general.Years);

    /// <summary>The number of reforms.</summary>
    public int Count => general.Count;

    /// <summary>What was suspect in the file. Show these to the user.</summary>
    public IReadOnlyList<string> Warnings => general.Warnings;

    /// <summary>Reads a list or a grid from a path or an http(s) address, with the reform files that it names.</summary>
    /// <exception cref="InputException">A file cannot be read, or has the wrong shape.</exception>
    public static Sweep Load(string location, LoadOptions? options = null) => new(ReformSweep.Load(location, options));

    /// <summary>
    /// Checks every reform, then scores them. The table has a row for each reform and year, in order: <c>reform</c>, <c>year</c>,
    /// the change in <c>iitax</c>, <c>payrolltax</c> and <c>combined</c>, and for a grid the value on each axis.
    /// </summary>
    /// <exception cref="InputException">A reform is refused, or the years are not covered.</exception>
    public Task<Table> ScoreAsync(TaxData data, SweepOptions? options = null, CancellationToken cancellation = default) =>
        general.ScoreAsync((options ??= new()).Study(data), options.Request(), cancellation);

    /// <summary>
    /// Writes the table of <see cref="ScoreAsync"/> in the format that the name's ending implies. Until then, finished reforms
    /// are kept in a file named as the output with <c>.partial</c> added, and a later call does not score them again.
    /// </summary>
    /// <exception cref="InputException">
    /// A reform is refused, the years are not covered, or the file cannot be written.
    /// </exception>
    public async Task SaveAsync(
        string path, TaxData data, SweepOptions? options = null, CancellationToken cancellation = default) =>
        await general.SaveAsync(path, (options ??= new()).Study(data), options.Request(), cancellation).ConfigureAwait(false);
}
