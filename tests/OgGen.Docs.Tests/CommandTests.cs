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

    /// <summary>
    /// A page's examples run in order in one folder, which holds the samples and a <c>reform.json</c>. Those that need other
    /// files or machines, and show no output, are only parsed.
    /// </summary>
    [Theory]
    [MemberData(nameof(Pages))]
    public void Every_oggen_example_parses_and_prints_what_is_shown(string page)
    {
        using var folder = new ScratchFolder();
        foreach (var sample in Manual.Files("*", "samples"))
        {
            folder.Write(sample, Manual.Text(sample));
        }

        folder.Write("reform.json", Manual.Text("samples/reforms/top-rates.json"));
        Assert.All(Examples(page), example =>
        {
            var args = Arguments(example);
            var transcript = Transcript.In(page).FirstOrDefault(shown => shown.Command == example);

            // The tc command has a parser of its own, which only running it can ask.
            Assert.Empty(args is ["tc", ..] ? [] : Parse(args).Errors.Select(error => error.Message));
            var inputs = args.Where(
                (word, i) => FileEndings.Contains(Path.GetExtension(word)) && !OutputOptions.Contains(args[i - 1]))
                .SelectMany(word => word.Split('+'))
                .Where(word => word != "cps.csv")
                .ToLookup(word => File.Exists(folder.PathOf(word)));
            Assert.DoesNotContain(inputs[false], absent => absent.StartsWith("samples/", StringComparison.Ordinal));
            if (transcript is not null || (!inputs[false].Any() && !args.Any(NeedsOthers)))
            {
                var output = Processes.Dotnet(folder.Root, [typeof(Tool).Assembly.Location, .. args]);
                transcript?.AssertShows(output);
            }
        });
    }

    private static IEnumerable<string> Examples(string page) =>
        from block in Manual.Blocks(page, "sh", "bash", "console")
        from line in block.Replace("\\\n", " ", StringComparison.Ordinal).Split('\n')
        let command = line.TrimStart('$', ' ')
        where command.StartsWith("oggen ", StringComparison.Ordinal)
        select command;

    /// <summary>The words after <c>oggen</c>, up to any comment, pipe or redirection.</summary>
    private static string[] Arguments(string command) =>
    [
        .. CommandLineParser.SplitCommandLine(command.Replace('\'', '"'))
            .Skip(1)
            .TakeWhile(word => word is not ("&" or "|" or ">" or ['#', ..])),
    ];

    private static bool NeedsOthers(string word) =>
        word is "worker" or "serve" or "--cluster" or "demographics" || word.Contains("://", StringComparison.Ordinal);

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
