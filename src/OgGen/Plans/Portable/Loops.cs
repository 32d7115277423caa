using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Narrow = System.Numerics.Vector<double>;
using Wide = System.Runtime.Intrinsics.Vector512<double>;

namespace OgGen.Plans.Portable;

/// <summary>
/// The loops of plans. All take a result, three operands and a number of records, which is a multiple of
/// <see cref="Tile.WidestStep"/>. A result may be in an operand's place.
/// </summary>
#pragma warning disable IDE0060 // A plan calls them all in the same way.
internal static unsafe partial class Loops
{
    /// <summary>The type arguments say whether it has 512 bits, and whether each operand is one value for all records.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static bool Each<TWide, T, TA, TB, TC>(double* result, double* a, double* b, double* c, nint length)
        where TWide : struct
        where T : struct, IOperator
        where TA : struct
        where TB : struct
        where TC : struct
    {
        bool isOneA = typeof(TA) == typeof(Yes), isOneB = typeof(TB) == typeof(Yes), isOneC = typeof(TC) == typeof(Yes);
        var end = result + length;
        if (typeof(TWide) == typeof(Yes))
        {
            Wide x = Vector512.Create(*a), y = Vector512.Create(*b), z = Vector512.Create(*c);
            Wide* r = (Wide*)result, p = (Wide*)a, q = (Wide*)b, s = (Wide*)c;
            for (; r < end; r += 4, p += 4, q += 4, s += 4)
            {
                r[0] = T.Of(isOneA ? x : p[0], isOneB ? y : q[0], isOneC ? z : s[0]);
                r[1] = T.Of(isOneA ? x : p[1], isOneB ? y : q[1], isOneC ? z : s[1]);
                r[2] = T.Of(isOneA ? x : p[2], isOneB ? y : q[2], isOneC ? z : s[2]);
                r[3] = T.Of(isOneA ? x : p[3], isOneB ? y : q[3], isOneC ? z : s[3]);
            }
        }
        else
        {
            Narrow x = Vector.Create(*a), y = Vector.Create(*b), z = Vector.Create(*c);
            Narrow* r = (Narrow*)result, p = (Narrow*)a, q = (Narrow*)b, s = (Narrow*)c;
            for (; r < end; r += 4, p += 4, q += 4, s += 4)
            {
                r[0] = T.Of(isOneA ? x : p[0], isOneB ? y : q[0], isOneC ? z : s[0]);
                r[1] = T.Of(isOneA ? x : p[1], isOneB ? y : q[1], isOneC ? z : s[1]);
                r[2] = T.Of(isOneA ? x : p[2], isOneB ? y : q[2], isOneC ? z : s[2]);
                r[3] = T.Of(isOneA ? x : p[3], isOneB ? y : q[3], isOneC ? z : s[3]);
            }
        }

        return false;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static bool LookUp<TWide>(double* result, double* index, double* table, double* c, nint length)
        where TWide : struct
    {
        for (nint i = 0; i < length; i += typeof(TWide) == typeof(Yes) ? Wide.Count : Narrow.Count)
        {
            if (typeof(TWide) == typeof(Yes))
            {
                *(Wide*)(result + i) = Lanes.LookUp(*(LabelTable*)table, Lanes.Position(*(Wide*)(index + i)));
            }
            else
            {
                *(Narrow*)(result + i) =
                    Lanes.LookUp(*(LabelTable*)table, LabelTable.Width, Lanes.Position(*(Narrow*)(index + i)));
            }
        }

        return false;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static bool AnyHolds(double* result, double* mask, double* b, double* c, nint length)
    {
        var any = Narrow.Zero;
        for (var p = (Narrow*)mask; p < mask + length; p += 4)
        {
            any |= p[0] | p[1] | (p[2] | p[3]);
        }

        return Lanes.Any(any);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static bool Update<TWide>(double* result, double* a, double* b, double* c, nint length)
        where TWide : struct
    {
        if (typeof(TWide) == typeof(Yes))
        {
            var changes = Wide.Zero;
            for (Wide* r = (Wide*)result, p = (Wide*)a; r < result + length; r += 2, p += 2)
            {
                Wide first = p[0], second = p[1];
                changes |= (r[0] ^ first) | (r[1] ^ second);
                r[0] = first;
                r[1] = second;
            }

            return changes.AsInt64() != Vector512<long>.Zero;
        }

        var bits = Narrow.Zero;
        for (Narrow* r = (Narrow*)result, p = (Narrow*)a; r < result + length; r += 2, p += 2)
        {
            Narrow first = p[0], second = p[1];
            bits |= (r[0] ^ first) | (r[1] ^ second);
            r[0] = first;
            r[1] = second;
        }

        return Vector.AsVectorInt64(bits) != Vector<long>.Zero;
    }
}
#pragma warning restore IDE0060
