using System.Text;
using OgGen.Analysis;
using OgGen.Commands;

namespace OgGen.Samples.Tests;

/// <summary>What a model's command line gave, run in this process.</summary>
internal sealed record Tool(int ExitCode, string Output, string Error)
{
    public static Tool Run(Model model, params string[] args)
    {
        using MemoryStream output = new(), error = new();
        var exitCode = new Toolbench(() => model).Run(args, new(output, error));
        return new(exitCode, Encoding.UTF8.GetString(output.ToArray()), Encoding.UTF8.GetString(error.ToArray()));
    }
}
