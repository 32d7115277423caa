namespace OgGen.Generators.Emitting.Kernels;

/// <summary>C#'s levels of precedence, loosest first.</summary>
internal enum Precedence
{
    Conditional,
    Logical,
    Bitwise,
    Comparison,
    Additive,
    Multiplicative,
    Unary,
    Primary,
}

/// <summary>An expression, which knows where it needs parentheses.</summary>
internal readonly record struct Code(string Text, Precedence Level = Precedence.Primary)
{
    public static Code Call(string method, params Code[] arguments) => new($"{method}({string.Join(", ", arguments)})");

    public static Code Prefix(string symbol, Code operand) => new(symbol + operand.Within(Precedence.Primary), Precedence.Unary);

    /// <summary>Arithmetic keeps its grouping, which decides the last bit. Logic is bracketed for the reader.</summary>
    public static Code Infix(Code left, string symbol, Code right, Precedence level) => level >= Precedence.Additive
        ? new($"{left.Within(level)} {symbol} {right.Within(level + 1)}", level)
        : new($"{left.Within(level + 1)} {symbol} {right.Within(level + 1)}", level);

    public static Code Choice(Code condition, Code then, Code otherwise) => new(
        $"{condition.Within(Precedence.Logical)} ? {then.Within(Precedence.Logical)} : {otherwise}", Precedence.Conditional);

    public string Within(Precedence level) => Level < level ? $"({Text})" : Text;

    public override string ToString() => Text;
}
