using System.ComponentModel;

namespace OgGen;

/// <summary>The columns that generated code uses in each entity.</summary>
/// <param name="entities">The entities.</param>
/// <param name="reads">For each, the positions of the columns whose old values may be needed.</param>
/// <param name="writes">For each, the positions of the columns that may be set.</param>
/// <param name="temporaries">The columns that it needs for values that pass between its parts.</param>
/// <param name="hasSlopes">Whether it also uses the directions of those columns.</param>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class GroupLayout(EntitySchema entities, int[][] reads, int[][] writes, int temporaries, bool hasSlopes)
{
    internal EntitySchema Entities => entities;

    internal IReadOnlyList<Column> Reads { get; } = Columns(entities, reads);

    internal IReadOnlyList<Column> Writes { get; } = Columns(entities, writes);

    internal int Temporaries => temporaries;

    internal bool HasSlopes => hasSlopes;

    /// <summary>Starts a run on a tile of outermost groups.</summary>
    public GroupRun Start(Tile tile, KernelPath path) => tile.MemberTiles.Run.Start(this, path);

    internal int[] WritesOf(int entity) => writes[entity];

    /// <summary>Runs a kernel on all the records, and stores what it sets in them and in their directions.</summary>
    internal void Run(Kernel kernel, RecordSet records, RecordSet? directions, RunOptions? options)
    {
        if (records is not EntitySet { Entity.Index: 0 } groups || groups.Grouping.Entities != entities)
        {
            throw new ArgumentException($"The calc function runs on {entities.Entities[0].PluralName}.", nameof(records));
        }

        var slopes = directions as EntitySet;
        if (directions is not null && slopes?.Grouping != groups.Grouping)
        {
            throw new ArgumentException("Make the directions from the records' own grouping.", nameof(directions));
        }

        int[][] stored = [.. entities.Entities.Select(entity => writes[entity.Index]
            .Where(column => options?.Store?.Contains(entity.Schema.Columns[column]) ?? true).ToArray())];
        records.ForEachTileAsStored(
            tile =>
            {
                var members = tile.MemberTiles;
                for (var slot = 0; slopes is not null && slot < members.Slots.Length; slot++)
                {
                    members.Slots[slot].TakeDirectionsFrom(slopes.Sets[members.Shape.Owners[slot]]);
                }

                kernel.Run(tile);
                members.Run.Store(stored, groups, slopes);
            },
            options);
    }

    private static Column[] Columns(EntitySchema entities, int[][] positions) =>
        [.. entities.Entities.SelectMany(entity => positions[entity.Index].Select(column => entity.Schema.Columns[column]))];
}
