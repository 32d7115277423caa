using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Security.Cryptography;
using OgGen.Json;
using static System.FormattableString;

namespace OgGen.Analysis;

/// <summary>
/// All that a reform's score depends on besides the reform and the build, as JSON. The data are known by a fingerprint.
/// </summary>
internal static class SweepTerms
{
    private static readonly ConditionalWeakTable<Microdata, Lazy<string>> Fingerprints = [];

    public static string Build(Model model) => string.Concat(
        new[] { typeof(Kernel).Module, typeof(Model).Module, model.GetType().Module, model.Rules.Bind.Method.Module }
            .Distinct().Select(module => module.ModuleVersionId.ToString("N")[..8]));

    public static string ToJson(Study study, YearRange years)
    {
        var (model, projection) = (study.Model, study.Model.Projection);
        var settings =
            model.Settings.Where(setting => model.Options.First(option => option.Name == setting.Key).Scope != OptionScope.Data);
        return JsonText.Map(
        [
            ("model", JsonText.Quote(model.Title)),
            ("years", JsonText.Quote(years.ToString())),
            ("data", JsonText.Quote(Fingerprint(study.Data))),
            ("baseline", ToJson(study.Baseline.Adjustments)),
            ("options", JsonText.Map(settings.OrderBy(
                one => one.Key, StringComparer.Ordinal).Select(one => (one.Key, one.Value.ToJson())))),
            ("last_year", Invariant($"{Math.Max(projection.LastYear ?? 0, years.Last)}")),
            ("growth", projection.Factors?.ToJson() ?? "null"),
            ("weight_growth", projection.WeightGrowth is { } growth ? Invariant($"{growth:R}") : "null"),
        ]);
    }

    /// <exception cref="InputException">The model or the data are others.</exception>
    public static (Study Study, YearRange Years) Read(string terms, Model model, Microdata data)
    {
        var json = JsonFile.Parse(terms, "The batch").Root;
        if (json["model"]?.Text != model.Title || json["data"]?.Text != Fingerprint(data))
        {
            throw new InputException(json["model"]?.Text != model.Title
                ? $"It runs another model than the sweep: {model.Title}."
                : $"It has other data than the sweep: {data.Name}. Give both the same --data.");
        }

        double? Number(string key) => json[key] is { Kind: JsonKind.Number } number ? number.Number : null;
        var projection = new Projection
        {
            LastYear = (int?)Number("last_year"),
            Factors = json["growth"] is { Kind: JsonKind.Map } growth ? GrowthTable.From(growth) : null,
            WeightGrowth = Number("weight_growth"),
        };
        model = (model with { Projection = projection })
            .With((json["options"]?.Members ?? []).ToDictionary(one => one.Name, one => one.Value));
        return (
            new(model, data) { Baseline = model.CurrentLaw.Adjust(Reform(json["baseline"])) },
            YearRange.Parse(json["years"]?.Text ?? ""));
    }

    public static string ToJson(IReadOnlyList<Adjustment> reform) => JsonText.List(reform.Select(file => file.ToString()));

    public static IReadOnlyList<Adjustment> Reform(JsonItem? files) =>
        [.. (files?.Items ?? []).Select(file => new Adjustment(file))];

    /// <summary>
    /// What two data sets share if they hold the same numbers, whatever their files are called and however they were saved.
    /// </summary>
    private static string Fingerprint(Microdata data) =>
        data.IsBuiltIn ? data.Name : Fingerprints.GetValue(data, _ => new(() => Hash(data))).Value;

    private static string Hash(Microdata data)
    {
        using var hash = IncrementalHash.CreateHash(HashAlgorithmName.SHA256);
        var grouping = (data.Records.First as EntitySet)?.Grouping;
        foreach (var link in grouping?.Entities.Memberships ?? [])
        {
            hash.AppendData(MemoryMarshal.AsBytes(grouping!.GroupsOf(link.Member, link.Group)));
            hash.AppendData(MemoryMarshal.AsBytes(grouping.RolesOf(link)));
        }

        foreach (var set in (data.Records.First as EntitySet)?.Sets ?? data.Records.Sets)
        {
            foreach (var column in set.Schema.Columns.Where(column => column.Kind is ColumnKind.Input or ColumnKind.Fixed))
            {
                Add(set.Read(column));
            }
        }

        for (var year = data.Year; data.Growth is { } growth && year <= data.LastYear; year++)
        {
            Add([year, .. growth.Factors.Names.Select(name => year < growth.Factors.FirstYear ? 0 : growth.Factors[name, year])]);
            Add(Weights(growth, year, data.Count));
        }

        // Rules of aging may have tables of their own, which show in what they give.
        if (data.Growth?.Rules is not null && data.Advance(data.Records, data.Year, data.LastYear, null).First is var aged)
        {
            foreach (var column in (grouping?.Entities.Columns ?? aged.Schema.Columns)
                .Where(column => column.Kind == ColumnKind.Input))
            {
                Add(aged.Holding(column).Read(column));
            }
        }

        return Convert.ToHexStringLower(hash.GetHashAndReset());

        void Add(ReadOnlySpan<double> numbers) => hash.AppendData(MemoryMarshal.AsBytes(numbers));
    }

    private static double[] Weights(DataGrowth growth, int year, int count)
    {
        try
        {
            return growth.Weights?.Invoke(year).ToArray(count) ?? [];
        }
        catch (InputException)
        {
            // Weights need not start in the data's own year.
            return [];
        }
    }
}
