using OgGen.Json;

namespace OgGen.Analysis;

/// <summary>A result that is not the expected one.</summary>
/// <param name="Variable">The result.</param>
/// <param name="Member">Which member's it is, from zero in the order of the file; null for the household's, or its total.</param>
/// <param name="Expected">What the case says.</param>
/// <param name="Actual">What the model gives.</param>
/// <param name="Place">Where the case says it.</param>
public sealed record CaseMiss(Column Variable, int? Member, double Expected, double Actual, JsonPlace Place);

/// <summary>How one household fared.</summary>
/// <param name="Title">Its title, or else the name of its file.</param>
/// <param name="Place">Where it stands.</param>
public sealed record CaseResult(string Title, JsonPlace Place)
{
    /// <summary>The results that differ.</summary>
    public IReadOnlyList<CaseMiss> Misses { get; init; } = [];

    /// <summary>Why it could not be read or calculated, if so.</summary>
    public string? Problem { get; init; }

    /// <summary>What is suspect in it.</summary>
    public IReadOnlyList<string> Warnings { get; init; } = [];

    /// <summary>The household under its law, to explain a miss with. Null if there is a problem.</summary>
    public Calculation? Calculation { get; init; }

    /// <summary>Whether every result is the expected one.</summary>
    public bool Passes => Problem is null && Misses.Count == 0;
}

/// <summary>Households with their expected results, as tests of a model.</summary>
public static class HouseholdCases
{
    private static readonly EnumerationOptions Search =
        new() { RecurseSubdirectories = true, MatchCasing = MatchCasing.CaseInsensitive, IgnoreInaccessible = false };

    /// <summary>
    /// Runs the cases of a file, or of every JSON file in and below a folder. A faulty case does not stop the rest.
    /// </summary>
    /// <param name="model">The model.</param>
    /// <param name="path">The file or folder.</param>
    /// <param name="law">The law to which a case's own reform applies; by default current law.</param>
    /// <param name="cancellation">Stops between two files.</param>
    /// <exception cref="InputException">There is no such path, or no JSON file in it.</exception>
    public static IReadOnlyList<CaseResult> CheckCases(
        this Model model, string path, Legislation? law = null, CancellationToken cancellation = default)
    {
        string[] files = Directory.Exists(path)
            ? [.. Directory.EnumerateFiles(path, "*.json", Search).Order(StringComparer.Ordinal)]
            : File.Exists(path) ? [path]
            : throw new InputException($"{path}: There is no such file or folder of cases.");
        return files.Length > 0
            ? [.. files.SelectMany(file => CheckFile(model, law ?? model.CurrentLaw, file, cancellation))]
            : throw new InputException(
                $"{path}: There is no case here. Each is a .json file with a \"household\" and an \"expect\".");
    }

    private static CaseResult[] CheckFile(Model model, Legislation law, string path, CancellationToken cancellation)
    {
        cancellation.ThrowIfCancellationRequested();
        var name = Path.GetFileNameWithoutExtension(path);
        try
        {
            var file = JsonFile.Load(path);
            CaseResult[] results =
                [.. (file.Root.Items is [_, ..] listed ? listed : [file.Root])
                    .Select(item => new HouseholdCase(model, item, path).Run(law, name))];
            results[0] = results[0] with { Warnings = [.. file.Warnings, .. results[0].Warnings] };
            return results;
        }
        catch (InputException problem)
        {
            return [new(name, default) { Problem = problem.Message }];
        }
    }
}
