namespace OgGen;

/// <summary>
/// The records of one entity, joined to those of the model's other entities. Calc functions run on the outermost groups.
/// </summary>
public abstract class EntitySet : RecordSet
{
    private EntitySet[] sets = [];

    /// <summary>Creates records whose variables are all zero. The outermost groups create their members.</summary>
    protected EntitySet(EntityGrouping grouping, EntitySchema entities, int entity)
        : base(entities.Entities[entity].Schema, CountIn(grouping, entities, entity))
    {
        (Grouping, Entity) = (grouping, entities.Entities[entity]);
        Arrange(grouping.Storage.Orders[entity]);
        if (entity == 0)
        {
            EntitySet[] all = [this, .. entities.Entities.Skip(1).Select(member => member.Create(grouping))];
            Array.ForEach(all, set => set.sets = all);
        }
    }

    /// <summary>What kind of record these are.</summary>
    public Entity Entity { get; }

    /// <summary>Who belongs to which group.</summary>
    public EntityGrouping Grouping { get; }

    /// <summary>The records of each entity, in the order of the <see cref="EntitySchema"/>. These are among them.</summary>
    public IReadOnlyList<EntitySet> Sets => sets;

    /// <summary>The records that have a variable.</summary>
    public EntitySet SetOf(Column column) => sets[Grouping.Entities.OwnerOf(column).Index];

    /// <summary>
    /// Stores every entity's columns by shape again. A column that was written through a span is slower to run on until then.
    /// </summary>
    /// <remarks>No other thread may use the records meanwhile, and spans of columns must be taken again.</remarks>
    public void Arrange() => Array.ForEach(sets, set => set.Arrange(Grouping.Storage.Orders[set.Entity.Index]));

    /// <summary>A copy of these records and all that are joined to them. Columns are shared until one side writes.</summary>
    public EntitySet CloneAll()
    {
        var copies = Grouping.CreateRecords().sets;
        foreach (var column in Grouping.Entities.Columns)
        {
            copies[0].SetOf(column).CopyFrom(SetOf(column), column);
        }

        return copies[Entity.Index];
    }

    /// <summary>New records with some of the outermost groups, in the order given, and their members and keys.</summary>
    /// <param name="rows">The groups' rows. One that is repeated is copied again.</param>
    /// <returns>The outermost groups.</returns>
    public EntitySet Pick(params IReadOnlyList<int> rows)
    {
        var picked = Grouping.Pick(rows, out var sources).CreateRecords();
        foreach (var column in Grouping.Entities.Columns)
        {
            var set = SetOf(column);
            if (set.Source(column.Index) is not null)
            {
                picked.SetOf(column).Write(column, 0, Array.ConvertAll(sources[set.Entity.Index], row => set.Get(column, row)));
            }
        }

        return picked;
    }

    /// <summary>The rows of those of these records that an outermost group holds, in order.</summary>
    public IReadOnlyList<int> RowsIn(int outermost) => Grouping.Storage.MembersOf(outermost)[Entity.Index];

    /// <summary>How many of these records each outermost group holds.</summary>
    internal double[] CountByOutermost()
    {
        var counts = new double[sets[0].Count];
        foreach (var group in Grouping.GroupsOf(Entity, sets[0].Entity))
        {
            counts[group]++;
        }

        return counts;
    }

    /// <summary>One record.</summary>
    protected EntityRow RowAt(int row)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(row);
        ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual(row, Count);
        var orders = Grouping.Storage.Orders;
        var position = orders[0].Positions[Grouping.GroupsOf(Entity, sets[0].Entity)[row]];
        var block = Grouping.Storage.BlockAt(position);
        var place = (orders[Entity.Index].Positions[row] - block.Starts[Entity.Index]) / block.Count;
        return new GroupCursor(sets, block, position - block.Starts[0]).Row(block.Shape.Address(Entity.Index, place));
    }

    internal override string Describe(int record) => Grouping.Describe(Entity, record);

    internal override int TileLength(RecordOrder? order, int start) =>
        order == Grouping.Storage.Orders[0] && Grouping.Storage.BlockAt(start) is var block
            ? block.Starts[0] + block.Count - start
            : Tile.Capacity;

    // A column that is written by row stays in the stored order.
    private protected override void WriteRows(int column, int start, ReadOnlySpan<double> values)
    {
        var order = Grouping.Storage.Orders[Entity.Index];
        if (values.Length == Count)
        {
            var arranged = GC.AllocateUninitializedArray<double>(Count);
            Blocks.Gather(values, order.Rows, arranged);
            Write(column, order, 0, arranged, bypassCache: false);
            return;
        }

        for (var i = 0; i < values.Length; i++)
        {
            Write(column, order, order.Positions[start + i], values.Slice(i, 1), bypassCache: false);
        }
    }

    private static int CountIn(EntityGrouping grouping, EntitySchema entities, int entity) => grouping.Entities == entities
        ? grouping.CountOf(entities.Entities[entity])
        : throw new ArgumentException("The grouping is of another model's entities.", nameof(grouping));
}
