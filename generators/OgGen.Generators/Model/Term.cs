namespace OgGen.Generators.Model;

/// <summary>
/// The small language that the body of a function is lowered to. Everything is an expression, and every jump is an
/// <see cref="Exit"/> from a surrounding <see cref="Scope"/>. Terms hold no symbols or places, so they compare by value.
/// </summary>
internal abstract record Term(TermType Type)
{
    public static Term Nothing { get; } = new Sequence([]);

    /// <summary>A double, an int, an enum or a bool, as the bits of a double so that the two zeros differ.</summary>
    public sealed record Constant(TermType Type, long Bits) : Term(Type)
    {
        public double Value => BitConverter.Int64BitsToDouble(Bits);

        public static Constant Of(TermType type, double value) => new(type, BitConverter.DoubleToInt64Bits(value));
    }

    /// <summary>A parameter or a local.</summary>
    public sealed record Variable(TermType Type, string Name) : Term(Type);

    /// <summary>C# that is the same for all records, such as a static readonly field.</summary>
    public sealed record Shared(TermType Type, string Code, Visibility Visibility) : Term(Type);

    public sealed record Field(TermType Type, Term Target, string Name, Visibility Visibility) : Term(Type);

    public sealed record Length(Term Array) : Term(TermType.Int);

    public sealed record Element(TermType Type, Term Array, Term Index) : Term(Type);

    /// <summary>A parameter's value for some labels.</summary>
    public sealed record LookUp(TermType Type, Term Table, EquatableArray<Label> Labels) : Term(Type);

    /// <summary>An operator. If it is checked, an int's overflow throws.</summary>
    public sealed record Operation(TermType Type, Op Op, EquatableArray<Term> Operands, bool IsChecked = false) : Term(Type);

    /// <summary>A library function that never throws and has no vector form with the same results.</summary>
    public sealed record Library(TermType Type, string Method, EquatableArray<Term> Arguments) : Term(Type);

    /// <summary>A struct, tuple or list: the original, or else the default, with some fields set.</summary>
    public sealed record Construct(TermType Type, Term? Original, EquatableArray<Initializer> Fields) : Term(Type);

    /// <summary>Sets a variable, or a field within one.</summary>
    public sealed record Assign(Term Target, Term Value) : Term(Target.Type);

    /// <summary>Terms in order. The last gives the value.</summary>
    public sealed record Sequence(EquatableArray<Term> Terms)
        : Term(Terms.Count > 0 ? Terms[Terms.Count - 1].Type : TermType.Void);

    public sealed record If(TermType Type, Term Condition, Term Then, Term Else) : Term(Type);

    public sealed record Scope(string Name, Term Body) : Term(TermType.Void);

    /// <summary>Goes to the end of the scope of that name.</summary>
    public sealed record Exit(string Name) : Term(TermType.Void);

    public sealed record While(Term Condition, Term Body) : Term(TermType.Void);

    /// <summary>A call of another function, with the arguments in the order in which they are evaluated.</summary>
    public sealed record Call(TermType Type, string Function, EquatableArray<Argument> Arguments) : Term(Type);

    /// <summary>Throws. The plain method makes the exception, from the values that it mentions.</summary>
    public sealed record Throw(TermType Type, string? Message, EquatableArray<Term> Mentions) : Term(Type);

    /// <summary>A value of an enum whose members run from <paramref name="First"/> without gaps.</summary>
    public sealed record Label(Term Value, int First, EquatableArray<string> Members);

    public sealed record Initializer(string Name, Term Value);

    public sealed record Argument(int Position, Term Value, bool IsByReference);
}

/// <summary>Who can name a member.</summary>
/// <param name="Owner">The one type or assembly that can, or nothing if all can.</param>
internal readonly record struct Visibility(string Owner)
{
    public static Visibility Public { get; } = new("");

    public bool Allows(string type, string assembly) =>
        Owner.Length == 0 || Owner == assembly || Owner == type || type.StartsWith(Owner + ".", StringComparison.Ordinal);
}
