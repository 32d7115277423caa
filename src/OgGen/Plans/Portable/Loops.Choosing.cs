namespace OgGen.Plans.Portable;

// Finds the loop for an operation. Each is compiled when it is first run, so a model pays only for those that it uses.
internal static unsafe partial class Loops
{
    private static readonly nint[] Known = new nint[16 * ((int)Operation.Select + 1)];

    /// <summary>The loop for an operation, given whether each operand is one value for all records.</summary>
    public static nint For(Operation operation, bool isWide, bool a, bool b, bool c)
    {
        ref var loop = ref Known[(16 * (int)operation) + (isWide ? 8 : 0) + (a ? 4 : 0) + (b ? 2 : 0) + (c ? 1 : 0)];
        if (loop == 0)
        {
            loop = isWide ? Find<Yes>(operation, a, b, c) : Find<No>(operation, a, b, c);
        }

        return loop;
    }

    /// <summary>Gives whether a mask holds for any record.</summary>
    public static nint Any => Address(&AnyHolds);

    /// <summary>Copies, and gives whether that changed any bit.</summary>
    public static nint Update(bool isWide) => isWide ? Address(&Update<Yes>) : Address(&Update<No>);

    private static nint Find<TWide>(Operation operation, bool a, bool b, bool c)
        where TWide : struct => operation switch
        {
            Operation.Floor => Unary<TWide, Operators.Floor>(),
            Operation.Ceiling => Unary<TWide, Operators.Ceiling>(),
            Operation.Truncate => Unary<TWide, Operators.Truncate>(),
            Operation.Round => Unary<TWide, Operators.Round>(),
            Operation.Sqrt => Unary<TWide, Operators.Sqrt>(),
            Operation.Add => Binary<TWide, Operators.Add>(a, b),
            Operation.Subtract => Binary<TWide, Operators.Subtract>(a, b),
            Operation.Multiply => Binary<TWide, Operators.Multiply>(a, b),
            Operation.Divide => Binary<TWide, Operators.Divide>(a, b),
            Operation.Least => Binary<TWide, Operators.Least>(a, b),
            Operation.Most => Binary<TWide, Operators.Most>(a, b),
            Operation.Less => Binary<TWide, Operators.Less>(a, b),
            Operation.LessOrEqual => Binary<TWide, Operators.LessOrEqual>(a, b),
            Operation.Equal => Binary<TWide, Operators.Equal>(a, b),
            Operation.And => Binary<TWide, Operators.And>(a, b),
            Operation.Or => Binary<TWide, Operators.Or>(a, b),
            Operation.Xor => Binary<TWide, Operators.Xor>(a, b),
            Operation.Select => Ternary<TWide, Operators.Select>(b, c),
            Operation.LookUp => Address(&LookUp<TWide>),
            _ => a ? Loop<TWide, Operators.Copy, Yes, Yes, Yes>() : Unary<TWide, Operators.Copy>(),
        };

    private static nint Unary<TWide, T>()
        where TWide : struct
        where T : struct, IOperator => Loop<TWide, T, No, Yes, Yes>();

    private static nint Binary<TWide, T>(bool a, bool b)
        where TWide : struct
        where T : struct, IOperator =>
        a ? Loop<TWide, T, Yes, No, Yes>() : b ? Loop<TWide, T, No, Yes, Yes>() : Loop<TWide, T, No, No, Yes>();

    private static nint Ternary<TWide, T>(bool b, bool c)
        where TWide : struct
        where T : struct, IOperator => b
        ? (c ? Loop<TWide, T, No, Yes, Yes>() : Loop<TWide, T, No, Yes, No>())
        : (c ? Loop<TWide, T, No, No, Yes>() : Loop<TWide, T, No, No, No>());

    private static nint Loop<TWide, T, TA, TB, TC>()
        where TWide : struct
        where T : struct, IOperator
        where TA : struct
        where TB : struct
        where TC : struct => Address(&Each<TWide, T, TA, TB, TC>);

    private static nint Address(delegate*<double*, double*, double*, double*, nint, bool> loop) => (nint)loop;

    private readonly struct Yes;

    private readonly struct No;
}
