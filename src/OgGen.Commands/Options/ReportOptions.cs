using System.CommandLine;
using OgGen.Data;
using OgGen.Reports;

namespace OgGen.Commands.Options;

/// <summary>The options by which <c>score</c> also writes a page.</summary>
internal sealed class ReportOptions
{
    private readonly OutputOption path = new("--report")
    {
        Description = "Also write a web page on the reform, with graphs, that works offline.",
        HelpName = "FILE.html",
    };

    private readonly Option<string> title =
        new("--title") { Description = "The report's heading; by default the reform's file name.", HelpName = "TEXT" };

    public ReportOptions(Command command)
    {
        command.Options.Add(path);
        command.Options.Add(title);
    }

    /// <summary>Starts the file, if one is asked for, so that a wrong path is found before the work.</summary>
    public OutputFile? Open(ParseResult parsed) => (parsed.GetValue(path), parsed.GetValue(title)) switch
    {
        (null, null) => null,
        (null, _) => throw new InputException("--title is the heading of a report. Add --report FILE.html."),

        // In "--report a.json b.json" the user has forgotten the page's name, and would lose a reform.
        var (file, _) when file.EndsWith(".json", StringComparison.OrdinalIgnoreCase) =>
            throw new InputException(
                $"--report writes a web page, and would overwrite {file}. Give it a name such as report.html."),
        var (file, _) => OutputFile.Create(file),
    };

    public void Write(
        OutputFile file,
        Study study,
        Legislation reformed,
        Estimate score,
        IEnumerable<Provision> provisions,
        string[] reforms,
        string? baseline,
        ParseResult parsed)
    {
        var report = new ReformReport(study, reformed)
        {
            Title = parsed.GetValue(title)
                ?? $"{(study.Model.HasOnlyTaxes ? "Tax reform" : "Reform")}: {string.Join(" + ", reforms.Select(Name))}",
            Estimate = score,
            Provisions = [.. provisions.Select(provision => provision.Title)],
        };
        (baseline is null ? report : report with { BaselineName = $"the baseline {Name(baseline)}" }).WriteTo(file.Stream);
        file.Commit();
    }

    public string? Title(ParseResult parsed) => parsed.GetValue(title);

    public static string Name(string location) =>
        string.Join(" + ", location.Split(".json+")
            .Select(part => Path.GetFileName(part).Replace(".json", "", StringComparison.OrdinalIgnoreCase)));
}
