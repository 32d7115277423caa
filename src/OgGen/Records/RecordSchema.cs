using System.Collections.Concurrent;
using System.Collections.ObjectModel;
using System.Runtime.CompilerServices;
using OgGen.Text;

namespace OgGen;

/// <summary>The variables that a kind of record has.</summary>
public sealed class RecordSchema
{
    private readonly Column[] columns;
    private readonly Dictionary<string, Column> byName;

    /// <summary>Creates a schema.</summary>
    /// <param name="columns">The variables, each at the position that its index gives.</param>
    /// <param name="id">The variable by which errors name a record.</param>
    public RecordSchema(IEnumerable<Column> columns, Column? id = null)
    {
        this.columns = [.. columns];
        byName = new(this.columns.Length, StringComparer.Ordinal);
        foreach (var column in this.columns)
        {
            if (column.Index != byName.Count || !byName.TryAdd(column.Name, column))
            {
                throw new ArgumentException($"The column '{column.Name}' is repeated or out of order.", nameof(columns));
            }
        }

        Columns = new ReadOnlyCollection<Column>(this.columns);
        Id = id;
    }

    /// <summary>The variables, in the order of their file.</summary>
    public IReadOnlyList<Column> Columns { get; }

    /// <summary>The variable by which errors name a record, if there is one.</summary>
    public Column? Id { get; }

    internal ConcurrentStack<Tile> IdleTiles { get; } = new();

    /// <summary>The variable with a name.</summary>
    /// <exception cref="InputException">There is none. The message suggests the nearest name.</exception>
    public Column this[string name] =>
        Find(name) ?? throw new InputException(
            $"There is no variable {Quoting.Quote(name)}.{NearestName.Suggest(Meant(name), byName.Keys)}");

    /// <summary>The variable with a name, or null.</summary>
    public Column? Find(string name) => byName.GetValueOrDefault(name);

    internal bool IsWhole(int column) => columns[column].Type != ColumnType.Real;

    // People also type a variable's C# name, such as agi for c00100.
    private string Meant(string name) =>
        Array.Find(columns, column => column.Member.Equals(name.Replace("_", ""), StringComparison.OrdinalIgnoreCase))?.Name
            ?? name;

    /// <summary>Columns are addressed by position, so one from another schema would silently mean another variable.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal int IndexOf(Column column) =>
        (uint)column.Index < (uint)columns.Length && ReferenceEquals(columns[column.Index], column)
            ? column.Index
            : throw Foreign(column);

    private static ArgumentException Foreign(Column column) =>
        new($"The column '{column.Name}' belongs to another kind of record.", nameof(column));
}
