using System.CommandLine;
using OgGen.Json;
using OgGen.Tax;

namespace OgGen.Cli.Options;

/// <summary><c>--behavior FILE</c>.</summary>
internal sealed class BehaviorOption : Option<string>
{
    public BehaviorOption()
        : base("--behavior")
    {
        Description = """Elasticities by which people respond, such as {"esf": 0.85, "sub": 0.25, "inc": -0.1, "cg": -3.45}.""";
        HelpName = "FILE";
    }

    /// <summary>The elasticities of the file or, without one, those of the assumptions.</summary>
    public Behavior? Read(ParseResult parsed, Assumptions assumptions, Terminal terminal)
    {
        var assumed = assumptions.Json?["behavior"] is { } revision ? Behavior.FromRevision(revision) : null;
        if (parsed.GetValue(this) is not { } location)
        {
            return assumed;
        }

        var file = JsonFile.Load(location, new() { CancellationToken = terminal.Cancellation });
        foreach (var warning in file.Warnings)
        {
            terminal.Warn(warning);
        }

        return assumed is { HasAnyResponse: true }
            ? throw new InputException(
                $"Both {location} and the behavior member of --assump give elasticities. Drop one of them.")
            : new Behavior(Elasticities.From(file.Root));
    }
}
