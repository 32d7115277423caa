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

    /// <summary>Whether the command solves a transition, which uses more parameters than a steady state does.</summary>
    public bool SolvesTransition { get; init; }

    /// <summary>Whether the command fits tax functions, which two more parameters steer.</summary>
    public bool FitsTaxFunctions { get; init; }

    public OgModel Read(ParseResult parsed)
    {
        var model = parsed.GetValue(calibration) == "og-core" ? OgModel.OgCore : OgModel.OgUsa;
        model = (parsed.GetValue(adjustments) ?? []).Aggregate(model, Apply);
        NoteDerived(model, model.DerivedParameters);
        return model;
    }

    public OgModel Adjust(OgModel model, string file)
    {
        var adjusted = Apply(model, file);
        NoteDerived(adjusted, [.. adjusted.DerivedParameters.Except(model.DerivedParameters)]);
        return adjusted;
    }

    private OgModel Apply(OgModel model, string file)
    {
        model = model.Adjust(Adjustment.Load(file, new() { CancellationToken = terminal.Cancellation }));
        foreach (var warning in model.Warnings)
        {
            terminal.Warn(warning.ToString());
        }

        foreach (var note in model.Notes)
        {
            Note($"{file}: {note}");
        }

        var (unused, user) =
            SolvesTransition ? (model.ParametersUnusedByTransition, "transition path") : (model.UnusedParameters, "steady state");
        unused = FitsTaxFunctions ? unused.RemoveRange(["constant_rates", "zero_taxes"]) : unused;
        if (!unused.IsEmpty)
        {
            Note($"{file}: Accepted, but not used by the {user}: {string.Join(", ", unused)}.");
        }

        return model;
    }

    private void NoteDerived(OgModel model, IReadOnlyList<string> names)
    {
        if (names.Count > 0)
        {
            Note($"Derived for S = {model.Values.ActivePeriods} and J = {model.Values.GroupShares.Length} from the values for "
                + $"other sizes: {string.Join(", ", names)}. Set any to replace it.");
        }
    }

    private void Note(string text) => terminal.Error.WriteLine(Terminal.Printable($"oggen: note: {text}"));
}
