namespace OgGen.Reports;

/// <summary>Colours that stay distinct for colour-blind readers.</summary>
internal static class Palette
{
    public const string Blue = "#2166ac";
    public const string LightBlue = "#92c5de";
    public const string Red = "#c0322f";
    public const string LightRed = "#f4a582";
    public const string Grey = "#dfe3e8";
    public const string DarkGrey = "#8a939e";
    public const string Ink = "#1c2430";

    private static readonly string[] Turn =
        [Blue, Red, "#1b9e77", "#e6ab02", "#7570b3", "#66b2d6", "#a6761d", "#e7298a", "#666666", Ink];

    public static string Of(int series) => Turn[series % Turn.Length];
}
