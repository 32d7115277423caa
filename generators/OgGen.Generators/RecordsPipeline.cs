using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using OgGen.Generators.Diagnostics;
using OgGen.Generators.Emitting;
using OgGen.Generators.Model;
using OgGen.Generators.Reading;

namespace OgGen.Generators;

/// <summary>From <c>[Records]</c> and a file of variables to column storage and a row type.</summary>
internal static class RecordsPipeline
{
    /// <returns>The row types, which calc functions are bound against.</returns>
    public static IncrementalValueProvider<EquatableArray<GeneratedSource>> Register(
        IncrementalGeneratorInitializationContext context, IncrementalValueProvider<EquatableArray<AdditionalFile>> files)
    {
        var read = context.SyntaxProvider
            .ForAttributeWithMetadataName("OgGen.RecordsAttribute", static (node, _) => node is ClassDeclarationSyntax, Declare)
            .Combine(files)
            .Select(static (pair, _) =>
                (Class: pair.Left, Files: FilePattern.Match(pair.Left.Pattern, pair.Left.SourcePath, pair.Right)))
            .Select(static (pair, _) => VariablesReader.Read(pair.Class, pair.Files));
        var models = read.Where(static result => result.Model is not null).Select(static (result, _) => result.Model!)
            .WithTrackingName("Records");
        var rows = models.Select(static (model, _) => RecordsEmitter.Row(model));

        context.Report(read.SelectMany(static (result, _) => result.Diagnostics));
        context.Add(models.Select(static (model, _) => RecordsEmitter.Class(model)));
        context.Add(rows);
        return rows.Collect().Select(static (sources, _) => sources.ToEquatableArray());
    }

    public static RecordsDeclaration Declare(GeneratorAttributeSyntaxContext context, CancellationToken cancellation)
    {
        var (type, attribute) = ((INamedTypeSymbol)context.TargetSymbol, context.Attributes[0]);
        return new(
            TypeDeclaration.From(type),
            attribute.ConstructorArguments.FirstOrDefault().Value as string ?? "",
            CSharpText.Name(attribute.Named("Row") as string ?? type.Name + "Row"),
            attribute.Named("Id") as string,
            context.TargetNode.SyntaxTree.FilePath,
            LocationInfo.From(attribute.ApplicationSyntaxReference?.GetSyntax(cancellation).GetLocation()));
    }
}
