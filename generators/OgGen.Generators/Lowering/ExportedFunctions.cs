using Microsoft.CodeAnalysis;
using OgGen.Generators.Model;
using OgGen.Generators.Reading;

namespace OgGen.Generators.Lowering;

/// <summary>
/// The lowered functions that referenced models carry in an assembly attribute. They let a project call, extend or change
/// a model that it has no source for, and still get one fused kernel.
/// </summary>
internal sealed class ExportedFunctions(Compilation compilation)
{
    private Dictionary<string, FunctionModel>? functions;

    public FunctionModel? Find(string key) =>
        (functions ??= Import()).TryGetValue(key, out var function) ? function : ScheduleFunctions.Find(key, compilation);

    private Dictionary<string, FunctionModel> Import()
    {
        var found = new Dictionary<string, FunctionModel>();
        var exports = compilation.SourceModule.ReferencedAssemblySymbols
            .Where(assembly => assembly.Modules.First().ReferencedAssemblies.Any(reference => reference.Name == "OgGen"))
            .SelectMany(assembly => assembly.All("CalcFunctionBodiesAttribute"))
            .Where(attribute => attribute.Positional(0) is TermEncoding.Version);
        foreach (var function in exports.SelectMany(attribute => TermDecoder.Decode(attribute.Positional(1) as string ?? "")))
        {
            found[function.Key] = function;
        }

        return found;
    }
}
