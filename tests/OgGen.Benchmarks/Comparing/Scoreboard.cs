using static System.FormattableString;

namespace OgGen.Benchmarks.Comparing;

/// <summary>Prints each figure beside its target, as a Markdown table.</summary>
/// <param name="c">The peer's time, or null if it was not measured, in which case targets in C are not judged.</param>
internal sealed class Scoreboard(double? c)
{
    public int Misses { get; private set; }

    public static void Header() => Console.WriteLine("| Work | Measured | Target | |\n|---|---|---|---|");

    public void Time(string work, double seconds, double mostC, double? megabytes = null, double? mostMegabytes = null) => Row(
        work,
        $"{Duration(seconds)}{(c is null ? "" : ", " + InC(seconds / c.Value))}{(megabytes is null ? "" : Invariant($", {megabytes:0} MB"))}",
        InC(mostC) + (mostMegabytes is null ? "" : Invariant($", {mostMegabytes} MB")),
        megabytes > mostMegabytes ? false : c is null ? null : seconds <= mostC * c);

    public void Row(string work, string measured, string target = "", bool? isMet = null)
    {
        Misses += isMet == false ? 1 : 0;
        Console.WriteLine($"| {work} | {measured} | {target} | {isMet switch { true => "met", false => "MISSED", null => "" }} |");
    }

    public static string Duration(double seconds) => seconds < 1 ? Invariant($"{seconds * 1000:G3} ms") : Invariant($"{seconds:G3} s");

    private static string InC(double share) => share < 0.2 ? Invariant($"C/{1 / share:0}") : Invariant($"{share:0.##} C");
}
