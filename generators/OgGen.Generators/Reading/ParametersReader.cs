using Microsoft.CodeAnalysis;
using OgGen.Generators.Diagnostics;
using OgGen.Generators.Model;
using OgGen.Json;
using OgGen.Schemas;
using OgGen.Text;

namespace OgGen.Generators.Reading;

/// <summary>
/// Reads and checks the defaults document of a <c>[Parameters]</c> class, with the reader that the run time uses.
/// </summary>
internal sealed class ParametersReader(ParametersDeclaration declaration)
{
    // Beyond this the first mistakes would be lost among their echoes.
    private const int MostDiagnostics = 200;

    private readonly List<DiagnosticInfo> diagnostics = [];

    public static (ParametersModel? Model, EquatableArray<DiagnosticInfo> Diagnostics) Read(
        ParametersDeclaration declaration, EquatableArray<AdditionalFile> files)
    {
        var reader = new ParametersReader(declaration);
        var model = reader.CanGenerate(files) && reader.Parse(files) is { } documents ? reader.Read(documents) : null;
        return (model, reader.diagnostics.ToEquatableArray());
    }

    private bool CanGenerate(EquatableArray<AdditionalFile> files)
    {
        var (name, pattern) = (declaration.Type.Name, Quoting.Quote(declaration.Pattern));
        var problem = !declaration.Type.IsPartial ? $"'{name}', and every type around it, must be partial."
            : !declaration.IsPlain ? $"'{name}' cannot be static, abstract, generic or inside a generic type."
            : declaration.Values == name
                || declaration.Values == declaration.Changes ? $"The name '{declaration.Values}' is taken. Give Values another."
            : files.Count == 0 ? $"No additional file matches {pattern}. Add it to the project: "
                + $"<AdditionalFiles Include={pattern} />."
            : FilePattern.IsAmbiguous(
                declaration.Pattern,
                files) ? $"{pattern} matches files in several folders. Name more of the path."
            : files.FirstOrDefault(file => file.Text is null) is { } unreadable ? $"{unreadable.Path} cannot be read as text."
            : null;
        if (problem is not null)
        {
            Report(SchemaDiagnostics.BadDeclaration, default, problem);
        }

        return problem is null;
    }

    private List<JsonItem>? Parse(EquatableArray<AdditionalFile> files)
    {
        var documents = new List<JsonItem>();
        foreach (var file in files)
        {
            if (JsonParser.Parse(file.Path, file.Text!, out var error, out var repeatedKeys) is not { } root)
            {
                Report(SchemaDiagnostics.BadJson, error!.Place, error.Message);
                continue;
            }

            documents.Add(root);
            foreach (var repeated in repeatedKeys)
            {
                Report(SchemaDiagnostics.Repeated, repeated.Place, repeated.Message);
            }
        }

        return documents.Count == files.Count ? documents : null;
    }

    // A faulty document still gets its class, or every use of it would add an error that hides the real one.
    private ParametersModel Read(List<JsonItem> documents)
    {
        var faults = new FaultList();
        var schema = SchemaReader.Read(documents, declaration.Options, faults);
        if (faults.Errors.Count == 0)
        {
            CheckDefaults(schema, faults);
        }

        faults.Errors.ForEach(fault => Report(SchemaDiagnostics.ForError(fault.Kind), fault.Place, fault.WithoutPlace));
        faults.Warnings.ForEach(fault => Report(SchemaDiagnostics.ForWarning(fault.Kind), fault.Place, fault.WithoutPlace));
        return new SchemaNaming(declaration, schema, Report).ToModel();
    }

    private static void CheckDefaults(ParameterSchema schema, FaultList faults)
    {
        var tables = Array.ConvertAll(schema.Definitions, definition => definition.Defaults.Clone(schema.LabelToExtend));
        foreach (var definition in schema.Definitions.Where(definition => !schema.Grows(definition)))
        {
            tables[definition.Index] = Uprating.Defaults(schema, definition, null);
        }

        DefaultsCheck.Run(schema, tables, faults, definition => !schema.Grows(definition));

        // ParamTools loads a document whatever its other defaults are, so these can only be warnings.
        var others = new FaultList();
        var checker = new Checker(schema, new(schema.AllLabels, tables), others);
        foreach (var definition in schema.Definitions)
        {
            checker.CheckEntries(
                definition,
                tables[definition.Index],
                DefaultsCheck.PlaceFinder(schema, definition),
                (series, slot) => !DefaultsCheck.IsCheckedOnLoading(definition, series, slot));
        }

        faults.Warnings.AddRange([.. others.Errors, .. others.Warnings]);
    }

    private void Report(DiagnosticDescriptor descriptor, JsonPlace place, string message)
    {
        if (diagnostics.Count < MostDiagnostics
            || (descriptor.DefaultSeverity == DiagnosticSeverity.Error && diagnostics.Count < 2 * MostDiagnostics))
        {
            diagnostics.Add(DiagnosticInfo.Create(descriptor, LocationInfo.From(place) ?? declaration.Location, message));
        }
    }
}
