namespace OgGen.Benchmarks.Comparing;

/// <summary>Times OgGen beside an installed Tax-Calculator, in one run, and judges each target.</summary>
internal static class Comparison
{
    // Groups that load the compiler come late, since the JIT goes on optimising it in the background.
    private static readonly Dictionary<string, Action<Scoreboard>> Groups = new()
    {
        ["kernels"] = KernelTargets.Calculation,
        ["binding"] = KernelTargets.Binding,
        ["large-files"] = LargeFileTargets.Score,
        ["scaling"] = KernelTargets.Scaling,
        ["united-kingdom"] = UnitedKingdomTargets.Calculation,
        ["derivatives"] = ModelTargets.Warm,
        ["tax-commands"] = CommandTargets.Tax,
        ["macro-commands"] = CommandTargets.Macro,
        ["dynamic-commands"] = DynamicTargets.Commands,
        ["site"] = SiteTargets.Browser,
        ["site-memory"] = SiteTargets.Memory,
        ["parameters"] = ParameterTargets.Parameters,
        ["generator"] = KernelTargets.Generator,
        ["peer-command"] = CommandTargets.PeerCommand,
    };

    /// <returns>1 if a target is missed, and 2 for arguments that make no sense.</returns>
    public static int Run(string[] arguments)
    {
        var (python, groups) = arguments is ["--python", var path, .. var rest] ? (path, rest) : ("python3", arguments);
        if (groups.Except(Groups.Keys).Any())
        {
            Console.Error.WriteLine($"Usage: compare [--python PATH] [{string.Join("] [", Groups.Keys)}]");
            return 2;
        }

        var peer = Peer.Measure(python);
        Console.WriteLine(peer is null
            ? $"'{python}' cannot run Tax-Calculator, so targets in C are not judged. Name a Python that has it with --python.\n"
            : $"C = {Scoreboard.Duration(peer.Seconds)}, by Tax-Calculator {peer.Version}. "
                + $"{Environment.ProcessorCount} cores.\n");
        var board = new Scoreboard(peer);
        Scoreboard.Header();
        foreach (var group in groups.Length > 0 ? groups : [.. Groups.Keys])
        {
            Groups[group](board);
        }

        return board.Misses > 0 ? 1 : 0;
    }
}
