namespace OgGen.Tax;

/// <summary>
/// Compiling the model's kernel is a large part of a short process. These start it on another thread, so that it is done
/// while the caller reads its files. They change no result.
/// </summary>
public static class WarmUp
{
    /// <summary>Prepares for a <see cref="Calculator"/>.</summary>
    public static void ForCalculator() => Start(law => FederalTax.BindCalculate(law, default));

    /// <summary>Prepares for <see cref="Scoring"/> without behaviour.</summary>
    public static void ForScoring() => Start(law => FederalTax.BindHeadline(law, default));

    /// <summary>Loads the CPS and fetches its columns, by reading the first tile.</summary>
    internal static void ForCps() => new Thread(() => TaxData.Cps.General.Records.First.ForEachTileAsStored(
        tile =>
        {
            for (var column = 0; tile.Start == 0 && column < tile.Schema.Columns.Count; column++)
            {
                _ = tile.Values(tile.Schema.Columns[column]);
            }
        },
        new() { MaxThreads = 1 }))
    {
        IsBackground = true,
    }.Start();

    private static void Start(Func<Law, Kernel> bind) => new Thread(() => bind(default).WarmUp()) { IsBackground = true }.Start();
}
