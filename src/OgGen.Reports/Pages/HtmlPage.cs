using System.Net;
using System.Text;
using OgGen.Data;

namespace OgGen.Reports;

/// <summary>A web page that holds all it needs. Whatever text it is given stays text.</summary>
internal sealed class HtmlPage(string title)
{
    // On a phone, each row of a wider table becomes a card.
    private const int MostColumnsOnPhone = 6;

    // The policy forbids the browser to fetch anything. plotly.js needs eval, and draws through blobs to save a picture.
    private const string Head = """
        <!DOCTYPE html>
        <html lang="en">
        <head>
        <meta charset="utf-8">
        <meta name="viewport" content="width=device-width, initial-scale=1">
        <meta http-equiv="Content-Security-Policy" content="default-src 'none'; script-src 'unsafe-inline' 'unsafe-eval'; style-src 'unsafe-inline'; img-src data: blob:">

        """;

    private const string DrawCharts = """

        </script>
        <script>
        for (const figure of document.querySelectorAll("script.figure")) {
          Plotly.newPlot(figure.previousElementSibling, JSON.parse(figure.textContent));
        }
        </script>

        """;

    private readonly StringBuilder body = new();
    private bool hasCharts;
    private bool hasSurfaces;

    public HtmlPage Heading(string text, int level = 2) => Add($"<h{level}>{Escape(text)}</h{level}>");

    public HtmlPage Paragraph(string text) => Add($"<p>{Escape(text)}</p>");

    /// <summary>A paragraph in smaller, lighter type.</summary>
    public HtmlPage Note(string text) => Add($"<p class=\"note\">{Escape(text)}</p>");

    public HtmlPage List(IEnumerable<string> items) =>
        Add($"<ul>{string.Concat(items.Select(item => $"<li>{Escape(item)}</li>"))}</ul>");

    /// <summary>A row of large figures, each with a caption.</summary>
    public HtmlPage Figures(params IEnumerable<(string Value, string Caption)> figures)
    {
        var paragraphs = figures.Select(figure => $"<p><b>{Escape(figure.Value)}</b>{Escape(figure.Caption)}</p>");
        return Add($"<div class=\"figures\">{string.Concat(paragraphs)}</div>");
    }

    public HtmlPage Chart(Chart chart)
    {
        hasCharts = true;
        hasSurfaces |= chart.Surface is not null;
        Add($"<div class=\"chart\" role=\"img\" aria-label=\"{Escape(chart.Title.Length > 0 ? chart.Title : chart.YLabel)}\" "
            + FormattableString.Invariant($"style=\"max-width:{chart.Width}px;height:{chart.Height}px\">")
            + "<noscript>This chart needs JavaScript.</noscript></div>");
        Add($"<script class=\"figure\" type=\"application/json\">{PlotlyFigure.ToJson(chart)}</script>");
        return chart.Note is { } note ? Note(note) : this;
    }

    /// <summary>A table under its columns' labels.</summary>
    /// <param name="table">The table.</param>
    /// <param name="textColumns">How many columns, from the left, are aligned left.</param>
    /// <param name="totalRow">The row, if any, to set off as a total.</param>
    public HtmlPage Table(Table table, int textColumns = 1, int? totalRow = null)
    {
        var kind = table.Columns.Count > MostColumnsOnPhone ? "table cards" : "table";
        Add($"<div class=\"{kind}\"><table>{(table.Title is null ? "" : $"<caption>{Escape(table.Title)}</caption>")}");
        Add($"<thead><tr>{Cells("th", column => column.Label ?? column.Name)}</tr></thead><tbody>");
        for (var row = 0; row < table.RowCount; row++)
        {
            Add($"<tr{(row == totalRow ? " class=\"total\"" : "")}>{Cells("td", column => column.Display(row))}</tr>");
        }

        return Add("</tbody></table></div>");

        string Cells(string tag, Func<TableColumn, string> text) => string.Concat(table.Columns.Select(
            (column, i) =>
                $"<{tag}{(i < textColumns ? " class=\"text\"" : "")} data-label=\"{Escape(column.Label ?? column.Name)}\">"
                    + $"{Escape(text(column))}</{tag}>"));
    }

    public string ToHtml()
    {
        using var stream = new MemoryStream();
        WriteTo(stream);
        return Encoding.UTF8.GetString(stream.GetBuffer(), 0, (int)stream.Length);
    }

    public void Save(string path) => OutputFile.Write(path, WriteTo);

    public void WriteTo(Stream stream)
    {
        Write($"{Head}<title>{Escape(title)}</title>\n<style>\n");
        Copy(typeof(HtmlPage).Assembly.GetManifestResourceStream("page.css")!);
        Write($"</style>\n</head>\n<body>\n<main>\n{body}</main>\n");
        if (hasCharts)
        {
            Write("<script>\n");
            Copy(PlotlyFigure.OpenScript(hasSurfaces));
            Write(DrawCharts);
        }

        Write("</body>\n</html>\n");

        void Write(string text) => stream.Write(Encoding.UTF8.GetBytes(text));

        void Copy(Stream resource)
        {
            using (resource)
            {
                resource.CopyTo(stream);
            }
        }
    }

    private static string Escape(string text) => WebUtility.HtmlEncode(text);

    private HtmlPage Add(string html)
    {
        body.Append(html).Append('\n');
        return this;
    }
}
