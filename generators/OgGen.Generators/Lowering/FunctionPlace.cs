using OgGen.Generators.Diagnostics;
using OgGen.Generators.Model;

namespace OgGen.Generators.Lowering;

/// <summary>Where a function uses a column, or with no <paramref name="Member"/> where it is declared.</summary>
internal sealed record FunctionPlace(string Function, string Member, LocationInfo? Location);

internal static class FunctionPlaces
{
    /// <summary>The function's first use of a column, or else its declaration. Null if it is in another project.</summary>
    public static LocationInfo? Find(this EquatableArray<FunctionPlace> places, string function, string member = "") =>
        (places.FirstOrDefault(place => place.Function == function && place.Member == member)
            ?? places.FirstOrDefault(place => place.Function == function))?.Location;
}
