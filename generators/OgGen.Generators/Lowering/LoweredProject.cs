using Microsoft.CodeAnalysis;
using OgGen.Generators.Diagnostics;
using OgGen.Generators.Model;

namespace OgGen.Generators.Lowering;

/// <summary>All the calc functions of a project. No symbol gets past this point.</summary>
/// <param name="Entries">Those that can be given a kernel.</param>
/// <param name="Exports">The project's own functions that its public calc functions reach.</param>
/// <param name="Diagnostics">What is wrong with them.</param>
/// <param name="Places">Where to report what is found later. Kept apart, so that moving a line changes no entry.</param>
internal sealed record LoweredProject(
    EquatableArray<EntryModel> Entries,
    EquatableArray<FunctionModel> Exports,
    EquatableArray<DiagnosticInfo> Diagnostics,
    EquatableArray<FunctionPlace> Places)
{
    public static LoweredProject Empty { get; } = new([], [], [], []);

    /// <param name="compilation">The project, with the types that the generator adds to it.</param>
    /// <param name="cancellation">Stops the work.</param>
    public static LoweredProject From(Compilation compilation, CancellationToken cancellation)
    {
        var (library, types) = (new FunctionLibrary(compilation, cancellation), new ModelTypes(compilation));
        var methods = ModelTypes.TypesIn(compilation.Assembly.GlobalNamespace)
            .SelectMany(type => type.GetMembers().OfType<IMethodSymbol>())
            .Where(Symbols.IsCalcFunction)
            .ToList();
        var entries = methods.Select(method => new EntryBinder(method, types, library).Bind())
            .OfType<EntryModel>()
            .ToEquatableArray();
        var exports = library.Closure(methods.Where(method => Symbols.VisibilityOf(method) == Visibility.Public))
            .Where(function => function.Body is not null && library.IsOwn(function));
        return new(entries, exports.ToEquatableArray(), library.Diagnostics.Distinct()
            .ToEquatableArray(), library.Places.ToEquatableArray());
    }
}
