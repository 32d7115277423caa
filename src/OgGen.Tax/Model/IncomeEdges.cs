namespace OgGen.Tax;

/// <summary>The edges of the built-in income bins.</summary>
internal static class IncomeEdges
{
    /// <summary>An income nearer to zero than this counts as zero.</summary>
    private const double Zero = 1e-9;

    private const double Top = 9e99;

    public static double[] Standard => [-Top, -Zero, Zero, 10e3, 20e3, 30e3, 40e3, 50e3, 75e3, 100e3, 200e3, 500e3, 1e6, Top];

    public static string[] StandardLabels =>
    [
        "<$0K", "=$0K", "$0-10K", "$10-20K", "$20-30K", "$30-40K", "$40-50K", "$50-75K", "$75-100K", "$100-200K", "$200-500K",
        "$500-1000K", ">$1000K",
    ];

    /// <summary>The classes of the IRS Statistics of Income.</summary>
    public static double[] Soi =>
        [-Top, 1, 5e3, 10e3, 15e3, 20e3, 25e3, 30e3, 40e3, 50e3, 75e3, 100e3, 200e3, 500e3, 1e6, 1.5e6, 2e6, 5e6, 10e6, Top];
}
