using System.ComponentModel;
using System.Diagnostics;
using System.Globalization;

namespace OgGen.Benchmarks.Comparing;

/// <summary>An installed Tax-Calculator, and C: the best of seven warm calls of its <c>calc_all</c> on the CPS in 2026.</summary>
internal sealed record Peer(string Python, string Version, double Seconds)
{
    private const string Script = """
        import time, taxcalc
        calculator = taxcalc.Calculator(policy=taxcalc.Policy(), records=taxcalc.Records.cps_constructor())
        calculator.advance_to_year(2026)
        calculator.calc_all()
        def once():
            start = time.perf_counter()
            calculator.calc_all()
            return time.perf_counter() - start
        print(taxcalc.__version__, min(once() for _ in range(7)))
        """;

    /// <returns>Null if that Python cannot run Tax-Calculator.</returns>
    public static Peer? Measure(string python)
    {
        try
        {
            using var process = Process.Start(new ProcessStartInfo(python, ["-c", Script]) { RedirectStandardOutput = true })!;
            var words = process.StandardOutput.ReadToEnd().Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);
            process.WaitForExit();
            return process.ExitCode == 0 ? new(python, words[^2], double.Parse(words[^1], CultureInfo.InvariantCulture)) : null;
        }
        catch (Win32Exception)
        {
            return null;
        }
    }

    public WholeProcess Tc(string folder, params string[] arguments) =>
        new(folder, Python, ["-c", "import sys, taxcalc.cli.tc; sys.exit(taxcalc.cli.tc.cli_tc_main())", .. arguments]);
}
