using Microsoft.Data.Sqlite;
using SQLitePCL;

namespace OgGen.Data;

/// <summary>Tables as an SQLite database.</summary>
public static class SqliteFile
{
    private const int CellsInStatement = 1000;

    /// <summary>
    /// Writes a new database, whole or not at all. Columns are declared INTEGER, REAL or TEXT, without keys or constraints,
    /// and NaN is stored as NULL.
    /// </summary>
    public static void Write(
        string path, IEnumerable<(string Name, Table Table)> tables, CancellationToken cancellationToken = default)
    {
        using var file = OutputFile.Create(path);
        try
        {
            // One thread has the database to itself, and a lock for every cell would take a fifth of the time.
            // It takes no lock on the file either: on macOS that would clash with the one that .NET holds.
            Batteries_V2.Init();
            var fileSystem = OperatingSystem.IsWindows() ? null : "unix-none";
            var status = raw.sqlite3_open_v2(
                file.TemporaryPath, out var opened, raw.SQLITE_OPEN_READWRITE | raw.SQLITE_OPEN_NOMUTEX, fileSystem);
            using var database = opened;
            SqliteException.ThrowExceptionForRC(status, database);

            // The file is thrown away on any failure, so it needs no journal.
            Execute(database, "PRAGMA page_size = 32768; PRAGMA journal_mode = OFF; PRAGMA synchronous = OFF; BEGIN");
            foreach (var (name, table) in tables)
            {
                var columns = table.Columns.Select(column => $"{Quote(column.Name)} {Declaration(column.Type)}");
                Execute(database, $"CREATE TABLE {Quote(name)} ({string.Join(", ", columns)})");
                var rowsAtOnce = Math.Max(1, CellsInStatement / table.Columns.Count);
                var (statements, rest) = Math.DivRem(table.RowCount, rowsAtOnce);
                Insert(database, name, table, (0, rowsAtOnce, statements), cancellationToken);
                Insert(database, name, table, (table.RowCount - rest, 1, rest), cancellationToken);
            }

            Execute(database, "COMMIT");
        }
        catch (SqliteException exception)
        {
            throw OutputStream.Failure(path, exception);
        }

        file.Commit();
    }

    // Binding by position, many rows to a statement, is several times quicker than ADO.NET's named and boxed parameters.
    // OR FAIL spares SQLite the means to undo a statement.
    private static void Insert(
        sqlite3 database, string name, Table table, (int Start, int Rows, int Times) run, CancellationToken cancellationToken)
    {
        var width = table.Columns.Count;
        var tuple = $"({string.Join(',', Enumerable.Repeat("?", width))})";
        var sql = $"INSERT OR FAIL INTO {Quote(name)} VALUES {string.Join(',', Enumerable.Repeat(tuple, run.Rows))}";
        SqliteException.ThrowExceptionForRC(raw.sqlite3_prepare_v2(database, sql, out var prepared), database);
        using var statement = prepared;
        var cells = new double[run.Rows];

        // A parameter keeps its value from one run to the next, and most cells repeat a zero.
        var bound = new double[run.Rows * width];
        Array.Fill(bound, double.NaN);
        for (var start = run.Start; start < run.Start + (run.Rows * run.Times); start += run.Rows)
        {
            cancellationToken.ThrowIfCancellationRequested();
            for (var c = 0; c < width; c++)
            {
                Bind(table.Columns[c], c, start);
            }

            SqliteException.ThrowExceptionForRC(raw.sqlite3_step(statement), database);
            raw.sqlite3_reset(statement);
        }

        void Bind(TableColumn column, int position, int start)
        {
            if (column.Type != CellType.Text)
            {
                column.Read(start, cells);
            }

            for (var (row, slot) = (0, position); row < cells.Length; row++, slot += width)
            {
                if (column.Type == CellType.Text)
                {
                    raw.sqlite3_bind_text(statement, slot + 1, column.Text(start + row));
                }
                else if (bound[slot] != cells[row])
                {
                    // SQLite stores NaN as NULL.
                    var value = bound[slot] = cells[row];
                    _ = column.Type == CellType.Whole
                        ? raw.sqlite3_bind_int64(statement, slot + 1, (long)value)
                        : raw.sqlite3_bind_double(statement, slot + 1, value);
                }
            }
        }
    }

    private static void Execute(sqlite3 database, string sql) =>
        SqliteException.ThrowExceptionForRC(raw.sqlite3_exec(database, sql), database);

    private static string Quote(string name) => $"\"{name.Replace("\"", "\"\"", StringComparison.Ordinal)}\"";

    private static string Declaration(CellType type) => type switch
    {
        CellType.Real => "REAL",
        CellType.Whole => "INTEGER",
        _ => "TEXT",
    };
}
