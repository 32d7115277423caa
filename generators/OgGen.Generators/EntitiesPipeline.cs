using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using OgGen.Generators.Diagnostics;
using OgGen.Generators.Emitting.Groups;
using OgGen.Generators.Lowering;
using OgGen.Generators.Model;
using OgGen.Generators.Reading;

namespace OgGen.Generators;

/// <summary>From <c>[Entity]</c>, <c>[MemberOf]</c> and files of variables to column storage and row types.</summary>
internal static class EntitiesPipeline
{
    /// <returns>The row types, which calc functions are bound against.</returns>
    public static IncrementalValueProvider<EquatableArray<GeneratedSource>> Register(
        IncrementalGeneratorInitializationContext context, IncrementalValueProvider<EquatableArray<AdditionalFile>> files)
    {
        var read = context.SyntaxProvider
            .ForAttributeWithMetadataName("OgGen.EntityAttribute", static (node, _) => node is ClassDeclarationSyntax, Declare)
            .Combine(files)
            .Select(static (pair, _) =>
                (pair.Left, FilePattern.Match(pair.Left.Records.Pattern, pair.Left.Records.SourcePath, pair.Right)))
            .Collect()
            .Select(static (all, cancellation) => EntitiesReader.Read(all, cancellation));
        var models = read.SelectMany(static (result, _) => result.Models).WithTrackingName("Entities");
        var rows = models.SelectMany(static (model, _) => model.Entities.Select((_, i) => EntityRowEmitter.Emit(model, i)));

        context.Report(read.SelectMany(static (result, _) => result.Diagnostics));
        context.Report(context.SyntaxProvider
            .ForAttributeWithMetadataName("OgGen.MemberOfAttribute", static (_, _) => true, RefuseUnlessEntity)
            .SelectMany(static (faults, _) => faults));
        context.Add(models.SelectMany(static (model, _) => model.Entities.Select((_, i) => EntitySetEmitter.Emit(model, i))));
        context.Add(rows);
        return rows.Collect().Select(static (sources, _) => sources.ToEquatableArray());
    }

    private static EntityDeclaration Declare(GeneratorAttributeSyntaxContext context, CancellationToken cancellation)
    {
        var (records, attribute) = (RecordsPipeline.Declare(context, cancellation), context.Attributes[0]);
        return new(
            records,
            attribute.Named("Key") as string ?? EntityNames.InFiles(records.Row) + "_id",
            attribute.Named("IsKeyLocal") is true,
            context.TargetSymbol.All("MemberOfAttribute").Select(link => Membership(link, cancellation)).ToEquatableArray());
    }

    private static MembershipDeclaration Membership(AttributeData link, CancellationToken cancellation)
    {
        var (type, roleColumn) = (link.Named("Roles") as ITypeSymbol, link.Named("RoleColumn") as string);
        var roles = (type?.GetMembers() ?? []).OfType<IFieldSymbol>().Where(role => role.ConstantValue is int)
            .Select(role => (role.Name, Value: (int)role.ConstantValue!))
            .OrderBy(role => role.Value)
            .ToList();
        var fault = type is null ? roleColumn is null ? null : "A RoleColumn needs Roles = typeof(...), an enum of the roles."
            : type is not INamedTypeSymbol { EnumUnderlyingType.SpecialType: SpecialType.System_Int32 } || roles.Count == 0
                ? $"'{type.Name}' must be an enum of ints, written in C#, with a member for each role."
            : roles.Where((role, i) => role.Value != roles[0].Value + i).Any()
                ? $"The values of '{type.Name}' must be consecutive, with no gap or repeat."
            : roles.GroupBy(role => EntityNames.InFiles(role.Name)).FirstOrDefault(same => same.Count() > 1) is { } twins
                ? $"Files would call two roles of '{type.Name}' \"{twins.Key}\". Rename one."
            : null;
        return new(
            (link.Positional(0) as ITypeSymbol)?.FullName() ?? "",
            link.Named("Column") as string,
            type is null || fault is not null
                ? null
                : new(type.FullName(), new([.. roles.Select(role => role.Name)]), roles[0].Value),
            roleColumn,
            fault,
            Place(link, cancellation));
    }

    private static EquatableArray<DiagnosticInfo> RefuseUnlessEntity(
        GeneratorAttributeSyntaxContext context, CancellationToken cancellation) =>
        context.TargetSymbol.Find("EntityAttribute") is not null ? [] :
        [
            DiagnosticInfo.Create(
                GroupDiagnostics.BadMembership,
                Place(context.Attributes[0], cancellation),
                $"Only an entity can be a member. Mark '{context.TargetSymbol.Name}' [Entity], in place of any [Records]."),
        ];

    private static LocationInfo? Place(AttributeData attribute, CancellationToken cancellation) =>
        LocationInfo.From(attribute.ApplicationSyntaxReference?.GetSyntax(cancellation).GetLocation());
}
