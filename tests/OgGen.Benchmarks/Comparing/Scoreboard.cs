using static System.FormattableString;

namespace OgGen.Benchmarks.Comparing;

/// <summary>Prints each figure beside its target, as a Markdown table.</summary>
/// <param name="peer">Null if it could not be run, in which case targets in C are not judged.</param>
internal sealed class Scoreboard(Peer? peer)
{
    public Peer? Peer => peer;

    public int Misses { get; private set; }

    public static void Header() => Console.WriteLine("| Work | Measured | Target | |\n|---|---|---|---|");

    public static string Duration(double seconds) =>
        seconds < 1 ? Invariant($"{seconds * 1000:G3} ms") : Invariant($"{seconds:G3} s");

    public string Figures(double seconds, double? megabytes = null) =>
        Duration(seconds) + (peer is null ? "" : ", " + InC(seconds / peer.Seconds)) + InMegabytes(megabytes);

    public void Time(string work, double seconds, double mostC, double? megabytes = null, double? mostMegabytes = null) => Row(
        work,
        Figures(seconds, megabytes),
        InC(mostC) + InMegabytes(mostMegabytes),
        megabytes > mostMegabytes ? false : peer is null ? null : seconds <= mostC * peer.Seconds);

    public void Row(string work, string measured, string target = "", bool? isMet = null)
    {
        Misses += isMet == false ? 1 : 0;
        Console.WriteLine(
            $"| {work} | {measured} | {target} | {isMet switch { true => "met", false => "MISSED", null => "" }} |");
    }

    private static string InC(double share) => share < 0.2 ? Invariant($"C/{1 / share:0}") : Invariant($"{share:0.##} C");

    private static string InMegabytes(double? megabytes) => megabytes is null ? "" : Invariant($", {megabytes:0} MB");
}
