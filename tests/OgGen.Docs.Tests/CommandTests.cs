using System.CommandLine;
using System.CommandLine.Parsing;
using OgGen.Cli;
using OgGen.Commands.Shell;

namespace OgGen.Docs.Tests;

public class CommandTests
{
    private static readonly string[] OutputOptions = ["--out", "--report", "--plots", "--save"];
    private static readonly string[] FileEndings = [".json", ".csv", ".gz", ".parquet", ".pem", ".txt"];

    public static TheoryData<string> Pages => [.. Manual.Pages.Where(page => Examples(page).Any())];

    /// <summary>A page's examples run in order in one folder, which holds the samples and a <c>reform.json</c>.</summary>
    [Theory]
    [MemberData(nameof(Pages))]
    public void Every_oggen_example_parses_and_runs_unless_it_needs_other_files_or_machines(string page)
    {
        using var folder = new ScratchFolder();
        foreach (var sample in Manual.Files("*", "samples"))
        {
            folder.Write(sample, Manual.Text(sample));
        }

        folder.Write("reform.json", Manual.Text("samples/reforms/top-rates.json"));
        Assert.All(Examples(page), args =>
        {
            // The tc command has a parser of its own, which only running it can ask.
            Assert.Empty(args is ["tc", ..] ? [] : Parse(args).Errors.Select(error => error.Message));
            var inputs = args.Where(
                (word, i) => FileEndings.Contains(Path.GetExtension(word)) && !OutputOptions.Contains(args[i - 1]))
                .SelectMany(word => word.Split('+'))
                .Where(word => word != "cps.csv")
                .ToLookup(word => File.Exists(folder.PathOf(word)));
            Assert.DoesNotContain(inputs[false], absent => absent.StartsWith("samples/", StringComparison.Ordinal));
            if (!inputs[false].Any() && !args.Any(
                word => word is "worker" or "--cluster" or "demographics" || word.Contains("://", StringComparison.Ordinal)))
            {
                Processes.Dotnet(folder.Root, [typeof(Tool).Assembly.Location, .. args]);
            }
        });
    }

    /// <summary>The arguments of each line that starts with <c>oggen</c>, up to any comment, pipe or redirection.</summary>
    private static IEnumerable<string[]> Examples(string page) =>
        from block in Manual.Blocks(page, "sh", "bash", "console")
        from line in block.Replace("\\\n", " ", StringComparison.Ordinal).Split('\n')
        let words = CommandLineParser.SplitCommandLine(line.TrimStart('$', ' ').Replace('\'', '"')).ToArray()
        where words is ["oggen", ..]
        select words.Skip(1).TakeWhile(word => word is not ("&" or "|" or ">" or ['#', ..])).ToArray();

    private static ParseResult Parse(string[] args)
    {
        var root = new RootCommand();
        foreach (var (_, create) in Tool.Bench.All)
        {
            root.Subcommands.Add(create(new Terminal(Stream.Null, Stream.Null)));
        }

        return root.Parse(args);
    }
}
