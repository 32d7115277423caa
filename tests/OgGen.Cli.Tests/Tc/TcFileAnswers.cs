using System.Globalization;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using Microsoft.Data.Sqlite;

namespace OgGen.Cli.Tests;

/// <summary>Compares a file that <c>oggen tc</c> wrote with what Tax-Calculator's holds.</summary>
internal static partial class TcFileAnswers
{
    public static void Compare(string expected, string actual, bool isCps, bool hasResponse)
    {
        var text = File.ReadAllText(expected);
        switch (Path.GetExtension(actual))
        {
            case ".tables":
                CompareTables(text, File.ReadAllText(actual));
                break;
            case ".dumpdb":
                CompareDatabase(JsonNode.Parse(text)!.AsObject(), actual, hasResponse);
                break;
            case ".html":
                ComparePage(JsonNode.Parse(text)!, File.ReadAllText(actual), isCps);
                break;
            case ".errors":
                CompareErrors(text.Split('\n'), File.ReadAllText(actual));
                break;
            default:
                Assert.Equal(text, File.ReadAllText(actual));
                break;
        }
    }

    /// <summary>The words are our own, but each error has its line and names the same files, options and numbers.</summary>
    public static void CompareErrors(IEnumerable<string> expected, string actual)
    {
        var (theirs, ours) = (Errors(expected), Errors(actual.Split('\n')));
        Assert.Equal(theirs.Length, ours.Length);
        Assert.All(theirs.Zip(ours), pair =>
            Assert.All(
                Subject().Matches(pair.First), subject => Assert.Contains(subject.Value, pair.Second, StringComparison.Ordinal)));

        static string[] Errors(IEnumerable<string> lines) =>
            [.. lines.Where(line => line.StartsWith("ERROR: ", StringComparison.Ordinal))];
    }

    public static List<object[]> Query(string database, string sql)
    {
        using var connection =
            new SqliteConnection(new SqliteConnectionStringBuilder { DataSource = database, Pooling = false }.ToString());
        connection.Open();
        using var command = new SqliteCommand(sql, connection);
        using var reader = command.ExecuteReader();
        List<object[]> rows = [];
        while (reader.Read())
        {
            rows.Add([.. Enumerable.Range(0, reader.FieldCount).Select(reader.GetValue)]);
        }

        return rows;
    }

    private static void CompareTables(string expected, string actual)
    {
        Assert.Equal(Layout(expected), Layout(actual));
        foreach (var (theirs, ours) in Cell().Matches(expected).Zip(Cell().Matches(actual)))
        {
            var lastDigit = Math.Pow(10, -theirs.Groups[1].Length);
            Assert.Equal(
                double.Parse(theirs.Value, CultureInfo.InvariantCulture),
                double.Parse(ours.Value, CultureInfo.InvariantCulture),
                1.01 * lastDigit);
        }

        static string Layout(string text) => Cell().Replace(text, cell => $"<{cell.Length}.{cell.Groups[1].Length}>");
    }

    private static void CompareDatabase(JsonObject expected, string path, bool hasResponse)
    {
        Assert.Equal(expected.Select(table => table.Key), Query(path, "SELECT name FROM sqlite_master").Select(row => row[0]));
        foreach (var (name, table) in expected)
        {
            var columns = table!["columns"]!.AsArray();
            Assert.Equal(
                columns.Select(column => $"{column!["name"]} {column["type"]}"),
                Query(path, $"SELECT name || ' ' || type FROM pragma_table_info('{name}')").Select(row => row[0]));
            var sums = Query(
                path,
                $"SELECT count(*), {string.Join(", ", columns.Select(column => $"total({column!["name"]})"))} FROM {name}")[0];
            Assert.Equal((long)table["rows"]!, sums[0]);
            Assert.All(columns, (column, i) =>
                Assert.Equal((double)column!["sum"]!, (double)sums[i + 1], 0.001
                    + ((hasResponse && name == "reform" ? 1e-5 : 1e-9) * (double)column["magnitude"]!)));
        }
    }

    private static void ComparePage(JsonNode expected, string page, bool isCps)
    {
        Assert.Contains($"<title>{expected["page_title"]}</title>", page, StringComparison.Ordinal);
        if (expected["heading"] is { } heading)
        {
            Assert.Contains($"<h1>{heading}</h1>", page, StringComparison.Ordinal);
            return;
        }

        var figure = JsonNode.Parse(Figure().Match(page).Groups[1].Value)!;
        var layout = figure["layout"]!;
        Assert.Equal(
            [$"{expected["title"]}", $"{expected["x_label"]}", $"{expected["y_label"]}"],
            new[] { layout, layout["xaxis"]!, layout["yaxis"]! }.Select(part => $"{part["title"]!["text"]}"));
        string[] series = expected["pch"] is null ? ["base", "reform"] : ["pch"];
        var tolerance = 1.001 * (series is ["pch"] ? (isCps ? 0.02 : 0.01) : isCps ? 0.0006 : 0.0001);
        Assert.Equal(series.Length, figure["data"]!.AsArray().Count);
        Assert.All(figure["data"]!.AsArray(), (trace, i) =>
        {
            Assert.Equal(Numbers(expected["x"]), Numbers(trace!["x"]));
            Assert.Equal(Numbers(expected[series[i]]), Numbers(trace["y"]), (a, b) => Math.Abs(a - b) <= tolerance);
        });

        static double[] Numbers(JsonNode? list) => [.. list!.AsArray().Select(item => (double)item!)];
    }

    [GeneratedRegex(@" +-?\d+\.(\d+)")]
    private static partial Regex Cell();

    [GeneratedRegex("""<script class="figure" type="application/json">(.*?)</script>""")]
    private static partial Regex Figure();

    [GeneratedRegex("""\S+\.(json|gz)\b|--\w+|\b\d{4}\b|"\w+"|TMD_AREA|growdiff_response|(?<=variable name )\w+""")]
    private static partial Regex Subject();
}
