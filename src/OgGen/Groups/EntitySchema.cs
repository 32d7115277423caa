using OgGen.Json;
using OgGen.Text;

namespace OgGen;

/// <summary>The entities of a model, and how they belong together. No two of their variables have the same name.</summary>
public sealed class EntitySchema
{
    private readonly Dictionary<Column, Entity> owners = [];

    /// <summary>Creates the schema. Only generated code does.</summary>
    /// <param name="entities">Each after the groups that it belongs to.</param>
    /// <param name="memberships">Given those, what links them, in the order of the members.</param>
    public EntitySchema(Entity[] entities, Func<Entity[], Membership[]> memberships)
    {
        (Entities, Memberships) = (entities, memberships(entities));
        for (var i = 0; i < Memberships.Count; i++)
        {
            Memberships[i].Index = i;
        }

        for (var i = 0; i < entities.Length; i++)
        {
            var entity = entities[i];
            entity.Index = i;
            entity.Memberships = [.. Memberships.Where(link => link.Member == entity)];
            entity.Groups =
                [.. entities.Where(
                    other => entity.Memberships.Any(link => link.Group == other || link.Group.Groups.Contains(other)))];
            foreach (var column in entity.Schema.Columns)
            {
                owners[column] = entity;
            }
        }

        Columns = [.. entities.SelectMany(entity => entity.Schema.Columns)];
    }

    /// <summary>Each after the groups that it belongs to, so the outermost is the first.</summary>
    public IReadOnlyList<Entity> Entities { get; }

    /// <summary>What links them.</summary>
    public IReadOnlyList<Membership> Memberships { get; }

    /// <summary>The variables of all the entities.</summary>
    public IReadOnlyList<Column> Columns { get; }

    /// <summary>The variable with a name, whichever entity has it.</summary>
    /// <exception cref="InputException">There is none. The message suggests the nearest name.</exception>
    public Column this[string name] => Find(name) ?? throw new InputException(
        $"There is no variable {Quoting.Quote(name)}.{NearestName.Suggest(name, Columns.Select(column => column.Name))}");

    /// <summary>The variable with a name, or null.</summary>
    public Column? Find(string name) =>
        Entities.Select(entity => entity.Schema.Find(name)).FirstOrDefault(found => found is not null);

    /// <summary>One outermost group with its members, from JSON such as <c>{"rent": 500, "people": [{"age": 40}]}</c>.</summary>
    /// <param name="json">The group.</param>
    /// <param name="codeOf">Gives the code of a name that a variable is given in place of a number, if it has one.</param>
    /// <exception cref="InputException">Something in it cannot be used. The message has its place.</exception>
    public EntitySet ReadGroup(JsonItem json, Func<Column, string, int?>? codeOf = null) =>
        new TypedGroup(this, codeOf).Read(json);

    /// <summary>The innermost of the entities that have some variables; or the first whose records are in one of each.</summary>
    /// <exception cref="InputException">There is none.</exception>
    public Entity LevelOf(params IEnumerable<Column> columns)
    {
        Entity[] wanted = [.. columns.Select(OwnerOf).Distinct()];
        return Entities.FirstOrDefault(entity => wanted.All(entity.Groups.Append(entity).Contains)) ?? throw new InputException(
            $"No record belongs to each of {string.Join(", ", wanted.Select(entity => entity.PluralName))}, so their variables "
            + "cannot stand in one table. Ask for them apart.");
    }

    /// <summary>The entity that has a variable.</summary>
    public Entity OwnerOf(Column column) => owners.TryGetValue(column, out var owner)
        ? owner
        : throw new ArgumentException($"The column '{column.Name}' belongs to another kind of record.", nameof(column));
}
