using Microsoft.CodeAnalysis;
using OgGen.Generators.Diagnostics;
using OgGen.Generators.Model;

namespace OgGen.Generators;

/// <summary>The ways in which a pipeline ends.</summary>
internal static class PipelineOutputs
{
    public static void Add(
        this IncrementalGeneratorInitializationContext context, IncrementalValuesProvider<GeneratedSource> sources) =>
        context.RegisterSourceOutput(sources, static (output, source) => output.AddSource(source.HintName, source.Text));

    public static void Report(
        this IncrementalGeneratorInitializationContext context, IncrementalValuesProvider<DiagnosticInfo> diagnostics) =>
        context.RegisterSourceOutput(
            diagnostics, static (output, diagnostic) => output.ReportDiagnostic(diagnostic.ToDiagnostic()));

    /// <summary>
    /// Ties each place to its syntax tree, without which <c>#pragma warning</c> and <c>.editorconfig</c> would not apply.
    /// </summary>
    public static void ReportInSource(
        this IncrementalGeneratorInitializationContext context, IncrementalValuesProvider<DiagnosticInfo> diagnostics) =>
        context.RegisterSourceOutput(diagnostics.Combine(context.CompilationProvider), static (output, pair) =>
        {
            var (found, place) = (pair.Left, pair.Left.Location);
            var tree =
                pair.Right.SyntaxTrees.FirstOrDefault(tree => tree.FilePath == place?.Path && tree.Length >= place.Span.End);
            output.ReportDiagnostic(tree is null
                ? found.ToDiagnostic()
                : Diagnostic.Create(found.Descriptor, tree.GetLocation(place!.Span), [.. found.Arguments]));
        });
}
