using System.ComponentModel;
using System.Runtime.CompilerServices;

namespace OgGen;

/// <summary>
/// One run of a kernel on a tile of outermost groups. Generated code walks their shape once, and at each step has a part of the
/// rules work on a slot of all the groups. A <i>table</i> is an entity's index or, after the last of those, that of its slopes.
/// Nothing here fails, whatever address it is given, because a rule's branch that no group takes is still walked.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed unsafe partial class GroupRun
{
    private const int Stride = Tile.ColumnBytes / sizeof(double);

    private readonly MemberTiles members;
    private readonly GroupCursor cursor = new();
    private readonly int entities;
    private readonly int columns;
    private readonly int[] everyColumn;

    // What a row that does not exist is read from and written to.
    private readonly AlignedBuffer nowhere;

    // Values that were read and then replaced, in case the plain method has to start again.
    private readonly List<nint> replaced = [];
    private double[] originals = [];

    // For each slot, and then for each slot's slopes.
    private nint[] origins = [];
    private Use[] uses = [];
    private AlignedBuffer temporaries = new(Stride);
    private Shape shape = null!;

    internal GroupRun(MemberTiles members, EntitySchema schema)
    {
        (this.members, entities) = (members, schema.Entities.Count);
        columns = Math.Max(1, schema.Entities.Max(entity => entity.Schema.Columns.Count));
        (everyColumn, nowhere) = ([.. Enumerable.Range(0, columns)], new(columns * Stride));
    }

    private enum Use : byte
    {
        None,
        Read,
        Written,
    }

    /// <summary>The code that is running.</summary>
    public KernelPath Path { get; private set; }

    /// <summary>The number of groups that a part works on: on the scalar path, one.</summary>
    public int Count { get; private set; }

    /// <summary>The columns that pass values between parts.</summary>
    public ref double Temporaries => ref temporaries.Origin;

    /// <summary>On the scalar path, turns to one group of the tile.</summary>
    public EntityRow At(int record)
    {
        cursor.Record = record;
        return cursor.Row(Shape.OutermostAddress);
    }

    /// <summary>What the shape has at an address.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Link(int address) => cursor.Table is var table && (uint)address < (uint)table.Length ? table[address] : 0;

    /// <summary>The tile of a row, ready for a part that uses these columns.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public ref double Open(int table, int row, scoped ReadOnlySpan<int> reads, scoped ReadOnlySpan<int> writes)
    {
        var slot = SlotOf(table, row);
        if (slot < 0)
        {
            return ref nowhere.Origin;
        }

        foreach (var column in reads)
        {
            Read(slot, column);
        }

        foreach (var column in writes)
        {
            Write(slot, column);
        }

        return ref ((double*)origins[slot])[cursor.Record];
    }

    /// <summary>Gives up where a rule throws: to the scalar path, or on that path with a message.</summary>
    public bool Refuse(string message) => Path == KernelPath.Scalar ? throw new InputException(message) : false;

    /// <summary>Ends a vector path. If it gave up, the values that it read are put back.</summary>
    public bool Finish(bool isDone)
    {
        for (var i = 0; !isDone && i < replaced.Count; i++)
        {
            originals.AsSpan(i * Tile.Capacity, Count).CopyTo(new((double*)replaced[i], Count));
        }

        return isDone;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    internal GroupRun Start(GroupLayout layout, KernelPath path)
    {
        (shape, Path, Count) = (members.Shape, path, path == KernelPath.Scalar ? 1 : members.Slots[0].Count);
        var slots = shape.Owners.Length * (layout.HasSlopes ? 2 : 1);
        (origins, uses) = origins.Length < slots ? (new nint[2 * slots], new Use[2 * slots * columns]) : (origins, uses);
        temporaries = temporaries.Length < layout.Temporaries * Stride ? new(layout.Temporaries * Stride) : temporaries;
        cursor.MoveTo(shape, origins);
        Array.Clear(uses, 0, slots * columns);
        replaced.Clear();
        for (var slot = 0; slot < slots; slot++)
        {
            var tile = TileAt(slot);
            origins[slot] = (nint)Unsafe.AsPointer(ref tile.Origin);
            if (path == KernelPath.Scalar)
            {
                // A plain method may mention any variable, and sets one record's while the others keep theirs.
                var writes = layout.WritesOf(shape.Owners[slot % shape.Owners.Length]);
                tile.Prepare(everyColumn.AsSpan(0, tile.Schema.Columns.Count), writes, 0);
                uses.AsSpan(slot * columns, columns).Fill(Use.Written);
            }
        }

        return this;
    }

    /// <summary>Stores those of each entity's <paramref name="wanted"/> columns that the last run set, slot by slot.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    internal void Store(int[][] wanted, EntitySet records, EntitySet? slopes)
    {
        for (var slot = 0; slot < shape.Owners.Length * (slopes is null ? 1 : 2); slot++)
        {
            var entity = shape.Owners[slot % shape.Owners.Length];
            var (tile, target) = (TileAt(slot), (slot < shape.Owners.Length ? records : slopes!).Sets[entity]);
            foreach (var column in wanted[entity])
            {
                if (uses[(slot * columns) + column] == Use.Written)
                {
                    tile.StoreAll([column], target);
                }
            }
        }
    }

    private Tile TileAt(int slot) =>
        slot < shape.Owners.Length ? members.Slots[slot] : members.Slots[slot - shape.Owners.Length].Directions;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int SlotOf(int table, int row)
    {
        var (slot, owners) = (Link(row), shape.Owners);
        return (uint)slot >= (uint)owners.Length ? -1
            : owners[slot] == table ? slot
            : owners[slot] + entities == table ? slot + owners.Length
            : -1;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Read(int slot, int column)
    {
        ref var use = ref uses[(slot * columns) + column];
        if (use == Use.None)
        {
            use = Use.Read;
            TileAt(slot).Prepare([column], [], 0);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Write(int slot, int column)
    {
        if (uses[(slot * columns) + column] != Use.Written)
        {
            StartWriting(slot, column);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void StartWriting(int slot, int column)
    {
        ref var use = ref uses[(slot * columns) + column];
        if (use == Use.Read)
        {
            if (originals.Length == replaced.Count * Tile.Capacity)
            {
                Array.Resize(ref originals, (2 * originals.Length) + Tile.Capacity);
            }

            var values = origins[slot] + (column * Tile.ColumnBytes);
            Blocks.Copy(new((double*)values, Count), originals.AsSpan(replaced.Count * Tile.Capacity));
            replaced.Add(values);
        }

        use = Use.Written;
        TileAt(slot).Prepare([], [column], 0);
    }
}
