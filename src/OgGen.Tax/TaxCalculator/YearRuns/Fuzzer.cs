using static OgGen.Tax.Records.Columns;

namespace OgGen.Tax;

/// <summary>
/// Obscures single records by undoing the reform for a few affected units of each group. It is no guarantee of privacy:
/// one reform can be written in many ways, each with its own seed, and the noise then averaged away.
/// </summary>
internal sealed class Fuzzer(Records baseline, Records reform, uint seed)
{
    private const int UnitsPerGroup = 3;
    private const double Cent = 0.01;

    private readonly NumpyRandom random = new(seed);
    private readonly bool[] isAffected =
        [.. baseline.Read(CombinedTax).Zip(reform.Read(CombinedTax), (before, after) => Math.Abs(after - before) > Cent)];

    /// <summary>A fuzzed copy of the reform's results. Each call draws afresh, so the order of the calls matters.</summary>
    public Records Fuzz(UnitGroups groups)
    {
        List<int> picked = [];
        for (var group = 0; group < groups.Count; group++)
        {
            var affected = Array.FindAll(groups.Members(group), unit => isAffected[unit]);
            picked.AddRange(random.Permutation(affected.Length).Take(UnitsPerGroup).Select(position => affected[position]));
        }

        var fuzzed = reform.Clone();
        var value = new double[1];
        foreach (var variable in TaxTables.DistributionVariables)
        {
            foreach (var unit in picked)
            {
                baseline.Read(variable, unit, value);
                fuzzed.Write(variable, unit, value);
            }
        }

        return fuzzed;
    }
}
