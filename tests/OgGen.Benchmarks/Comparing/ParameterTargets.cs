extern alias generator;

using System.Diagnostics;
using System.Globalization;
using System.IO.Compression;
using System.Runtime.CompilerServices;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Text;
using OgGen.Tax;
using static OgGen.Benchmarks.Comparing.Scoreboard;

namespace OgGen.Benchmarks.Comparing;

/// <summary>The targets of the parameter engine.</summary>
internal static class ParameterTargets
{
    /// <summary>The argument with which this program times its own first use of current law.</summary>
    public const string FirstUseArgument = "first-use-of-law";

    private static readonly string? PeerData = Environment.GetEnvironmentVariable("OGGEN_REFERENCE") is { Length: > 0 } root
        ? Path.Combine(root, "data")
        : null;

    public static int PrintFirstUse()
    {
        var seconds = Timing.Once(UseCurrentLaw);
        Console.WriteLine(seconds.ToString(CultureInfo.InvariantCulture));
        return 0;
    }

    public static void Parameters(Scoreboard board)
    {
        const string FirstUse = "First use of current law in a new process";
        board.Time($"{FirstUse}, precompiled as in the tool", FirstUseWithTheToolsLibraries(), 1.0 / 15);
        board.Time($"{FirstUse}, as a library", FirstUseInNewProcess(AppContext.BaseDirectory), 1.0 / 15);
        if (PeerData is null)
        {
            board.Row("The peers' own parameter files", "not measured: set OGGEN_REFERENCE");
            return;
        }

        var reform = File.ReadAllText(Path.Combine(PeerData, "tax-calculator/reforms/2017_law.json"));
        board.Time("Applying 2017_law.json, warm", Timing.Best(() => Policy.Default.Adjust(Reform.Parse(reform))), 1.0 / 100);

        using var ogCore = new StreamReader(new GZipStream(
            File.OpenRead(Path.Combine(PeerData, "og-core/default_parameters.json.gz")), CompressionMode.Decompress));
        Compile(board, "OG-Core's defaults", "ArrayFirst = true", ogCore.ReadToEnd());
        Compile(
            board,
            "Tax-Calculator's policy file",
            "LabelToExtend = \"year\", UsesExtendFunc = true, ArrayFirst = true",
            File.ReadAllText(Path.Combine(PeerData, "tax-calculator/policy_current_law.json")));
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static void UseCurrentLaw() => Policy.Default.For(2026);

    private static double FirstUseWithTheToolsLibraries()
    {
        using var folder = new ScratchFolder();
        var benchmark = Directory.GetFiles(AppContext.BaseDirectory);
        foreach (var file in benchmark.Concat(Directory.GetFiles(Path.GetDirectoryName(CommandTargets.Tool)!, "OgGen*.dll")))
        {
            File.Copy(file, folder.PathOf(Path.GetFileName(file)), overwrite: true);
        }

        return FirstUseInNewProcess(folder.Root);
    }

    private static double FirstUseInNewProcess(string folder) => Enumerable.Range(0, 7).Min(_ =>
    {
        var program = Path.Combine(folder, Path.GetFileName(typeof(ParameterTargets).Assembly.Location));
        using var child =
            Process.Start(new ProcessStartInfo("dotnet", [program, FirstUseArgument]) { RedirectStandardOutput = true })!;
        return double.Parse(child.StandardOutput.ReadToEnd(), CultureInfo.InvariantCulture);
    });

    private static void Compile(Scoreboard board, string name, string operators, string json)
    {
        var isClean = false;
        var seconds = Timing.Once(() =>
        {
            var references = ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES")!).Split(Path.PathSeparator)
                .Where(
                    path => Path.GetFileName(path) is var file
                        && (file.StartsWith("System.", StringComparison.Ordinal) || file == "OgGen.dll"));
            var project = CSharpCompilation.Create(
                "Model",
                [CSharpSyntaxTree.ParseText($"[OgGen.Parameters(\"p.json\", {operators})] public partial class Model;")],
                references.Select(path => MetadataReference.CreateFromFile(path)),
                new(OutputKind.DynamicallyLinkedLibrary));
            CSharpGeneratorDriver.Create(
                [new generator::OgGen.Generators.OgGenerator().AsSourceGenerator()], [new Document(json)])
                .RunGeneratorsAndUpdateCompilation(project, out var generated, out var reported);
            isClean = !reported.Concat(generated.Emit(new MemoryStream()).Diagnostics)
                .Any(diagnostic => diagnostic.Severity >= DiagnosticSeverity.Warning);
        });
        board.Row($"Generating and compiling {name}", Duration(seconds), "10 s, no warnings", isClean && seconds < 10);
    }

    private sealed class Document(string json) : AdditionalText
    {
        public override string Path => "/p.json";

        public override SourceText GetText(CancellationToken cancellationToken = default) => SourceText.From(json);
    }
}
