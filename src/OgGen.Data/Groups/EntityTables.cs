using System.Globalization;

namespace OgGen.Data;

/// <summary>Groups and members as a <see cref="Table"/>, to be saved or converted.</summary>
public static class EntityTables
{
    /// <summary>
    /// A row for each record of an entity, in their own order: the keys of its groups and its own, its roles, and some variables.
    /// A group's variables are repeated for each member. It can be read back.
    /// </summary>
    /// <param name="records">The entity's records.</param>
    /// <param name="columns">Variables of the entity, or of its groups.</param>
    public static Table ToKeyedTable(this EntitySet records, params IEnumerable<Column> columns) => new(
    [
        .. records.Entity.Groups.Append(records.Entity).Select(entity => Keys(records, entity)),
        .. records.Entity.Memberships.Where(link => link.Roles.Count > 0).Select(link => Roles(records, link)),
        .. columns.Select(column => records.SetOf(column) == records
            ? records.ToColumn(column)
            : records.ToColumn(records.SetOf(column).ToColumn(column), records.SetOf(column).Entity)),
    ]);

    /// <summary>Numbers that are one for each of some groups, repeated for each of these members.</summary>
    public static TableColumn ToColumn(this EntitySet members, TableColumn byGroup, Entity group)
    {
        var (values, groups) = (byGroup.ToArray(), members.Grouping.GroupsOf(members.Entity, group).ToArray());
        return new(byGroup.Name, byGroup.Type, groups.Length, Read) { Label = byGroup.Label };

        void Read(int start, Span<double> cells) => Blocks.Gather(values, groups.AsSpan(start, cells.Length), cells);
    }

    private static TableColumn Keys(EntitySet records, Entity entity)
    {
        var keys = Array.ConvertAll(
            records.Grouping.GroupsOf(records.Entity, entity).ToArray(), row => records.Grouping.KeyOf(entity, row));
        return Array.TrueForAll(keys, key => (key == "0" || key[0] != '0') && int.TryParse(key, NumberStyles.None, null, out _))
            ? new(entity.Key, Array.ConvertAll(keys, key => int.Parse(key, CultureInfo.InvariantCulture)))
            : new(entity.Key, keys);
    }

    private static TableColumn Roles(EntitySet records, Membership link) =>
        new(link.RoleColumn!,
            Array.ConvertAll(records.Grouping.RolesOf(link).ToArray(), role => link.Roles[role - link.FirstRole]));
}
