using Microsoft.CodeAnalysis;

namespace OgGen.Generators.Lowering;

/// <summary>Ends the lowering of a function at valid C# that has no vector form. The message names the construct.</summary>
internal sealed class UnsupportedException(string construct, SyntaxNode place) : Exception(construct)
{
    public SyntaxNode Place { get; } = place;
}
