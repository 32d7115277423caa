using System.CommandLine;
using System.ComponentModel;
using System.Diagnostics;
using OgGen.Web;

namespace OgGen.Commands.Serving;

/// <summary><c>serve</c>: the model's site, until Ctrl-C.</summary>
internal sealed class ServeCommand : Command
{
    private readonly Option<int?> port = new("--port")
    {
        Description = $"The port on this machine; 0 takes any free one. By default {Site.UsualPort}, or the next that is free.",
        HelpName = "N",
    };

    private readonly Option<bool> noOpen = new("--no-open") { Description = "Leave the browser alone." };
    private readonly YearsOption years;
    private readonly StudyOptions study;
    private readonly Toolbench tool;
    private readonly Terminal terminal;

    public ServeCommand(Toolbench tool, Terminal terminal)
        : base("serve", "Explore reforms in the browser, with the score following the slider.")
    {
        (this.tool, this.terminal, years) = (tool, terminal, new(() => tool.Model.DefaultYears));
        Array.ForEach<Option>([port, noOpen, years], Options.Add);
        study = new(this, tool.Model, Takes.Law | Takes.Baseline | Takes.Data | Takes.Calculation | Takes.Response);
        SetAction(Run);
    }

    private void Run(ParseResult parsed)
    {
        tool.Model.WarmUp(totalsOnly: study.Given(parsed, OptionScope.Response) is null);
        var span = parsed.GetRequiredValue(years);
        var site = new Site(study.Read(parsed, terminal, span.Last).Study(span.First))
        {
            Years = span,
            Jobs = tool.SiteJobs?.Invoke() ?? [],
            OnDefect = defect => terminal.Complain(defect.ToString()),
        };
        site = parsed.GetValue(study.Baseline) is { } baseline
            ? site with { BaselineName = $"The law of {Path.GetFileName(baseline)}" }
            : site;
        var server = site.ListenAsync(parsed.GetValue(port)).GetAwaiter().GetResult();
        terminal.Out.WriteLine($"Listening on {server.Address}");
        terminal.Out.Flush();
        if (!parsed.GetValue(noOpen))
        {
            Open(server.Address);
        }

        // Ctrl-C is how a server is meant to end, so it is no failure.
        terminal.Cancellation.WaitHandle.WaitOne();
        server.DisposeAsync().AsTask().GetAwaiter().GetResult();
    }

    private void Open(Uri address)
    {
        try
        {
            Process.Start(new ProcessStartInfo(address.ToString()) { UseShellExecute = true })?.Dispose();
        }
        catch (Win32Exception)
        {
            terminal.Warn("No browser could be started. Open that address in one.");
        }
    }
}
