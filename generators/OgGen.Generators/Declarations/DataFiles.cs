using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Operations;
using OgGen.Text;

namespace OgGen.Generators.Declarations;

/// <summary>Whether the files and the growth factors that a declaration names are in the project.</summary>
internal sealed class DataFiles(
    Dictionary<string, IOperation> parts, OperationAnalysisContext context, Action<IOperation, string> report)
{
    // The files in this folder are copied beside the program. Others are the project's own affair.
    private const string Folder = "data/";

    /// <param name="isWhole">Whether this is all the declaration, and not a change to another model's.</param>
    public void Check(bool isWhole)
    {
        foreach (var (place, name) in Texts("Data"))
        {
            Find(place, name);
        }

        var factors = Texts("Aging").Concat(Texts("IndexedBy")).ToList();
        if (Texts("GrowthFactors").FirstOrDefault() is ({ } at, var file) && Find(at, file) is { } table
            && file.EndsWith(".csv", StringComparison.OrdinalIgnoreCase) && Headings(table) is { Length: > 0 } known)
        {
            foreach (var (place, name) in factors.Where(factor => !known.Contains(factor.Text)))
            {
                report(
                    place,
                    $"{file} has no column \"{name}\".{NearestName.Suggest(name, known)} It has {string.Join(", ", known)}.");
            }
        }
        else if (isWhole && factors.Count > 0 && !parts.ContainsKey("GrowthFactors"))
        {
            report(
                factors[0].Place,
                "The model has no growth factors. Name their table in GrowthFactors, such as \"data/growth.csv\".");
        }
    }

    private IEnumerable<(IOperation Place, string Text)> Texts(string part) =>
        from operation in parts.TryGetValue(part, out var value) ? value.DescendantsAndSelf() : []
        where operation is ILiteralOperation or IFieldReferenceOperation or INameOfOperation
            && operation.ConstantValue.Value is string
        select (operation, (string)operation.ConstantValue.Value!);

    private AdditionalText? Find(IOperation place, string name)
    {
        if (!name.StartsWith(Folder, StringComparison.Ordinal))
        {
            return null;
        }

        var paths =
            context.Options.AdditionalFiles.Select(file => (File: file, Path: "/" + file.Path.Replace('\\', '/'))).ToList();
        var found = paths.Find(one => one.Path.EndsWith("/" + name, StringComparison.Ordinal)).File;
        if (found is null && !paths.Exists(one => one.Path.Contains($"/{name.TrimEnd('/')}/")))
        {
            var others =
                paths.Select(one => one.Path.Substring(one.Path.LastIndexOf("/" + Folder, StringComparison.Ordinal) + 1));
            report(
                place, $"The project has no file {name}.{NearestName.Suggest(name, others)} Its data go in the folder {Folder}.");
        }

        return found;
    }

    /// <summary>The cells of the first line that has the column of years.</summary>
    private string[]? Headings(AdditionalText table) => table.GetText(context.CancellationToken)?.Lines
        .Select(line => Array.ConvertAll(line.ToString().Split(',', ';', '\t'), cell => cell.Trim().Trim('"')))
        .FirstOrDefault(cells => cells.Contains("year", StringComparer.OrdinalIgnoreCase))
        ?.Where(cell => cell.Length > 0 && !cell.Equals("year", StringComparison.OrdinalIgnoreCase)).ToArray();
}
