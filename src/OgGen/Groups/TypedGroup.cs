using OgGen.Json;
using OgGen.Text;

namespace OgGen;

/// <summary>
/// Reads one outermost group from JSON. An object has inputs, a key, roles, the keys of its groups, and lists of members named
/// after their entities. A member is in the groups that it is written inside. Any other that it does not name is the only one.
/// </summary>
internal sealed class TypedGroup(EntitySchema entities, Func<Column, string, int?>? codeOf)
{
    private readonly List<Item>[] items = [.. entities.Entities.Select(_ => new List<Item>())];

    /// <summary>An input of the outermost group that is 1 unless it is given.</summary>
    public Column? One { get; init; }

    public EntitySet Read(JsonItem json)
    {
        Add(entities.Entities[0], json, null);
        foreach (var item in entities.Entities.Reverse().SelectMany(entity => items[entity.Index]))
        {
            item.Groups.AddRange(item.Entity.Memberships.Select(link => GroupOf(item, link)));
        }

        var records = Link(json).CreateRecords();
        var given = new Dictionary<(Column, int), double>();
        foreach (var item in items.SelectMany(list => list))
        {
            foreach (var member in item.Members.Where(member => entities.Find(member.Name) is not null))
            {
                var column = entities[member.Name];
                var (row, value) =
                    (records.Grouping.GroupsOf(item.Entity, entities.OwnerOf(column))[item.Row], Value(column, member, codeOf));
                given[(column, row)] = given.GetValueOrDefault((column, row), value) == value
                    ? value
                    : throw Error(member.Place, $"The {entities.OwnerOf(column)} already has another {column}. Give it once.");
                records.SetOf(column).Write(column, row, [value]);
            }
        }

        if (One is not null && given.TryAdd((One, 0), 1))
        {
            records.Write(One, 0, [1]);
        }

        foreach (var item in items.SelectMany(list => list))
        {
            if (item.Entity.Schema.Columns.FirstOrDefault(
                column => column.IsRequired && !given.ContainsKey((column, item.Row))) is { } missing)
            {
                throw Error(item.Place, $"Each {item.Entity} needs {Quoting.Quote(missing.Name)}. Add it.");
            }
        }

        return records;
    }

    /// <summary>What JSON gives an input.</summary>
    public static double Value(Column column, JsonMember member, Func<Column, string, int?>? codeOf)
    {
        var json = member.Value;
        var value = json.Kind switch
        {
            JsonKind.Number => json.Number,
            JsonKind.True or JsonKind.False when column.Type != ColumnType.Real => json.Kind == JsonKind.True ? 1 : 0,
            JsonKind.Text => codeOf?.Invoke(column, json.Text!) ?? double.NaN,
            _ => double.NaN,
        };
        var (isAllowed, wanted) = column.Type switch
        {
            ColumnType.Flag => (value is 0 or 1, "true or false"),
            ColumnType.Whole => (value == (int)value, "a whole number"),
            _ => (double.IsFinite(value), "a number"),
        };
        return column.Kind != ColumnKind.Input
            ? throw Error(member.Place, $"{column} is worked out by the model. Give only inputs.")
            : isAllowed ? value : throw Error(json.Place, $"{column} is {json}. It must be {wanted}.");
    }

    private static InputException Error(JsonPlace place, string problem) => new($"{place}: {problem}");

    private static string Word(JsonItem item) => item.Kind is JsonKind.Text or JsonKind.Number
        ? item.Text ?? item.ToJson()
        : throw Error(item.Place, $"A key or a role is text or a number, not {item}.");

    private static IEnumerable<string> NamesOf(Entity entity) => entity.Groups.Append(entity)
        .SelectMany(each => each.Schema.Columns.Select(column => column.Name))
        .Concat(entity.Memberships.SelectMany(link => new[] { link.Column, link.RoleColumn }).OfType<string>())
        .Append(entity.Key);

    private void Add(Entity entity, JsonItem json, Item? parent)
    {
        var item = json.Kind == JsonKind.Map
            ? Create(entity, json.Place, parent, json[entity.Key] is { } key ? Word(key) : null)
            : throw Error(json.Place, $"A {entity} must be an object, in braces, not {json}.");
        var inner = entities.Entities.Where(other => other.Groups.Contains(entity)).ToList();
        Item? lone = null;
        foreach (var member in json.Members)
        {
            if (inner.Find(other => other.PluralName == member.Name) is { } listed)
            {
                AddAll(listed, member, item);
            }
            else if (NamesOf(entity).Contains(member.Name))
            {
                item.Members.Add(member);
            }
            else if (inner.FindLast(other => NamesOf(other).Contains(member.Name)) is { } innermost)
            {
                // A group of one may be written as that one.
                lone ??= inner.Find(other => json[other.PluralName] is not null) is { } list
                    ? throw Error(
                        member.Place, $"{Quoting.Quote(member.Name)} belongs to a member. Move it into \"{list.PluralName}\".")
                    : Create(innermost, json.Place, item, json[innermost.Key] is { } own ? Word(own) : null);
                lone.Members.Add(NamesOf(lone.Entity).Contains(member.Name) ? member : throw Unknown(member, lone.Entity, []));
            }
            else
            {
                throw Unknown(member, entity, inner);
            }
        }
    }

    private void AddAll(Entity entity, JsonMember list, Item parent)
    {
        foreach (var json in list.Value.Kind == JsonKind.List
            ? list.Value.Items
            : throw Error(list.Value.Place, $"\"{list.Name}\" must be a list, in square brackets."))
        {
            Add(entity, json, parent);
        }
    }

    private InputException Unknown(JsonMember member, Entity entity, List<Entity> inner) => Error(
        member.Place,
        entities.Find(member.Name) is { } column
            ? $"{Quoting.Quote(member.Name)} belongs to a {entities.OwnerOf(column)}, not a {entity}."
            : $"A {entity} has no {Quoting.Quote(member.Name)}." + NearestName.Suggest(
                member.Name, inner.Append(entity).SelectMany(NamesOf).Concat(inner.Select(other => other.PluralName))));

    private Item Create(Entity entity, JsonPlace place, Item? parent, string? key)
    {
        var known = items[entity.Index];
        known.Add(
            known.Count == EntityGrouping.MostMembers
                ? throw Error(place, $"There can be at most {known.Count} {entity.PluralName}.")
            : key is not null && known.Exists(other => other.Key == key)
                ? throw Error(place, $"Another {entity} has the key {Quoting.Quote(key)}. Give each its own.")
            : new(entity, known.Count, key, place, parent));
        return known[^1];
    }

    private Item GroupOf(Item member, Membership link)
    {
        var (known, named, around) = (items[link.Group.Index], member.Find(link.Column), member.Parent);
        while (around is not null && around.Entity != link.Group)
        {
            around = around.Parent;
        }

        var key = named is null ? null : Word(named.Value);
        var listed = known.FindAll(group => !group.IsImplied);
        var found = key is null
            ? around ?? (listed is [var only] ? only : known.Find(group => group is { IsImplied: true, Key: null }))
            : known.Find(group => group.Key == key);
        return found is not null && (around ?? found) == found ? found
            : around is not null || listed.Count > 0 ? throw Error(named?.Place ?? member.Place, key is null
                ? $"There are several {link.Group.PluralName}. Give each a \"{link.Group.Key}\", and this {member.Entity} a "
                    + $"\"{link.Column}\"."
                : $"{(around is null ? "No" : "It is not written inside the")} {link.Group} "
                    + $"{(around is null ? "has" : "with")} the key {Quoting.Quote(key)}. Correct the key.")
            : Implied(Create(link.Group, member.Place, member.Parent, key));

        static Item Implied(Item group)
        {
            group.IsImplied = true;
            return group;
        }
    }

    private EntityGrouping Link(JsonItem json)
    {
        try
        {
            return new(
                entities,
                1,
                [.. entities.Memberships.Select(
                    link => Each(link, item => item.Groups.Find(group => group.Entity == link.Group)!.Row))],
                [.. entities.Memberships.Select(link => link.RoleColumn is null ? null : Each(link, item => RoleOf(item, link)))],
                [.. items.Select(list => list.ConvertAll(item => item.Key ?? Quoting.Number(item.Row + 1)))]);
        }
        catch (GroupingException misfit)
        {
            throw Error(items[misfit.Entity.Index].ElementAtOrDefault(misfit.Row)?.Place ?? json.Place, misfit.Message);
        }

        int[] Each(Membership link, Func<Item, int> value) => [.. items[link.Member.Index].Select(value)];
    }

    private int RoleOf(Item member, Membership link) =>
        member.Find(link.RoleColumn!)?.Value is { } role
            ? link.FindRole(Word(role)) ?? throw Error(role.Place, link.NoSuchRole(Word(role)))
        : items[link.Member.Index].Count == 1 ? link.FirstRole
        : throw Error(member.Place, $"Each {member.Entity} needs a \"{link.RoleColumn}\": {string.Join(", ", link.Roles)}.");

    private sealed class Item(Entity entity, int row, string? key, JsonPlace place, Item? parent)
    {
        public Entity Entity => entity;

        public int Row => row;

        public string? Key => key;

        public JsonPlace Place => place;

        /// <summary>What it is written inside.</summary>
        public Item? Parent => parent;

        public bool IsImplied { get; set; }

        public List<JsonMember> Members { get; } = [];

        public List<Item> Groups { get; } = [];

        public JsonMember? Find(string name) => Members.Find(member => member.Name == name);
    }
}
