using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;
using OgGen.Json;

namespace OgGen.Generators.Diagnostics;

/// <summary>A place in a C# or JSON file that holds no syntax tree, and so can be cached.</summary>
internal sealed record LocationInfo(string Path, TextSpan Span, LinePositionSpan Lines)
{
    public static LocationInfo? From(Location? location) =>
        location?.GetLineSpan() is { IsValid: true } lines ? new(lines.Path, location.SourceSpan, lines.Span) : null;

    public static LocationInfo? From(JsonPlace place) =>
        place.File is { } path
            ? new(path, new TextSpan(place.Offset, place.Length), new LinePositionSpan(Position(place), Position(place.End)))
            : null;

    public Location ToLocation() => Location.Create(Path, Span, Lines);

    private static LinePosition Position(JsonPlace place) => new(place.Line - 1, place.Column - 1);
}
