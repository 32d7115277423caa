namespace OgGen;

/// <summary>
/// What outermost groups have in common if they have as many members, in the same groups and roles. Each member, and the group
/// itself, has a <i>slot</i>. A rule's row is the address of the slot's entry in <see cref="Table"/>.
/// </summary>
/// <remarks>
/// An entry has the slot; then for each entity the address of the row's group, or of the list of its members; then the roles.
/// A list is a count and that many addresses. Address zero is no row, and an empty list. Generated code relies on all of this.
/// </remarks>
internal sealed class Shape
{
    public const int OutermostAddress = 1;

    private readonly int width;

    /// <param name="entities">The entities.</param>
    /// <param name="code">The count of each entity; then for each membership, each member's group and role, from zero.</param>
    public Shape(EntitySchema entities, ReadOnlySpan<int> code)
    {
        (Entities, Counts) = (entities, code[..entities.Entities.Count].ToArray());
        FirstSlots = [.. Counts.Select((_, entity) => Counts.Take(entity).Sum())];
        Owners = [.. Counts.SelectMany((count, entity) => Enumerable.Repeat(entity, count))];
        width = 1 + Counts.Length + entities.Memberships.Sum(link => link.Roles.Count);
        var table = new List<int>(new int[OutermostAddress + (Owners.Length * width)]);
        var lists = new Dictionary<int, List<int>>();
        for (var slot = 0; slot < Owners.Length; slot++)
        {
            table[OutermostAddress + (slot * width)] = slot;
        }

        var next = Counts.Length;
        foreach (var link in entities.Memberships)
        {
            for (var i = 0; i < Counts[link.Member.Index]; i++, next += 2)
            {
                Join(link, Address(link.Member.Index, i), Address(link.Group.Index, code[next]), code[next + 1]);
            }
        }

        foreach (var entity in entities.Entities)
        {
            foreach (var member in Enumerable.Range(0, Counts[entity.Index]).Select(i => Address(entity.Index, i)))
            {
                foreach (var group in entity.Groups)
                {
                    Enlist(table[member + 1 + group.Index] + 1 + entity.Index, member);
                }
            }
        }

        foreach (var (link, members) in lists)
        {
            table[link] = table.Count;
            table.AddRange([members.Count, .. members]);
        }

        Table = [.. table];

        void Join(Membership link, int member, int group, int role)
        {
            table[member + 1 + link.Group.Index] = group;
            foreach (var outer in link.Group.Groups)
            {
                table[member + 1 + outer.Index] = table[group + 1 + outer.Index];
            }

            if (link.Roles.Count > 0)
            {
                table[member + link.RoleOffset] = link.FirstRole + role;
                Enlist(group + link.RoleOffset + role, member);
            }
        }

        void Enlist(int link, int member) => (lists.TryGetValue(link, out var list) ? list : lists[link] = []).Add(member);
    }

    public EntitySchema Entities { get; }

    /// <summary>How many of each entity there are.</summary>
    public int[] Counts { get; }

    /// <summary>The first slot of each entity.</summary>
    public int[] FirstSlots { get; }

    /// <summary>The entity of each slot.</summary>
    public int[] Owners { get; }

    public int[] Table { get; }

    public int Address(int entity, int place) => OutermostAddress + ((FirstSlots[entity] + place) * width);
}

/// <summary>
/// Up to a tile of outermost groups of one shape, stored side by side. Their members are stored slot by slot: all the first
/// people, then all the second. So each slot is a tile too, row for row beside the groups.
/// </summary>
/// <param name="Shape">The shape.</param>
/// <param name="Count">The number of outermost groups.</param>
/// <param name="Starts">For each entity, the position of its first record here.</param>
internal sealed record ShapeBlock(Shape Shape, int Count, int[] Starts)
{
    public int PositionOf(int slot, int record)
    {
        var entity = Shape.Owners[slot];
        return Starts[entity] + ((slot - Shape.FirstSlots[entity]) * Count) + record;
    }
}
