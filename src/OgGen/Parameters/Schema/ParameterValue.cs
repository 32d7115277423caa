using OgGen.Schemas;

namespace OgGen;

/// <summary>An immutable value of a parameter or label: null (the default), a scalar, a schedule, or a list.</summary>
public readonly partial struct ParameterValue : IEquatable<ParameterValue>
{
    // Beyond this a double no longer holds every integer, so the exact one is kept beside it.
    private const long LargestExact = 1L << 53;

    /// <summary>The scalar's type; 0 for null and for a list.</summary>
    internal readonly ParameterType Kind;

    /// <summary>A number, 0 or 1 for a boolean, or a date's day counted from 0001-01-01.</summary>
    internal readonly double Number;

    /// <summary>
    /// A string, a large integer, or a list: a <c>double[]</c> if it holds reals, else a <c>ParameterValue[]</c>.
    /// A schedule is a <c>Band[]</c>, or in an adjustment perhaps a <c>BandEdit[]</c>.
    /// </summary>
    internal readonly object? Reference;

    internal ParameterValue(ParameterType kind, double number, object? reference = null)
    {
        Kind = kind;
        Number = number;
        Reference = reference;
    }

    /// <summary>The type of a scalar; null for null and for a list.</summary>
    public ParameterType? Type => Kind == 0 ? null : Kind;

    /// <summary>Whether there is no value.</summary>
    public bool IsNull => Kind == 0 && Reference is null;

    /// <summary>Whether this is a list.</summary>
    public bool IsList => Kind == 0 && Reference is not null;

    /// <summary>The length of a list; otherwise 0.</summary>
    public int Count => Kind == 0 && Reference is Array items ? items.Length : 0;

    internal bool IsNumeric => Kind is ParameterType.Whole or ParameterType.Real or ParameterType.Boolean;

    /// <summary>An item of a list.</summary>
    public ParameterValue this[int index] =>
        Reference is double[] reals ? reals[index] : (Reference as ParameterValue[] ?? throw IsNot("a list"))[index];

    /// <summary>Makes a real.</summary>
    public static implicit operator ParameterValue(double value) => new(ParameterType.Real, value);

    /// <summary>Makes an integer.</summary>
    public static implicit operator ParameterValue(long value) =>
        new(ParameterType.Whole, value, value is >= LargestExact or <= -LargestExact ? value : null);

    /// <summary>Makes a boolean.</summary>
    public static implicit operator ParameterValue(bool value) => new(ParameterType.Boolean, value ? 1 : 0);

    /// <summary>Makes a string, or null.</summary>
    public static implicit operator ParameterValue(string? value) => new(value is null ? 0 : ParameterType.Text, 0, value);

    /// <summary>See <see cref="Equals(ParameterValue)"/>.</summary>
    public static bool operator ==(ParameterValue left, ParameterValue right) => left.Equals(right);

    /// <summary>See <see cref="Equals(ParameterValue)"/>.</summary>
    public static bool operator !=(ParameterValue left, ParameterValue right) => !left.Equals(right);

    /// <summary>Makes a list.</summary>
    public static ParameterValue List(IEnumerable<ParameterValue> items) => Wrap([.. items]);

    /// <summary>The value of a number; 0 or 1 for a boolean.</summary>
    public double ToDouble() => IsNumeric ? Number : throw IsNot("a number");

    /// <summary>The value of an integer.</summary>
    public long ToInt64() => Kind == ParameterType.Whole ? Reference as long? ?? (long)Number : throw IsNot("an integer");

    /// <summary>The value of a boolean.</summary>
    public bool ToBoolean() => Kind == ParameterType.Boolean ? Number != 0 : throw IsNot("a boolean");

    /// <summary>The value of a string.</summary>
    public string ToText() => Reference as string ?? throw IsNot("a string");

#if NET
    /// <summary>Makes a date.</summary>
    public static implicit operator ParameterValue(DateOnly value) => new(ParameterType.Date, value.DayNumber);

    /// <summary>The value of a date.</summary>
    public DateOnly ToDate() => Kind == ParameterType.Date ? DateOnly.FromDayNumber((int)Number) : throw IsNot("a date");
#endif

    /// <summary>Numbers are equal by value, so 0 equals 0.0 and false; lists are equal item by item.</summary>
    public bool Equals(ParameterValue other)
    {
        if (Kind == other.Kind && Number == other.Number && Reference == other.Reference)
        {
            return true;
        }

        if (Reference is string text)
        {
            return text == other.Reference as string;
        }

        if (Reference is Band[] or BandEdit[])
        {
            return Kind == other.Kind && ToJson() == other.ToJson();
        }

        if (!IsList || !other.IsList)
        {
            return CanCompare(Kind, other.Kind) && Compare(this, other) == 0;
        }

        var equal = Count == other.Count;
        for (var i = 0; equal && i < Count; i++)
        {
            equal = this[i].Equals(other[i]);
        }

        return equal;
    }

    /// <inheritdoc/>
    public override bool Equals(object? obj) => obj is ParameterValue other && Equals(other);

    /// <inheritdoc/>
    public override int GetHashCode() =>
        Reference is string text ? text.GetHashCode() : Number == 0 ? Count : Number.GetHashCode();

    /// <summary>Makes a list of an array that nobody changes afterwards.</summary>
    internal static ParameterValue Wrap(ParameterValue[] items) => new(0, 0, items);

    internal static ParameterValue WrapReals(double[] items) => new(0, 0, items);

    internal static ParameterValue FromDay(DateTime day) => new(ParameterType.Date, day.Ticks / TimeSpan.TicksPerDay);

    internal static bool CanCompare(ParameterType a, ParameterType b) =>
        a is > 0 and <= ParameterType.Date && b != 0 && (a == b || (a <= ParameterType.Boolean && b <= ParameterType.Boolean));

    /// <summary>Orders two scalars for which <see cref="CanCompare"/> holds.</summary>
    internal static int Compare(in ParameterValue a, in ParameterValue b)
    {
        if (a.Number != b.Number)
        {
            return a.Number < b.Number ? -1 : 1;
        }

        return a.Reference == b.Reference ? 0
            : a.Reference is string text ? CompareCodePoints(text, (string)b.Reference!)
            : a.Exactly().CompareTo(b.Exactly());
    }

    internal DateTime ToDay() => new((long)Number * TimeSpan.TicksPerDay);

    // A surrogate is half of a code point above every other character, though its own number is not.
    private static int CompareCodePoints(string a, string b)
    {
        for (var i = 0; i < a.Length && i < b.Length; i++)
        {
            if (a[i] != b[i])
            {
                return char.IsSurrogate(a[i]) == char.IsSurrogate(b[i]) ? Math.Sign(a[i] - b[i])
                    : char.IsSurrogate(a[i]) ? 1
                    : -1;
            }
        }

        return Math.Sign(a.Length - b.Length);
    }

    private decimal Exactly() => Reference as long? ?? (Number > 0 ? (decimal)(ulong)Number : (long)Number);

    private InvalidOperationException IsNot(string wanted) => new($"{this} is not {wanted}.");
}
