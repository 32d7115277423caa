extern alias generator;

using System.Diagnostics;
using System.Globalization;
using System.IO.Compression;
using System.Runtime.CompilerServices;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Text;
using OgGen.Tax;
using static System.FormattableString;
using static OgGen.Benchmarks.Comparing.Scoreboard;

namespace OgGen.Benchmarks.Comparing;

/// <summary>The targets of the parameter engine, and of what is built on derivatives and scoring.</summary>
internal static class ParameterTargets
{
    /// <summary>The argument with which this program times its own first use of current law.</summary>
    public const string FirstUseArgument = "first-use-of-law";

    private static readonly string? PeerData = Environment.GetEnvironmentVariable("OGGEN_REFERENCE") is { Length: > 0 } root ? Path.Combine(root, "data") : null;

    public static int PrintFirstUse()
    {
        var seconds = Timing.Once(UseCurrentLaw);
        Console.WriteLine(seconds.ToString(CultureInfo.InvariantCulture));
        return 0;
    }

    public static void Parameters(Scoreboard board)
    {
        board.Time("First use of current law in a new process, not precompiled", Enumerable.Range(0, 7).Min(_ => FirstUseInNewProcess()), 1.0 / 15);
        if (PeerData is null)
        {
            board.Row("The peers' own parameter files", "not measured: set OGGEN_REFERENCE");
            return;
        }

        var reform = File.ReadAllText(Path.Combine(PeerData, "tax-calculator/reforms/2017_law.json"));
        board.Time("Applying 2017_law.json, warm", Timing.Best(() => Policy.Default.Adjust(Reform.Parse(reform))), 1.0 / 100);

        using var ogCore = new StreamReader(new GZipStream(File.OpenRead(Path.Combine(PeerData, "og-core/default_parameters.json.gz")), CompressionMode.Decompress));
        Compile(board, "OG-Core's defaults", "ArrayFirst = true", ogCore.ReadToEnd());
        Compile(
            board,
            "Tax-Calculator's policy file",
            "LabelToExtend = \"year\", UsesExtendFunc = true, ArrayFirst = true",
            File.ReadAllText(Path.Combine(PeerData, "tax-calculator/policy_current_law.json")));
    }

    public static void Insight(Scoreboard board)
    {
        board.Time("Sensitivities of all parameters, one year", Timing.Once(() => new Calculator(Policy.Default, TaxData.Cps, 2026).Sensitivities()), 20);

        var reform = Reform.Parse("""{"II_rt4": {"2026": 0.22}}""");
        var score = Timing.Best(() => Scoring.Score(Policy.Default, Policy.Default.Adjust(reform), TaxData.Cps));
        var solve = Timing.Once(() => ReformSolver.Solve(Policy.Default, reform, TaxData.Cps, new("II_rt7")));
        board.Row("Solving for the top rate over ten years, warm", Invariant($"{Duration(solve)}, {solve / score:0.0} × a score"), "5 ×", solve <= 5 * score);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static void UseCurrentLaw() => Policy.Default.For(2026);

    private static double FirstUseInNewProcess()
    {
        var program = Path.ChangeExtension(typeof(ParameterTargets).Assembly.Location, OperatingSystem.IsWindows() ? ".exe" : null);
        using var child = Process.Start(new ProcessStartInfo(program, [FirstUseArgument]) { RedirectStandardOutput = true })!;
        return double.Parse(child.StandardOutput.ReadToEnd(), CultureInfo.InvariantCulture);
    }

    private static void Compile(Scoreboard board, string name, string operators, string json)
    {
        var isClean = false;
        var seconds = Timing.Once(() =>
        {
            var references = ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES")!).Split(Path.PathSeparator)
                .Where(path => Path.GetFileName(path) is var file && (file.StartsWith("System.", StringComparison.Ordinal) || file == "OgGen.dll"));
            var project = CSharpCompilation.Create(
                "Model",
                [CSharpSyntaxTree.ParseText($"[OgGen.Parameters(\"p.json\", {operators})] public partial class Model;")],
                references.Select(path => MetadataReference.CreateFromFile(path)),
                new(OutputKind.DynamicallyLinkedLibrary));
            CSharpGeneratorDriver.Create([new generator::OgGen.Generators.OgGenerator().AsSourceGenerator()], [new Document(json)])
                .RunGeneratorsAndUpdateCompilation(project, out var generated, out var reported);
            isClean = !reported.Concat(generated.Emit(new MemoryStream()).Diagnostics).Any(diagnostic => diagnostic.Severity >= DiagnosticSeverity.Warning);
        });
        board.Row($"Generating and compiling {name}", Duration(seconds), "10 s, no warnings", isClean && seconds < 10);
    }

    private sealed class Document(string json) : AdditionalText
    {
        public override string Path => "/p.json";

        public override SourceText GetText(CancellationToken cancellationToken = default) => SourceText.From(json);
    }
}
