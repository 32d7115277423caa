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
        var (work, scores) = (new Calculation(), new Scores());
        board.Time("Warm, totals only, from the packed data", Timing.Best(() => scores.OneYear()), ByWidth(1.0 / 70, 1.0 / 140));
        board.Time("Warm, all results stored", Timing.Best(work.AllResults), ByWidth(1.0 / 30, 1.0 / 55));
        board.Time("Warm rescoring of ten years, top rate", Timing.Best(() => scores.Rescore()), ByWidth(1.0 / 40, 1.0 / 60));
        Dense(board);

        work.Threads = 1;
        work.Path = KernelPath.Scalar;
        var scalar = Timing.BestInTurn(() => work.TotalsOnly(), () => work.TotalsOfAllResults()).Min();
        board.Row("Totals on one thread, scalar path", Duration(scalar));
        Speedup(KernelPath.Vector512, 512, Vector512.IsHardwareAccelerated, least: 5);
        Speedup(KernelPath.Portable, Vector<byte>.Count * 8, Vector.IsHardwareAccelerated, Vector<double>.Count == 4 ? 3 : null);

        void Speedup(KernelPath path, int bits, bool isAccelerated, int? least)
        {
            var (name, target) = (Invariant($"Totals on one thread, {bits} bits"), least is null ? "" : Invariant($"{least} ×"));
            if (!isAccelerated)
            {
                board.Row(name, "not on this processor", target);
                return;
            }

            work.Path = path;
            var seconds = Timing.Best(() => work.TotalsOnly());
            var measured = Invariant($"{Duration(seconds)}, {scalar / seconds:0.0} × scalar");
            board.Row(name, measured, target, least is null ? null : scalar / seconds >= least);
        }
    }

    /// <summary>The target for a processor with AVX2, or for one with AVX-512.</summary>
    public static double ByWidth(double narrow, double wide) => Vector512.IsHardwareAccelerated ? wide : narrow;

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
        board.Row("The generator on the tax model, first run", Duration(Timing.Once(() => work.TaxModel())));
        var seconds = Timing.Best(() => work.TaxModel());
        board.Row("The generator on the tax model, warm", Duration(seconds), "1 s", seconds < 1);
    }

    private static void Dense(Scoreboard board)
    {
        var work = Workloads.Calculation.Dense();
        var times = Timing.BestInTurn(() => Totals(Skipping.WhereQuicker), () => Totals(Skipping.Never));
        board.Row(
            "Dense data, against the compiled loops alone",
            $"{Duration(times[0])} and {Duration(times[1])}",
            "at most 5% slower",
            times[0] <= times[1] * Noise);

        void Totals(Skipping skipping)
        {
            work.Skipping = skipping;
            work.TotalsOnly();
        }
    }
}
