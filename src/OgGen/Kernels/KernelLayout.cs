using System.ComponentModel;

namespace OgGen;

/// <summary>The columns that generated code uses in one kind of record.</summary>
/// <param name="schema">The kind of record.</param>
/// <param name="reads">The positions of the columns whose values it needs.</param>
/// <param name="writes">The positions of the columns that it sets in every record.</param>
/// <param name="temporaries">The slots that it needs after the last column.</param>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class KernelLayout(RecordSchema schema, int[] reads, int[] writes, int temporaries = 0)
{
    /// <summary>For a kernel on groups, which fetches and stores each column as it comes to it.</summary>
    public KernelLayout(GroupLayout groups)
        : this(groups.Entities.Entities[0].Schema, [], []) => (Groups, Reads, Writes) = (groups, groups.Reads, groups.Writes);

    internal RecordSchema Schema => schema;

    internal GroupLayout? Groups { get; }

    internal IReadOnlyList<Column> Reads { get; } = Columns(schema, reads);

    internal IReadOnlyList<Column> Writes { get; } = Columns(schema, writes);

    internal int[] ReadPositions => reads;

    /// <summary>A byte for each column, with all bits set if it is read.</summary>
    internal byte[] ReadMask => field ??= MaskOfReads();

    internal bool ChangesInputs => Writes.Any(IsRead);

    internal bool IsWritten(int column) => writes.AsSpan().Contains(column);

    internal bool IsRead(Column column) => column.Index < ReadMask.Length && ReadMask[column.Index] != 0;

    /// <summary>The positions of the columns that it sets, less those that the options do not ask for.</summary>
    internal int[] Stored(RunOptions? options = null) =>
        options?.Store is { } wanted ? [.. Writes.Intersect(wanted).Select(schema.IndexOf)] : writes;

    internal void Prepare(Tile tile)
    {
        RequireSchemaOf(tile);
        tile.Prepare(reads, writes, temporaries);
    }

    internal void RequireSchemaOf(Tile tile)
    {
        if (tile.Schema != schema)
        {
            throw new ArgumentException("The calc function is for another kind of record.", nameof(tile));
        }
    }

    private byte[] MaskOfReads()
    {
        var mask = new byte[Tile.ShapeLength(schema)];
        foreach (var column in reads)
        {
            mask[column] = byte.MaxValue;
        }

        return mask;
    }

    private static Column[] Columns(RecordSchema schema, int[] indices)
    {
        var columns = new Column[indices.Length];
        for (var i = 0; i < indices.Length; i++)
        {
            columns[i] = schema.Columns[indices[i]];
        }

        return columns;
    }
}
