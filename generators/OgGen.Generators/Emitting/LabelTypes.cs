using OgGen.Generators.Diagnostics;
using OgGen.Generators.Model;

namespace OgGen.Generators.Emitting;

/// <summary>The enums and labelled structs of all a project's schemas. Schemas that name a label alike share its types.</summary>
internal sealed record LabelTypes(EquatableArray<GeneratedSource> Sources, EquatableArray<DiagnosticInfo> Diagnostics)
{
    public static LabelTypes Of(IEnumerable<(ParametersModel? Model, LocationInfo? Location)> classes)
    {
        var (sources, diagnostics) = (new List<GeneratedSource>(), new List<DiagnosticInfo>());
        var models = classes.Where(one => one.Model is not null)
            .OrderByDescending(one => one.Model!.Type.Accessibility == "public")
            .ToArray();
        var enums = from one in models
                    from label in one.Model!.Labels
                    where label.Choices is not null
                    group (Choices: label.Choices!, one.Model!.Type, one.Location) by label.Choices!.Home.FullName;
        foreach (var same in enums)
        {
            var first = same.First();
            sources.Add(LabelEmitter.Enum(first.Choices, Accessibility(first.Choices.Home, first.Type)));
            diagnostics.AddRange(
                from other in same
                where other.Choices.FirstCode != first.Choices.FirstCode
                    || !Names(other.Choices).SequenceEqual(Names(first.Choices))
                select DiagnosticInfo.Create(
                    SchemaDiagnostics.NameCollision,
                    other.Location,
                    $"'{first.Type.Name}' has another enum named '{first.Choices.Home.Name}'. "
                    + "Give both labels the same choices, or one of them another \"member\"."));
        }

        sources.AddRange(
            from one in models
            from parameter in one.Model!.Parameters
            where parameter.Shape.Labelled is not null
            group (Labelled: parameter.Shape.Labelled!, one.Model!.Type) by parameter.Shape.Labelled!.Home.FullName into same
            let first = same.First()
            select LabelEmitter.Struct(first.Labelled, Accessibility(first.Labelled.Home, first.Type)));
        return new(WithDistinctNames(sources), diagnostics.ToEquatableArray());
    }

    private static IEnumerable<string> Names(ChoicesModel choices) => choices.Members.Select(member => member.Name);

    private static string Accessibility(TypeHome home, TypeDeclaration owner) =>
        home.Containers == owner.Containers ? owner.Accessibility : "public";

    // The compiler compares the names of generated files without regard to case.
    private static EquatableArray<GeneratedSource> WithDistinctNames(List<GeneratedSource> sources) =>
        sources.GroupBy(source => source.HintName, StringComparer.OrdinalIgnoreCase)
            .SelectMany(
                same => same.Select(
                    (source, i) => i == 0 ? source : source with { HintName = $"{CSharpText.Literal(i)}.{source.HintName}" }))
            .ToEquatableArray();
}
