using Microsoft.CodeAnalysis;

namespace OgGen.Generators.Lowering;

/// <summary>
/// Gives the variables and labels of a method and its local functions distinct names: the author's, then <c>#</c> and a
/// number if that is taken. A temporary has only the second part.
/// </summary>
internal sealed class VariableNames
{
    private readonly Dictionary<ISymbol, string> names = new(SymbolEqualityComparer.Default);
    private readonly HashSet<string> taken = ["this", "return"];

    public static string AuthorsPart(string name) => name.Split('#')[0];

    public string Of(ISymbol symbol)
    {
        if (!names.TryGetValue(symbol, out var name))
        {
            names[symbol] = name = taken.Add(symbol.Name) ? symbol.Name : Fresh(symbol.Name);
        }

        return name;
    }

    public string Fresh(string stem = "")
    {
        var name = FormattableString.Invariant($"{stem}#{taken.Count}");
        taken.Add(name);
        return name;
    }
}
