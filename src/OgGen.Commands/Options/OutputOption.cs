using System.CommandLine;
using System.CommandLine.Parsing;

namespace OgGen.Commands.Options;

/// <summary>An option that names a file to write, which must not be one that the same command line reads.</summary>
internal sealed class OutputOption : Option<string>
{
    public OutputOption(string name = "--out")
        : base(name)
    {
        HelpName = "FILE";
        Validators.Add(result =>
        {
            var others = ((CommandResult)result.Parent!).Children
                .Where(other => other != result)
                .SelectMany(other => other.Tokens);
            if (result.Tokens is [{ Value: var path }] && RealPath(path) is { } output
                && others.SelectMany(token => token.Value.Split('+').Append(token.Value))
                    .SelectMany(input => Directory.Exists(input) ? FilesNamedLike(path, input) : [input])
                    .Any(input => RealPath(input) == output))
            {
                result.AddError($"{Name} {path} would replace one of the inputs. Give it another name.");
            }
        });
    }

    // A folder of data has a file for each entity.
    private static string[] FilesNamedLike(string output, string folder) => [Path.Combine(folder, Path.GetFileName(output))];

    // Standard input and output may be one terminal, so devices do not count.
    private static string? RealPath(string path) => File.Exists(path) && !path.StartsWith("/dev/", StringComparison.Ordinal)
        ? File.ResolveLinkTarget(Path.GetFullPath(path), returnFinalTarget: true)?.FullName ?? Path.GetFullPath(path)
        : null;
}
