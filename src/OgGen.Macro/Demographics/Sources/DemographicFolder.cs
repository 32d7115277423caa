using OgGen.Data;
using OgGen.Json;

namespace OgGen.Macro;

/// <summary>
/// A folder with one country's files, whose names end in <c>pop.csv</c>, <c>fert.csv</c>, <c>deaths.csv</c> and
/// <c>infmort.csv</c>. Infant mortality comes from a file that ends in <c>neonatal.json</c>; for the United Kingdom it is
/// otherwise 0.0027.
/// </summary>
/// <param name="path">The folder.</param>
public sealed class DemographicFolder(string path) : DemographicSource
{
    private const double UnitedKingdomInfantMortality = 0.0027;

    private protected override Task<UnRecords> ReadAsync(UnIndicator indicator, YearRange years, CancellationToken cancellation)
    {
        var file = Find(indicator.FileEnding) ?? throw new InputException(
            $"{path}: There is no file of {indicator.Subject}. Add the UN's indicator {indicator.Id}, with a name such as "
            + $"un_uk_{indicator.FileEnding}.");
        using var table = TableReader.Open(file, UnRecords.ReadOptions with { CancellationToken = cancellation });
        return Task.FromResult(UnRecords.Read(table, indicator));
    }

    private protected override async Task<NeonatalRecords> ReadNeonatalAsync(YearRange years, CancellationToken cancellation)
    {
        if (Find(NeonatalRecords.FileEnding) is { } file)
        {
            var (records, json) = (new NeonatalRecords(file), JsonFile.Load(file));
            records.Add(json.Root);
            json.Warnings.ToList().ForEach(Note);
            return records;
        }

        var people = await ReadAsync(UnIndicator.Population, years, cancellation).ConfigureAwait(false);
        return people.Location == Country.UnitedKingdom.Number
            ? new NeonatalRecords(path) { BuiltIn = UnitedKingdomInfantMortality }
            : throw new InputException(
                $"{path}: There is no file that ends in {NeonatalRecords.FileEnding}, "
                + "and infant mortality is built in only for the "
                + $"United Kingdom (LocationId 826). {GiveInfantMortality}");
    }

    private string? Find(string ending)
    {
        Check.That(Directory.Exists(path), File.Exists(path)
            ? $"{path}: This is a file. Name the folder that holds it."
            : $"{path}: There is no such folder.");

        string[] endings = [ending, $"{ending}.gz", ending.Replace(".csv", ".xlsx", StringComparison.Ordinal)];

        // Office and macOS leave companions of a file beside it.
        bool Matches(string name) =>
            name[0] is not ('.' or '~') && Array.Exists(endings, one => name.EndsWith(one, StringComparison.OrdinalIgnoreCase));

        string[] names =
            [.. Directory.GetFiles(path).Select(file => Path.GetFileName(file)).Where(Matches).Order(StringComparer.Ordinal)];

        // A workbook that was made from the file beside it is not another country's.
        names = Array.FindAll(names, name => name.EndsWith(".xlsx", StringComparison.OrdinalIgnoreCase)) is var books
            && books.Length < names.Length ? [.. names.Except(books)] : names;
        Check.That(names.Length <= 1,
            $"{path}: Several files end in {ending}: {string.Join(", ", names)}. Keep one country in the folder.");
        return names is [var name] ? Path.Combine(path, name) : null;
    }
}
