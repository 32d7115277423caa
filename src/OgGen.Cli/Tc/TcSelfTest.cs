using Microsoft.Data.Sqlite;
using OgGen.Charts.Tc;
using OgGen.Data;

namespace OgGen.Cli.Tc;

/// <summary><c>--test</c>: two units with known taxes, taken all the way from a CSV file to a database.</summary>
internal static class TcSelfTest
{
    private const string Units = """
        RECID,MARS,XTOT,EIC,e00200,e00200p,e00200s,p23250,e18400,e19800,s006
        1,       2,   3,  1, 40000,  40000,      0,     0,  3000,  4000, 1e7
        2,       2,   3,  1,200000, 200000,      0,     0, 15000, 20000, 1e7

        """;

    private const string ExampleScript = """
        -- Income tax of joint filers by income group, in billions of dollars.
        -- Run: sqlite3 'test-18-#-#-#-#.dumpdb' < test-tabulate.sql

        -- Draw the groups anew: under $100,000, and from there up.
        DELETE FROM income_group_definition;
        INSERT INTO income_group_definition VALUES (1, -1e300, 100000), (2, 100000, 1e300);
        UPDATE base SET income_group = (
          SELECT income_group FROM income_group_definition
          WHERE expanded_income >= income_lower AND expanded_income < income_up_to);

        .headers on
        .mode column
        SELECT income_group,
               round(sum(s006) * 1e-6, 2) AS millions,
               round(sum(s006 * baseline.iitax) * 1e-9, 3) AS baseline,
               round(sum(s006 * reform.iitax) * 1e-9, 3) AS reform
        FROM base JOIN baseline USING (RECID) JOIN reform USING (RECID)
        WHERE MARS = 2
        GROUP BY income_group;

        """;

    private static readonly string[] Expected = ["id|itax", "1|1100.00", "2|28879.00"];

    public static bool Run(TcOptions options, Func<TcOptions, TcRun> calculate, TextWriter output)
    {
        options = options with
        {
            Input = options.PathOf("test.csv"),
            TaxYear = 2018,
            Years = 1,
            Outputs = options.Outputs | TcOutputs.DumpDatabase,
        };
        OutputFile.WriteText(options.Input, Units);
        OutputFile.WriteText(options.PathOf("test-18.exp"), Text(Expected));
        OutputFile.WriteText(options.PathOf("test-tabulate.sql"), ExampleScript);
        string[] actual = [Expected[0], .. Taxes(calculate(options).Files.DumpDatabase)];
        OutputFile.WriteText(options.PathOf("test-18.act"), Text(actual));
        var passed = actual.SequenceEqual(Expected);
        output.WriteLine(passed ? "PASSED TEST" : "FAILED TEST");
        output.Write(
            Text(
                [
                    .. Expected.Except(actual).Select(line => $"expected {line}"),
                    .. actual.Except(Expected).Select(line => $"actual   {line}"),
                ]));
        return passed;
    }

    private static string Text(string[] lines) => string.Concat(lines.Select(line => $"{line}\n"));

    private static IEnumerable<string> Taxes(string database)
    {
        using var connection = new SqliteConnection(
            new SqliteConnectionStringBuilder { DataSource = Path.GetFullPath(database), Pooling = false }.ToString());
        connection.Open();
        using var query = new SqliteCommand("SELECT printf('%d|%.2f', RECID, iitax) FROM baseline", connection);
        using var rows = query.ExecuteReader();
        while (rows.Read())
        {
            yield return rows.GetString(0);
        }
    }
}
