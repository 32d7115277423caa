using System.Diagnostics;

namespace OgGen.Benchmarks.Comparing;

/// <summary>Times our work as the peer's is timed: the best of seven warm calls.</summary>
internal static class Timing
{
    private const int Calls = 7;

    // The JIT optimises a method in the background, in two steps, once it has been called often.
    private static readonly TimeSpan WarmUp = TimeSpan.FromSeconds(3);

    public static double Best(Action work) => BestInTurn(work)[0];

    /// <summary>Alternates between rivals, so that a change in the machine's load falls on all alike.</summary>
    public static double[] BestInTurn(params Action[] rivals)
    {
        foreach (var work in rivals)
        {
            var clock = Stopwatch.StartNew();
            for (var calls = 0; calls < Calls || clock.Elapsed < WarmUp; calls++)
            {
                work();
            }
        }

        var rounds = Enumerable.Range(0, Calls).Select(_ => Array.ConvertAll(rivals, Once)).ToList();
        return [.. rivals.Select((_, i) => rounds.Min(round => round[i]))];
    }

    public static double Once(Action work)
    {
        var start = Stopwatch.GetTimestamp();
        work();
        return Stopwatch.GetElapsedTime(start).TotalSeconds;
    }
}
