namespace OgGen.Generators.Model;

/// <summary>
/// What <see cref="TermEncoder"/> and <see cref="TermDecoder"/> agree on. The text is base 64 of deflated binary.
/// </summary>
internal static class TermEncoding
{
    /// <summary>
    /// Compiled models hold this format, so a change to it, or to the numbers of its enums, needs a new version and a reader for
    /// the old.
    /// </summary>
    public const int Version = 1;

    public enum Tag : byte
    {
        None,
        Constant,
        Variable,
        Shared,
        Field,
        Length,
        Element,
        LookUp,
        Operation,
        Library,
        Construct,
        Assign,
        Sequence,
        If,
        Scope,
        Exit,
        While,
        Call,
        Throw,
    }
}
