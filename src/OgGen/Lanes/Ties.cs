namespace OgGen;

/// <summary>How derivatives decide a comparison that is all but tied. The generator and the run time both compile this.</summary>
internal static class Ties
{
    // Amounts that are equal in exact arithmetic often differ in their last bits. A strict tie-break would follow that noise,
    // and give the slope on the wrong side of a kink.
    public const double Width = 1e-6;
}
