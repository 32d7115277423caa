using System.Text;
using OgGen.Analysis;
using OgGen.Commands;
using OgGen.Commands.Shell;

namespace OgGen.Testing;

/// <summary>Runs a model's command line inside the test's process.</summary>
internal static class ModelProgram
{
    /// <summary>Asserts success, and gives standard output.</summary>
    public static string Run(Model model, params string[] args) => Finish(model, args, exitCode: 0).Output;

    /// <summary>Asserts exit code 1, and gives the message.</summary>
    public static string Refusal(Model model, params string[] args) => Finish(model, args, exitCode: 1).Error;

    public static (string Output, string Error) Finish(Model model, string[] args, int exitCode = 0)
    {
        using var output = new MemoryStream();
        using var error = new MemoryStream();
        var actual = new Toolbench(() => model) { Name = "model" }.Run(args, new Terminal(output, error));
        var texts = (Output: Encoding.UTF8.GetString(output.ToArray()), Error: Encoding.UTF8.GetString(error.ToArray()));
        Assert.True(actual == exitCode, $"Exit code {actual}: {texts.Error}");
        return texts;
    }
}
