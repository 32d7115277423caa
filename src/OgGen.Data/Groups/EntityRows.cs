using System.Runtime.InteropServices;
using OgGen.Text;

namespace OgGen.Data;

/// <summary>The records of one entity that files have given so far.</summary>
internal sealed class EntityRows(Entity entity)
{
    /// <summary>A group or a role that no file has given yet.</summary>
    public const int Unknown = int.MinValue;

    private readonly Dictionary<(int Outermost, string Key), int> byKey = [];
    private readonly List<long> lines = [];
    private readonly Dictionary<Column, List<double>> inputs = [];

    public Entity Entity => entity;

    /// <summary>The file that lists them and its word for a line, such as <c>people.csv, line</c>; once there is one.</summary>
    public string? Source { get; private set; }

    public string? File { get; private set; }

    /// <summary>Null if the file has none.</summary>
    public List<string>? Keys { get; private set; }

    public int Count => lines.Count;

    public Dictionary<Membership, List<int>> Groups { get; } =
        entity.Memberships.ToDictionary(link => link, _ => new List<int>());

    public Dictionary<Membership, List<int>> Roles { get; } = entity.Memberships.ToDictionary(link => link, _ => new List<int>());

    /// <summary>An input that a file has. NaN is a value that no row has given yet.</summary>
    public List<double> ValuesOf(Column column) => inputs.TryGetValue(column, out var values) ? values : inputs[column] = [];

    public void Start(TableReader table, bool hasKeys) =>
        (File, Source, Keys) = (table.Name, $"{table.Name}, {table.Rows.LineWord}", hasKeys ? [] : null);

    /// <returns>The row, or -1.</returns>
    public int Find(int outermost, string key) => byKey.GetValueOrDefault((entity.IsKeyLocal ? outermost : 0, key), -1);

    public int Add(int outermost, string? key, long line)
    {
        if (key is not null)
        {
            byKey[(entity.IsKeyLocal ? outermost : 0, key)] = Count;
            Keys!.Add(key);
        }

        for (var i = 0; i < entity.Memberships.Count; i++)
        {
            Groups[entity.Memberships[i]].Add(Unknown);
            Roles[entity.Memberships[i]].Add(Unknown);
        }

        lines.Add(line);
        return Count - 1;
    }

    public string Line(int row) => $"{Source} {Quoting.Number(lines[row])}";

    public string Place(int row) => Keys is null ? Line(row) : $"{Line(row)} ({entity.Key} {Quoting.OneLine(Keys[row], 40)})";

    public string Name(int row) => $"the {entity.Name} with {entity.Key} {Quoting.Quote(Keys?[row] ?? Quoting.Number(row + 1))}";

    public void MoveValuesTo(EntitySet records)
    {
        foreach (var (column, values) in inputs)
        {
            values.AddRange(Enumerable.Repeat(0.0, Count - values.Count));
            var all = CollectionsMarshal.AsSpan(values);
            all.Replace(double.NaN, 0);
            records.Write(column, 0, all);
        }

        inputs.Clear();
        byKey.Clear();
        byKey.TrimExcess();
    }
}
