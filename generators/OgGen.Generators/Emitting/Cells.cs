using OgGen.Generators.Model;

namespace OgGen.Generators.Emitting;

/// <summary>Converts between a variable's own type and the double that a tile holds it as.</summary>
internal static class Cells
{
    public static string Read(TermType type, string cell) => type.Kind switch
    {
        TermKind.Double => cell,
        TermKind.Bool => $"{cell} != 0",
        _ => type.IsEnum ? $"({type.Name})(int){cell}" : $"(int){cell}",
    };

    public static string Write(TermType type, string value) =>
        type.Kind == TermKind.Bool ? $"{value} ? 1 : 0" : type.IsEnum ? $"(int){value}" : value;
}
