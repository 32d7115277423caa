using System.Numerics;
using System.Runtime.Intrinsics;
using OgGen.Benchmarks.Workloads;
using static System.FormattableString;
using static OgGen.Benchmarks.Comparing.Scoreboard;

namespace OgGen.Benchmarks.Comparing;

/// <summary>The targets of the kernel compiler.</summary>
internal static class KernelTargets
{
    /// <summary>How much two timings of the same code differ.</summary>
    private const double Noise = 1.05;

    public static void Calculation(Scoreboard board)
    {
        var work = new Calculation();
        var all = Timing.Best(work.AllResults);
        board.Time("Warm calculation, all results stored", all, 1.0 / 20);
        board.Time("Warm calculation, weighted totals only", Timing.Best(() => work.TotalsOnly()), 1.0 / 40);

        var (read, written) = work.Traffic();
        var (used, available) = ((read + written) / all / 1e9, Bandwidth.BytesMoved / Timing.Best(new Bandwidth().Copy) / 1e9);
        board.Row(
            "Memory traffic with all results stored",
            Invariant($"{read / 1e6:0} MB in, {written / 1e6:0} MB out: {used:0} GB/s, of {available:0} GB/s for a plain copy"));

        work.Threads = 1;
        var times = Timing.BestInTurn(On(KernelPath.Scalar), On(KernelPath.Vector512), On(KernelPath.Portable));
        board.Row("Totals on one thread, scalar path", Duration(times[0]));
        Speedup("512 bits", Vector512.IsHardwareAccelerated, times[1], 5);
        Speedup(Invariant($"{Vector<byte>.Count * 8} bits"), Vector<double>.Count == 4, times[2], 3);

        Action On(KernelPath path) => () =>
        {
            work.Path = path;
            work.TotalsOnly();
        };

        void Speedup(string width, bool isJudged, double seconds, int least) => board.Row(
            $"Totals on one thread, {width}",
            Invariant($"{Duration(seconds)}, {times[0] / seconds:0.0} × scalar"),
            Invariant($"{least} ×"),
            isJudged ? times[0] / seconds >= least : null);
    }

    public static void Binding(Scoreboard board)
    {
        var work = new Binding();
        foreach (var (path, name) in new[] { (KernelPath.Fastest, "vector"), (KernelPath.Scalar, "scalar") })
        {
            work.Path = path;
            var times = Timing.BestInTurn(work.Structs, work.PlainArguments);
            board.Row(
                $"Parameter struct against plain arguments, {name}",
                $"{Duration(times[0])} and {Duration(times[1])}",
                "no slower, within 5% noise",
                times[0] <= times[1] * Noise);
        }
    }

    public static void Scaling(Scoreboard board)
    {
        var ((once, onceBytes), (tenfold, tenfoldBytes)) = (Weigh(1), Weigh(10));
        var times = Timing.BestInTurn(once.AllResults, tenfold.AllResults);
        var (time, memory) = (times[1] / times[0], (double)tenfoldBytes / onceBytes);
        board.Row(
            "Ten times the records", Invariant($"{time:0.0} × time, {memory:0.0} × memory"), "11 ×", time <= 11 && memory <= 11);

        static (Calculation Work, long Bytes) Weigh(int copies)
        {
            var before = GC.GetTotalMemory(forceFullCollection: true);
            var work = new Calculation(copies);
            work.AllResults();
            return (work, GC.GetTotalMemory(forceFullCollection: true) - before);
        }
    }

    public static void Generator(Scoreboard board)
    {
        var work = new Generation();
        var seconds = Timing.Best(() => work.TaxModel());
        board.Row("The generator on the tax model, warm", Duration(seconds), "1 s", seconds < 1);
    }
}
