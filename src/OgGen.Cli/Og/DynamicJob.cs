using OgGen.Charts;
using OgGen.Macro;
using OgGen.Web;
using static System.FormattableString;

namespace OgGen.Cli.Og;

/// <summary>The dynamic score, as a job that the site can start.</summary>
internal static class DynamicJob
{
    public static SiteJob Create() => new(
        "dynamic",
        "Dynamic score",
        "The other results hold the economy still. This fits tax functions to the baseline and the reform, and lets an "
            + "overlapping-generations economy respond in work, saving, prices and debt. It takes some seconds.",
        Run);

    private static SiteJobResult Run(SiteJobRequest job)
    {
        var score = UsDynamics.Score(
            job.Study, job.Reformed, job.Years, new() { Progress = new Steps(job), CancellationToken = job.Cancellation });
        string Total(Func<DynamicYear, double> amount) =>
            Invariant($"{score.Years.Sum(amount) / 1e9:+$#,0.0;−$#,0.0;$0} billion");
        var years = job.Years.ToString().Replace('-', '–');
        return new(
            $"With the economy's response, revenue changes by {Total(year => year.Dynamic)} over {years}, "
                + $"against {Total(year => year.Conventional)} without it.",
            [(score.RevenueTable(), "feedback"), (score.EconomyTable(), "Y"), (score.GenerationTable(), null)])
        {
            Warnings = score.Warnings,
            Notes =
            [
                score.DescribeLongRun(), score.DescribeChecks(), $"Closure: {score.Closure}",
                $"Tax functions: {score.Method}", .. score.Notes,
            ],
            Report = new DynamicReport(score)
            {
                BaselineName = job.Study.Baseline.Adjustments.Count > 0 ? "the baseline" : "current law",
            }.ToHtml(),
        };
    }

    private sealed class Steps(SiteJobRequest job) : IProgress<DynamicStep>
    {
        public void Report(DynamicStep value) => job.Report(value.Stage, value.Fraction);
    }
}
