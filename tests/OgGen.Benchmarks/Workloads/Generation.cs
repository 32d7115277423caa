extern alias generator;

using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Text;

namespace OgGen.Benchmarks.Workloads;

/// <summary>The generator's share of a rebuild of the tax model: nothing is cached, as in a command-line build.</summary>
public class Generation
{
    private static readonly CSharpParseOptions Parsing = new(LanguageVersion.Preview);

    private readonly SyntaxTree[] sources =
    [
        CSharpSyntaxTree.ParseText(
            "global using System; global using System.Collections.Generic; global using System.Linq;", Parsing),
        .. Files("src/OgGen.Tax", "*.cs").Select(path => CSharpSyntaxTree.ParseText(File.ReadAllText(path), Parsing, path)),
    ];

    private readonly AdditionalText[] schemas =
        [.. Files("params/us", "*.json").Select(path => new Schema(path, SourceText.From(File.ReadAllText(path))))];

    private readonly MetadataReference[] references =
    [
        .. ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES")!).Split(Path.PathSeparator)
            .Where(
                path => Path.GetFileName(path) is var name
                    && (name.StartsWith("System.", StringComparison.Ordinal) || name is "OgGen.dll" or "OgGen.Data.dll"))
            .Select(path => MetadataReference.CreateFromFile(path)),
    ];

    [Benchmark]
    public int TaxModel()
    {
        var project = CSharpCompilation.Create("OgGen.Tax", sources, references, new(OutputKind.DynamicallyLinkedLibrary));
        var driver =
            CSharpGeneratorDriver.Create([new generator::OgGen.Generators.OgGenerator().AsSourceGenerator()], schemas, Parsing);
        var result = driver.RunGenerators(project).GetRunResult();
        return result.Diagnostics is [var first, ..]
            ? throw new InvalidOperationException(first.ToString())
            : result.Results[0].GeneratedSources.Length;
    }

    private static IEnumerable<string> Files(string folder, string pattern) =>
        Directory.EnumerateFiles(Repository.File(folder), pattern, SearchOption.AllDirectories)
            .Where(path => !path.Split(Path.DirectorySeparatorChar).Any(part => part is "bin" or "obj"));

    private sealed class Schema(string path, SourceText text) : AdditionalText
    {
        public override string Path => path;

        public override SourceText GetText(CancellationToken cancellationToken = default) => text;
    }
}
