using System.CommandLine;
using OgGen.Data;

namespace OgGen.Cli.Tables;

/// <summary>The options that say where a table goes and in what form.</summary>
internal sealed class TableOutput
{
    private const int HeadingWidth = 11;

    private readonly Option<string> format = new("--format")
    {
        Description = "The form of the table. By default it is text, or what the ending of --out implies.",
    };

    private readonly OutputOption path = new() { Description = "Write to a file: .csv, .csv.gz, .parquet, .md, .json or .txt." };

    public TableOutput(Command command)
    {
        command.Options.Add(format.AcceptOnlyFromAmong("text", "csv", "markdown", "json"));
        command.Options.Add(path);
    }

    public void Write(Table table, ParseResult parsed, Terminal terminal)
    {
        var file = parsed.GetValue(path);
        var form = parsed.GetValue(format)
            ?? Path.GetExtension(file)?.ToUpperInvariant() switch
            {
                null or ".TXT" => "text",
                ".MD" => "markdown",
                ".JSON" => "json",
                _ => "csv",
            };
        if (file is not null && form == "csv")
        {
            table.Save(file, terminal.Cancellation);
            return;
        }

        var text = form switch
        {
            "csv" => table.ToCsv(),
            "markdown" => table.ToMarkdown(),
            "json" => $"{table.ToJson()}\n",
            _ => Aligned(table),
        };
        if (file is null)
        {
            terminal.Out.Write(text);
        }
        else
        {
            OutputFile.WriteText(file, text);
        }
    }

    private static string Aligned(Table table)
    {
        var aligned =
            new TextTable([.. table.Columns.Select(column => Wrapped(column.Label ?? column.Name))]) { Title = table.Title };
        for (var row = 0; row < table.RowCount; row++)
        {
            aligned.AddRow([.. table.Columns.Select(column => column.Display(row))]);
        }

        using var text = new StringWriter { NewLine = "\n" };
        aligned.WriteTo(text);
        return text.ToString();
    }

    private static string Wrapped(string heading) => heading.Split(' ').Aggregate(
        (text, word) => text.Length - text.LastIndexOf('\n') + word.Length > HeadingWidth ? $"{text}\n{word}" : $"{text} {word}");
}
