using System.Globalization;
using OgGen.Text;

namespace OgGen;

/// <summary>Who belongs to which group, and in what role. It is immutable, and copies of the records share it.</summary>
public sealed class EntityGrouping
{
    /// <summary>The most records of one entity that an outermost group can hold.</summary>
    public const int MostMembers = 5000;

    // For each entity and each that holds it, the row of each record's group. A record is its own group.
    private readonly int[]?[][] groups;
    private readonly int[][] roles;
    private readonly IReadOnlyList<IReadOnlyList<string>?> keys;

    /// <summary>Links records by their rows, which count from zero.</summary>
    /// <param name="entities">The entities.</param>
    /// <param name="count">The number of outermost groups.</param>
    /// <param name="groups">For each membership, the row of each member's group.</param>
    /// <param name="roles">For each membership, the value of each member's role; or null if it has no roles.</param>
    /// <param name="keys">For each entity, what files call its records; or null to number them from one.</param>
    /// <exception cref="InputException">A group or a role does not exist, or a member is in two outermost groups.</exception>
    public EntityGrouping(
        EntitySchema entities,
        int count,
        IReadOnlyList<int[]> groups,
        IReadOnlyList<int[]?> roles,
        IReadOnlyList<IReadOnlyList<string>?>? keys = null)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(count);
        ArgumentOutOfRangeException.ThrowIfNotEqual(groups.Count, entities.Memberships.Count);
        ArgumentOutOfRangeException.ThrowIfNotEqual(roles.Count, entities.Memberships.Count);
        (Entities, this.keys) = (entities, keys ?? new IReadOnlyList<string>?[entities.Entities.Count]);
        this.roles = [.. entities.Memberships.Select(link => link.Roles.Count > 0 ? roles[link.Index]?.ToArray() ?? [] : [])];
        this.groups = [.. entities.Entities.Select(_ => new int[]?[entities.Entities.Count])];
        foreach (var entity in entities.Entities)
        {
            var records = entity.Index == 0 ? count : groups[entity.Memberships[0].Index].Length;
            this.groups[entity.Index][entity.Index] = [.. Enumerable.Range(0, records)];
            RequireLength(entity, this.keys[entity.Index]?.Count ?? records, "keys");
            foreach (var link in entity.Memberships)
            {
                CheckRoles(link);
                Join(link, groups[link.Index]);
            }
        }

        Storage = new(this);
    }

    /// <summary>The entities.</summary>
    public EntitySchema Entities { get; }

    internal ShapeOrder Storage { get; }

    /// <summary>The number of an entity's records.</summary>
    public int CountOf(Entity entity) => GroupsOf(entity, entity).Length;

    /// <summary>For each record of <paramref name="member"/>, the row of the <paramref name="group"/> that holds it.</summary>
    public ReadOnlySpan<int> GroupsOf(Entity member, Entity group) => groups[member.Index][group.Index]
        ?? throw new ArgumentException($"The {member.PluralName} are not members of {group.PluralName}.", nameof(group));

    /// <summary>The value of each member's role; or nothing if there are no roles.</summary>
    public ReadOnlySpan<int> RolesOf(Membership membership) => roles[membership.Index];

    /// <summary>What files call a record.</summary>
    public string KeyOf(Entity entity, int row) => keys[entity.Index]?[row] ?? (row + 1).ToString(CultureInfo.InvariantCulture);

    /// <summary>Records of every entity, whose variables are all zero.</summary>
    /// <returns>The outermost groups.</returns>
    public EntitySet CreateRecords() => Entities.Entities[0].Create(this);

    /// <summary>The grouping of some outermost groups.</summary>
    /// <param name="rows">The groups.</param>
    /// <param name="sources">For each entity, the row here of each record there.</param>
    internal EntityGrouping Pick(IReadOnlyList<int> rows, out int[][] sources)
    {
        var taken = Entities.Entities.Select(_ => new List<int>()).ToArray();
        var links = Entities.Memberships.Select(_ => new List<int>()).ToArray();
        foreach (var row in rows)
        {
            var members = Storage.MembersOf(row);
            foreach (var link in Entities.Memberships)
            {
                var (direct, group) = (groups[link.Member.Index][link.Group.Index]!, link.Group.Index);
                links[link.Index].AddRange(
                    members[link.Member.Index].Select(
                        member => taken[group].Count + members[group].BinarySearch(direct[member])));
            }

            Array.ForEach([.. Entities.Entities], entity => taken[entity.Index].AddRange(members[entity.Index]));
        }

        sources = Array.ConvertAll(taken, list => list.ToArray());
        return new(
            Entities,
            rows.Count,
            Array.ConvertAll(links, list => list.ToArray()),
            [.. Entities.Memberships.Select(link => link.Roles.Count == 0
                ? null
                : taken[link.Member.Index].Select(member => roles[link.Index][member]).ToArray())],
            [.. Entities.Entities.Select(entity => taken[entity.Index].ConvertAll(row => KeyOf(entity, row)))]);
    }

    /// <summary>Names a record at the start of a sentence.</summary>
    internal string Describe(Entity entity, int row) => keys[entity.Index] is { } known
        ? $"The {entity.Name} with {entity.Key} {Quoting.Quote(known[row])}"
        : $"The {entity.Name} at index {Quoting.Number(row)}";

    private void Join(Membership link, int[] direct)
    {
        RequireLength(link.Member, direct.Length, link.Group.PluralName);
        var count = CountOf(link.Group);
        if (Array.FindIndex(direct, group => group < 0 || group >= count) is >= 0 and var stray)
        {
            throw new GroupingException(link.Member, stray, $"{Describe(link.Member, stray)} is in the {link.Group.Name} "
                + $"at index {Quoting.Number(direct[stray])}, but the number of {link.Group.PluralName} is {count}.");
        }

        foreach (var outer in link.Group.Groups.Append(link.Group))
        {
            var through = groups[link.Group.Index][outer.Index]!;
            var found = Array.ConvertAll(direct, group => through[group]);
            var known = groups[link.Member.Index][outer.Index] ??= found;
            if (known.AsSpan().CommonPrefixLength(found) is var row && row < found.Length)
            {
                throw new GroupingException(link.Member, row, $"{Describe(link.Member, row)} would be in two {outer.PluralName}, "
                    + $"{Quoting.Quote(KeyOf(outer, known[row]))} and, by its {link.Group.Name}, "
                    + $"{Quoting.Quote(KeyOf(outer, found[row]))}. All its groups must be in the same {outer.Name}.");
            }
        }
    }

    private void CheckRoles(Membership link)
    {
        if (link.Roles.Count == 0)
        {
            return;
        }

        var given = RolesOf(link);
        RequireLength(link.Member, given.Length, $"roles in {link.Group.PluralName}");
        if (given.IndexOfAnyExceptInRange(link.FirstRole, link.FirstRole + link.Roles.Count - 1) is >= 0 and var row)
        {
            throw new GroupingException(
                link.Member, row, $"{Describe(link.Member, row)} has the role {Quoting.Number(given[row])} "
                + $"in its {link.Group.Name}, which is none of {string.Join(", ", link.Roles)}.");
        }
    }

    private void RequireLength(Entity entity, int length, string what)
    {
        if (length != CountOf(entity))
        {
            throw new InputException(
                $"There are {CountOf(entity)} {entity.PluralName}, but {what} for {length}. Give one for each.");
        }
    }
}

/// <summary>A record that cannot be placed. A reader of files adds where it stands.</summary>
internal sealed class GroupingException(Entity entity, int row, string message) : InputException(message)
{
    public Entity Entity => entity;

    public int Row => row;
}
