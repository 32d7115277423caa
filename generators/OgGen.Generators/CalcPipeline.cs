using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using OgGen.Generators.Diagnostics;
using OgGen.Generators.Emitting.Kernels;
using OgGen.Generators.Lowering;
using OgGen.Generators.Model;

namespace OgGen.Generators;

/// <summary>From <c>[CalcFunction]</c> methods to kernels.</summary>
internal static class CalcPipeline
{
    /// <param name="context">The generator.</param>
    /// <param name="declarations">The generated types that calc functions use, which the compilation does not have.</param>
    public static IncrementalValueProvider<LoweredProject> Register(
        IncrementalGeneratorInitializationContext context, IncrementalValuesProvider<GeneratedSource> declarations)
    {
        var isNeeded = context.SyntaxProvider
            .ForAttributeWithMetadataName("OgGen.CalcFunctionAttribute", static (_, _) => true, static (_, _) => true)
            .Collect()
            .Select(static (marks, _) => !marks.IsEmpty);
        var trees = declarations.Combine(context.ParseOptionsProvider)
            .Select(static (pair, cancellation) =>
                CSharpSyntaxTree.ParseText(pair.Left.Text, (CSharpParseOptions)pair.Right, cancellationToken: cancellation))
            .Collect();
        var project = context.CompilationProvider.Combine(trees).Combine(isNeeded).Select(static (input, cancellation) =>
            input.Right
                ? LoweredProject.From(input.Left.Left.AddSyntaxTrees(input.Left.Right), cancellation)
                : LoweredProject.Empty);
        var compiled = project.SelectMany(static (lowered, _) => lowered.Entries).WithTrackingName("Entries")
            .Select(static (entry, cancellation) => KernelCompiler.Compile(entry, cancellation)).WithTrackingName("Kernels");

        context.Add(compiled.Select(static (entry, _) => entry.Source));
        context.Add(project.Select(static (lowered, _) => lowered.Exports).WithTrackingName("Exports")
            .SelectMany(static (functions, _) =>
                functions.Count > 0 ? [EntryEmitter.Exports(functions)] : Enumerable.Empty<GeneratedSource>()));
        context.ReportInSource(
            project.Combine(compiled.Collect()).SelectMany(static (pair, _) => Diagnostics(pair.Left, pair.Right)));
        return project;
    }

    private static IEnumerable<DiagnosticInfo> Diagnostics(LoweredProject project, IReadOnlyList<CompiledEntry> entries) =>
        project.Diagnostics
            .Concat(entries.SelectMany(
                entry => entry.Diagnostics.Select(found => found with { Location = project.Places.Find(entry.Use.Key) })))
            .Concat(ResultChecks.Check([.. entries.Select(entry => entry.Use)], project.Places));
}
