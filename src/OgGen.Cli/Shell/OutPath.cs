namespace OgGen.Cli.Shell;

/// <summary>The file that <c>--out</c> names.</summary>
internal static class OutPath
{
    /// <exception cref="InputException">Writing it would replace one of the inputs, some of which may not be given.</exception>
    public static void RequireApart(string? path, params IEnumerable<string?> inputs)
    {
        if (path is { Length: > 0 } && inputs.Any(input => input is { Length: > 0 } && Resolved(input) == Resolved(path)))
        {
            throw new InputException($"--out {path} would replace one of the inputs. Give it another name.");
        }
    }

    private static string Resolved(string path) =>
        (File.Exists(path) ? File.ResolveLinkTarget(path, returnFinalTarget: true)?.FullName : null) ?? Path.GetFullPath(path);
}
