using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace OgGen;

/// <summary>
/// A calc function with its parameter values, ready to run on records. It is immutable, and threads may share it.
/// </summary>
public abstract partial class Kernel
{
    private readonly KernelLayout layout;
    private readonly (KernelLayout Layout, RecordSet Records)[] others;

    /// <summary>Creates a kernel. Only generated code does.</summary>
    /// <param name="layout">What it uses of the records that it is run on.</param>
    /// <param name="others">Further records that it uses, row for row beside those.</param>
    protected Kernel(KernelLayout layout, params (KernelLayout Layout, RecordSet Records)[] others)
    {
        this.layout = layout;
        this.others = others;
    }

    /// <summary>The columns whose values it needs.</summary>
    public IReadOnlyList<Column> Reads => layout.Reads;

    /// <summary>The columns that it sets.</summary>
    public IReadOnlyList<Column> Writes => layout.Writes;

    internal bool UsesOtherRecords => others.Length > 0;

    internal GroupLayout? Groups => layout.Groups;

    /// <summary>
    /// One kernel that runs several on the same records, each on the results of the last, such as the steps that age data over
    /// some years. It can be much quicker than they are apart.
    /// </summary>
    public static Kernel InSequence(params IEnumerable<Kernel> kernels) => kernels.ToArray() switch
    {
        [] => throw new ArgumentException("Give at least one kernel.", nameof(kernels)),
        [var only] => only,
        var all => new KernelSequence(all),
    };

    /// <summary>Runs on all the records, on all cores, and stores the results in them.</summary>
    /// <exception cref="RecordException">The function threw for a record. Other records may have their new results.</exception>
    public void Run(RecordSet records, RunOptions? options = null)
    {
        if (Groups is { } groups)
        {
            groups.Run(this, records, null, options);
            return;
        }

        var stored = Stored(options);
        records.ForEachTileAsStored(
            tile =>
            {
                Run(tile);
                tile.StoreAll(stored, records);
            },
            options);
    }

    /// <summary>Runs on one tile, in place.</summary>
    /// <exception cref="RecordException">The function threw for a record.</exception>
    public void Run(Tile tile)
    {
        if (!TryRunPlan(tile))
        {
            RunCompiled(tile);
        }
    }

    private protected virtual void RunCompiled(Tile tile)
    {
        Prepare(tile);
        if (others.Length == 0)
        {
            Calculate(tile, []);
            return;
        }

        var beside = new Tile[others.Length];
        for (var i = 0; i < beside.Length; i++)
        {
            tile.Records.RequireSameCount(others[i].Records);
            beside[i] = tile.Beside(others[i].Layout.Schema, others[i].Records);
            others[i].Layout.Prepare(beside[i]);
        }

        Calculate(tile, beside);
        for (var i = 0; i < beside.Length; i++)
        {
            beside[i].StoreAll(others[i].Layout.Stored(), others[i].Records);
            beside[i].Return();
        }
    }

    /// <summary>A view of a tile's columns, from one record on.</summary>
    /// <typeparam name="T">A struct whose fields lie at the columns' offsets.</typeparam>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    protected static ref T View<T>(Tile tile)
        where T : struct => ref Unsafe.As<double, T>(ref tile.Origin);

    /// <summary>The same view, some records further on.</summary>
    /// <typeparam name="T">A struct whose fields lie at the columns' offsets.</typeparam>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    protected static ref T Skip<T>(ref T view, nint records)
        where T : struct => ref Unsafe.AddByteOffset(ref view, records * sizeof(double));

    /// <summary>Part of the next tile, for one stage to fetch from memory while it calculates.</summary>
    protected static Lookahead Ahead(Tile tile) => tile.Upcoming.Next();

    /// <summary>Runs eight records at a time.</summary>
    /// <returns>False, with every input as it was, if the plain method must run instead, as when it would throw.</returns>
    protected virtual bool TryRunVector512(Tile tile, Tile[] beside) => false;

    /// <summary>Runs as many records at a time as the processor's default vector holds.</summary>
    /// <returns>False, with every input as it was, if the plain method must run instead, as when it would throw.</returns>
    protected virtual bool TryRunPortable(Tile tile, Tile[] beside) => false;

    /// <summary>Runs one record at a time, keeping <paramref name="record"/> at the one in hand.</summary>
    protected abstract void RunScalar(Tile tile, Tile[] beside, ref int record);

    private protected int[] Stored(RunOptions? options) => layout.Stored(options);

    private protected virtual void Prepare(Tile tile)
    {
        layout.Prepare(tile);

        // A pass that has no members at hand is the caller's mistake, and must not be taken for a record's.
        _ = Groups is null ? null : tile.MemberTiles;
    }

    private void Calculate(Tile tile, Tile[] beside)
    {
        var done = tile.Path switch
        {
            KernelPath.Vector512 => TryRunVector512(tile, beside),
            KernelPath.Portable => TryRunPortable(tile, beside),
            KernelPath.Fastest when Vector512.IsHardwareAccelerated => TryRunVector512(tile, beside),
            KernelPath.Fastest when Vector.IsHardwareAccelerated => TryRunPortable(tile, beside),
            _ => false,
        };
        if (!done)
        {
            RunScalar(tile, beside);
        }
    }

    private void RunScalar(Tile tile, Tile[] beside)
    {
        var record = 0;
        tile.ScalarRuns++;
        if (TryScalar(tile, beside, ref record) is { } cause)
        {
            throw EarliestRefusal(tile, beside, record, cause);
        }
    }

    // In a stored order, a later record may be an earlier row.
    private RecordException EarliestRefusal(Tile tile, Tile[] beside, int record, Exception cause)
    {
        var (row, count) = (tile.RowOf(record), tile.Count);
        for (var later = record + 1; later < count; later++)
        {
            if (tile.RowOf(later) < row)
            {
                Narrow(record = later, later + 1);
                (row, cause) = TryScalar(tile, beside, ref record) is { } earlier ? (tile.RowOf(later), earlier) : (row, cause);
                Narrow(0, count);
            }
        }

        return new RecordException(tile.Records.Describe(row), row, cause);

        void Narrow(int first, int end)
        {
            tile.Narrow(first, end);
            foreach (var other in beside)
            {
                other.Narrow(first, end);
            }
        }
    }

    private Exception? TryScalar(Tile tile, Tile[] beside, ref int record)
    {
        try
        {
            RunScalar(tile, beside, ref record);
            return null;
        }
        catch (Exception cause) when (cause is not OutOfMemoryException)
        {
            return cause;
        }
    }
}
