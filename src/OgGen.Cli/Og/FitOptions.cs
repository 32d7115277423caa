using System.CommandLine;
using OgGen.Macro;

namespace OgGen.Cli.Og;

/// <summary>The options of every command that fits tax functions.</summary>
internal sealed class FitOptions
{
    private readonly Option<string> form = new("--form")
    {
        Description = "DEP, DEP_totalinc, GS, HSV or linear; by default the model's tax_func_type.",
        HelpName = "NAME",
    };

    private readonly Option<bool> byAge = new("--by-age") { Description = "Fit each age by itself, not all together." };
    private readonly Option<string> sample;

    /// <param name="command">The command to add the options to.</param>
    /// <param name="defaultSample"><c>own</c> or <c>baseline</c>.</param>
    public FitOptions(Command command, string defaultSample)
    {
        sample = new("--reform-sample")
        {
            Description = "Choose the reform's rows afresh, as OG-USA does, or keep the baseline's, which avoids jumps.",
            DefaultValueFactory = _ => defaultSample,
        };
        command.Add(form);
        command.Add(byAge);
        command.Add(sample.AcceptOnlyFromAmong("own", "baseline"));
    }

    public TaxFitOptions Read(ParseResult parsed, OgModel model)
    {
        var options = new TaxFitOptions
        {
            Form = parsed.GetValue(form),
            ByAge = parsed.GetValue(byAge),
            ReformSample = parsed.GetValue(sample) == "own" ? ReformSample.Own : ReformSample.Baseline,
        };
        options.Validate(model);
        return options;
    }
}
