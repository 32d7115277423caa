namespace OgGen.Data;

/// <summary>Where an output ends up: a regular file, which is replaced in one step, or a stream, which is written to.</summary>
internal sealed class OutputTarget : IDisposable
{
    private const int MostLinks = 40;
    private const string WindowsDevices = @"\\.\";

    private readonly Stream? stream;
    private readonly bool ownsStream;

    private OutputTarget(string filePath) => FilePath = filePath;

    private OutputTarget(Stream stream, bool ownsStream) => (this.stream, this.ownsStream) = (stream, ownsStream);

    /// <summary>The regular file at the end of any links, or null for a stream.</summary>
    public string? FilePath { get; }

    public static OutputTarget Borrow(Stream stream) => new(stream, ownsStream: false);

    public static OutputTarget Open(string path)
    {
        if (path.Length == 0 || Directory.Exists(path) || Path.EndsInDirectorySeparator(path))
        {
            throw new InputException($"Cannot write '{path}': give the name of a file, not of a folder.");
        }

        var file = FollowLinks(Path.GetFullPath(path));
        if (file is "/dev/stdout")
        {
            return new OutputTarget(Console.OpenStandardOutput(), ownsStream: true);
        }

        if (!File.Exists(file) && !file.StartsWith(WindowsDevices, StringComparison.Ordinal))
        {
            return new OutputTarget(file);
        }

        // Opening it also refuses a read-only file, which a rename would replace regardless.
        var existing = new FileStream(file, FileMode.Open, FileAccess.Write, FileShare.ReadWrite, bufferSize: 0);
        if (!IsDescriptor(file) && !IsDevice(file) && IsRegular(existing))
        {
            existing.Dispose();
            return new OutputTarget(file);
        }

        if (existing.CanSeek)
        {
            existing.Seek(0, SeekOrigin.End);
        }

        return new OutputTarget(existing, ownsStream: true);
    }

    public void Receive(TemporaryFile temporary)
    {
        if (FilePath is not null)
        {
            temporary.MoveTo(FilePath);
            return;
        }

        temporary.Stream.Position = 0;
        temporary.Stream.CopyTo(stream!, 1 << 20);
        stream!.Flush();
    }

    public void Dispose()
    {
        if (ownsStream)
        {
            stream?.Dispose();
        }
    }

    // macOS lets the length of /dev/null be set, as if it were a regular file, so devices are also known by their place.
    internal static bool IsDevice(string path) =>
        (path.StartsWith("/dev/", StringComparison.Ordinal) && path.LastIndexOf('/') == "/dev".Length)
        || path.StartsWith(WindowsDevices, StringComparison.Ordinal);

    private static string FollowLinks(string path)
    {
        for (var links = 0; !IsDescriptor(path) && new FileInfo(path).LinkTarget is not null; links++)
        {
            path = links < MostLinks
                ? File.ResolveLinkTarget(path, returnFinalTarget: false)!.FullName
                : throw new IOException("its symbolic links form a loop");
        }

        return path;
    }

    // These name a file that the process holds open. Replacing that file would cut the holder off from it.
    private static bool IsDescriptor(string path) =>
        path is "/dev/stdout" or "/dev/stderr"
        || path.StartsWith("/dev/fd/", StringComparison.Ordinal)
        || path.StartsWith("/proc/", StringComparison.Ordinal);

    // .NET does not tell a file's type, but only a regular file has a length or can be given one.
    private static bool IsRegular(FileStream file)
    {
        try
        {
            if (file.CanSeek && file.Length == 0)
            {
                file.SetLength(0);
            }

            return file.CanSeek;
        }
        catch (IOException)
        {
            return false;
        }
    }
}
