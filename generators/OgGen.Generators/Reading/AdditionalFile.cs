using Microsoft.CodeAnalysis;
using OgGen.Generators.Model;

namespace OgGen.Generators.Reading;

/// <summary>One of a project's <c>AdditionalFiles</c>. Its text is null if the compiler cannot read it as text.</summary>
internal sealed record AdditionalFile(string Path, string? Text)
{
    /// <summary>The project's JSON files, in an order that does not depend on the file system.</summary>
    public static IncrementalValueProvider<EquatableArray<AdditionalFile>> JsonFiles(
        IncrementalGeneratorInitializationContext context) =>
        context.AdditionalTextsProvider
            .Where(static file => file.Path.EndsWith(".json", StringComparison.OrdinalIgnoreCase))
            .Select(static (file, cancellation) => new AdditionalFile(file.Path, file.GetText(cancellation)?.ToString()))
            .Collect()
            .Select(static (files, _) => files.Distinct().OrderBy(file => file.Path, StringComparer.Ordinal).ToEquatableArray());

    // Hashing megabytes of text at every step would cost more than it saves.
    public override int GetHashCode() => Path.GetHashCode();
}
