using System.Globalization;
using System.Runtime.InteropServices;
using OgGen.Text;

namespace OgGen.Data;

// Keys and roles: which records a line is about, and how they belong together.
internal sealed partial class EntityFile
{
    private static readonly HashSet<string> MissingMarks =
        new(["", ".", "NA", "N/A", "#N/A", "<NA>", "NaN", "null"], StringComparer.OrdinalIgnoreCase);

    // For each entity, or -1.
    private readonly int[] keyColumns;

    // Innermost first, so that a group that the line does not name is known from its member before it is needed.
    private readonly (Membership Link, int RoleColumn)[] links;

    private int FindKey(Entity entity)
    {
        var listed = chain.Where(member => isListedHere[member.Index]).ToList();
        var names = listed.SelectMany(member => member.Memberships).Where(link => link.Group == entity)
            .Select(link => link.Column).ToList();
        var isNeeded = names.Count > 0
            || (entity == subject && rows.Any(other => other.Entity.Groups.Contains(entity)))
            || (entity.Index == 0 && chain.Any(member => member.IsKeyLocal));
        var found = names.Append(entity.Key).Select(table.Find).FirstOrDefault(position => position >= 0, -1);
        return found < 0 && isNeeded ? table.Require(names.FirstOrDefault(entity.Key)) : found;
    }

    private int FindRole(Membership link) =>
        link.RoleColumn is not { } name ? -1 : isListedHere[link.Member.Index] ? table.Require(name) : table.Find(name);

    private void FindRecords()
    {
        foreach (var entity in chain)
        {
            current[entity.Index] = FindRecord(rows[entity.Index], keyColumns[entity.Index]);
        }

        foreach (var (link, roleColumn) in links)
        {
            var (members, groups, member) = (rows[link.Member.Index], rows[link.Group.Index], current[link.Member.Index]);
            ref var known = ref CollectionsMarshal.AsSpan(members.Groups[link])[member];
            ref var named = ref current[link.Group.Index];
            (known, named) = (known == EntityRows.Unknown ? named : known, named == EntityRows.Unknown ? known : named);
            if (known != named)
            {
                throw new InputException(
                    $"{table.Place}: The line is about {groups.Name(named)}, but {members.Name(member)} is in "
                    + $"{groups.Name(known)} ({members.Line(member)}). Correct the key.{LocalAdvice(link.Member)}");
            }

            if (roleColumn >= 0)
            {
                TakeRole(link, roleColumn, members, member);
            }
        }
    }

    private int FindRecord(EntityRows known, int column)
    {
        var (entity, isListed) = (known.Entity, isListedHere[known.Entity.Index]);
        if (column < 0)
        {
            return isListed ? known.Add(0, null, table.Line) : EntityRows.Unknown;
        }

        var key = Key(entity, column);
        var row = known.Find(current[0], key);
        string Within() => entity.IsKeyLocal ? $" in {rows[0].Name(current[0])}" : "";
        return row < 0 && isListed ? known.Add(current[0], key, table.Line)
            : row < 0 ? throw table.Error(
                column, $"{known.File} has no {entity.Name} with {entity.Key} {Quoting.Quote(key)}{Within()}. "
                + (known.Keys!.Find(other => other.TrimStart('0').Equals(key.TrimStart('0'), StringComparison.OrdinalIgnoreCase))
                    is { } near && near != key
                    ? $"It has {Quoting.Quote(near)}: write the key alike in both files."
                    : $"Add the {entity.Name}, or correct the key."))
            : entity == subject ? throw table.Error(column, $"The key {Quoting.Quote(key)} is already on {known.Line(row)}. "
                + $"Give each {entity.Name}{Within()} a key of its own.{LocalAdvice(entity)}")
            : row;
    }

    private string LocalAdvice(Entity entity) => entity.IsKeyLocal || entity.Index == 0
        ? ""
        : $" If {entity.PluralName} are numbered within each {chain[0].Name}, the model must declare IsKeyLocal for them.";

    private string Key(Entity entity, int column)
    {
        var key = table.Text(column).Trim();
        if (key.Length <= 4 && MissingMarks.Contains(key))
        {
            throw table.Error(column, entity == subject
                ? $"The {entity.Name} has no key. Fill it in."
                : $"The {subject.Name} has no {entity.Name}. Fill in its key, or delete the row.");
        }

        // Statistics packages save whole numbers as 12.0, and spreadsheets save long ones as 1.23457E+17.
        var digits = key.AsSpan().IndexOfAnyExceptInRange('0', '9');
        return digits <= 0 ? key
            : key[digits] is '.' or ',' && key.Length - digits is 2 or 3 && !key.AsSpan(digits + 1).ContainsAnyExcept('0')
                ? key[..digits]
            : digits == 1 && key.Contains("E+", StringComparison.OrdinalIgnoreCase)
                && double.TryParse(key.Replace(',', '.'), CultureInfo.InvariantCulture, out _)
                ? throw table.Error(column, $"The key {Quoting.Quote(key)} was saved as a rounded number, and has lost its last "
                    + "digits. Save the original again with this column as text or whole numbers.")
            : key;
    }

    private void TakeRole(Membership link, int column, EntityRows members, int member)
    {
        var text = table.Text(column);
        var role = link.FindRole(text) ?? throw table.Error(column, link.NoSuchRole(text));
        ref var known = ref CollectionsMarshal.AsSpan(members.Roles[link])[member];
        known = known == EntityRows.Unknown || known == role ? role : throw table.Error(
            column, $"{Quoting.Quote(text)} differs from the role that {members.Name(member)} has on {members.Line(member)}.");
    }
}
