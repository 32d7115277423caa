using System.Collections;
using System.Diagnostics;
using System.Runtime.CompilerServices;

namespace OgGen;

/// <summary>
/// The members of a group, in the order of their rows. In a calc function, all of this is vectorised if each lambda is an
/// expression written in place.
/// </summary>
/// <typeparam name="TRow">The members' row.</typeparam>
[DebuggerDisplay("Count = {Count}")]
public readonly struct Members<TRow> : IReadOnlyList<TRow>
    where TRow : EntityRow
{
    private readonly GroupCursor? cursor;
    private readonly int address;

    internal Members(GroupCursor cursor, int address) => (this.cursor, this.address) = (cursor, address);

    /// <summary>The number of members.</summary>
    public int Count => cursor?.Table[address] ?? 0;

    /// <summary>One member, counted from zero.</summary>
    public TRow this[int index] => (uint)index < (uint)Count ? At(index) : throw Outside(index);

    // The generator's BodyLowering.Helpers.cs says each of the following again, step for step.

    /// <summary>The sum of an amount, added in order.</summary>
    public double Sum(Func<TRow, double> amount)
    {
        var total = 0.0;
        foreach (var member in this)
        {
            total += amount(member);
        }

        return total;
    }

    /// <summary>The number of members for whom a condition holds.</summary>
    public int CountOf(Func<TRow, bool> condition)
    {
        var count = 0;
        foreach (var member in this)
        {
            count += condition(member) ? 1 : 0;
        }

        return count;
    }

    /// <summary>Whether a condition holds for some member.</summary>
    public bool Any(Func<TRow, bool> condition) => Finds(condition, true);

    /// <summary>Whether a condition holds for every member, as it does if there are none.</summary>
    public bool All(Func<TRow, bool> condition) => !Finds(condition, false);

    /// <summary>The greatest amount, or zero if there are no members.</summary>
    public double Max(Func<TRow, double> amount) => Best(amount, greatest: true).Amount;

    /// <summary>The least amount, or zero if there are no members.</summary>
    public double Min(Func<TRow, double> amount) => Best(amount, greatest: false).Amount;

    /// <summary>The first member with the greatest amount.</summary>
    /// <exception cref="InvalidOperationException">There are no members.</exception>
    public TRow MaxBy(Func<TRow, double> amount) => Count > 0 ? Best(amount, greatest: true).Member : throw Empty();

    /// <summary>The first member with the least amount.</summary>
    /// <exception cref="InvalidOperationException">There are no members.</exception>
    public TRow MinBy(Func<TRow, double> amount) => Count > 0 ? Best(amount, greatest: false).Member : throw Empty();

    /// <summary>How many members come before one, by an amount from the greatest down. Ties go in the order of rows.</summary>
    public int Rank(TRow member, Func<TRow, double> amount)
    {
        var (own, rank, isPast) = (amount(member), 0, false);
        foreach (var other in this)
        {
            var theirs = amount(other);
            isPast |= other.Equals(member);
            rank += !other.Equals(member) && (theirs > own || (theirs == own && !isPast)) ? 1 : 0;
        }

        return rank;
    }

    /// <summary>Goes through the members.</summary>
    public Members<TRow>.Enumerator GetEnumerator() => new(this);

    IEnumerator<TRow> IEnumerable<TRow>.GetEnumerator() => GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    private static InvalidOperationException Empty() => new("There are no members to choose from.");

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private TRow At(int index) => Unsafe.As<TRow>(cursor!.RowAt(address + 1 + index));

    private ArgumentOutOfRangeException Outside(int index) =>
        new(nameof(index), $"There is no member at index {index}: the number of members is {Count}.");

    private bool Finds(Func<TRow, bool> condition, bool wanted)
    {
        foreach (var member in this)
        {
            if (condition(member) == wanted)
            {
                return true;
            }
        }

        return false;
    }

    private (TRow Member, double Amount) Best(Func<TRow, double> amount, bool greatest)
    {
        (TRow Member, double Amount) best = default;
        for (var i = 0; i < Count; i++)
        {
            var theirs = amount(this[i]);
            best = i == 0 || (greatest ? theirs > best.Amount : theirs < best.Amount) ? (this[i], theirs) : best;
        }

        return best;
    }

    /// <summary>Goes through the members.</summary>
    public struct Enumerator : IEnumerator<TRow>
    {
        private readonly Members<TRow> list;
        private readonly int count;
        private int taken;

        internal Enumerator(Members<TRow> list) => (this.list, count) = (list, list.Count);

        /// <inheritdoc/>
        public readonly TRow Current => list[taken - 1];

        readonly object IEnumerator.Current => Current;

        /// <inheritdoc/>
        public bool MoveNext() => taken < count && ++taken > 0;

        void IEnumerator.Reset() => taken = 0;

        readonly void IDisposable.Dispose()
        {
        }
    }
}
