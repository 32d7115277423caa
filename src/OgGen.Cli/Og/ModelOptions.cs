using System.CommandLine;
using OgGen.Macro;

namespace OgGen.Cli.Og;

/// <summary><c>[--base og-usa|og-core] [ADJUSTMENT.json…]</c>.</summary>
internal sealed class ModelOptions
{
    private readonly Terminal terminal;

    private readonly Option<string> calibration = new("--base")
    {
        Description = "The calibration to start from.",
        DefaultValueFactory = _ => "og-usa",
    };

    private readonly Argument<string[]> adjustments = new("ADJUSTMENT.json")
    {
        Description = "Files of OG-Core's parameters, applied in order.",
        Arity = ArgumentArity.ZeroOrMore,
    };

    public ModelOptions(Command command, Terminal terminal)
    {
        this.terminal = terminal;
        calibration.AcceptOnlyFromAmong("og-usa", "og-core");
        adjustments.Validators.Add(result =>
        {
            if (result.Tokens.FirstOrDefault(token => token.Value.StartsWith('-')) is { } stray)
            {
                result.AddError($"{command.Name} has no option {stray.Value}.");
            }
        });
        command.Add(adjustments);
        command.Add(calibration);
    }

    public OgModel Read(ParseResult parsed)
    {
        var model = parsed.GetValue(calibration) == "og-core" ? OgModel.OgCore : OgModel.OgUsa;
        foreach (var file in parsed.GetValue(adjustments) ?? [])
        {
            model = Adjust(model, file);
        }

        return model;
    }

    public OgModel Adjust(OgModel model, string file)
    {
        model = model.Adjust(Adjustment.Load(file, new() { CancellationToken = terminal.Cancellation }));
        foreach (var warning in model.Warnings)
        {
            terminal.Warn(warning.ToString());
        }

        if (!model.UnusedParameters.IsEmpty)
        {
            var names = string.Join(", ", model.UnusedParameters);
            terminal.Error.WriteLine(
                Terminal.Printable($"oggen: note: {file}: Accepted, but not used by the steady state: {names}."));
        }

        return model;
    }
}
