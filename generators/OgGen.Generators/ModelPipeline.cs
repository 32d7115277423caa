using Microsoft.CodeAnalysis;
using OgGen.Generators.Diagnostics;
using OgGen.Generators.Emitting;
using OgGen.Generators.Lowering;
using OgGen.Generators.Model;

namespace OgGen.Generators;

/// <summary>From a calc function with <c>Model = true</c> to what a model's declaration is made with.</summary>
internal static class ModelPipeline
{
    public static void Register(
        IncrementalGeneratorInitializationContext context,
        IncrementalValueProvider<LoweredProject> project,
        IncrementalValuesProvider<ParametersModel> parameters)
    {
        var hasAnalysis = context.CompilationProvider.Select(
            static (compilation, _) => compilation.GetTypeByMetadataName("OgGen.Analysis.ModelRules") is not null);
        var rules = project.SelectMany(static (lowered, _) =>
                lowered.Entries.Where(entry => entry.IsModel)
                    .Select(entry => (Entry: entry, Place: lowered.Places.Find(entry.Key))))
            .Combine(parameters.Collect().Combine(hasAnalysis))
            .Select(static (input, _) => Declare(input.Left.Entry, input.Left.Place, input.Right.Left, input.Right.Right));

        context.Add(rules.SelectMany(static (rule, _) => rule.Sources));
        context.ReportInSource(rules.SelectMany(static (rule, _) => rule.Faults));
    }

    private static (EquatableArray<GeneratedSource> Sources, EquatableArray<DiagnosticInfo> Faults) Declare(
        EntryModel entry, LocationInfo? place, IReadOnlyList<ParametersModel> all, bool hasAnalysis)
    {
        ParametersModel[] own =
            [.. entry.Values.SelectMany(values => all.Where(one => one.Type.Sibling(one.Values) == values.Type.Name))];
        var fault = !hasAnalysis ? "the project does not refer to OgGen.Analysis. Add that package, or OgGen.Commands"
            : own.Select(LabelFault).FirstOrDefault(found => found is not null);
        return fault is null
            ? ([ModelEmitter.Emit(entry, own)], [])
            : ([], [DiagnosticInfo.Create(ModelDiagnostics.BadRule, place, entry.Name, fault)]);
    }

    private static string? LabelFault(ParametersModel parameters) =>
        parameters.Labels.Where(label => !label.IsInline).ToArray() is var given && given is [] or [{ Type: "int" }]
            ? null
            : $"{parameters.Values} is for one {string.Join(" and ", given.Select(label => label.Name))}, and a model's "
                + "law is for one year. Make every label but the year a list of choices";
}
