using System.Reflection;
using System.Runtime.InteropServices;

namespace OgGen.Generators.Tests.Kernels;

// Running only what a change of parameters reaches, against running everything.
internal sealed partial class Agreement
{
    public bool HasFormulas =>
        typeof(Kernel).GetProperty("Formulas", BindingFlags.Instance | BindingFlags.NonPublic)!
            .GetValue(Bind(Knobs.Usual)) is not null;

    /// <summary>Each turn of a series leaves the bits of a whole run, or refuses the same record.</summary>
    /// <returns>The number of turns that said that nothing had changed.</returns>
    public int CheckSeries(Knobs[] laws, Samples inputs)
    {
        var (kernels, idle) = (Array.ConvertAll(laws, Bind), 0);
        var (series, expected) = (new KernelSeries(kernels), Array.ConvertAll(kernels, kernel => ByTile(kernel, inputs)));
        foreach (var options in Ways[^3..])
        {
            inputs.ForEachTile(
                tile =>
                {
                    using var turns = series.Start(tile);
                    var last = "";
                    for (var turn = 0; turn < laws.Length; turn++)
                    {
                        var (changed, found) = (true, "");
                        try
                        {
                            (changed, found) = (turns.Next(), Results(kernels[turn], tile));
                        }
                        catch (RecordException refusal)
                        {
                            found = $"refused {refusal.Index}";
                        }

                        Assert.True(
                            found == expected[turn][tile.Start] && (changed || found == last),
                            $"{name}, {options.Path}, turn {turn}, tile at {tile.Start}\n{source}");
                        (last, idle) = (found, idle + (changed ? 0 : 1));
                    }
                },
                options with { MaxThreads = 1 });
        }

        return idle;
    }

    /// <summary>A tile that a change is said not to reach has the same bits under every law that is covered.</summary>
    /// <returns>The number of such tiles.</returns>
    public int CheckReach(Knobs before, Knobs after, Knobs[] others, Samples inputs)
    {
        if (KernelReach.Between(Bind(before), Bind(after)) is not { } reach)
        {
            return 0;
        }

        Assert.True(reach.Covers(Bind(before)) && reach.Covers(Bind(after)));
        var results = others.Append(before).Append(after).Select(Bind).Where(reach.Covers)
            .Select(kernel => ByTile(kernel, inputs))
            .ToList();
        var spared = 0;
        inputs.ForEachTile(
            tile =>
            {
                if (!reach.Includes(tile))
                {
                    Assert.True(
                        results.TrueForAll(one => one[tile.Start] == results[0][tile.Start]), $"{name}, {tile.Start}\n{source}");
                    spared++;
                }
            },
            Ways[^1] with { MaxThreads = 1 });
        return spared;
    }

    private static Dictionary<int, string> ByTile(Kernel kernel, Samples inputs)
    {
        var results = new Dictionary<int, string>();
        inputs.ForEachTile(
            tile => results[tile.Start] = Record.Exception(() => kernel.Run(tile)) is RecordException refusal
                ? $"refused {refusal.Index}"
                : Results(kernel, tile),
            new() { Path = KernelPath.Scalar, MaxThreads = 1 });
        return results;
    }

    private static string Results(Kernel kernel, Tile tile) => string.Concat(kernel.Writes.Select(
        column => Convert.ToHexString(MemoryMarshal.AsBytes(
            Array.ConvertAll(tile.Values(column).ToArray(), Bits).AsSpan()))));
}
