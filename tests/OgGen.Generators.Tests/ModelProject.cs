extern alias generator;

using System.Collections.Immutable;
using System.Reflection;
using System.Runtime.Loader;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Text;

namespace OgGen.Generators.Tests;

/// <summary>A modeller's project in memory, after the generator has run on it.</summary>
internal sealed class ModelProject
{
    private const string Usings = "global using System; global using System.Collections.Immutable; global using OgGen;";

    private static readonly CSharpParseOptions Parsing = new(LanguageVersion.Preview, DocumentationMode.Diagnose);

    private static readonly MetadataReference[] References =
    [
        .. ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES")!).Split(Path.PathSeparator)
            .Where(path => Path.GetFileName(path) is var name
                && (name.StartsWith("System.", StringComparison.Ordinal) || name is "OgGen.dll" or "OgGen.Generators.Tests.dll"))
            .Select(path => MetadataReference.CreateFromFile(path)),
    ];

    private readonly AdditionalText[] files;
    private readonly Compilation input;
    private readonly GeneratorDriver driver;
    private readonly Compilation output;
    private readonly ImmutableArray<Diagnostic> reported;

    private ModelProject(Compilation input, GeneratorDriver driver, AdditionalText[] files)
    {
        (this.input, this.files) = (input, files);
        this.driver = driver.RunGeneratorsAndUpdateCompilation(input, out output, out reported);
    }

    public GeneratorRunResult Result => driver.GetRunResult().Results.Single();

    /// <summary>The generator's diagnostics that are not suppressed.</summary>
    public IReadOnlyList<Diagnostic> Diagnostics => [.. reported.Where(diagnostic => !diagnostic.IsSuppressed)];

    /// <summary>The compiler's own errors and warnings, less those about undocumented members.</summary>
    public IEnumerable<Diagnostic> CompilerDiagnostics =>
        output.GetDiagnostics()
            .Where(diagnostic => diagnostic.Severity >= DiagnosticSeverity.Warning && diagnostic.Id != "CS1591");

    public static ModelProject Generate(string source, params (string Path, string Text)[] files) =>
        Start(source, Array.ConvertAll(files, AdditionalText (file) => new JsonFile("/model/" + file.Path, file.Text)));

    /// <summary>The same project with a reference to <c>OgGen.Analysis</c>.</summary>
    public ModelProject WithAnalysis() => new(
        input.AddReferences(
            MetadataReference.CreateFromFile(typeof(Analysis.Model).Assembly.Location),
            MetadataReference.CreateFromFile(typeof(Data.Table).Assembly.Location)),
        driver,
        files);

    public Task<ImmutableArray<Diagnostic>> AnalyzeAsync() => output
        .WithAnalyzers([new generator::OgGen.Generators.Declarations.DeclarationAnalyzer()], new AnalyzerOptions([.. files]))
        .GetAnalyzerDiagnosticsAsync();

    private static ModelProject Start(string source, AdditionalText[] files) => new(
        CSharpCompilation.Create(
            "Model",
            [Parse(source), CSharpSyntaxTree.ParseText(Usings, Parsing, "/model/Usings.cs")],
            References,
            new(
                OutputKind.DynamicallyLinkedLibrary,
                optimizationLevel: OptimizationLevel.Release,
                nullableContextOptions: NullableContextOptions.Enable)),
        CSharpGeneratorDriver.Create(
            [new generator::OgGen.Generators.OgGenerator().AsSourceGenerator()],
            files,
            Parsing,
            driverOptions: new(default, trackIncrementalGeneratorSteps: true)),
        files);

    /// <summary>The next run of the same generator, on new source.</summary>
    public ModelProject Edit(string source) =>
        new(input.ReplaceSyntaxTree(input.SyntaxTrees.First(), Parse(source)), driver, files);

    public string Generated(string hintName) =>
        Result.GeneratedSources.Single(source => source.HintName == hintName).SourceText.ToString();

    public Assembly Load()
    {
        using var image = new MemoryStream();
        Assert.Empty(
            output.Emit(image).Diagnostics.Where(diagnostic => diagnostic.Severity == DiagnosticSeverity.Error).Select(Quote));
        image.Position = 0;
        return new AssemblyLoadContext(null).LoadFromStream(image);
    }

    private static string Quote(Diagnostic error) =>
        $"{error.GetMessage(null)} in "
        + $"{error.Location.SourceTree?.GetText().Lines.GetLineFromPosition(error.Location.SourceSpan.Start).ToString().Trim()}";

    private static SyntaxTree Parse(string source) => CSharpSyntaxTree.ParseText(source, Parsing, "/model/Model.cs");

    private sealed class JsonFile(string path, string text) : AdditionalText
    {
        public override string Path => path;

        public override SourceText GetText(CancellationToken cancellationToken = default) => SourceText.From(text);
    }
}
