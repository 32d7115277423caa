using System.Runtime.CompilerServices;

namespace OgGen;

/// <summary>
/// A tile for each slot of a tile of outermost groups. They follow it from place to place when they are asked for.
/// </summary>
internal sealed class MemberTiles(Tile outermost)
{
    // Tiles for a group that is larger than this are not kept after the pass.
    private const int MostKept = 1024;

    private List<Tile>[] kept = [];
    private int[] used = [];
    private Tile[] slots = [];
    private ShapeBlock? block;
    private EntitySet? records;
    private GroupRun? run;

    public Shape Shape => block!.Shape;

    public ReadOnlySpan<Tile> Slots => slots.AsSpan(0, Shape.Owners.Length);

    public GroupRun Run => run ??= new(this, records!.Grouping.Entities);

    public ReadOnlySpan<Tile> Of(Entity entity) => records!.Grouping.Entities.Entities.ElementAtOrDefault(entity.Index) == entity
        ? slots.AsSpan(Shape.FirstSlots[entity.Index], Shape.Counts[entity.Index])
        : throw new ArgumentException($"The {entity.PluralName} belong to another model.", nameof(entity));

    public MemberTiles Positioned()
    {
        if (block is null)
        {
            Position();
        }

        return this;
    }

    /// <summary>Called when the outermost tile moves, or with <paramref name="isIdle"/> when its pass ends.</summary>
    public void Leave(bool isIdle)
    {
        (block, records) = (null, null);
        for (var entity = 1; isIdle && entity < kept.Length; entity++)
        {
            for (var i = 0; i < used[entity]; i++)
            {
                kept[entity][i].MoveTo(null, null, 0, 0, default);
            }

            if (kept[entity].Count > MostKept)
            {
                kept[entity].RemoveRange(MostKept, kept[entity].Count - MostKept);
                slots = [];
            }

            used[entity] = 0;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Position()
    {
        records = outermost.Records is EntitySet { Entity.Index: 0 } set && outermost.Order == set.Grouping.Storage.Orders[0]
            ? set
            : throw new InvalidOperationException(
                "Members are at hand only in a pass over the outermost groups as they are stored: "
                + $"use {nameof(RecordSet.ForEachTileAsStored)} or {nameof(RecordSet.SumAsStored)}.");
        var found = records.Grouping.Storage.BlockAt(outermost.Start);
        var (shape, sets) = (found.Shape, records.Sets);
        if (kept.Length == 0)
        {
            (kept, used) = ([.. sets.Select(_ => new List<Tile>())], new int[sets.Count]);
        }

        slots = slots.Length < shape.Owners.Length ? new Tile[2 * shape.Owners.Length] : slots;
        slots[0] = outermost;
        for (var slot = 1; slot < shape.Owners.Length; slot++)
        {
            var entity = shape.Owners[slot];
            var place = slot - shape.FirstSlots[entity];
            if (place == kept[entity].Count)
            {
                kept[entity].Add(Tile.Rent(sets[entity].Schema));
            }

            used[entity] = Math.Max(used[entity], place + 1);
            (slots[slot] = kept[entity][place]).MoveTo(
                sets[entity],
                records.Grouping.Storage.Orders[entity],
                found.PositionOf(slot, outermost.Start - found.Starts[0]),
                outermost.Count,
                outermost.Path);
        }

        block = found;
    }
}
