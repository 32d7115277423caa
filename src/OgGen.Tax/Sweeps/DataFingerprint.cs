using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Security.Cryptography;

namespace OgGen.Tax;

/// <summary>
/// A hash that two data sets share if they hold the same numbers, whatever their files are called and however they were saved.
/// </summary>
internal static class DataFingerprint
{
    private static readonly ConditionalWeakTable<TaxData, Lazy<string>> Known = [];

    // The CPS is part of the build, and builds are compared too.
    public static string Of(TaxData data) => data == TaxData.Cps ? "cps" : Known.GetValue(data, _ => new(() => Hash(data))).Value;

    private static string Hash(TaxData data)
    {
        using var hash = IncrementalHash.CreateHash(HashAlgorithmName.SHA256);
        var values = new double[data.Count];
        foreach (var column in data.Units.Schema.Columns.Where(column => column.Kind is ColumnKind.Input or ColumnKind.Fixed))
        {
            // Scoring sets the year itself.
            if (column != Records.Columns.Year)
            {
                data.Units.Read(column, 0, values);
                Add(values);
            }
        }

        for (var year = data.Year; data.Aging is { } aging && year <= aging.LastYear; year++)
        {
            Add([year, .. GrowthFactors.Names.Select(name => year < aging.Growth.FirstYear ? 0 : aging.Growth[name, year])]);
            Add(aging.InterestRatios is { } ratios ? ratios.Stated(year) : []);
            if (year >= aging.Weights.FirstYear)
            {
                data.Weights(year)!.Read(0, values);
                Add(values);
            }
        }

        return Convert.ToHexStringLower(hash.GetHashAndReset());

        void Add(ReadOnlySpan<double> numbers) => hash.AppendData(MemoryMarshal.AsBytes(numbers));
    }
}
