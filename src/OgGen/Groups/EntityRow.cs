using System.Diagnostics;
using System.Runtime.CompilerServices;

namespace OgGen;

/// <summary>
/// One record of an entity, from which its groups and members are reached. It holds no values of its own: setting a variable
/// changes the record. A row that a kernel gives to a rule is good only during that call.
/// </summary>
public abstract class EntityRow
{
    [DebuggerBrowsable(DebuggerBrowsableState.Never)]
    private GroupCursor cursor = null!;

    [DebuggerBrowsable(DebuggerBrowsableState.Never)]
    private int slot, address;

    /// <summary>The value of the variable at a position in the row's schema.</summary>
    protected double this[int column]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => cursor.Get(slot, column);

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        set => cursor.Set(slot, column, value);
    }

    /// <summary>Whether the other is the same record.</summary>
    public override bool Equals(object? obj) =>
        obj is EntityRow other && slot == other.slot && (cursor == other.cursor || cursor.IsAt(other.cursor));

    /// <inheritdoc/>
    public override int GetHashCode() => HashCode.Combine(slot, cursor.Record);

    internal EntityRow PlaceAt(GroupCursor at, int entry)
    {
        (cursor, address, slot) = (at, entry, at.Table[entry]);
        return this;
    }

    /// <summary>The role that the row's entry in its shape has at an offset.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    protected int RoleAt(int offset) => cursor.Table[address + offset];

    /// <summary>The group at an offset.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    protected EntityRow GroupAt(int offset) => cursor.RowAt(address + offset);

    /// <summary>The list at an offset.</summary>
    /// <typeparam name="TRow">The members' row.</typeparam>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    protected Members<TRow> MembersAt<TRow>(int offset)
        where TRow : EntityRow => new(cursor, cursor.Table[address + offset]);

    /// <summary>The list for one of <paramref name="roles"/> roles, counted from zero, whose lists start at an offset.</summary>
    /// <typeparam name="TRow">The members' row.</typeparam>
    protected Members<TRow> MembersAt<TRow>(int offset, int role, int roles)
        where TRow : EntityRow => (uint)role < (uint)roles
        ? MembersAt<TRow>(offset + role)
        : throw new ArgumentOutOfRangeException(nameof(role), "There is no such role.");
}
