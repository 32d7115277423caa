using System.Numerics;
using System.Runtime.Intrinsics;
using Narrow = System.Numerics.Vector<double>;
using Wide = System.Runtime.Intrinsics.Vector512<double>;

namespace OgGen.Plans.Portable;

/// <summary>
/// An <see cref="Operation"/> as a type, so that the JIT makes a loop for it alone. It may ignore later operands.
/// </summary>
internal interface IOperator
{
    static abstract Wide Of(Wide a, Wide b, Wide c);

    static abstract Narrow Of(Narrow a, Narrow b, Narrow c);
}

internal static class Operators
{
    public readonly struct Copy : IOperator
    {
        public static Wide Of(Wide a, Wide b, Wide c) => a;

        public static Narrow Of(Narrow a, Narrow b, Narrow c) => a;
    }

    public readonly struct Floor : IOperator
    {
        public static Wide Of(Wide a, Wide b, Wide c) => Vector512.Floor(a);

        public static Narrow Of(Narrow a, Narrow b, Narrow c) => Vector.Floor(a);
    }

    public readonly struct Ceiling : IOperator
    {
        public static Wide Of(Wide a, Wide b, Wide c) => Vector512.Ceiling(a);

        public static Narrow Of(Narrow a, Narrow b, Narrow c) => Vector.Ceiling(a);
    }

    public readonly struct Truncate : IOperator
    {
        public static Wide Of(Wide a, Wide b, Wide c) => Vector512.Truncate(a);

        public static Narrow Of(Narrow a, Narrow b, Narrow c) => Vector.Truncate(a);
    }

    public readonly struct Round : IOperator
    {
        public static Wide Of(Wide a, Wide b, Wide c) => Vector512.Round(a);

        public static Narrow Of(Narrow a, Narrow b, Narrow c) => Vector.Round(a);
    }

    public readonly struct Sqrt : IOperator
    {
        public static Wide Of(Wide a, Wide b, Wide c) => Vector512.Sqrt(a);

        public static Narrow Of(Narrow a, Narrow b, Narrow c) => Vector.SquareRoot(a);
    }

    public readonly struct Add : IOperator
    {
        public static Wide Of(Wide a, Wide b, Wide c) => a + b;

        public static Narrow Of(Narrow a, Narrow b, Narrow c) => a + b;
    }

    public readonly struct Subtract : IOperator
    {
        public static Wide Of(Wide a, Wide b, Wide c) => a - b;

        public static Narrow Of(Narrow a, Narrow b, Narrow c) => a - b;
    }

    public readonly struct Multiply : IOperator
    {
        public static Wide Of(Wide a, Wide b, Wide c) => a * b;

        public static Narrow Of(Narrow a, Narrow b, Narrow c) => a * b;
    }

    public readonly struct Divide : IOperator
    {
        public static Wide Of(Wide a, Wide b, Wide c) => a / b;

        public static Narrow Of(Narrow a, Narrow b, Narrow c) => a / b;
    }

    public readonly struct Least : IOperator
    {
        public static Wide Of(Wide a, Wide b, Wide c) => Lanes.Least(a, b);

        public static Narrow Of(Narrow a, Narrow b, Narrow c) => Lanes.Least(a, b);
    }

    public readonly struct Most : IOperator
    {
        public static Wide Of(Wide a, Wide b, Wide c) => Lanes.Most(a, b);

        public static Narrow Of(Narrow a, Narrow b, Narrow c) => Lanes.Most(a, b);
    }

    public readonly struct Less : IOperator
    {
        public static Wide Of(Wide a, Wide b, Wide c) => Vector512.LessThan(a, b);

        public static Narrow Of(Narrow a, Narrow b, Narrow c) => Vector.LessThan<double>(a, b);
    }

    public readonly struct LessOrEqual : IOperator
    {
        public static Wide Of(Wide a, Wide b, Wide c) => Vector512.LessThanOrEqual(a, b);

        public static Narrow Of(Narrow a, Narrow b, Narrow c) => Vector.LessThanOrEqual<double>(a, b);
    }

    public readonly struct Equal : IOperator
    {
        public static Wide Of(Wide a, Wide b, Wide c) => Vector512.Equals(a, b);

        public static Narrow Of(Narrow a, Narrow b, Narrow c) => Vector.Equals<double>(a, b);
    }

    public readonly struct And : IOperator
    {
        public static Wide Of(Wide a, Wide b, Wide c) => a & b;

        public static Narrow Of(Narrow a, Narrow b, Narrow c) => a & b;
    }

    public readonly struct Or : IOperator
    {
        public static Wide Of(Wide a, Wide b, Wide c) => a | b;

        public static Narrow Of(Narrow a, Narrow b, Narrow c) => a | b;
    }

    public readonly struct Xor : IOperator
    {
        public static Wide Of(Wide a, Wide b, Wide c) => a ^ b;

        public static Narrow Of(Narrow a, Narrow b, Narrow c) => a ^ b;
    }

    public readonly struct Select : IOperator
    {
        public static Wide Of(Wide a, Wide b, Wide c) => Vector512.ConditionalSelect(a, b, c);

        public static Narrow Of(Narrow a, Narrow b, Narrow c) => Vector.ConditionalSelect(a, b, c);
    }
}
