using System.Globalization;
using System.Text;
using OgGen.Data;

namespace OgGen.Analysis;

/// <summary>
/// The scores of an unfinished sweep, a line a reform. Each is filed under a hash of all that it depends on, so a line is right
/// for whichever sweep asks for it, and a changed reform or option finds none.
/// </summary>
internal sealed class SweepJournal : IDisposable
{
    private const string Header =
        "OgGen sweep in progress. Run the same command to resume it, or delete this file to start afresh.\n";

    private readonly Dictionary<string, double[]> scores = [];
    private readonly string path;
    private readonly FileStream file;
    private bool isNeeded;

    private SweepJournal(string path, FileStream file) => (this.path, this.file) = (path, file);

    /// <summary>Opens and locks the journal of an output. A device has none.</summary>
    public static SweepJournal? Beside(string output)
    {
        if (output.Length > 0 && System.IO.Path.GetFullPath(output).Split('/') is ["", "dev" or "proc", not "shm", ..])
        {
            return null;
        }

        // An output that cannot be written is reported before the work. Opening a pipe would end its reader, and one has no
        // length.
        if (!File.Exists(output) || new FileInfo(output).Length > 0)
        {
            OutputFile.Create(output).Dispose();
        }

        var journal = new SweepJournal(output + ".partial", Lock(output + ".partial"));
        try
        {
            journal.Read();
            return journal;
        }
        catch
        {
            journal.file.Dispose();
            throw;
        }
    }

    /// <summary>The number of scores that it holds, for whichever sweep and build.</summary>
    public int Count => scores.Count;

    public string Path => path;

    public double[]? Find(string key, int length) =>
        scores.GetValueOrDefault(key) is { } found && found.Length == length ? found : null;

    public void Add(IEnumerable<(string Key, double[] Changes)> scored)
    {
        var lines = new StringBuilder();
        foreach (var (key, changes) in scored)
        {
            lines.Append(key);
            foreach (var change in changes)
            {
                lines.Append(CultureInfo.InvariantCulture, $" {change:R}");
            }

            lines.Append('\n');
        }

        isNeeded = true;
        Append(lines.ToString());
    }

    /// <summary>Lets the file go when this is disposed, now that the output has all the scores.</summary>
    public void Discard() => isNeeded = false;

    public void Dispose()
    {
        file.Dispose();
        if (!isNeeded)
        {
            File.Delete(path);
        }
    }

    private static FileStream Lock(string path)
    {
        try
        {
            return new FileStream(path, FileMode.OpenOrCreate, FileAccess.ReadWrite, FileShare.None, bufferSize: 0);
        }
        catch (IOException failure) when (File.Exists(path))
        {
            throw new InputException(
                $"{path}: Another sweep is writing this output. Wait for it, or choose another output.", failure);
        }
    }

    private static double[]? ParseChanges(string[] fields) =>
        Array.ConvertAll(fields, Numbers.Parse) is var numbers && numbers.All(double.IsFinite) ? numbers : null;

    private void Read()
    {
        var start = new byte[Math.Min(file.Length, Header.Length)];
        file.ReadExactly(start);
        if (!Header.StartsWith(Encoding.Latin1.GetString(start), StringComparison.Ordinal))
        {
            throw new InputException(
                $"{path}: A sweep keeps its progress here, but this file holds something else. "
                + "Move it, or choose another output.");
        }

        Append(Header[start.Length..]);
        var (length, whole) = (file.Length, file.Position);
        using var reader = new StreamReader(file, Encoding.Latin1, detectEncodingFromByteOrderMarks: false, leaveOpen: true);

        // A line without its end was cut off, perhaps inside a number.
        for (; reader.ReadLine() is { } line && whole + line.Length < length; whole += line.Length + 1)
        {
            if (line.Split(' ') is [var key, .. var fields] && ParseChanges(fields) is { } changes)
            {
                scores[key] = changes;
            }
        }

        file.SetLength(whole);
        file.Position = whole;
        isNeeded = scores.Count > 0;
    }

    private void Append(string text)
    {
        try
        {
            file.Write(Encoding.Latin1.GetBytes(text));
        }
        catch (Exception failure) when (failure is IOException or ArgumentOutOfRangeException)
        {
            throw new InputException(
                $"{path}: The sweep's progress cannot be saved. Make room on the disk, and run it again to resume.", failure);
        }
    }
}
