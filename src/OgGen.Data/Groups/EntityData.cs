using OgGen.Text;

namespace OgGen.Data;

/// <summary>
/// Groups and their members, as read from a file for each entity, from one file of the innermost entity with its groups' columns
/// repeated, or from any mixture. Rows may come in any order, and each entity's records keep that order.
/// </summary>
public sealed class EntityData
{
    private static readonly string[] Endings = [".csv", ".csv.gz", ".parquet", ".xlsx", ".dta"];

    private readonly EntityRows[] rows;

    private EntityData(EntitySchema entities, IReadOnlyDictionary<Entity, string> files, ReadOptions? options)
    {
        rows = [.. entities.Entities.Select(entity => new EntityRows(entity))];
        var (ignored, warnings) = (new List<string>(), new List<string>());
        foreach (var entity in entities.Entities.Where(files.ContainsKey))
        {
            using var table = TableReader.Open(files[entity], (options ?? new()) with { ExpectedColumns = NamesIn(entities) });
            var file = new EntityFile(table, entity, rows);
            file.Read();
            ignored.AddRange(file.Ignored);
            warnings.AddRange(file.Warnings);
        }

        Records = Link(entities).CreateRecords();
        Array.ForEach(rows, each => each.MoveValuesTo(Records.Sets[each.Entity.Index]));
        (IgnoredColumns, Warnings) = (ignored, [.. warnings, .. entities.Memberships.Select(EmptyGroups).OfType<string>()]);
    }

    /// <summary>The outermost groups, with their members.</summary>
    public EntitySet Records { get; }

    /// <summary>The names of the files' columns that are not read.</summary>
    public IReadOnlyList<string> IgnoredColumns { get; }

    /// <summary>What was doubtful, such as a misspelt column or a group without members. Show these to the user.</summary>
    public IReadOnlyList<string> Warnings { get; }

    /// <summary>Reads one file of the innermost entity, or a folder with files such as <c>people.csv</c>.</summary>
    /// <exception cref="InputException">A file cannot be read, or the records do not fit together.</exception>
    public static EntityData Read(string path, EntitySchema entities, ReadOptions? options = null) =>
        ReadFiles(FilesAt(path, entities), entities, options);

    /// <summary>Reads a file for each of some entities. A group without a file is read from that of its members.</summary>
    /// <exception cref="InputException">A file cannot be read, or the records do not fit together.</exception>
    public static EntityData ReadFiles(
        IReadOnlyDictionary<Entity, string> files, EntitySchema entities, ReadOptions? options = null) =>
        entities.Entities.LastOrDefault(entity => !files.Keys.Any(given => given == entity || given.Groups.Contains(entity)))
            is { } missing
            ? throw new InputException(
                $"There is no file of {missing.PluralName}. Give a folder that has one, such as {missing.PluralName}.csv.")
            : new(entities, files, options);

    /// <summary>The files that a path stands for: itself, or those in a folder that are named after entities.</summary>
    /// <exception cref="InputException">A folder has none, or two for one entity.</exception>
    public static IReadOnlyDictionary<Entity, string> FilesAt(string path, EntitySchema entities)
    {
        if (!Directory.Exists(path))
        {
            return new Dictionary<Entity, string> { [entities.Entities[^1]] = path };
        }

        var present = FilesIn(path);
        var found = new Dictionary<Entity, string>();
        foreach (var entity in entities.Entities)
        {
            foreach (var file in present.Where(file => IsNamedAfter(Path.GetFileName(file), entity)))
            {
                found[entity] = found.TryGetValue(entity, out var other)
                    ? throw new InputException(
                        $"Both {other} and {file} could hold the {entity.PluralName}. Keep one in the folder.")
                    : file;
            }
        }

        return found.Count > 0 ? found : throw new InputException(
            $"{path}: The folder has no file of {entities.Entities[^1].PluralName}. Name the files after the entities: "
            + $"{string.Join(", ", entities.Entities.Select(entity => entity.PluralName + Endings[0]))}.");
    }

    /// <summary>A record for a message, such as <c>people.csv, line 7 (person_id 12)</c>.</summary>
    public string Place(Entity entity, int row) => rows[entity.Index].Place(row);

    private static bool IsNamedAfter(string file, Entity entity) => Endings.Any(ending =>
        file.EndsWith(ending, StringComparison.OrdinalIgnoreCase) && ColumnNames.Key(file[..^ending.Length]) is var name
        && (name == ColumnNames.Key(entity.PluralName) || name == ColumnNames.Key(entity.Name)));

    private static string[] NamesIn(EntitySchema entities) =>
    [
        .. entities.Columns.Where(column => column.Kind == ColumnKind.Input).Select(column => column.Name),
        .. entities.Entities.Select(entity => entity.Key),
    ];

    private EntityGrouping Link(EntitySchema entities)
    {
        try
        {
            return new(
                entities,
                rows[0].Count,
                [.. entities.Memberships.Select(link => rows[link.Member.Index].Groups[link].ToArray())],
                [.. entities.Memberships.Select(link => rows[link.Member.Index].Roles[link].ToArray())],
                [.. rows.Select(each => each.Keys)]);
        }
        catch (GroupingException misfit)
        {
            throw new InputException($"{Place(misfit.Entity, misfit.Row)}: {misfit.Message}", misfit);
        }
    }

    private string? EmptyGroups(Membership link)
    {
        var isFilled = new bool[rows[link.Group.Index].Count];
        rows[link.Member.Index].Groups[link].ForEach(group => isFilled[group] = true);
        return isFilled.Count(filled => !filled) is > 0 and var empty
            ? $"{Place(link.Group, Array.IndexOf(isFilled, false))}: This {link.Group.Name} has no {link.Member.PluralName}"
                + $"{(empty > 1 ? $", nor do {Quoting.Number(empty - 1)} more" : "")}. Check the keys, or delete such rows."
            : null;
    }

    private static string[] FilesIn(string folder)
    {
        try
        {
            return [.. Directory.GetFiles(folder).Order(StringComparer.Ordinal)];
        }
        catch (Exception cause) when (cause is IOException or UnauthorizedAccessException)
        {
            throw new InputException($"{folder}: The folder cannot be read. {cause.Message}", cause);
        }
    }
}
