using Microsoft.CodeAnalysis;
using OgGen.Generators.Reading;

namespace OgGen.Generators;

/// <summary>Turns a model's JSON files and calc functions into typed classes and loops.</summary>
[Generator(LanguageNames.CSharp)]
public sealed class OgGenerator : IIncrementalGenerator
{
    /// <inheritdoc/>
    public void Initialize(IncrementalGeneratorInitializationContext context)
    {
        var files = AdditionalFile.JsonFiles(context).WithTrackingName("Files");
        var (values, parameters) = ParameterPipeline.Register(context, files);
        var rows = RecordsPipeline.Register(context, files);
        var entityRows = EntitiesPipeline.Register(context, files);
        var project = CalcPipeline.Register(
            context,
            values.Combine(rows).Combine(entityRows)
                .SelectMany(static (all, _) => all.Left.Left.Concat(all.Left.Right).Concat(all.Right)));
        ModelPipeline.Register(context, project, parameters);
    }
}
