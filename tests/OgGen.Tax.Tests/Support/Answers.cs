using System.Globalization;
using System.Text.Json.Nodes;
using OgGen.Data;

namespace OgGen.Tax.Tests;

/// <summary>Reads files of right answers, and compares results with them.</summary>
internal static class Answers
{
    public static JsonNode Json(string path) => JsonNode.Parse(File.ReadAllText(path))!;

    /// <summary>The cases of a JSON list, of which there must be some.</summary>
    public static JsonNode[] List(string path) => Json(path).Items();

    public static JsonNode[] Items(this JsonNode? list)
    {
        Assert.NotEmpty(list!.AsArray());
        return [.. list.AsArray().Select(item => item!)];
    }

    public static double Number(this JsonNode node, string key) => (double)node[key]!;

    public static int Whole(this JsonNode node, string key) => (int)node[key]!;

    public static bool Flag(this JsonNode node, string key) => (bool)node[key]!;

    public static string Text(this JsonNode node, string key) => (string?)node[key] ?? "";

    public static double[] Numbers(this JsonNode node, string key) =>
        [.. node[key]!.AsArray().Select(item => (double?)item ?? double.NaN)];

    public static int Year(this TableColumn column) => int.Parse(column.Name, CultureInfo.InvariantCulture);

    public static void Near(double expected, double actual, double tolerance, string what) => Assert.True(
        Math.Abs(expected - actual) <= tolerance || (double.IsNaN(expected) && double.IsNaN(actual)),
        $"{what} is {actual:R}, not {expected:R} within {tolerance:G3}.");

    public static void Near(double[] expected, double[] actual, Func<int, double> tolerance, string what)
    {
        Assert.Equal(expected.Length, actual.Length);
        for (var i = 0; i < expected.Length; i++)
        {
            if (!(Math.Abs(expected[i] - actual[i]) <= tolerance(i)))
            {
                Near(expected[i], actual[i], tolerance(i), $"{what}[{i}]");
            }
        }
    }

    /// <summary>A weighted total matches within a dollar and a part in a billion.</summary>
    public static void Total(double expected, double actual, string what) =>
        Near(expected, actual, 1 + (1e-9 * Math.Abs(expected)), what);

    /// <summary>
    /// Compares a column of totals, whose rows the first column names. For <c>s006</c> it is the sum of the weights.
    /// </summary>
    public static void Totals(Table totals, TableColumn expected, Records results, string what, double resultShare = 1e-9)
    {
        Column[] variables = [.. Enumerable.Range(0, totals.RowCount).Select(row => results.Schema[totals.Columns[0].Text(row)])];
        var actual = results.Sum(variables.Length, (tile, sums) =>
        {
            for (var i = 0; i < variables.Length; i++)
            {
                sums[i] += variables[i] == Records.Columns.Weight
                    ? tile[variables[i]].ToArray().Sum()
                    : tile.Dot(Records.Columns.Weight, variables[i]);
            }
        });
        foreach (var (i, variable) in variables.Index())
        {
            var share = variable.Kind == ColumnKind.Input ? 1e-9 : resultShare;
            Near(expected[i], actual[i], 1 + (share * Math.Abs(expected[i])), $"{what}: the total of {variable}");
        }
    }

    /// <summary>Compares every column to half a cent, whole numbers exactly and the claiming draw to four decimals.</summary>
    public static void Units(Table expected, Records results, string what, int[]? positions = null)
    {
        foreach (var column in expected.Columns)
        {
            var variable = results.Schema[column.Name];
            var tolerance = variable.Type != ColumnType.Real ? 0 : variable == Records.Columns.ClaimDraw ? 0.0001 : 0.005;
            Near(column.ToArray(), results.Read(variable).At(positions), _ => tolerance, $"{what}: {column.Name}");
        }
    }

    /// <summary>Where some CPS units are. A unit's RECID is its row, from 1.</summary>
    public static int[] CpsPositions(Table units) => Array.ConvertAll(units["RECID"].ToArray(), id => (int)id - 1);

    public static double[] At(this double[] values, int[]? positions) =>
        positions is null ? values : Array.ConvertAll(positions, i => values[i]);
}
