using System.CommandLine;
using OgGen.Data;

namespace OgGen.Commands.Tables;

/// <summary>The options that say where a table goes and in what form.</summary>
internal sealed class TableOutput
{
    private const int HeadingWidth = 11;

    private readonly Option<string> format = new("--format")
    {
        Description = "The form of the table. By default it is text, or what the ending of --out implies.",
    };

    private readonly OutputOption path = new()
    {
        Description = "Write to a file: .csv, .csv.gz, .parquet, .xlsx, .md, .json or .txt.",
    };

    private readonly Option<bool> names = new("--names")
    {
        Description = "In CSV, Parquet and JSON, call rows by the names of their codes, as the other forms do.",
    };

    public TableOutput(Command command)
    {
        command.Options.Add(format.AcceptOnlyFromAmong("text", "csv", "markdown", "json"));
        command.Options.Add(path);
        command.Options.Add(names);
    }

    /// <summary>Whether the table is for a program, which is given codes unless it asks for names.</summary>
    public bool KeepsCodes(ParseResult parsed) => !parsed.GetValue(names) && Form(parsed) is "csv" or "json"
        && parsed.GetValue(path)?.EndsWith(".xlsx", StringComparison.OrdinalIgnoreCase) != true;

    public void Write(Table table, ParseResult parsed, Terminal terminal)
    {
        var (file, form) = (parsed.GetValue(path), Form(parsed));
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

    private string Form(ParseResult parsed) => parsed.GetValue(format)
        ?? Path.GetExtension(parsed.GetValue(path))?.ToUpperInvariant() switch
        {
            null or ".TXT" => "text",
            ".MD" => "markdown",
            ".JSON" => "json",
            _ => "csv",
        };

    public static string Aligned(Table table)
    {
        var aligned =
            new TextTable([.. table.Columns.Select(column => Wrapped(column.Label ?? column.Name))])
            {
                Title = table.Title,
                TextColumns = table.Columns.Count(column => column.Type == CellType.Text),
            };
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
