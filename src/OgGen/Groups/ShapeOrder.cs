using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace OgGen;

/// <summary>Where each record is stored, so that the outermost groups of a tile have one shape.</summary>
internal sealed class ShapeOrder
{
    private readonly EntityGrouping grouping;
    private readonly List<ShapeBlock> blocks = [];
    private readonly int[] blockStarts;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public ShapeOrder(EntityGrouping grouping)
    {
        this.grouping = grouping;
        var entities = grouping.Entities.Entities;
        var members = entities.Select(entity => new Rolls(grouping, entity)).ToArray();
        var rows = entities.Select(entity => new int[grouping.CountOf(entity)]).ToArray();
        var stored = new int[entities.Count];

        // Full tiles come first, so that their columns start on cache lines.
        var pieces = ByShape(members).SelectMany(alike => alike.Rows.Chunk(Tile.Capacity).Select(piece => (alike.Shape, piece)));
        foreach (var (shape, piece) in pieces.OrderBy(each => each.piece.Length < Tile.Capacity))
        {
            blocks.Add(new(shape, piece.Length, [.. stored]));
            for (var slot = 0; slot < shape.Owners.Length; slot++)
            {
                var entity = shape.Owners[slot];
                foreach (var group in piece)
                {
                    rows[entity][stored[entity]++] = members[entity].Of(group)[slot - shape.FirstSlots[entity]];
                }
            }
        }

        Orders = [.. rows.Select(order => new RecordOrder(order))];
        blockStarts = [.. blocks.Select(block => block.Starts[0])];
    }

    /// <summary>One for each entity.</summary>
    public RecordOrder[] Orders { get; }

    /// <summary>The block of the outermost group at a position.</summary>
    public ShapeBlock BlockAt(int position) =>
        blocks[Array.BinarySearch(blockStarts, position) is var found && found >= 0 ? found : ~found - 1];

    /// <summary>For each entity, the rows of an outermost group's records, in order.</summary>
    public List<int>[] MembersOf(int row)
    {
        var position = Orders[0].Positions[row];
        var (block, members) = (BlockAt(position), Array.ConvertAll(Orders, _ => new List<int>()));
        for (var slot = 0; slot < block.Shape.Owners.Length; slot++)
        {
            var entity = block.Shape.Owners[slot];
            members[entity].Add(Orders[entity].Rows[block.PositionOf(slot, position - block.Starts[0])]);
        }

        return members;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private IEnumerable<(Shape Shape, List<int> Rows)> ByShape(Rolls[] members)
    {
        var byCode = new Dictionary<int[], List<int>>(new CodeComparer());
        var lookUp = byCode.GetAlternateLookup<ReadOnlySpan<int>>();
        var (code, links) = (new List<int>(), grouping.Entities.Memberships.ToArray());
        for (var group = 0; group < members[0].Places.Length; group++)
        {
            code.Clear();
            foreach (var rolls in members)
            {
                code.Add(rolls.Of(group).Length);
            }

            foreach (var link in links)
            {
                var groups = grouping.GroupsOf(link.Member, link.Group);
                var roles = grouping.RolesOf(link);
                foreach (var member in members[link.Member.Index].Of(group))
                {
                    code.Add(members[link.Group.Index].Places[groups[member]]);
                    code.Add(roles.IsEmpty ? 0 : roles[member] - link.FirstRole);
                }
            }

            (CollectionsMarshal.GetValueRefOrAddDefault(lookUp, CollectionsMarshal.AsSpan(code), out _) ??= []).Add(group);
        }

        return byCode.Select(alike => (new Shape(grouping.Entities, alike.Key), alike.Value));
    }

    /// <summary>The rows of one entity in each outermost group.</summary>
    private sealed class Rolls
    {
        private readonly int[] starts;
        private readonly int[] rows;

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public Rolls(EntityGrouping grouping, Entity entity)
        {
            var outermost = grouping.Entities.Entities[0];
            var groups = grouping.GroupsOf(entity, outermost);
            (starts, rows, Places) = (new int[grouping.CountOf(outermost) + 1], new int[groups.Length], new int[groups.Length]);
            for (var row = 0; row < groups.Length; row++)
            {
                if ((Places[row] = starts[groups[row] + 1]++) == EntityGrouping.MostMembers)
                {
                    throw new GroupingException(entity, row, $"{grouping.Describe(outermost, groups[row])} has more than "
                        + $"{EntityGrouping.MostMembers} {entity.PluralName}, which is the most that one can. Check the keys.");
                }
            }

            for (var group = 1; group < starts.Length; group++)
            {
                starts[group] += starts[group - 1];
            }

            for (var row = 0; row < groups.Length; row++)
            {
                rows[starts[groups[row]] + Places[row]] = row;
            }
        }

        /// <summary>Each row's place among those of its outermost group.</summary>
        public int[] Places { get; }

        public ReadOnlySpan<int> Of(int group) => rows.AsSpan(starts[group]..starts[group + 1]);
    }

    private sealed class CodeComparer : IEqualityComparer<int[]>, IAlternateEqualityComparer<ReadOnlySpan<int>, int[]>
    {
        public bool Equals(int[]? x, int[]? y) => x.AsSpan().SequenceEqual(y);

        public int GetHashCode(int[] obj) => GetHashCode(obj.AsSpan());

        public bool Equals(ReadOnlySpan<int> alternate, int[] other) => alternate.SequenceEqual(other);

        public int GetHashCode(ReadOnlySpan<int> alternate)
        {
            var hash = default(HashCode);
            hash.AddBytes(MemoryMarshal.AsBytes(alternate));
            return hash.ToHashCode();
        }

        public int[] Create(ReadOnlySpan<int> alternate) => alternate.ToArray();
    }
}
