using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using OgGen.Generators.Model;

namespace OgGen.Generators.Lowering;

/// <summary>
/// The methods of the run time's schedules, lowered from their source, which the generator carries. So they have one definition,
/// and a kernel takes them in like any helper of the model's.
/// </summary>
internal static class ScheduleFunctions
{
    private static readonly string[] Types = ["RateSchedule", "AmountSchedule"];

    // Terms hold no symbols, so what one project has lowered serves them all.
    private static Dictionary<string, FunctionModel>? functions;

    public static bool IsSchedule(TermType type) => Array.Exists(Types, name => type.Name == "global::OgGen." + name);

    public static FunctionModel? Find(string key, Compilation project)
    {
        if (!Array.Exists(Types, name => key.StartsWith($"M:OgGen.{name}.", StringComparison.Ordinal)))
        {
            return null;
        }

        // A project whose references are still loading must not spoil them for the rest.
        var lowered = functions ?? Lower(project);
        functions = lowered.Values.All(function => function.Body is not null) ? lowered : null;
        return lowered.TryGetValue(key, out var found) ? found : null;
    }

    private static Dictionary<string, FunctionModel> Lower(Compilation project)
    {
        var compilation = CSharpCompilation.Create(
            "OgGen.Schedules",
            Types.Select(name => CSharpSyntaxTree.ParseText("using System;\n" + Source(name))),
            project.References,
            new(OutputKind.DynamicallyLinkedLibrary));
        var methods = Types.SelectMany(name => compilation.Assembly.GetTypeByMetadataName("OgGen." + name)!.GetMembers())
            .OfType<IMethodSymbol>()
            .Where(method => method.MethodKind == MethodKind.Ordinary);
        return new FunctionLibrary(compilation, CancellationToken.None).Closure(methods).ToDictionary(function => function.Key);
    }

    private static string Source(string type)
    {
        using var reader = new StreamReader(typeof(ScheduleFunctions).Assembly.GetManifestResourceStream(type + ".cs")!);
        return reader.ReadToEnd();
    }
}
