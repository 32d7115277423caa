using Microsoft.CodeAnalysis;
using OgGen.Generators.Diagnostics;
using OgGen.Generators.Model;

namespace OgGen.Generators;

/// <summary>The two ways in which a pipeline ends.</summary>
internal static class PipelineOutputs
{
    public static void Add(this IncrementalGeneratorInitializationContext context, IncrementalValuesProvider<GeneratedSource> sources) =>
        context.RegisterSourceOutput(sources, static (output, source) => output.AddSource(source.HintName, source.Text));

    public static void Report(this IncrementalGeneratorInitializationContext context, IncrementalValuesProvider<DiagnosticInfo> diagnostics) =>
        context.RegisterSourceOutput(diagnostics, static (output, diagnostic) => output.ReportDiagnostic(diagnostic.ToDiagnostic()));
}
