namespace OgGen.Generators.Model;

internal enum TermKind
{
    Void,
    Double,

    /// <summary>An int or an enum.</summary>
    Int,
    Bool,

    /// <summary>A list with a length and elements.</summary>
    Array,

    /// <summary>A struct or a string, which is only taken apart or compared.</summary>
    Object,
}

/// <summary>The type of a value in a calc function.</summary>
/// <param name="Kind">How the compiler treats it.</param>
/// <param name="Name">Its name in generated code.</param>
internal sealed record TermType(TermKind Kind, string Name)
{
    public static TermType Void { get; } = new(TermKind.Void, "void");

    public static TermType Double { get; } = new(TermKind.Double, "double");

    public static TermType Int { get; } = new(TermKind.Int, "int");

    public static TermType Bool { get; } = new(TermKind.Bool, "bool");

    public static TermType LabelTable { get; } = new(TermKind.Object, "global::OgGen.LabelTable");

    /// <summary>Whether a vector can hold such values, one in each lane.</summary>
    public bool FitsLane => Kind is TermKind.Double or TermKind.Int or TermKind.Bool;

    public bool IsEnum => Kind == TermKind.Int && Name != Int.Name;

    /// <summary>The type that such values are calculated in: int for an enum.</summary>
    public TermType Plain => IsEnum ? Int : this;
}
