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

    private static void Start(Func<Law, Kernel> bind) => new Thread(() => bind(default).WarmUp()) { IsBackground = true }.Start();
}
