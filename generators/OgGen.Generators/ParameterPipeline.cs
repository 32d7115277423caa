using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using OgGen.Generators.Diagnostics;
using OgGen.Generators.Emitting;
using OgGen.Generators.Model;
using OgGen.Generators.Reading;

namespace OgGen.Generators;

/// <summary>
/// From <c>[Parameters]</c> and a defaults document to a typed class, its struct of values and the types of its labels.
/// </summary>
internal static class ParameterPipeline
{
    /// <returns>The structs of values and the types of labels, which calc functions are bound against.</returns>
    public static (IncrementalValueProvider<EquatableArray<GeneratedSource>>, IncrementalValuesProvider<ParametersModel>)
        Register(
        IncrementalGeneratorInitializationContext context, IncrementalValueProvider<EquatableArray<AdditionalFile>> files)
    {
        var read = context.SyntaxProvider
            .ForAttributeWithMetadataName(
                "OgGen.ParametersAttribute", static (node, _) => node is ClassDeclarationSyntax, Declare)
            .Combine(files)
            .Select(static (pair, _) =>
                (Class: pair.Left, Files: FilePattern.Match(pair.Left.Pattern, pair.Left.SourcePath, pair.Right)))
            .Select(static (pair, _) => (pair.Class.Location, Result: ParametersReader.Read(pair.Class, pair.Files)));
        var models = read.Where(static one => one.Result.Model is not null)
            .Select(static (one, _) => one.Result.Model!)
            .WithTrackingName("Parameters");
        var fields = models.Select(static (model, _) => ValuesEmitter.Fields(model));
        var labels = read.Collect().Select(static (all, _) => LabelTypes.Of(all.Select(one => (one.Result.Model, one.Location))));

        context.Report(read.SelectMany(static (one, _) => one.Result.Diagnostics));
        context.Report(labels.SelectMany(static (types, _) => types.Diagnostics));
        context.Add(labels.SelectMany(static (types, _) => types.Sources));
        context.Add(fields);
        context.Add(models.SelectMany(static (model, _) => new[]
        {
            ParametersEmitter.Class(model),
            ParametersEmitter.Image(model),
            ValuesEmitter.Elements(model),
            ChangesEmitter.Struct(model),
        }.AsEnumerable()));
        var types = fields.Collect()
            .Combine(labels)
            .Select(static (pair, _) => pair.Left.Concat(pair.Right.Sources).ToEquatableArray());
        return (types, models);
    }

    private static ParametersDeclaration Declare(GeneratorAttributeSyntaxContext context, CancellationToken cancellation)
    {
        var (type, attribute) = ((INamedTypeSymbol)context.TargetSymbol, context.Attributes[0]);
        return new(
            TypeDeclaration.From(type),
            attribute.Positional(0) as string ?? "",
            CSharpText.Name(attribute.Named("Values") as string ?? type.Name + "Values"),
            new()
            {
                LabelToExtend = attribute.Named("LabelToExtend") as string,
                UsesExtendFunc = attribute.Named("UsesExtendFunc") as bool?,
                ArrayFirst = attribute.Named("ArrayFirst") as bool?,
            },
            type.GetMembers()
                .Select(member => member.Name)
                .Distinct()
                .OrderBy(name => name, StringComparer.Ordinal)
                .ToEquatableArray(),
            IsPlain: !type.IsStatic && !type.IsAbstract && !type.IsGenericType,
            context.TargetNode.SyntaxTree.FilePath,
            LocationInfo.From(attribute.ApplicationSyntaxReference?.GetSyntax(cancellation).GetLocation()));
    }
}
