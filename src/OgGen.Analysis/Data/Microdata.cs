using static System.FormattableString;

namespace OgGen.Analysis;

/// <summary>
/// Checked records in their own year, and the means, if any, to age them. Data that have none are taken as they stand in every
/// year. They are immutable, and threads may share them.
/// </summary>
/// <param name="Records">The inputs, which nothing may change afterwards.</param>
/// <param name="Year">The year that the amounts are for.</param>
/// <param name="Name">What messages call the data.</param>
public sealed record Microdata(ModelRecords Records, int Year, string Name)
{
    /// <summary>What ages the data, or null.</summary>
    public DataGrowth? Growth { get; init; }

    /// <summary>Names a record by its place in a file.</summary>
    public Func<int, string>? Place { get; init; }

    /// <summary>What was doubtful about the data. Show these to the user.</summary>
    public IReadOnlyList<string> Warnings { get; init; } = [];

    /// <summary>What every figure from these data should be read with, a line each.</summary>
    public IReadOnlyList<string> Notes { get; init; } = [];

    /// <summary>Where the data come from, for a report.</summary>
    public string? Description { get; init; }

    /// <summary>The number of records.</summary>
    public int Count => Records.Count;

    /// <summary>The last year that the data can reach, which is <see cref="int.MaxValue"/> if they are not aged.</summary>
    public int LastYear => Growth is { } growth ? Math.Min(growth.LastYear, growth.Factors.LastYear) : int.MaxValue;

    /// <summary>Whether the records are part of the model's build, and so need not be compared between machines.</summary>
    public bool IsBuiltIn { get; init; }

    /// <summary>The records at some positions, from zero. Weights by year are scaled up to the full population.</summary>
    public Microdata Sample(params IEnumerable<int> positions)
    {
        int[] chosen = [.. positions];
        foreach (var position in chosen)
        {
            ArgumentOutOfRangeException.ThrowIfNegative(position, nameof(positions));
            ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual(position, Count, nameof(positions));
        }

        return this with
        {
            Records = Records.Pick(chosen),
            Place = record => PlaceOf(chosen[record]),
            IsBuiltIn = false,
            Growth = Growth is { Weights: { } weights }
                ? Growth with
                {
                    Weights = year => YearlyWeights.Sample(weights(year), Count, chosen) ?? ColumnSources.Constant(0),
                }
                : Growth,
        };
    }

    /// <summary>New records that hold the inputs as they stand in a year.</summary>
    /// <exception cref="InputException">The data cannot be aged to that year.</exception>
    public ModelRecords For(Model model, int year, RunOptions? run = null) =>
        Calculation.Aged(model, this, Records, Year, year, run);

    /// <summary>Names a record for a message.</summary>
    public string PlaceOf(int record) => Place?.Invoke(record) ?? Invariant($"Record {record + 1} of {Name}")
        + (Records.First.Schema.Id is { } id ? Invariant($" ({id.Name} {Records.Value(id, record)})") : "");

    /// <summary>Refuses a year that the data cannot be aged to.</summary>
    /// <exception cref="InputException">They cannot.</exception>
    public void RequireYear(int year)
    {
        if (Growth is not null && (year < Year || year > LastYear))
        {
            throw new InputException(
                Invariant($"The years of {Name} are {Year} to {LastYear}. Choose one of those, not {year}."));
        }
    }

    /// <summary>A rule's refusal, with the record named by its place in these data.</summary>
    internal InputException Locate(RecordException refusal, int year) =>
        new(Invariant($"{PlaceOf(refusal.Index)}, in {year}: {refusal.InnerException?.Message}"), refusal);

    /// <summary>
    /// The kernels that age one kind of record. Multiplying the years' factors first would change the last bits.
    /// </summary>
    internal Kernel[] Steps(RecordSchema kind, int from, int to)
    {
        RequireYear(to);
        List<Kernel> steps = [];
        for (var year = from + 1; Growth is { } growth && year <= to; year++)
        {
            steps.AddRange(kind == Records.First.Schema ? growth.Rules?.Invoke(growth.Factors, year) ?? [] : []);
            steps.AddRange(GrowthKernel.For(kind, growth, year) is { } declared ? [declared] : []);
            steps.AddRange(MemberGrowth.For(Records.First, growth, year) is { } members ? [members] : []);
        }

        return steps.Count > 1 && Records.First is not EntitySet ? [Kernel.InSequence(steps)] : [.. steps];
    }

    /// <summary>A copy of some records that stand in one year, aged to a later one; or of all but their first kind.</summary>
    internal ModelRecords Advance(ModelRecords records, int from, int to, RunOptions? options, bool skipsFirst = false) =>
        records.Select((kind, set) =>
        {
            var aged = kind.Copy(set);
            if ((set != records.First || !skipsFirst) && Steps(kind.Schema, from, to) is [_, ..] steps)
            {
                // Cleared first, since writing to a shared column would copy it only to overwrite the copy.
                Column[] grown = [.. steps.SelectMany(step => step.Writes).Distinct()];
                Array.ForEach(grown, column => aged.Holding(column).Clear(column));
                set.ForEachTileAsStored(
                    tile =>
                    {
                        Array.ForEach(steps, step => step.Run(tile));
                        Array.ForEach(grown, column => tile.StoreWhereHeld(column, aged));
                    },
                    options);
            }

            return aged;
        });
}

/// <summary>What carries data from their own year to later ones.</summary>
/// <param name="Factors">The factors by which amounts grow.</param>
public sealed record DataGrowth(GrowthTable Factors)
{
    /// <summary>Which inputs grow by which factor.</summary>
    public IReadOnlyList<Growth> Columns { get; init; } = [];

    /// <summary>
    /// Calc functions that take the first kind of record into a year, where a factor for each input will not do.
    /// </summary>
    public Func<GrowthTable, int, IEnumerable<Kernel>>? Rules { get; init; }

    /// <summary>Each year's weights, which replace the records' own.</summary>
    public Func<int, ColumnSource>? Weights { get; init; }

    /// <summary>The last year that the weights and the rules cover.</summary>
    public int LastYear { get; init; } = int.MaxValue;
}
