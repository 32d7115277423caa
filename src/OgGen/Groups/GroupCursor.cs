using System.Runtime.CompilerServices;

namespace OgGen;

/// <summary>One outermost group and its members, as a plain method sees them: in the tiles of a run, or in the records.</summary>
internal sealed unsafe class GroupCursor
{
    private readonly EntitySet[]? sets;
    private readonly ShapeBlock? block;
    private Shape shape = null!;
    private EntityRow?[] rows = [];

    // The address of each slot's tile, which is pinned.
    private nint[] origins = [];

    /// <summary>A cursor on tiles.</summary>
    public GroupCursor()
    {
    }

    /// <summary>A cursor on records.</summary>
    public GroupCursor(EntitySet[] sets, ShapeBlock block, int record)
    {
        MoveTo(block.Shape, []);
        (this.sets, this.block, Record) = (sets, block, record);
    }

    public int[] Table { get; private set; } = [];

    /// <summary>The group's place in its tile or block.</summary>
    public int Record { get; set; }

    public void MoveTo(Shape next, nint[] tiles)
    {
        rows = next == shape ? rows : new EntityRow?[next.Owners.Length];
        (shape, Table, origins, Record) = (next, next.Table, tiles, 0);
    }

    /// <summary>The row whose address the shape has at <paramref name="link"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public EntityRow RowAt(int link) => Row(Table[link]);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public EntityRow Row(int address) => rows[Table[address]] ?? Create(address);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Get(int slot, int column) => sets is null ? Cell(slot, column) : Stored(slot, column, null);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Set(int slot, int column, double value)
    {
        if (sets is null)
        {
            Cell(slot, column) = value;
        }
        else
        {
            Stored(slot, column, value);
        }
    }

    public bool IsAt(GroupCursor other) =>
        sets is not null && sets == other.sets && ReferenceEquals(block, other.block) && Record == other.Record;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ref double Cell(int slot, int column) =>
        ref ((double*)(origins[slot] + (column * Tile.ColumnBytes)))[Record];

    private EntityRow Create(int address) =>
        rows[Table[address]] = shape.Entities.Entities[shape.Owners[Table[address]]].CreateRow().PlaceAt(this, address);

    private double Stored(int slot, int column, double? replacement)
    {
        var value = replacement ?? 0;
        var set = sets![shape.Owners[slot]];
        var (order, position) = (set.Grouping.Storage.Orders[set.Entity.Index], block!.PositionOf(slot, Record));
        if (replacement is null)
        {
            set.Source(column)?.ReadIn(order, position, new(ref value));
        }
        else
        {
            set.Write(column, order, position, new(in value), bypassCache: false);
        }

        return value;
    }
}
